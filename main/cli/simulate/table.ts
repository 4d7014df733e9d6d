import type { Report, UsageRow } from '../../../engine/simulation/report';
import type { Interval } from '../../../engine/simulation/statistics';
import { printable } from '../terminal';

export const whole = (value: number): string => Math.round(value).toLocaleString('en');
export const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
const points = (share: number): string => `${share > 0 ? '+' : ''}${(share * 100).toFixed(1)}`;
const between = ([low, high]: Interval, write: (value: number) => string): string => `${write(low)} to ${write(high)}`;
const twoPlaces = (value: number): string => value.toFixed(2);

type Column<Row> = [heading: string, cell: (row: Row) => string, align?: 'left'];

const ENDINGS_SHOWN = 12;
const WIDEST = 40;

function table<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): string[] {
  if (rows.length === 0) return [];
  const padded = columns.map(([heading, cell, align]) => {
    const cells = [heading, ...rows.map((row) => printable(cell(row)))];
    const width = Math.min(WIDEST, Math.max(...cells.map(({ length }) => length)));
    return cells.map((text) => (align ? text.padEnd(width) : text.padStart(width)));
  });
  return [
    '',
    ...Array.from({ length: rows.length + 1 }, (_, line) =>
      padded
        .map((cells) => cells[line])
        .join('  ')
        .trimEnd(),
    ),
  ];
}

function usageTable(
  heading: string,
  verb: string,
  usages: readonly UsageRow[],
  { count, meanRooms }: Report,
): string[] {
  const played: Column<UsageRow>[] = [[verb, ({ played }) => whole(played)]];
  const inMatches: Column<UsageRow>[] = [...played, ['A match', ({ played }) => twoPlaces(played / count)]];
  const inRuns: Column<UsageRow>[] = [
    ['Rarity', ({ rarity }) => rarity, 'left'],
    ['Offered', ({ offered }) => whole(offered)],
    ['Taken', ({ takeRate }) => (takeRate === null ? '' : percent(takeRate))],
    ['Bought', ({ bought }) => whole(bought)],
    ...played,
    ['Win rate if taken', ({ winRateChange }) => (winRateChange === null ? '' : points(winRateChange))],
    ['95%', ({ winRateChangeInterval }) => (winRateChangeInterval ? between(winRateChangeInterval, points) : '')],
  ];
  return table(usages, [[heading, ({ name }) => name, 'left'], ...(meanRooms > 0 ? inRuns : inMatches)]);
}

function defeatsByAct({ endings }: Report): string {
  const acts = [...new Set(endings.map(({ act }) => act))].sort((a, b) => a - b);
  const share = (act: number): number =>
    endings.reduce((sum, ending) => sum + (ending.act === act ? ending.shareOfDefeats : 0), 0);
  return acts.map((act) => `${percent(share(act))} in act ${act}`).join(', ');
}

export function tableOf(report: Report): string[] {
  const summary: [label: string, text: string | false][] = [
    ['Won', `${percent(report.winRate)} (95%: ${between(report.winRateInterval, percent)})`],
    ['Turns', twoPlaces(report.meanTurns)],
    ['Actions', twoPlaces(report.meanActions)],
    ['Health lost', `${twoPlaces(report.meanHealthLost)} (95%: ${between(report.meanHealthLostInterval, twoPlaces)})`],
    ['Rooms', report.meanRooms > 0 && twoPlaces(report.meanRooms)],
    ['Pastes', report.meanRooms > 0 && twoPlaces(report.meanPastes)],
    ['Defeats', report.endings.length > 0 && defeatsByAct(report)],
    ['Stalemates', report.stalemates > 0 && whole(report.stalemates)],
    ['Errors', report.errors > 0 && whole(report.errors)],
  ];
  return [
    ...summary.flatMap(([label, text]) => (text === false ? [] : [`${label.padEnd(13)}${text}`])),
    ...table(report.endings.slice(0, ENDINGS_SHOWN), [
      ['Runs ended at', ({ name }) => name, 'left'],
      ['Act', ({ act }) => `${act}`],
      ['Defeats', ({ defeats }) => whole(defeats)],
      ['Share', ({ shareOfDefeats }) => percent(shareOfDefeats)],
    ]),
    ...table(report.encounters, [
      ['Encounter', ({ name }) => name, 'left'],
      ['Tier', ({ tier }) => tier, 'left'],
      ['Fights', ({ fights }) => whole(fights)],
      ['Turns', ({ meanTurns }) => meanTurns.toFixed(1)],
      ['Health lost', ({ meanHealthLost }) => meanHealthLost.toFixed(1)],
      ['Of defeats', ({ shareOfDefeats }) => percent(shareOfDefeats)],
    ]),
    ...usageTable('Card', 'Played', report.cards, report),
    ...usageTable('Item', 'Used', report.items, report),
  ];
}
