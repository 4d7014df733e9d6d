import { endTurn } from '../../match/commands';
import type { Match } from '../../match/match';
import { hideFuture } from '../../match/state/copy';
import type { Budget } from '../budget';
import { type DryRun, dryRun, isUncertain } from '../dry-run';
import type { Forecast } from '../types';
import { endOfTurn, type Futures } from './futures';

/** The hero's next draw is often in play without touching their health. So many made-up ones show whether it does. */
const FUTURES = 16;

export const NO_FORECAST: Forecast = { incoming: 0, healthLost: 0, lethal: false, uncertain: false };

const lostIn = (before: Match, after: Match): number => Math.max(0, before.hero.state.health - after.hero.state.health);

function lossesInFutures(now: Match, budget: Budget): number[] {
  const losses: number[] = [];
  for (let seed = 1; seed <= FUTURES && !budget.isOverdrawn; seed++) {
    const run = dryRun(now.rules.book, now.state, budget, endTurn, (copy) => hideFuture(copy, seed));
    if (!run.unfinished) losses.push(lostIn(now, run.match));
  }
  return losses;
}

const incomingIn = ({ events }: DryRun): number =>
  events.reduce((sum, event) => sum + (event.type === 'Hit' && event.who === 0 ? event.amount : 0), 0);

const killsHero = ({ events }: DryRun): boolean => events.some((event) => event.type === 'Died' && event.who === 0);

/** `turn` holds the futures of ending the turn. */
export function forecastOf(now: Match, turn: Futures): Forecast {
  const outcomes = turn.until(endOfTurn(now.combatants.length));
  const runs = outcomes.runs.filter(({ unfinished }) => !unfinished);
  if (runs.length === 0) return { ...NO_FORECAST, uncertain: true, unfinished: true };
  const uncertain = !outcomes.isComplete || runs.length > 1 || runs.some(isUncertain);
  const { health } = now.hero.state;
  const losses = [
    ...runs.map((run) => (killsHero(run) ? health : lostIn(now, run.match))),
    ...(uncertain ? lossesInFutures(now, turn.budget) : []),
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
