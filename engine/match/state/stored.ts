/** A match that was read from a save or a replay. */
import * as v from 'valibot';
import { copyState } from './copy';
import { INITIAL_COMBATANT, INITIAL_MATCH, type MatchState } from './state';

export const commandSchema = v.looseObject({ type: v.string() });

const CARD_LISTS = ['deck', 'hand', 'drawPile', 'discardPile', 'exhaustPile', 'inPlay', 'played'] as const;

/** Whether every index in it points at something. */
export const hasValidIndexes = (state: MatchState): boolean =>
  CARD_LISTS.every((list) => state[list].every((card) => card < state.cards.length)) &&
  state.combatants.every(({ index }, place) => index === place);

/** Gives a match that an earlier release stored the fields and tallies that have been added since. */
export const withAddedFields = (stored: MatchState): MatchState =>
  copyState({
    ...INITIAL_MATCH,
    ...stored,
    combatants: stored.combatants.map((combatant) => ({
      ...INITIAL_COMBATANT,
      ...combatant,
      tallies: INITIAL_COMBATANT.tallies.map((initial, place) => combatant.tallies[place] ?? initial),
    })),
  });
