import type { EnemyDefinition } from '../kinds/enemy';
import { addEnemy } from '../match/actions/enemies';
import type { Book } from '../match/rules';
import type { MoveRules } from '../match/runtime/compiled';
import { newHero, newMatch } from '../match/setup';
import type { CombatantState } from '../match/state/state';
import { moveConditionText, moveWeightText, traitText } from '../rulebook/describe/holders';
import { plainText } from '../spans';
import { toText } from '../text/english';
import { amountOf, noun, TIMES } from '../text/phrase';
import { artOf } from './art';
import { moveView } from './intents/intent';
import type { EnemyView } from './types';

function noteOn(
  book: Book,
  { ID, Order, Moves }: EnemyDefinition,
  { definition }: MoveRules,
  isOpening: boolean,
): string | undefined {
  const { Condition, Weight, MaxInARow, NotAfter, Cooldown } = definition;
  if (Weight === 0) return 'Only when something prepares it.';
  const isRandom = Order === 'Random' && !isOpening && Moves.length > 1;
  const hasFixedOdds =
    isRandom &&
    Moves.every((move) => typeof move.Weight === 'number' && !(move.Condition ?? move.NotAfter ?? move.Cooldown));
  const notes = [
    hasFixedOdds &&
      `${Math.min(99, Math.max(1, Math.round((100 * Number(Weight)) / Moves.reduce((sum, move) => sum + Number(move.Weight), 0))))}% of picks.`,
    typeof Weight === 'string' && plainText(moveWeightText(book, ID, Weight)),
    typeof Weight === 'number' && isRandom && !hasFixedOdds && `Picked at random, with a weight of ${Weight}.`,
    Condition !== undefined && plainText(moveConditionText(book, ID, Condition)),
    MaxInARow !== undefined &&
      (MaxInARow === 1 ? 'Never twice running.' : `At most ${toText(amountOf(MaxInARow, TIMES))} running.`),
    NotAfter && `Never straight after ${NotAfter.join(' or ')}.`,
    Cooldown && `Then not again for ${toText(amountOf(Cooldown, noun('turn')))}.`,
  ].filter(Boolean);
  return notes.length > 0 ? notes.join(' ') : undefined;
}

export function enemyView(book: Book, id: string): EnemyView {
  const { definition, moves, openingLength } = book.rules.enemy(id);
  const { ID, Name, NarrativeDescription, FlipArt, Rank, Health } = definition;
  const [min = 1, max = min] = typeof Health === 'number' ? [Health] : Health;
  const state = newMatch(book, newHero(book, ''), [{ id }], 0);
  const isAlly = definition.Side === 'Hero';
  // An ally needs someone to aim at: a copy of itself, without its rules.
  if (isAlly) {
    (state.combatants[1] as CombatantState).traits = [];
    addEnemy(state, definition, max).isAlly = true;
  }
  return {
    id: ID,
    name: Name,
    art: artOf(definition),
    flavour: NarrativeDescription,
    text: traitText(book, ID),
    isAlly,
    flipArt: FlipArt,
    rank: Rank,
    health: [min, max],
    moves: moves.map((move, index) => ({
      ...moveView(book, state, isAlly ? 2 : 1, move),
      opening: index < openingLength,
      note: noteOn(book, definition, move, index < openingLength),
    })),
  };
}
