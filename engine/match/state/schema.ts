/** The shapes of a stored match and hero, for checking saves and replays. */
import * as v from 'valibot';
import { RARITIES } from '../../kinds/define';
import type { MatchState } from './state';

export const whole = v.pipe(v.number(), v.integer());
export const count = v.pipe(whole, v.minValue(0));
export const counts = v.array(count);
export const of = <const Type extends string, Entries extends v.ObjectEntries>(type: Type, entries: Entries) =>
  v.object({ type: v.literal(type), ...entries });

const marks = v.array(v.object({ kind: v.string(), name: v.string(), per: v.string(), value: v.number() }));
export const cards = v.array(v.object({ id: v.string(), upgraded: v.boolean(), marks }));
const held = v.array(v.object({ id: v.string(), stacks: whole, marks }));
const bearer = { health: count, maxHealth: count, items: held, traits: held, marks };
export const hero = v.object({ ...bearer, classId: v.string(), gold: count, deck: cards });

const rarity = v.optional(v.picklist(RARITIES));
export const requests = v.array(
  v.variant('type', [
    of('Item', { id: v.optional(v.string()), rarity }),
    of('CardReward', { rarity }),
    of('Fight', { encounter: v.string() }),
  ]),
);

const PILES = ['deck', 'hand', 'drawPile', 'discardPile', 'exhaustPile', 'inPlay', 'played'] as const;

export const match = v.object({
  ...v.entriesFromList(['turn', 'energy', 'gold', 'playedBeforeTurn', 'reveals'], count),
  ...v.entriesFromList(['shuffleStream', 'enemyStream', 'chanceStream'], whole),
  ...v.entriesFromList(PILES, counts),
  outcome: v.picklist(['Ongoing', 'Victory', 'Defeat']),
  combatants: v.pipe(
    v.array(
      v.object({
        ...bearer,
        ...v.entriesFromList(['index', 'physicalDefense', 'magicalDefense'], count),
        ...v.entriesFromList(['move', 'lastMove', 'timesInARow', 'movesPicked', 'summoner'], whole),
        id: v.string(),
        presence: v.picklist(['alive', 'dead', 'fled']),
        effects: held,
        tallies: v.array(v.number()),
      }),
    ),
    v.minLength(2),
  ),
  cards,
  requests,
  tampered: v.boolean(),
});

export const commandSchema = v.looseObject({ type: v.string() });

export const pilesHold = (state: MatchState): boolean =>
  PILES.every((pile) => state[pile].every((card) => card < state.cards.length)) &&
  state.combatants.every(({ index }, place) => index === place);
