import { type Cell, csvLines } from '../../../engine/csv';
import type { Report, UsageRow } from '../../../engine/simulation/report';

const COLUMNS = [
  'section',
  'id',
  'name',
  'value',
  'low',
  'high',
  'act',
  'tier',
  'rarity',
  'fights',
  'meanTurns',
  'meanHealthLost',
  'defeats',
  'shareOfDefeats',
  'offered',
  'taken',
  'takeRate',
  'bought',
  'played',
  'winRateChange',
] as const;

type Row = Partial<Record<(typeof COLUMNS)[number], Cell>>;

const usageRows = (section: string, usages: readonly UsageRow[]): Row[] =>
  usages.map((usage) => ({
    section,
    ...usage,
    low: usage.winRateChangeInterval?.[0],
    high: usage.winRateChangeInterval?.[1],
  }));

/** One table: each row fills the columns that its `section` has. */
export function csvOf(report: Report & { perSecond: number }): string {
  const intervals: Record<string, readonly number[]> = {
    winRate: report.winRateInterval,
    meanHealthLost: report.meanHealthLostInterval,
  };
  const summary = Object.entries(report).flatMap(([id, value]): Row[] =>
    typeof value === 'object'
      ? []
      : [
          {
            section: 'summary',
            id,
            value: typeof value === 'boolean' ? Number(value) : value,
            low: intervals[id]?.[0],
            high: intervals[id]?.[1],
          },
        ],
  );
  const rows: Row[] = [
    ...summary,
    ...report.endings.map((ending) => ({ section: 'ending', ...ending })),
    ...report.encounters.map((encounter) => ({ section: 'encounter', ...encounter })),
    ...usageRows('card', report.cards),
    ...usageRows('item', report.items),
  ];
  return `${COLUMNS.join(',')}\r\n${csvLines(rows.map((row) => COLUMNS.map((column) => row[column])))}`;
}
