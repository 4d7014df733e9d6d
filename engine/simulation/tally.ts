/** Everything here is a sum of whole numbers, so tallies add up the same in any order and on any number of threads. */

export interface Totals {
  games: number;
  wins: number;
  stalemates: number;
  errors: number;
  turns: number;
  actions: number;
  healthLost: number;
  healthLostSquared: number;
  rooms: number;
  pastes: number;
}

export interface EncounterTally {
  fights: number;
  turns: number;
  healthLost: number;
}

/** Games and wins with a card or item and without it. */
export interface Contrast {
  with: number;
  winsWith: number;
  without: number;
  winsWithout: number;
}

export interface UsageTally {
  offered: number;
  taken: number;
  bought: number;
  played: number;
}

/** A game that ended in an error or a stalemate. */
export interface FailedGame {
  type: 'error' | 'stalemate';
  /** Its number in the series. */
  game: number;
  message: string;
  /** A replay of the match, or a save of the run where it happened between matches. */
  evidence?: { type: 'replay' | 'save'; text: string };
}

/** Plain data that can be posted between threads. Keys of two parts are joined with a line break. */
export interface Tally {
  totals: Totals;
  encounters: Map<string, EncounterTally>;
  /** By act number and the ID of the encounter or event that defeated the hero. */
  defeats: Map<string, { count: number }>;
  usages: Map<string, UsageTally>;
  /** By ID and the act number in which it was first offered. */
  contrasts: Map<string, Contrast>;
  /** The first few of each type. */
  failedGames: FailedGame[];
}

export const MAX_FAILED_GAMES = 3;

export const newTally = (): Tally => ({
  totals: {
    games: 0,
    wins: 0,
    stalemates: 0,
    errors: 0,
    turns: 0,
    actions: 0,
    healthLost: 0,
    healthLostSquared: 0,
    rooms: 0,
    pastes: 0,
  },
  encounters: new Map(),
  defeats: new Map(),
  usages: new Map(),
  contrasts: new Map(),
  failedGames: [],
});

export const pairKey = (first: string | number, second: string | number): string => `${first}\n${second}`;

export function addNumbers<Sums extends Record<keyof Sums, number>>(into: Sums, more: Sums): void {
  for (const name of Object.keys(more) as (keyof Sums)[]) (into[name] as number) += more[name];
}

export function addAt<Sums extends Record<keyof Sums, number>>(into: Map<string, Sums>, key: string, more: Sums): void {
  const sums = into.get(key);
  if (sums) addNumbers(sums, more);
  else into.set(key, { ...more });
}

export function usageOf({ usages }: Tally, id: string): UsageTally {
  let usage = usages.get(id);
  if (!usage) {
    usage = { offered: 0, taken: 0, bought: 0, played: 0 };
    usages.set(id, usage);
  }
  return usage;
}

export function addGame({ totals }: Tally, won: boolean, turns: number, actions: number, healthLost: number): void {
  totals.games++;
  if (won) totals.wins++;
  totals.turns += turns;
  totals.actions += actions;
  totals.healthLost += healthLost;
  totals.healthLostSquared += healthLost * healthLost;
}

export function addTally(into: Tally, more: Tally): void {
  addNumbers(into.totals, more.totals);
  for (const [key, sums] of more.encounters) addAt(into.encounters, key, sums);
  for (const [key, sums] of more.defeats) addAt(into.defeats, key, sums);
  for (const [key, sums] of more.usages) addAt(into.usages, key, sums);
  for (const [key, sums] of more.contrasts) addAt(into.contrasts, key, sums);
  const failedGames = [...into.failedGames, ...more.failedGames].sort((a, b) => a.game - b.game);
  into.failedGames = ['error', 'stalemate'].flatMap((type) =>
    failedGames.filter((each) => each.type === type).slice(0, MAX_FAILED_GAMES),
  );
}
