import type { Rulebook } from '../../rulebook';
import { runRulesOf } from '../../run/rules';
import type { RunSummary } from '../run/types';

export interface Score {
  total: number;
  /** What was earned. */
  points: { name: string; times: number; points: number }[];
  /** What it is then multiplied by: 100% and these, added up. */
  percents: { name: string; percent: number }[];
}

/** It needs only the summary, so runs that ended before there were scores get one too. */
export function scoreOf(book: Rulebook, run: RunSummary): Score {
  const rules = runRulesOf(book).Score;
  // Going through an act again earns nothing more.
  const attempts = run.retries + 1;
  const earned: [name: string, times: number, each: number][] = [
    ['Rooms', run.rooms, rules.Room / attempts],
    ['Elites', run.elitesWon, rules.Elite / attempts],
    ['Bosses', run.bossesWon, rules.Boss],
    ['Pastes', run.pastes ?? 0, rules.Paste / attempts],
    ['Victory', run.outcome === 'Victory' ? 1 : 0, rules.Victory],
    ['Health left', run.outcome === 'Victory' ? run.health : 0, rules.HealthLeft],
  ];
  const points = earned
    .map(([name, times, each]) => ({ name, times, points: Math.round(times * each) }))
    .filter((line) => line.points > 0);
  const percents = [
    { name: run.levelName, percent: run.level * rules.LevelPercent },
    { name: 'Forgiving', percent: run.forgiving ? rules.ForgivingPercent : 0 },
    ...(run.modifiers ?? []).map(({ name, score }) => ({ name, percent: score })),
  ].filter(({ percent }) => percent !== 0);
  const sum = points.reduce((total, line) => total + line.points, 0);
  return { total: Math.round((sum * scorePercent(percents.map(({ percent }) => percent))) / 100), points, percents };
}

const LEAST_PERCENT = 10;

export const scorePercent = (changes: readonly number[]): number =>
  Math.max(
    LEAST_PERCENT,
    changes.reduce((total, change) => total + change, 100),
  );
