/**
 * The order of a match: its start, the hero's turn, the allies' and the enemies' turns and its end. The rules page of the manual
 * gives the same order. Any trigger can end the match, so `checkMatchEnd` follows each moment.
 */

import { clearDefense } from './actions/defense';
import { finishMove, makeMove, pickMove } from './actions/moves';
import { drawHand, shuffleDeck, sweepHand } from './actions/piles';
import { refillResources } from './actions/resource-pools';
import { changeEnergy } from './actions/resources';
import { decay } from './actions/stacks';
import { STANDING_BITS } from './lasting/standing';
import { BASE_DRAW, BASE_ENERGY, HAND_LIMIT } from './limits';
import type { Match } from './match';
import type { Combatant } from './runtime/combatant';
import { DECAY_BITS } from './runtime/compiled';
import { fire, hasListener } from './runtime/dispatch';
import { modifiedStat } from './runtime/modifiers';
import { beginChain } from './runtime/steps';
import { reveal } from './state/chance';
import { expireTurnMarks } from './state/marks';
import { startTurnTallies } from './state/tallies';
import { STAT_BITS } from './stats';
import { type Trigger, triggers } from './triggers';

const { HandEmpty, MatchEnd, MatchStart, TurnEnd, TurnStart, TurnStartBeforeDraw } = triggers;
const { CardsPerTurn, EnergyPerTurn } = STAT_BITS;
const { settles } = STANDING_BITS;

export const energyPerTurn = (match: Match): number => modifiedStat(match, match.hero, EnergyPerTurn, BASE_ENERGY);

/** Call it between chains. It starts a new chain, ends the match if it is decided, and returns whether it ended. */
export function checkMatchEnd(match: Match): boolean {
  beginChain(match);
  if ((match.stats & settles) !== 0) match.settle();
  if (!match.halted && match.enemiesLeft > 0) return false;
  endMatch(match);
  return true;
}

function endMatch(match: Match): void {
  const { state, hero } = match;
  if (hero.alive) fire(match, MatchEnd, hero);
  state.outcome = hero.alive ? 'Victory' : 'Defeat';
  if (match.events !== null) match.emit({ type: 'MatchEnded', outcome: state.outcome });
}

/** Fires a trigger as a chain of its own. Call it between chains. Returns whether the match goes on. */
function fireMoment(match: Match, trigger: Trigger, who: Combatant): boolean {
  if (!hasListener(match, who, trigger)) return true;
  fire(match, trigger, who);
  return !checkMatchEnd(match);
}

/** Returns whether the match goes on: an effect that runs out can end it. */
function decayEffects(match: Match, who: Combatant, moment: number, clock: number): boolean {
  if ((who.decays & moment) === 0 || !who.alive) return true;
  decay(match, who, moment, clock);
  return !checkMatchEnd(match);
}

export function pickMoves(match: Match): void {
  const { combatants } = match;
  for (let i = 1; i < combatants.length; i++) {
    const enemy = combatants[i] as Combatant;
    if (enemy.alive && enemy.state.move < 0) pickMove(match, enemy);
  }
}

export function beginMatch(match: Match): void {
  const { combatants } = match;
  shuffleDeck(match);
  for (let i = 0, count = combatants.length; i < count; i++) {
    if (checkMatchEnd(match)) return;
    fire(match, MatchStart, combatants[i] as Combatant);
  }
  if (!checkMatchEnd(match)) startHeroTurn(match);
}

function resetForTurn(match: Match): void {
  const { state, hero, combatants } = match;
  state.playedBeforeTurn = state.played.length;
  for (let i = 0; i < combatants.length; i++) startTurnTallies((combatants[i] as Combatant).state);
  if (match.hasTurnMarks) expireTurnMarks(match);
  clearDefense(match, hero);
  for (let i = 2; i < combatants.length; i++) {
    const ally = combatants[i] as Combatant;
    if (ally.alive && !ally.isEnemy) clearDefense(match, ally);
  }
  changeEnergy(match, energyPerTurn(match) - state.energy);
  if (state.resources.length > 0) refillResources(match);
}

function startHeroTurn(match: Match): void {
  const { state, hero } = match;
  state.turn++;
  reveal(state);
  if (match.events !== null) reportTurn(match, hero);
  if (state.turn > 1) resetForTurn(match);
  pickMoves(match);
  if (!fireMoment(match, TurnStartBeforeDraw, hero)) return;
  drawHand(match, Math.min(HAND_LIMIT, modifiedStat(match, hero, CardsPerTurn, BASE_DRAW)));
  if (checkMatchEnd(match) || !fireMoment(match, TurnStart, hero)) return;
  if (decayEffects(match, hero, DECAY_BITS.TurnStart, match.clock)) checkEmptyHand(match);
}

/** Call it between chains. Returns whether the match goes on. */
export function checkEmptyHand(match: Match): boolean {
  return match.state.hand.length > 0 || fireMoment(match, HandEmpty, match.hero);
}

function reportTurn(match: Match, { state }: Combatant): void {
  match.emit({ type: 'TurnStarted', who: state.index, turn: match.state.turn, ...(state.isAlly && { isAlly: true }) });
}

/** The turn of an enemy or an ally. Returns whether the match goes on. */
function takeTurn(match: Match, who: Combatant): boolean {
  if (match.events !== null) reportTurn(match, who);
  if (!fireMoment(match, TurnStart, who)) return false;
  if (!who.alive) return true;
  if (!decayEffects(match, who, DECAY_BITS.TurnStart, match.clock)) return false;
  const waits = who.enemy?.definition.Waits === true;
  if (who.alive && !waits) makeMove(match, who);
  if (checkMatchEnd(match)) return false;
  if (!who.alive) return true;
  fire(match, TurnEnd, who);
  if (!waits) finishMove(match, who);
  if (checkMatchEnd(match)) return false;
  return decayEffects(match, who, DECAY_BITS.TurnEnd, match.clock);
}

/** Runs to the point where the hero can act again. */
export function endTurn(match: Match): void {
  const { hero, combatants } = match;
  beginChain(match);
  reveal(match.state);
  fire(match, TurnEnd, hero);
  if (checkMatchEnd(match)) return;
  if (!decayEffects(match, hero, DECAY_BITS.TurnEnd, match.clock)) return;
  sweepHand(match);
  if (checkMatchEnd(match)) return;

  const { clock } = match;
  const count = combatants.length;
  match.enemiesActing = true;
  for (let i = 2; i < count; i++) {
    const ally = combatants[i] as Combatant;
    if (ally.alive && !ally.isEnemy && !takeTurn(match, ally)) return;
  }
  for (let i = 1; i < count; i++) {
    const enemy = combatants[i] as Combatant;
    if (enemy.alive && enemy.isEnemy) clearDefense(match, enemy);
  }
  if (checkMatchEnd(match)) return;
  for (let i = 1; i < count; i++) {
    const enemy = combatants[i] as Combatant;
    if (enemy.alive && enemy.isEnemy && !takeTurn(match, enemy)) return;
  }
  match.enemiesActing = false;

  for (let i = 0; i < combatants.length; i++)
    if (!decayEffects(match, combatants[i] as Combatant, DECAY_BITS.RoundEnd, clock)) return;
  startHeroTurn(match);
}
