/** Counts of what has happened to a combatant, for the words that ask how often. */

interface Tallying {
  tallies: number[];
}

/** Saves store these positions, so a new tally goes at the end. */
export const TALLIES = { HealthLost: 0, Attacked: 1, Draw: 2, Discard: 3, Exhaust: 4, WeaponUsed: 5, Heal: 6 } as const;

export type Tallied = keyof typeof TALLIES;

/** Each tally is a pair: its count in the match, and that count when the turn began. */
export const newTallies = (): number[] => Object.keys(TALLIES).flatMap(() => [0, 0]);

export function tally({ tallies }: Tallying, position: number, count = 1): void {
  (tallies[position * 2] as number) += count;
}

export function startTurnTallies({ tallies }: Tallying): void {
  for (let i = 0; i < tallies.length; i += 2) tallies[i + 1] = tallies[i] as number;
}

export const timesIn = ({ tallies }: Tallying, position: number, period: 'Turn' | 'Match'): number =>
  (tallies[position * 2] ?? 0) - (period === 'Turn' ? (tallies[position * 2 + 1] ?? 0) : 0);
