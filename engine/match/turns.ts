import { clearDefense } from './actions/defense';
import { finishMove, makeMove, pickMove } from './actions/moves';
import { drawHand, shuffleDeck, sweepHand } from './actions/piles';
import { changeEnergy } from './actions/resources';
import { decay } from './actions/stacks';
import { BASE_DRAW, BASE_ENERGY, HAND_LIMIT } from './limits';
import type { Match } from './match';
import type { Fighter } from './runtime/combatant';
import { notify } from './runtime/dispatch';
import { modifiedStat } from './runtime/modifiers';
import { beginChain } from './runtime/steps';
import { expireTurnMarks } from './state/marks';
import { startTurnTallies } from './state/tallies';
import { DECAY_BITS, STAT_BITS } from './stats';
import { triggers } from './triggers';

const { MatchEnd, MatchStart, TurnEnd, TurnStart } = triggers;
const { CardsPerTurn, EnergyPerTurn } = STAT_BITS;

export const energyPerTurn = (match: Match): number => modifiedStat(match, match.hero, EnergyPerTurn, BASE_ENERGY);

/** Called between chains. Ends the match if it is decided; otherwise says that it goes on, with a new chain. */
export function goesOn(match: Match): boolean {
  beginChain(match);
  if (!match.halted && match.enemiesLeft > 0) return true;
  endMatch(match);
  return false;
}

function endMatch(match: Match): void {
  const { state, hero } = match;
  if (hero.alive) notify(match, MatchEnd, hero);
  state.outcome = hero.alive ? 'Victory' : 'Defeat';
  if (match.events !== null) match.emit({ type: 'MatchEnded', outcome: state.outcome });
}

/** Says whether the match goes on, which an effect that runs out can change. */
function decays(match: Match, who: Fighter, moment: number, clock: number): boolean {
  if ((who.stats & moment) === 0 || !who.alive) return true;
  decay(match, who, moment, clock);
  return goesOn(match);
}

export function pickMoves(match: Match): void {
  const { fighters } = match;
  for (let i = 1; i < fighters.length; i++) {
    const enemy = fighters[i] as Fighter;
    if (enemy.alive && enemy.body.move < 0) pickMove(match, enemy);
  }
}

export function beginMatch(match: Match): void {
  const { fighters } = match;
  shuffleDeck(match);
  for (let i = 0, count = fighters.length; i < count; i++) {
    if (!goesOn(match)) return;
    notify(match, MatchStart, fighters[i] as Fighter);
  }
  if (goesOn(match)) startHeroTurn(match);
}

function startHeroTurn(match: Match): void {
  const { state, hero, fighters } = match;
  state.turn++;
  state.reveals++;
  if (match.events !== null) match.emit({ type: 'TurnStarted', who: 0, turn: state.turn });
  if (state.turn > 1) {
    state.playedBeforeTurn = state.played.length;
    for (let i = 0; i < fighters.length; i++) startTurnTallies((fighters[i] as Fighter).body);
    if (match.hasTurnMarks) expireTurnMarks(match);
    clearDefense(match, hero);
    changeEnergy(match, energyPerTurn(match) - state.energy);
  }
  pickMoves(match);
  drawHand(match, Math.min(HAND_LIMIT, modifiedStat(match, hero, CardsPerTurn, BASE_DRAW)));
  if (!goesOn(match)) return;
  notify(match, TurnStart, hero);
  if (goesOn(match)) decays(match, hero, DECAY_BITS.TurnStart, match.clock);
}

/** Says whether the match goes on. */
function takeEnemyTurn(match: Match, enemy: Fighter): boolean {
  if (match.events !== null) match.emit({ type: 'TurnStarted', who: enemy.body.index, turn: match.state.turn });
  notify(match, TurnStart, enemy);
  if (!goesOn(match)) return false;
  if (!enemy.alive) return true;
  if (!decays(match, enemy, DECAY_BITS.TurnStart, match.clock)) return false;
  if (enemy.alive) makeMove(match, enemy);
  if (!goesOn(match)) return false;
  if (!enemy.alive) return true;
  notify(match, TurnEnd, enemy);
  finishMove(match, enemy);
  if (!goesOn(match)) return false;
  return decays(match, enemy, DECAY_BITS.TurnEnd, match.clock);
}

/** Runs to the point where the hero can act again. */
export function endTurn(match: Match): void {
  const { hero, fighters } = match;
  beginChain(match);
  match.state.reveals++;
  notify(match, TurnEnd, hero);
  if (!goesOn(match)) return;
  if (!decays(match, hero, DECAY_BITS.TurnEnd, match.clock)) return;
  sweepHand(match);
  if (!goesOn(match)) return;

  const { clock } = match;
  const count = fighters.length;
  match.enemiesActing = true;
  for (let i = 1; i < count; i++) if ((fighters[i] as Fighter).alive) clearDefense(match, fighters[i] as Fighter);
  if (!goesOn(match)) return;
  for (let i = 1; i < count; i++)
    if ((fighters[i] as Fighter).alive && !takeEnemyTurn(match, fighters[i] as Fighter)) return;
  match.enemiesActing = false;

  for (let i = 0; i < fighters.length; i++)
    if (!decays(match, fighters[i] as Fighter, DECAY_BITS.RoundEnd, clock)) return;
  startHeroTurn(match);
}
