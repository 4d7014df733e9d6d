/**
 * Finds packs that are copies of one mod, by the ID or name in their manifests. Packs without one are copies only if
 * they hold the same definitions, because unrelated mods can share a file name.
 */
import compare from 'semver/functions/compare.js';
import { idKey, sameId } from '../../schema/ids';
import type { Pack } from '../read/pack';
import { isPatch } from '../read/source-file';

/** The first release gave every author's own mod this ID, so it says nothing about which mod this is. */
export const SHARED_ID = 'my-changes';

export const hasSharedId = ({ manifest }: Pack): boolean => sameId(manifest.ID ?? '', SHARED_ID);

export function identityOf({ source, manifest }: Pack): string | undefined {
  const stated = manifest.ID || manifest.Name;
  return source.base || !stated || sameId(stated, SHARED_ID) ? undefined : idKey(stated);
}

export const isNewer = (a: Pack, b: Pack): boolean => compare(a.version ?? '0.0.0-0', b.version ?? '0.0.0-0') > 0;

/**
 * Copies matter when they hold a patch, which would apply twice. A definition that loads twice only replaces itself.
 */
const hasSameContent = (a: Pack, b: Pack): boolean =>
  a.entries.length === b.entries.length &&
  a.entries.every(({ reading }, index) => {
    const other = b.entries[index]?.reading;
    return reading.key !== undefined && reading.kind === other?.kind && reading.source === other.source;
  }) &&
  (a.entries.some(isPatch) || (a.entries.length > 0 && hasSharedId(a) && hasSharedId(b)));

/** The sets of two or more copies, each with the best first: the highest version, and then the latest in order. */
export function copiesAmong(packs: readonly Pack[]): Pack[][] {
  const named = new Map<string, Pack[]>();
  const nameless: Pack[][] = [];
  for (const pack of packs.filter(({ source }) => !source.base).reverse()) {
    const identity = identityOf(pack);
    const set = identity ? named.get(identity) : nameless.find(([first]) => first && hasSameContent(first, pack));
    if (set) set.push(pack);
    else if (identity) named.set(identity, [pack]);
    else nameless.push([pack]);
  }
  return [...named.values(), ...nameless]
    .filter((set) => set.length > 1)
    .map((set) => set.sort((a, b) => Number(isNewer(b, a)) - Number(isNewer(a, b))));
}

/** Why `winner` loads and `pack` does not. */
export function whyInstead(winner: Pack, pack: Pack): string {
  const later = identityOf(pack) ? 'it comes later in the order' : 'the two hold the same definitions';
  const why = isNewer(winner, pack) ? `version ${winner.version} is newer` : later;
  return `Another copy of this mod, ${winner.source.name}, loads instead: ${why}.`;
}
