import { endTurn, takeFirst } from '../match/commands';
import type { MatchEvent } from '../match/events';
import { Match } from '../match/match';
import { copyState, hideFuture } from '../match/state/copy';
import { type DryRun, isUncertain } from './dry-run';
import type { Forecast } from './types';

/** Chance is often in play without touching the hero's health. So many made-up futures show whether it does. */
const FUTURES = 16;
/** A turn longer than this is not played again and again. */
const MOST_EVENTS = 2000;

export const NO_FORECAST: Forecast = { incoming: 0, healthLost: 0, lethal: false, uncertain: false };

const lostIn = (before: Match, after: Match): number => Math.max(0, before.hero.state.health - after.hero.state.health);

function inFuture({ rules, state }: Match, seed: number): Match {
  const copy = copyState(state);
  hideFuture(copy, seed);
  const match = new Match(rules.book, copy, takeFirst);
  endTurn(match);
  return match;
}

/** `run` is a dry run of ending the turn, and `turn` its events had the hero lived through them. */
export function forecastOf(now: Match, run: DryRun, turn: readonly MatchEvent[]): Forecast {
  const incoming = turn.reduce((sum, event) => sum + (event.type === 'Hit' && event.who === 0 ? event.amount : 0), 0);
  const uncertain = isUncertain(run);
  const length = uncertain && run.events.length <= MOST_EVENTS ? FUTURES : 0;
  const futures = [run.match, ...Array.from({ length }, (_, index) => inFuture(now, index + 1))];
  const losses = futures.map((future) => lostIn(now, future));
  const [least, most] = [Math.min(...losses), Math.max(...losses)];
  return {
    incoming,
    healthLost: most,
    ...(least < most && { leastLost: least }),
    lethal: futures.some(({ hero }) => !hero.alive),
    uncertain,
  };
}
