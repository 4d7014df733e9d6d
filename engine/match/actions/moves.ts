import { weightedIndex } from '../../random';
import type { Match } from '../match';
import { newPlay, type Play } from '../runtime/activation';
import { type Fighter, newHolder } from '../runtime/combatant';
import type { EnemyRules, MoveRules } from '../runtime/compiled';
import { CANCELLED, offer } from '../runtime/dispatch';
import { dropHolder, insertHolder, isPassive } from '../runtime/holders';
import { runHolder } from '../runtime/steps';
import { enemyChance } from '../state/chance';
import { triggers } from '../triggers';

const { BeforeMove } = triggers;

export const intendedMove = ({ enemy, body }: Fighter): MoveRules | undefined =>
  body.move < 0 ? undefined : enemy?.moves[body.move];

/** A move's own triggers and modifiers are active while it is the intent. */
export function setMove(match: Match, who: Fighter, move: number): void {
  const old = intendedMove(who)?.holder;
  if (old !== undefined && isPassive(old)) {
    const holder = who.holders.find(({ rules }) => rules === old);
    if (holder) dropHolder(match, who, holder);
  }
  who.body.move = move;
  const next = intendedMove(who)?.holder;
  const copy = who.body.traits[0];
  if (next !== undefined && copy !== undefined && isPassive(next)) {
    insertHolder(match, who, newHolder(next, copy, ++match.clock), (other) => other.effect !== null);
  }
}

export const playOfMove = (match: Match, who: Fighter, move: MoveRules): Play => {
  const play = newPlay(match, move.holder, who, who.holders[0] ?? null, -1, match.hero);
  play.isAttack = true;
  return play;
};

const isOpen = (match: Match, who: Fighter, move: MoveRules): boolean =>
  move.weight > 0 && (move.condition === null || move.condition(playOfMove(match, who, move)));

const isWornOut = ({ body }: Fighter, move: MoveRules, index: number): boolean =>
  index === body.lastMove && body.timesInARow >= move.maxInARow;

function nextInCycle(match: Match, who: Fighter, { moves, openingLength }: EnemyRules): number {
  const { body } = who;
  const length = moves.length - openingLength;
  let wornOut = -1;
  for (let tries = 0; tries < length; tries++) {
    const index = openingLength + ((body.movesPicked++ - openingLength) % length);
    const move = moves[index] as MoveRules;
    if (!isOpen(match, who, move)) continue;
    if (!isWornOut(who, move, index)) return index;
    wornOut = index;
  }
  return wornOut;
}

function nextByWeight(match: Match, who: Fighter, { moves, openingLength }: EnemyRules): number {
  const open = moves.map((move, index) => (index >= openingLength && isOpen(match, who, move) ? move.weight : 0));
  const fresh = open.map((weight, index) => (isWornOut(who, moves[index] as MoveRules, index) ? 0 : weight));
  return weightedIndex(fresh.some((weight) => weight > 0) ? fresh : open, enemyChance(match.state));
}

/** With no move open to it, an enemy intends nothing. */
export function pickMove(match: Match, who: Fighter): void {
  const { enemy, body } = who;
  if (enemy === null) return;
  let move = -1;
  while (move < 0 && body.movesPicked < enemy.openingLength) {
    const index = body.movesPicked++;
    if (isOpen(match, who, enemy.moves[index] as MoveRules)) move = index;
  }
  if (move < 0) move = enemy.isRandom ? nextByWeight(match, who, enemy) : nextInCycle(match, who, enemy);
  setMove(match, who, move);
}

export function makeMove(match: Match, who: Fighter): void {
  const { body } = who;
  if (body.move < 0) return;
  const goesAhead = offer(match, BeforeMove, who) !== CANCELLED;
  const move = intendedMove(who);
  who.moveChanged = false;
  if (goesAhead && move !== undefined) {
    body.timesInARow = body.move === body.lastMove ? body.timesInARow + 1 : 1;
    body.lastMove = body.move;
    if (match.events !== null) match.emit({ type: 'MoveMade', who: body.index, name: move.definition.Name });
    runHolder(playOfMove(match, who, move), move.holder.used);
  }
}

/** A move stays the intent until its maker's turn has ended, so that its `TurnEnd` can fire. */
export function finishMove(match: Match, who: Fighter): void {
  if (!who.moveChanged) setMove(match, who, -1);
}
