import type { Contrast } from './tally';

/** The normal distribution's bound for 95% confidence. */
const Z = 1.96;

export type Interval = [low: number, high: number];

export const ratio = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);

/** Wilson's interval, which stays sensible at a rate of 0 or 1. */
export function rateInterval(hits: number, tries: number): Interval {
  if (tries === 0) return [0, 1];
  const centre = (hits + (Z * Z) / 2) / (tries + Z * Z);
  const margin = (Z * Math.sqrt((hits * (tries - hits)) / tries + (Z * Z) / 4)) / (tries + Z * Z);
  return [hits === 0 ? 0 : centre - margin, hits === tries ? 1 : centre + margin];
}

export function deviation(sum: number, sumOfSquares: number, count: number): number {
  return count < 2 ? 0 : Math.sqrt(Math.max(0, sumOfSquares - (sum * sum) / count) / (count - 1));
}

export function meanInterval(sum: number, sumOfSquares: number, count: number): Interval {
  const margin = ratio(Z * deviation(sum, sumOfSquares, count), Math.sqrt(count));
  return [ratio(sum, count) - margin, ratio(sum, count) + margin];
}

/**
 * The win rate with a card or item minus the rate without it. It is found in each group, then averaged by weight.
 * Returns `undefined` if no group has both.
 */
export function pooledDifference(groups: readonly Contrast[]): { difference: number; interval: Interval } | undefined {
  // One win and one defeat are added to each side, so that a few games that all went one way do not look certain.
  const variance = (wins: number, games: number): number =>
    ((wins + 1) * (games - wins + 1)) / (games + 2) ** 2 / games;
  let [weights, sum, spread] = [0, 0, 0];
  for (const group of groups) {
    if (group.with === 0 || group.without === 0) continue;
    const weight = (group.with * group.without) / (group.with + group.without);
    weights += weight;
    sum += weight * (group.winsWith / group.with - group.winsWithout / group.without);
    spread += weight * weight * (variance(group.winsWith, group.with) + variance(group.winsWithout, group.without));
  }
  if (weights === 0) return undefined;
  const [difference, margin] = [sum / weights, (Z * Math.sqrt(spread)) / weights];
  return { difference, interval: [Math.max(-1, difference - margin), Math.min(1, difference + margin)] };
}
