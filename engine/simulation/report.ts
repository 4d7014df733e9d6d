import type { Rarity } from '../kinds/define';
import type { Tier } from '../kinds/run-fields';
import type { Rulebook } from '../rulebook';
import { encounterName } from '../run/map/encounters';
import { deviation, type Interval, meanInterval, pooledDifference, rateInterval, ratio } from './statistics';
import type { Tally } from './tally';

export interface EndingRow {
  act: number;
  id: string;
  name: string;
  defeats: number;
  shareOfDefeats: number;
}

export interface EncounterRow {
  id: string;
  name: string;
  tier: Tier;
  fights: number;
  meanTurns: number;
  meanHealthLost: number;
  defeats: number;
  shareOfDefeats: number;
}

/** `null` stands for too little data. */
export interface UsageRow {
  id: string;
  name: string;
  rarity: Rarity;
  offered: number;
  taken: number;
  takeRate: number | null;
  bought: number;
  played: number;
  /** The win rate of runs that took it when first offered, minus that of runs that skipped it in the same act. */
  winRateChange: number | null;
  winRateChangeInterval: Interval | null;
}

/** The field names are public: `cardwright simulate --json` prints them. */
export interface Report {
  count: number;
  wins: number;
  winRate: number;
  winRateInterval: Interval;
  meanTurns: number;
  meanActions: number;
  meanHealthLost: number;
  meanHealthLostInterval: Interval;
  healthLostDeviation: number;
  meanRooms: number;
  meanPastes: number;
  stalemates: number;
  errors: number;
  endings: EndingRow[];
  encounters: EncounterRow[];
  cards: UsageRow[];
  items: UsageRow[];
}

const sortedEntries = <Value>(map: ReadonlyMap<string, Value>): [string, Value][] =>
  [...map].sort(([a], [b]) => (a < b ? -1 : 1));

function endingRows(book: Rulebook, { defeats }: Tally): EndingRow[] {
  const total = [...defeats.values()].reduce((sum, { count }) => sum + count, 0);
  return sortedEntries(defeats)
    .map(([key, { count }]) => {
      const [act, id = ''] = key.split('\n');
      const name = id === '' ? 'Between rooms' : (book.find('Event', id)?.Name ?? encounterName(book, id));
      return { act: Number(act), id, name, defeats: count, shareOfDefeats: count / total };
    })
    .sort((a, b) => b.defeats - a.defeats);
}

function encounterRows(book: Rulebook, tally: Tally, endings: readonly EndingRow[]): EncounterRow[] {
  const total = endings.reduce((sum, { defeats }) => sum + defeats, 0);
  return sortedEntries(tally.encounters)
    .map(([id, { fights, turns, healthLost }]) => {
      const defeats = endings.reduce((sum, ending) => sum + (ending.id === id ? ending.defeats : 0), 0);
      const [name, tier] = [encounterName(book, id), book.get('Encounter', id).Tier];
      return {
        id,
        name,
        tier,
        fights,
        meanTurns: turns / fights,
        meanHealthLost: healthLost / fights,
        defeats,
        shareOfDefeats: ratio(defeats, total),
      };
    })
    .sort((a, b) => b.meanHealthLost - a.meanHealthLost);
}

function usageRows(book: Rulebook, tally: Tally, kind: 'Card' | 'Item'): UsageRow[] {
  const contrasts = sortedEntries(tally.contrasts);
  return sortedEntries(tally.usages)
    .flatMap(([key, { offered, taken, bought, played }]): UsageRow[] => {
      const definition = book.find(kind, key);
      if (!definition) return [];
      const change = pooledDifference(
        contrasts.filter(([pair]) => pair.startsWith(`${key}\n`)).map(([, contrast]) => contrast),
      );
      const { ID: id, Name: name, Rarity: rarity } = definition;
      const takeRate = offered === 0 ? null : taken / offered;
      const [winRateChange, winRateChangeInterval] = [change?.difference ?? null, change?.interval ?? null];
      return [{ id, name, rarity, offered, taken, takeRate, bought, played, winRateChange, winRateChangeInterval }];
    })
    .sort((a, b) => (b.takeRate ?? -1) - (a.takeRate ?? -1) || b.played - a.played);
}

export function makeReport(book: Rulebook, tally: Tally): Report {
  const { games, wins, stalemates, errors, turns, actions, healthLost, healthLostSquared, rooms } = tally.totals;
  const finished = games - errors;
  const endings = endingRows(book, tally);
  return {
    count: games,
    wins,
    winRate: ratio(wins, games),
    winRateInterval: rateInterval(wins, games),
    meanTurns: ratio(turns, finished),
    meanActions: ratio(actions, finished),
    meanHealthLost: ratio(healthLost, finished),
    meanHealthLostInterval: meanInterval(healthLost, healthLostSquared, finished),
    healthLostDeviation: deviation(healthLost, healthLostSquared, finished),
    meanRooms: ratio(rooms, finished),
    meanPastes: ratio(tally.totals.pastes, finished),
    stalemates,
    errors,
    endings,
    encounters: encounterRows(book, tally, endings),
    cards: usageRows(book, tally, 'Card'),
    items: usageRows(book, tally, 'Item'),
  };
}
