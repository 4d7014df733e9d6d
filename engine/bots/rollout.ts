import { execute } from '../match/commands';
import { Match } from '../match/match';
import { copyState } from '../match/state/copy';
import { enemiesIn } from '../match/state/sides';
import type { MatchState } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { BEGIN, END_TURN } from './bot';
import { leftmostMove, leftmostPicks } from './leftmost';
import { heroOf, positionWorth } from './worth';

const MOST_PLAYS = 25;

/** A match to try something in, on a copy of the state, begun if it had not. */
export function trialCopy(book: Rulebook, state: MatchState): Match {
  const match = new Match(book, copyState(state), { choose: leftmostPicks });
  if (match.state.turn === 0) execute(match, BEGIN);
  return match;
}

/** Plays a round from left to right. That is quick, and does not depend on the values being measured. */
function rollOutRound(match: Match): void {
  for (let played = 0; match.state.outcome === 'Ongoing'; played++) {
    const command = played < MOST_PLAYS ? leftmostMove(match) : END_TURN;
    execute(match, command);
    if (command === END_TURN) return;
  }
}

/** What each round gains the hero. Health is put back after each, the enemies' too if `endless`, so that the match goes on. */
export function rollOut(match: Match, rounds: number, endless: boolean): number[] {
  const { state } = match;
  const restored = [heroOf(state), ...(endless ? enemiesIn(state) : [])].map((who) => ({ who, health: who.health }));
  return Array.from({ length: rounds }, () => {
    const before = positionWorth(state);
    rollOutRound(match);
    const gain = positionWorth(state) - before;
    for (const { who, health } of restored) if (who.presence === 'alive') who.health = health;
    return gain;
  });
}

/** The start of one of the hero's turns, some rounds in, against enemies with at least this health. Nothing, if it has ended. */
export function midFight(book: Rulebook, start: MatchState, rounds: number, health: number): MatchState | undefined {
  const match = trialCopy(book, start);
  for (const enemy of enemiesIn(match.state)) {
    enemy.health = Math.max(enemy.health, health);
    enemy.maxHealth = Math.max(enemy.maxHealth, health);
  }
  rollOut(match, rounds, true);
  return match.state.outcome === 'Ongoing' ? match.state : undefined;
}
