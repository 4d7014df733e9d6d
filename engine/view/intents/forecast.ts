import { endTurn, takeFirst } from '../../match/commands';
import { Match } from '../../match/match';
import { copyState, hideFuture } from '../../match/state/copy';
import { type DryRun, isUncertain } from '../dry-run';
import type { Forecast } from '../types';
import { endOfTurn, type Futures } from './futures';

/** The hero's next draw is often in play without touching their health. So many made-up ones show whether it does. */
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

const incomingIn = ({ events }: DryRun): number =>
  events.reduce((sum, event) => sum + (event.type === 'Hit' && event.who === 0 ? event.amount : 0), 0);

const killsHero = ({ events }: DryRun): boolean => events.some((event) => event.type === 'Died' && event.who === 0);

/** `turn` holds the futures of ending the turn. */
export function forecastOf(now: Match, turn: Futures): Forecast {
  const { runs } = turn.until(endOfTurn(now.combatants.length));
  const uncertain = runs.length > 1 || runs.some(isUncertain);
  const length = uncertain && turn.first.events.length <= MOST_EVENTS ? FUTURES : 0;
  const { health } = now.hero.state;
  const losses = [
    ...runs.map((run) => (killsHero(run) ? health : lostIn(now, run.match))),
    ...Array.from({ length }, (_, index) => lostIn(now, inFuture(now, index + 1))),
  ];
  const blows = runs.map(incomingIn);
  const [leastLost, healthLost] = [Math.min(...losses), Math.max(...losses)];
  const [leastIncoming, incoming] = [Math.min(...blows), Math.max(...blows)];
  return {
    incoming,
    healthLost,
    ...(leastIncoming < incoming && { leastIncoming }),
    ...(leastLost < healthLost && { leastLost }),
    lethal: healthLost >= health,
    uncertain,
  };
}
