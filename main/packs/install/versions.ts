/** Finds the installed mod that a new one would replace, and the reasons to ask the player first. */

import { isError } from '../../../engine/loading/diagnostics/source-problem';
import { hasSharedId, identityOf, isNewer } from '../../../engine/loading/link/copies';
import { Loader } from '../../../engine/loading/loader';
import { pathKey } from '../../../engine/loading/read/file-names';
import type { Pack } from '../../../engine/loading/read/pack';
import { isPatch } from '../../../engine/loading/read/source-file';
import type { PackSource, Problem } from '../../../engine/loading/types';
import { sameId } from '../../../engine/schema/ids';
import { OWN_FOLDER } from '../names';

/** `unrelated`: they may be two different mods. `editable`: a folder may hold the player's own work. */
export type Concern = 'unrelated' | 'editable' | 'older';

export const isOwn = ({ form, name }: PackSource): boolean => form === 'folder' && name === OWN_FOLDER;

const stem = ({ source }: Pack): string => pathKey(source.name).replace(/( ?\(\d+\))?(\.zip|\.json)?$/, '');

export const sameStem = (a: Pack, b: Pack): boolean => stem(a).replace(/-\d+$/, '') === stem(b).replace(/-\d+$/, '');

export const sameIdentity = (a: Pack, b: Pack): boolean =>
  identityOf(a) !== undefined && identityOf(a) === identityOf(b);

/** Whether two packs have the same files. Then nothing is installed, so a dropped folder keeps its hidden files. */
export const isSame = ({ source: a }: Pack, { source: b }: Pack): boolean =>
  a.files.size === b.files.size &&
  [...a.files].every(([path, bytes]) => b.files.has(path) && Buffer.compare(bytes, b.files.get(path) ?? bytes) === 0);

/** The installed version of a new mod. Mods are matched by their manifests, or else by file name and shared IDs. */
export function earlierVersion(fresh: Pack, mods: readonly Pack[]): Pack | undefined {
  const keys = new Set(fresh.entries.map((entry) => entry.key));
  const isEarlier = (old: Pack): boolean => {
    if (identityOf(old) && identityOf(fresh)) return sameIdentity(old, fresh);
    if (isOwn(old.source)) return isSame(old, fresh);
    const shared = old.entries.filter((entry) => keys.has(entry.key)).length;
    // Its author may since have exported it again, with a name and an ID of its own.
    if (hasSharedId(old) && shared > 0 && (hasSharedId(fresh) || shared === old.entries.length)) return true;
    if (!sameStem(old, fresh)) return false;
    const isUnreadable = keys.has(undefined) || old.entries.every((entry) => entry.key === undefined);
    return shared > 0 || (isUnreadable && stem(old) === stem(fresh));
  };
  const all = mods.filter(isEarlier);
  // If several copies are installed, the enabled one is updated.
  const on = all.some((old) => !old.source.disabled) ? all.filter((old) => !old.source.disabled) : all;
  return all.find((old) => isSame(old, fresh)) ?? on.find((old) => old.source.name === fresh.source.name) ?? on.at(-1);
}

export function concernsAbout(fresh: Pack, old: Pack): Concern[] {
  const [author, earlier] = [fresh.manifest.Author, old.manifest.Author];
  const concerns: Record<Concern, boolean> = {
    unrelated: hasSharedId(old) || hasSharedId(fresh) || Boolean(author && earlier && !sameId(author, earlier)),
    editable: old.source.form === 'folder',
    older: isNewer(old, fresh),
  };
  return (Object.keys(concerns) as Concern[]).filter((concern) => concerns[concern]);
}

/** What a pack holds, by name, without loading it. */
export const definitionNames = ({ entries }: Pack): string[] =>
  entries.flatMap((entry) => {
    const { name, id } = entry.reading;
    return isPatch(entry) ? (name ?? `a change to ${id}`) : (name ?? id ?? []);
  });

/** The names of the definitions in `own` whose IDs `other` defines too. */
export function idClashes(own: Pack, other: Pack): string[] {
  const keys = new Set(other.entries.filter((entry) => !isPatch(entry)).map((entry) => entry.key));
  return own.entries
    .filter((entry) => entry.key !== undefined && !isPatch(entry) && keys.has(entry.key))
    .map(({ reading }) => reading.name ?? reading.id ?? '');
}

/** Throws if the new version has more errors than the installed one. */
export function requireNoWorse(incoming: PackSource, old: PackSource, installed: readonly PackSource[]): void {
  const errorsWith = (pack: PackSource): Problem[] =>
    new Loader()
      .load(installed.map((source) => (source === old ? { ...pack, disabled: false } : source)))
      .problems.filter((problem) => isError(problem) && problem.pack === pack.location);
  const errors = errorsWith(incoming);
  const [first] = errors;
  if (first && errors.length > errorsWith(old).length) {
    throw new Error(
      `The installed version stays, because this one has an error. ${first.label}, line ${first.line}: ${first.message}`,
    );
  }
}
