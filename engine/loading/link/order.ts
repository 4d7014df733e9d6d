/**
 * Puts packs in load order, and decides which of them load. A depth-first walk places each pack after its dependencies.
 * A pack stays out if it is disabled, is a duplicate, has a newer format or lacks a dependency.
 */
import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';
import { idKey, sameId } from '../../schema/ids';
import { nearestName } from '../../schema/nearest';
import type { JsonPath } from '../../schema/shapes';
import { didYouMean, quote } from '../diagnostics/wording';
import { FORMAT_VERSION } from '../limits';
import type { Pack } from '../read/pack';
import type { PackSummary } from '../types';
import { copiesAmong, SHARED_ID, whyInstead } from './copies';

export interface PackState extends Pick<PackSummary, 'status' | 'reason'> {
  pack: Pack;
  /** What in the manifest the reason is about. */
  path?: JsonPath;
}

/** The packs that are disabled or in a newer format. */
function excludedPacks(packs: readonly Pack[]): Map<Pack, PackState> {
  const excluded = new Map<Pack, PackState>();
  for (const pack of packs) {
    const { FormatVersion } = pack.manifest;
    if (pack.source.disabled) excluded.set(pack, { pack, status: 'disabled' });
    else if (FormatVersion > FORMAT_VERSION) {
      const reason = `It is written in format version ${FormatVersion}, and this Cardwright reads up to ${FORMAT_VERSION}. Update the game.`;
      excluded.set(pack, { pack, status: 'blocked', reason, path: ['FormatVersion'] });
    }
  }
  return excluded;
}

/**
 * The load order: the base pack, then the others as given, except that each follows its dependencies. Of several copies
 * of a mod, the best is tried first, and then the next if that cannot load.
 */
export function orderPacks(given: readonly Pack[]): PackState[] {
  const packs = given.toSorted((a, b) => Number(b.source.base ?? false) - Number(a.source.base ?? false));
  const excluded = excludedPacks(packs);
  for (;;) {
    const winners = new Map<Pack, Pack>();
    for (const [best, ...rest] of copiesAmong(packs.filter((pack) => !excluded.has(pack))))
      for (const pack of rest) winners.set(pack, best as Pack);
    const packStates = followDependencies(packs, excluded, winners);
    // Exclude one copy at a time, dependencies first: the next copy of one mod may let another mod load.
    const tried = new Set(winners.values());
    const failed = packStates.find(({ pack, status }) => status === 'blocked' && tried.has(pack));
    if (!failed) return packStates;
    excluded.set(failed.pack, failed);
  }
}

/** `winners` gives, for each spare copy of a mod, the copy that loads in its place. */
function followDependencies(
  packs: readonly Pack[],
  excluded: ReadonlyMap<Pack, PackState>,
  winners: ReadonlyMap<Pack, Pack>,
): PackState[] {
  const running = packs.filter((pack) => !excluded.has(pack) && !winners.has(pack));
  const byId = new Map(
    [...excluded.keys(), ...winners.keys(), ...running].map((pack) => [idKey(pack.id), winners.get(pack) ?? pack]),
  );
  const settled = new Map<Pack, PackState>();
  const visiting: Pack[] = [];
  const cycles = new Map<Pack, string>();

  function dependencyProblem(pack: Pack, id: string, range: string): string | undefined {
    // Any of the mods with the shared ID may be the one that is meant, so they all go first.
    const withSameId = sameId(id, SHARED_ID) ? running.filter((each) => sameId(each.id, id)) : [];
    const ahead = withSameId.filter((each) => !visiting.includes(each) && settle(each).status === 'loaded');
    const needed = ahead.at(-1) ?? byId.get(idKey(id));
    const wanted = `It needs the mod ${quote(id)}${range === '*' || range === '' ? '' : ` ${range}`}`;
    if (!needed) {
      const others = packs.filter((other) => other !== pack).map((other) => other.id);
      return `${wanted}, which is missing.${didYouMean(nearestName(id, others))}`;
    }
    if (visiting.includes(needed)) {
      const cycle = visiting.slice(visiting.indexOf(needed));
      const names = [...cycle, needed].map((member) => member.id).join(' → ');
      for (const member of cycle) cycles.set(member, `Its dependencies form a cycle: ${names}.`);
      return cycles.get(pack);
    }
    const { status } = settle(needed);
    if (status !== 'loaded')
      return cycles.get(pack) ?? `${wanted}, which ${status === 'disabled' ? 'is switched off' : 'cannot load'}.`;
    if (needed.source.base || ['*', null].includes(validRange(range))) return undefined;
    if (needed.version && satisfies(needed.version, range, { includePrerelease: true })) return undefined;
    return `${wanted}, but the installed one ${needed.version ? `is ${needed.version}` : 'has no version'}.`;
  }

  /** Whether a pack depends, directly or not, on one that is being visited. */
  function waits(pack: Pack): boolean {
    const reached = new Set([pack]);
    for (const { dependencies, optionalDependencies } of reached)
      for (const id of [...Object.keys(dependencies), ...optionalDependencies])
        reached.add(byId.get(idKey(id)) ?? pack);
    return visiting.some((each) => reached.has(each));
  }

  function settle(pack: Pack): PackState {
    let packState = settled.get(pack) ?? excluded.get(pack);
    const winner = winners.get(pack);
    if (winner) packState ??= { pack, status: 'duplicate', reason: whyInstead(winner, pack), path: ['ID'] };
    if (!packState) {
      visiting.push(pack);
      for (const id of Object.keys(pack.dependencies).sort((a, b) => rank(a) - rank(b))) {
        const reason = dependencyProblem(pack, id, pack.dependencies[id] ?? '*');
        if (reason) packState ??= { pack, status: 'blocked', reason, path: ['Dependencies', id] };
        if (packState) break;
      }
      // An optional dependency only sets the order, so one that would close a cycle is passed over.
      for (const other of packState ? [] : running)
        if (pack.optionalDependencies.some((id) => sameId(id, other.id)) && !waits(other)) settle(other);
      visiting.pop();
    }
    packState ??= { pack, status: 'loaded' };
    settled.set(pack, packState);
    return packState;
  }

  const positions = new Map(packs.map((pack, index) => [idKey(pack.id), index]));
  const rank = (id: string): number => positions.get(idKey(id)) ?? -1;
  for (const pack of packs) settle(pack);
  return [...settled.values()];
}
