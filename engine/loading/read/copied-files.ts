/**
 * Copying a file is how many people make a backup or start a new card. The copy then repeats the original's IDs and
 * patches, and its name often sorts first. What it repeats is left out here, with a warning, so the original wins.
 */

import { listed, quote } from '../diagnostics/wording';
import { sameJson } from '../json';
import { manifestKind } from '../own-kinds';
import type { ReadProblem } from '../types';
import { pathKey } from './file-names';
import { type Entry, isPatch, type SourceFile } from './source-file';

const COPY = '(?:copy|kopie|kopia|kopi|kopya|copie|copia|cópia|kopio|másolat|копия|копія|コピー|副本|複製|拷贝|복사본)';
const END = '(?=\\.json$|/)';

/** What Windows, macOS, Linux file managers, Google Drive, Dropbox and Syncthing add to a name. */
const CALLED_COPY = new RegExp(
  [
    `(?:(?: [-–—] |[ _-]|の)${COPY}(?: ?\\d+| \\(\\d+\\))?){1,9}${END}`,
    ` \\([^()/]{0,99}${COPY}[^()/]{0,99}\\)${END}`,
    `\\.sync-conflict-[\\w-]+${END}`,
    `(?<=^|/)${COPY} (?:\\(\\d+\\) )?(?:of|de|von) `,
  ].join('|'),
  'g',
);
/** A number may mark a copy, but authors also number their own files. */
const NUMBERED = new RegExp(`(?: ?\\(\\d+\\)| \\d+)${END}`, 'g');

/** A quick test that nearly every other name fails. */
const MAY_BE_COPY = new RegExp(`[ (]|${COPY}|sync-conflict`, 'i');

function repeats(entry: Entry, original: readonly Entry[], isCalledCopy: boolean): boolean {
  return original.some(
    (other) =>
      isPatch(other) === isPatch(entry) &&
      (isCalledCopy || !isPatch(entry) || sameJson(other.reading.written, entry.reading.written)),
  );
}

/** The entries of copied files that repeat the original file, and a warning for each such file. */
export function findCopies(files: readonly SourceFile[]): { repeated: Set<Entry>; problems: ReadProblem[] } {
  const repeated = new Set<Entry>();
  const problems: ReadProblem[] = [];
  const suspects = files.filter(({ file }) => MAY_BE_COPY.test(file));
  const byPath = new Map(suspects.length > 0 ? files.map((file) => [pathKey(file.file), file]) : []);
  for (const copy of suspects) {
    const path = pathKey(copy.file);
    const plain = path.replace(CALLED_COPY, '');
    const original = [plain, plain.replace(NUMBERED, '')]
      .map((each) => (each === path ? undefined : byPath.get(each)))
      .findLast(Boolean);
    if (!original) continue;
    const byKey = new Map<string | undefined, Entry[]>();
    for (const entry of original.entries) byKey.set(entry.key, [...(byKey.get(entry.key) ?? []).slice(-99), entry]);
    const isManifest = original.kind === manifestKind.kind;
    const same = copy.entries.filter((entry) =>
      isManifest
        ? !entry.reading.loaded
        : entry.key !== undefined && repeats(entry, byKey.get(entry.key) ?? [], plain !== path),
    );
    if (same.length === 0) continue;
    for (const entry of same) repeated.add(entry);
    const names = same
      .slice(0, 3)
      .map((entry) => `${isPatch(entry) ? 'the patch to ' : ''}${quote(entry.reading.id ?? '')}`);
    const what = isManifest
      ? 'the manifest'
      : listed(same.length > 3 ? [...names, `${same.length - 3} more`] : names, 'and');
    const remedy = same.some(isPatch) ? 'give it a name of its own' : 'give what it holds new IDs';
    problems.push({
      severity: 'warning',
      file: copy.file,
      message: `This looks like a copy of ${original.file}, so only that file counts for ${what}. Delete the copy${isManifest ? '' : `, or ${remedy}`}.`,
    });
  }
  return { repeated, problems };
}
