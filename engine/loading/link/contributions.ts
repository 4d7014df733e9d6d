import { errorAt, isError, type SourceProblem } from '../diagnostics/source-problem';
import { quote } from '../diagnostics/wording';
import { LIMITS } from '../limits';
import { comparePaths } from '../read/file-names';
import type { Pack } from '../read/pack';
import { type Entry, isPatch, whereIs } from '../read/source-file';

/** What one pack contributes to one ID: a definition, or one patch. */
export interface Contribution {
  pack: Pack;
  /** Unique in the pack, and the same from one load to the next. */
  name: string;
  /** What is written now. It is missing while its file can't be read. */
  current?: Entry;
  /** The last version that worked. */
  kept?: Entry;
}

/** The last version of each of a pack's entries that worked, by the name of its contribution. */
export type Kept = ReadonlyMap<string, Entry>;

export const entryOf = (contribution: Contribution): Entry => (contribution.current ?? contribution.kept) as Entry;

/** The files that may still hold a definition that seems to be gone. `''` stands for all of them. */
function unreadableFiles(pack: Pack): Set<string> {
  const files = new Set(pack.problems.filter(isError).map((problem) => problem.file));
  for (const entry of pack.entries) if (entry.key === undefined) files.add(entry.file.file);
  return files;
}

/** A pack's contributions in the order in which they apply. Repeated IDs and patches over the limit are refused. */
export function contributionsOf(
  pack: Pack,
  kept: Kept | undefined,
  refuse: (entry: Entry, problem: SourceProblem) => void,
): Contribution[] {
  const contributions = new Map<string, Contribution>();
  const patchCounts = new Map<string, number>();
  for (const entry of pack.entries) {
    if (entry.key === undefined) continue;
    let name = entry.key;
    if (isPatch(entry)) {
      const count = (patchCounts.get(entry.key) ?? 0) + 1;
      patchCounts.set(entry.key, count);
      if (count > LIMITS.patchesPerTarget) {
        const message = `This pack patches ${entry.reading.id} too many times: the limit is ${LIMITS.patchesPerTarget}.`;
        if (count === LIMITS.patchesPerTarget + 1) refuse(entry, errorAt(['Target'], message));
        continue;
      }
      name = `${entry.file.file}\n${entry.key}\n`;
      while (contributions.has(name)) name += '+';
    }
    const first = contributions.get(name)?.current;
    if (first) {
      const message = `The ID ${quote(entry.reading.id ?? '')} is used twice in this pack: in ${whereIs(first)}, and in ${whereIs(entry)}.`;
      refuse(entry, errorAt(['ID'], message));
    } else contributions.set(name, { pack, name, current: entry, kept: kept?.get(name) });
  }

  const unreadable = unreadableFiles(pack);
  for (const [name, entry] of unreadable.size > 0 && kept ? kept : []) {
    if (!contributions.has(name) && (unreadable.has(entry.file.file) || unreadable.has('')))
      contributions.set(name, { pack, name, kept: entry });
  }
  const all = [...contributions.values()];
  const patches = all.filter((contribution) => isPatch(entryOf(contribution)));
  patches.sort((a, b) => comparePaths(entryOf(a).file.file, entryOf(b).file.file));
  return [...all.filter((contribution) => !isPatch(entryOf(contribution))), ...patches];
}
