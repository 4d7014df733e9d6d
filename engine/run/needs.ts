import type { Kind } from '../kinds';
import { formsOf } from '../match/state/card-copies';
import type { CardCopy, HeldCopy, Hero, MatchState } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { effectNeeds } from '../rulebook/lasting/needs';
import { idKey, sameId } from '../schema/ids';
import type { RunState } from './state';

export interface Need {
  kind: Kind;
  id: string;
}

const named = (kind: Kind, ids: readonly string[]): Need[] => ids.map((id) => ({ kind, id }));
const held = (kind: Kind, copies: readonly (CardCopy | HeldCopy)[]): Need[] => copies.map(({ id }) => ({ kind, id }));

const heroNeeds = ({ classId, deck, items, traits }: Hero, modifiers: readonly string[] = []): Need[] => [
  ...named('Class', [classId]),
  ...held('Card', deck),
  ...held('Item', items),
  ...traits
    .filter(({ id }) => !sameId(id, classId))
    .map(({ id }): Need => ({ kind: modifiers.some((each) => sameId(each, id)) ? 'RunModifier' : 'Difficulty', id })),
];

const matchNeeds = ({ cards, combatants }: MatchState): Need[] => [
  ...held('Card', cards.flatMap(formsOf)),
  ...named(
    'Enemy',
    combatants.slice(1).map(({ id }) => id),
  ),
  ...combatants.flatMap(({ items, effects, orbs }) => [
    ...held('Orb', orbs),
    ...held('Item', items),
    ...effects.flatMap(effectNeeds),
  ]),
];

/**
 * The definitions that a run needs, once each: what the hero owns, the act, and the open event or match. Offers,
 * stories, past rooms and later encounters are not needed: they can be dropped or picked again.
 */
export function needsOf(state: RunState): Need[] {
  const needs = [
    ...heroNeeds(state.hero, state.options.modifiers),
    ...(state.checkpoint ? heroNeeds(state.checkpoint.hero, state.options.modifiers) : []),
    ...named('Act', state.acts.slice(-1)),
    ...state.stack.flatMap((scene) => (scene.type === 'Event' ? named('Event', [scene.id]) : [])),
    ...(state.match ? matchNeeds(state.match) : []),
  ];
  return [
    ...new Map(needs.filter(({ id }) => id !== '').map((need) => [`${need.kind}/${idKey(need.id)}`, need])).values(),
  ];
}

/** What has only been renamed is not missing. */
export const missingFrom = (book: Rulebook, state: RunState): Need[] =>
  needsOf(state).filter(({ kind, id }) => !book.find(kind, id));
