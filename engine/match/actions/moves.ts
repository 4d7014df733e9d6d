/**
 * How an enemy picks and makes its moves. It goes through its opening once, and then through its moves in a cycle
 * or by weight. The picked move is its intent until its turn ends.
 */
import type { Match } from '../match';
import { type Activation, newActivation } from '../runtime/activation';
import { type Combatant, newHolder } from '../runtime/combatant';
import type { EnemyRules, MoveRules } from '../runtime/compiled';
import { CANCELLED, fireBefore } from '../runtime/dispatch';
import { dropHolder, insertHolder, isPassive } from '../runtime/holders';
import { runHolder } from '../runtime/steps';
import { enemyChance, rollWeighted } from '../state/chance';
import { triggers } from '../triggers';

const { BeforeMove } = triggers;

export const intendedMove = ({ enemy, state }: Combatant): MoveRules | undefined =>
  state.move < 0 ? undefined : enemy?.moves[state.move];

/** A move's own triggers and modifiers are active while it is the intent. */
export function setMove(match: Match, who: Combatant, move: number): void {
  const old = intendedMove(who)?.holder;
  if (old !== undefined && isPassive(old)) {
    const holder = who.holders.find(({ rules }) => rules === old);
    if (holder) dropHolder(match, who, holder);
  }
  who.state.move = move;
  const next = intendedMove(who)?.holder;
  const copy = who.state.traits[0];
  if (next !== undefined && copy !== undefined && isPassive(next)) {
    insertHolder(match, who, newHolder(next, copy, ++match.clock), (other) => other.effect !== null);
  }
}

export const moveActivation = (match: Match, who: Combatant, move: MoveRules): Activation => {
  const activation = newActivation(match, move.holder, who, who.holders[0] ?? null, -1, match.hero);
  activation.isAttack = true;
  return activation;
};

const isAvailable = (match: Match, who: Combatant, move: MoveRules): boolean =>
  move.weight > 0 && (move.condition === null || move.condition(moveActivation(match, who, move)));

/** Entries with one name are one move to the player. */
const isLastMove = ({ enemy, state }: Combatant, move: MoveRules): boolean =>
  state.lastMove >= 0 && enemy?.moves[state.lastMove]?.nameKey === move.nameKey;

const isAtRepeatLimit = (who: Combatant, move: MoveRules): boolean =>
  who.state.timesInARow >= move.maxInARow && isLastMove(who, move);

function nextInCycle(match: Match, who: Combatant, { moves, openingLength }: EnemyRules): number {
  const { state } = who;
  const length = moves.length - openingLength;
  let wornOut = -1;
  for (let tries = 0; tries < length; tries++) {
    const index = openingLength + ((state.movesPicked++ - openingLength) % length);
    const move = moves[index] as MoveRules;
    if (!isAvailable(match, who, move)) continue;
    if (!isAtRepeatLimit(who, move)) return index;
    wornOut = index;
  }
  return wornOut;
}

function nextByWeight(match: Match, who: Combatant, { moves, openingLength }: EnemyRules): number {
  const open = moves.map((move, index) => (index >= openingLength && isAvailable(match, who, move) ? move.weight : 0));
  const fresh = open.map((weight, index) => (isAtRepeatLimit(who, moves[index] as MoveRules) ? 0 : weight));
  return rollWeighted(match.state, fresh.some((weight) => weight > 0) ? fresh : open, enemyChance);
}

/** With no move open to it, an enemy intends nothing. */
export function pickMove(match: Match, who: Combatant): void {
  const { enemy, state } = who;
  if (enemy === null) return;
  let move = -1;
  while (move < 0 && state.movesPicked < enemy.openingLength) {
    const index = state.movesPicked++;
    if (isAvailable(match, who, enemy.moves[index] as MoveRules)) move = index;
  }
  if (move < 0) move = enemy.isRandom ? nextByWeight(match, who, enemy) : nextInCycle(match, who, enemy);
  setMove(match, who, move);
}

export function makeMove(match: Match, who: Combatant): void {
  const { state } = who;
  if (state.move < 0) return;
  const goesAhead = fireBefore(match, BeforeMove, who) !== CANCELLED;
  const move = intendedMove(who);
  who.moveChanged = false;
  if (goesAhead && move !== undefined) {
    state.timesInARow = isLastMove(who, move) ? state.timesInARow + 1 : 1;
    state.lastMove = state.move;
    if (match.events !== null) match.emit({ type: 'MoveMade', who: state.index, name: move.definition.Name });
    runHolder(moveActivation(match, who, move), move.holder.used);
  }
}

/** A move stays the intent until its maker's turn has ended, so that its `TurnEnd` can fire. */
export function finishMove(match: Match, who: Combatant): void {
  if (!who.moveChanged) setMove(match, who, -1);
}
