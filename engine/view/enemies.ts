import type { EnemyDefinition } from '../kinds/enemy';
import type { Book } from '../match/rules';
import type { MoveRules } from '../match/runtime/compiled';
import { newHero, newMatch } from '../match/setup';
import { moveConditionText, traitText } from '../rulebook/describe/holders';
import { plainText } from '../spans';
import { toText } from '../text/english';
import { amountOf, TIMES } from '../text/phrase';
import { artOf } from './art';
import { moveView } from './intents/intent';
import type { EnemyView } from './types';

function noteOn(
  book: Book,
  { ID, Order, Moves }: EnemyDefinition,
  { definition }: MoveRules,
  isOpening: boolean,
): string | undefined {
  const { Condition, Weight, MaxInARow } = definition;
  if (Weight === 0) return 'Only when something prepares it.';
  const isRandom = Order === 'Random' && !isOpening && Moves.length > 1;
  const hasFixedOdds = isRandom && Moves.every((move) => move.Condition === undefined);
  const notes = [
    hasFixedOdds &&
      `${Math.min(99, Math.max(1, Math.round((100 * Weight) / Moves.reduce((sum, move) => sum + move.Weight, 0))))}% of picks.`,
    isRandom && !hasFixedOdds && `Picked at random, with a weight of ${Weight}.`,
    Condition !== undefined && plainText(moveConditionText(book, ID, Condition)),
    MaxInARow !== undefined &&
      (MaxInARow === 1 ? 'Never twice running.' : `At most ${toText(amountOf(MaxInARow, TIMES))} running.`),
  ].filter(Boolean);
  return notes.length > 0 ? notes.join(' ') : undefined;
}

export function enemyView(book: Book, id: string): EnemyView {
  const { definition, moves, openingLength } = book.rules.enemy(id);
  const { ID, Name, NarrativeDescription, FlipArt, Rank, Health } = definition;
  const [min = 1, max = min] = typeof Health === 'number' ? [Health] : Health;
  const state = newMatch(book, newHero(book, ''), [{ id }], 0);
  return {
    id: ID,
    name: Name,
    art: artOf(definition),
    flavour: NarrativeDescription,
    text: traitText(book, ID),
    flipArt: FlipArt,
    rank: Rank,
    health: [min, max],
    moves: moves.map((move, index) => ({
      ...moveView(book, state, 1, move),
      opening: index < openingLength,
      note: noteOn(book, definition, move, index < openingLength),
    })),
  };
}
