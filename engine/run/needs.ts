import type { Kind } from '../kinds';
import type { CardCopy, HeldCopy, Hero, MatchState, RunRequest } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { idKey } from '../schema/ids';
import type { Cue, HeroChanges, RunState, Scene } from './state';

export interface Need {
  kind: Kind;
  id: string;
}

const named = (kind: Kind, ids: readonly string[]): Need[] => ids.map((id) => ({ kind, id }));
const held = (kind: Kind, copies: readonly (CardCopy | HeldCopy)[]): Need[] => copies.map(({ id }) => ({ kind, id }));

const heroNeeds = ({ classId, deck, items, traits }: Hero): Need[] => [
  ...named('Class', [classId]),
  ...held('Card', deck),
  ...held('Item', items),
  ...held(
    'Difficulty',
    traits.filter(({ id }) => idKey(id) !== idKey(classId)),
  ),
];

const requestNeeds = (requests: readonly RunRequest[]): Need[] =>
  requests.flatMap((request) => {
    if (request.type === 'Fight') return named('Encounter', [request.encounter]);
    return request.type === 'Item' ? named('Item', [request.id ?? '']) : [];
  });

const matchNeeds = ({ cards, combatants, requests }: MatchState): Need[] => [
  ...held('Card', cards),
  ...named(
    'Enemy',
    combatants.slice(1).map(({ id }) => id),
  ),
  ...combatants.flatMap(({ items, effects }) => [...held('Item', items), ...held('Effect', effects)]),
  ...requestNeeds(requests),
];

const changeNeeds = (changes: HeroChanges): Need[] => [
  ...held('Card', [...changes.cardsGained, ...changes.cardsLost, ...changes.cardsUpgraded]),
  ...named('Item', [...changes.itemsGained, ...changes.itemsLost]),
];

function sceneNeeds(scene: Scene | Cue): Need[] {
  switch (scene.type) {
    case 'Match':
    case 'Fight':
      return named('Encounter', [scene.encounter]);
    case 'Rewards':
      return scene.rewards.flatMap((reward) =>
        reward.type === 'Cards' ? held('Card', reward.cards) : named('Item', reward.items),
      );
    case 'Shop':
      return scene.wares.flatMap((ware) => ('card' in ware ? held('Card', [ware.card]) : named('Item', [ware.item])));
    case 'Rest':
      return scene.changes ? changeNeeds(scene.changes) : [];
    case 'Event':
      return [
        ...named('Event', [scene.id]),
        ...(scene.result ? [...changeNeeds(scene.result.changes), ...requestNeeds(scene.result.requests)] : []),
      ];
    default:
      return [];
  }
}

/**
 * The definitions that a run can't go on without, once each. What is past, what is only told and the
 * encounters ahead are not among them: the run does without those or recasts them.
 */
export function needsOf(state: RunState): Need[] {
  const needs = [
    ...heroNeeds(state.hero),
    ...(state.checkpoint ? heroNeeds(state.checkpoint.hero) : []),
    ...named('Act', state.acts.slice(-1)),
    ...state.stack.flatMap(sceneNeeds),
    ...(state.match ? matchNeeds(state.match) : []),
  ];
  return [
    ...new Map(needs.filter(({ id }) => id !== '').map((need) => [`${need.kind}/${idKey(need.id)}`, need])).values(),
  ];
}

export const missingFrom = (book: Rulebook, state: RunState): Need[] =>
  needsOf(state).filter(({ kind, id }) => !book.find(kind, id));
