/**
 * How an enemy or an ally picks and makes its moves. It goes through its opening once, and then through its moves in a cycle
 * or by weight. The picked move is its intent until its turn ends.
 */

import type { Match } from '../match';
import { type Activation, newActivation } from '../runtime/activation';
import { type Combatant, newHolder } from '../runtime/combatant';
import type { EnemyRules, HolderRules, MoveRules } from '../runtime/compiled';
import { CANCELLED, fireBefore } from '../runtime/dispatch';
import { dropHolder, insertHolder, isPassive } from '../runtime/holders';
import { runHolder } from '../runtime/steps';
import { firstEnemy } from '../runtime/target-groups';
import { enemyChance, rollWeighted } from '../state/chance';
import { markValue, withMark } from '../state/marks';
import { triggers } from '../triggers';

const { BeforeMove } = triggers;

export const intendedMove = ({ enemy, state }: Combatant): MoveRules | undefined =>
  state.move < 0 ? undefined : enemy?.moves[state.move];

function dropMove(match: Match, who: Combatant, move: HolderRules): void {
  const holder = who.holders.find(({ rules }) => rules === move);
  if (holder) dropHolder(match, who, holder);
}

/** A move's own triggers and modifiers are active while it is the intent. */
export function setMove(match: Match, who: Combatant, move: number): void {
  const old = intendedMove(who)?.holder;
  if (old !== undefined && isPassive(old)) dropMove(match, who, old);
  who.state.move = move;
  const next = intendedMove(who)?.holder;
  const copy = who.state.traits[0];
  if (next !== undefined && copy !== undefined && isPassive(next)) {
    insertHolder(match, who, newHolder(next, copy, ++match.clock), (other) => other.effect !== null);
  }
}

/** With none left alive, an ally's blows fall on a dead enemy, and so on nobody. */
const lastEnemy = ({ combatants, hero }: Match): Combatant => combatants.findLast(({ isEnemy }) => isEnemy) ?? hero;

export const moveActivation = (match: Match, who: Combatant, move: MoveRules): Activation => {
  const target = who.isEnemy ? match.hero : (firstEnemy(match) ?? lastEnemy(match));
  const activation = newActivation(match, move.holder, who, who.holders[0] ?? null, -1, target);
  activation.isAttack = true;
  return activation;
};

/** The mark that holds the last turn of a move's cooldown. It goes by name, so it outlasts an edit of the moves. */
const cooldownMark = ({ nameKey }: MoveRules): string => `cooldown ${nameKey}`;

function startCooldown(match: Match, { state }: Combatant, move: MoveRules): void {
  state.marks = withMark(
    match,
    state.marks,
    'fired',
    cooldownMark(move),
    'Match',
    () => match.state.turn + move.cooldown,
  );
}

function isHeldBack(match: Match, { enemy, state }: Combatant, move: MoveRules): boolean {
  if (move.notAfter.length > 0 && move.notAfter.includes(enemy?.moves[state.lastMove]?.nameKey ?? '')) return true;
  if (move.cooldown === 0) return false;
  const until = markValue(state.marks, 'fired', cooldownMark(move));
  // What is picked after the hero's turn is for the next round.
  return until > 0 && match.state.turn + Number(match.enemiesActing) <= until;
}

/** 0 for a move that can't be picked now. */
function weightOf(match: Match, who: Combatant, move: MoveRules): number {
  const { weight, condition } = move;
  if (weight === 0 || isHeldBack(match, who, move)) return 0;
  if (condition !== null && !condition(moveActivation(match, who, move))) return 0;
  return typeof weight === 'number' ? weight : Math.max(0, weight(moveActivation(match, who, move)) || 0);
}

const isAvailable = (match: Match, who: Combatant, move: MoveRules): boolean => weightOf(match, who, move) > 0;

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
  const open = moves.map((move, index) => (index >= openingLength ? weightOf(match, who, move) : 0));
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
    state.timesInARow = state.move === state.lastMove || isLastMove(who, move) ? state.timesInARow + 1 : 1;
    state.lastMove = state.move;
    if (move.cooldown > 0) startCooldown(match, who, move);
    if (match.events !== null) match.emit({ type: 'MoveMade', who: state.index, name: move.definition.Name });
    runHolder(moveActivation(match, who, move), move.holder.used);
  }
}

/** A move stays the intent until its maker's turn has ended, so that its `TurnEnd` can fire. */
export function finishMove(match: Match, who: Combatant): void {
  if (!who.moveChanged) setMove(match, who, -1);
}

function isMoving({ running }: Match, who: Combatant): boolean {
  for (let each = running; each !== null; each = each.outer)
    if (each.owner === who && each.rules.kind === 'Move' && each.event === null) return true;
  return false;
}

/** It makes its intended move out of turn, and picks the next. Returns whether it had one to make. */
export function moveNow(match: Match, who: Combatant): boolean {
  if (!who.alive || who.state.move < 0 || isMoving(match, who)) return false;
  makeMove(match, who);
  if (who.alive && !who.moveChanged) pickMove(match, who);
  return true;
}

/** Returns whether any of its opening was left, counting the move that it intends. */
export function skipOpening({ enemy, state }: Combatant): boolean {
  const length = enemy?.openingLength ?? 0;
  if (state.movesPicked >= length && (state.move < 0 || state.move >= length)) return false;
  state.movesPicked = Math.max(state.movesPicked, length);
  return true;
}
