/**
 * Carries a match over to changed content. State holds IDs and positions in lists, and an update may change both. IDs
 * follow `FormerIDs`. For a position, the name that was there in the old list is looked up in the new list.
 */

import type { Kind } from '../kinds';
import type { CombatantState, DeskTerms, HeldCopy, MatchState, RunRequest } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { idKey, sameId } from '../schema/ids';

/** The names in each list that the state has an index into. Saves store them. */
export type NameLists = Readonly<Record<string, readonly string[] | undefined>>;

export type Rename = (kind: Kind, id: string) => string;

export const formerIdsKey = (id: string): string => `former/${idKey(id)}`;

/** Gives the current ID for a stored one. The saved former IDs let a run open under an older version of a mod. */
export const renamerFor =
  (book: Rulebook, then: NameLists = {}): Rename =>
  (kind, id) =>
    book.currentId(kind, id) ??
    then[formerIdsKey(id)]?.flatMap((former) => book.currentId(kind, former) ?? []).at(-1) ??
    id;

/** Where the entry at `index` has gone, or -1. Entries of one name keep their order. */
export function placeByName(index: number, before: readonly string[], after: readonly string[]): number {
  const name = before[index];
  if (name === undefined) return -1;
  const indexesOfName = (names: readonly string[]): number[] =>
    names.flatMap((each, at) => (sameId(each, name) ? [at] : []));
  return indexesOfName(after)[indexesOfName(before).indexOf(index)] ?? -1;
}

/** Like `placeByName`, but a new name at the old position counts as the same entry, renamed. */
export function placeOf(index: number, before: readonly string[], after: readonly string[]): number {
  const place = placeByName(index, before, after);
  const isReworded = before.length === after.length && index in after && placeByName(index, after, before) < 0;
  return place < 0 && isReworded ? index : place;
}

export const renameAll = <Copy extends { id: string }>(kind: Kind, copies: readonly Copy[], rename: Rename): Copy[] =>
  copies.map((copy) => ({ ...copy, id: rename(kind, copy.id) }));

/** `id` is the bearer's own, and `kind` its kind. Any other trait is a level of difficulty or a modifier. */
export const renameTraits = (kind: Kind, id: string, traits: readonly HeldCopy[], rename: Rename): HeldCopy[] =>
  traits.map((trait) => ({
    ...trait,
    id: sameId(trait.id, id) ? rename(kind, trait.id) : rename('RunModifier', rename('Difficulty', trait.id)),
  }));

export const renameDesk = (desk: DeskTerms, rename: Rename): DeskTerms =>
  desk.from ? { ...desk, from: desk.from.map((id) => rename('Card', rename('Enemy', id))) } : desk;

export const renameRequests = (requests: readonly RunRequest[], rename: Rename): RunRequest[] =>
  requests.map((request) => {
    if (request.type === 'Desk') return { ...request, desk: renameDesk(request.desk, rename) };
    if (request.type === 'Fight') return { ...request, encounter: rename('Encounter', request.encounter) };
    return request.type === 'Item' && request.id ? { ...request, id: rename('Item', request.id) } : request;
  });

/** Two effects that have become one add their stacks. Those written in place stay apart. */
function joinStacks(effects: readonly HeldCopy[]): HeldCopy[] {
  const joined = new Map<string | HeldCopy, HeldCopy>();
  for (const effect of effects) {
    const key = effect.lasting ? effect : effect.id;
    const first = joined.get(key);
    joined.set(key, first ? { ...first, stacks: first.stacks + effect.stacks } : effect);
  }
  return [...joined.values()].filter(({ stacks }) => stacks !== 0);
}

export const renameMatch = (match: MatchState, rename: Rename): MatchState => ({
  ...match,
  cards: renameAll('Card', match.cards, rename),
  requests: renameRequests(match.requests, rename),
  resources: renameAll('Resource', match.resources, rename),
  slots: renameAll('SlotRow', match.slots, rename),
  combatants: match.combatants.map((combatant) => {
    const kind = combatant.index === 0 ? 'Class' : 'Enemy';
    return {
      ...combatant,
      id: rename(kind, combatant.id),
      traits: renameTraits(kind, combatant.id, combatant.traits, rename),
      items: renameAll('Item', combatant.items, rename),
      orbs: renameAll('Orb', combatant.orbs, rename),
      effects: joinStacks(
        combatant.effects.map((copy) => ({ ...copy, id: rename(copy.lasting?.from ?? 'Effect', copy.id) })),
      ),
      marks: combatant.marks.map((mark) =>
        mark.kind === 'lent' ? { ...mark, name: rename('Effect', mark.name) } : mark,
      ),
    };
  }),
});

export const matchNameLists = (book: Rulebook, { combatants }: MatchState): NameLists =>
  Object.fromEntries(
    combatants.slice(1).flatMap(({ index, id }) => {
      const enemy = book.find('Enemy', id);
      if (!enemy) return [];
      return [
        [`opening/${index}`, enemy.Opening.map(({ Name }) => Name)],
        [`moves/${index}`, enemy.Moves.map(({ Name }) => Name)],
      ];
    }),
  );

interface MoveNames {
  /** The opening, then the rest. */
  names: readonly string[];
  opening: number;
}

function moveNamesOf(nameLists: NameLists, { index }: CombatantState): MoveNames | undefined {
  const [opening, moves] = [nameLists[`opening/${index}`], nameLists[`moves/${index}`]];
  return opening && moves && { names: [...opening, ...moves], opening: opening.length };
}

/** An enemy goes on from the move that it last picked, and never goes back into an opening that it has left. */
function progressOf({ movesPicked, move, lastMove }: CombatantState, before: MoveNames, after: MoveNames): number {
  if (movesPicked === 0 && move < 0 && lastMove < 0) return 0;
  if (movesPicked === before.opening) return after.opening;
  if (movesPicked < before.opening) {
    const last = placeOf(movesPicked - 1, before.names, after.names);
    return Math.min(last < 0 ? movesPicked : last + 1, after.opening);
  }
  const inCycle = (movesPicked - 1 - before.opening) % (before.names.length - before.opening);
  return Math.max(placeOf(before.opening + inCycle, before.names, after.names) + 1, after.opening);
}

/** An enemy whose intended move has gone intends nothing until it next picks one. */
export const realignMatch = (match: MatchState, then: NameLists, now: NameLists): MatchState => ({
  ...match,
  combatants: match.combatants.map((combatant) => {
    const [before, after] = [moveNamesOf(then, combatant), moveNamesOf(now, combatant)];
    if (!after) return combatant;
    if (!before) return combatant.move < after.names.length ? combatant : { ...combatant, move: -1 };
    if (JSON.stringify(before) === JSON.stringify(after)) return combatant;
    return {
      ...combatant,
      move: placeOf(combatant.move, before.names, after.names),
      lastMove: placeOf(combatant.lastMove, before.names, after.names),
      movesPicked: progressOf(combatant, before, after),
    };
  }),
});

/** Returns `before` if nothing changed, because screens redraw for each new object. */
export const unlessSame = <State>(before: State, after: State): State =>
  JSON.stringify(before) === JSON.stringify(after) ? before : after;

export function carryMatchOver(match: MatchState, from: Rulebook, to: Rulebook): MatchState {
  const renamed = renameMatch(match, renamerFor(to));
  return unlessSame(match, realignMatch(renamed, matchNameLists(from, match), matchNameLists(to, renamed)));
}
