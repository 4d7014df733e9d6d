/** Records are not stored. They are worked out from the history, which is given newest first. */
import { sameId } from '../../schema/ids';
import type { RunSummary } from '../run/types';
import type { Score } from './score';

export interface ScoredRun {
  summary: RunSummary;
  seconds: number;
  score: Score;
}

export interface Records {
  runs: number;
  wins: number;
  bestScore: number;
  hardestWin?: { level: number; name: string };
  /** In seconds. */
  fastestWin?: number;
  streak: number;
  bestStreak: number;
}

export const isWin = ({ summary }: ScoredRun): boolean => summary.outcome === 'Victory';

export const countedRuns = <Run extends ScoredRun>(runs: readonly Run[]): Run[] =>
  runs.filter(({ summary }) => !summary.tampered);

/** Played by the usual rules. */
const isPlain = ({ summary }: ScoredRun): boolean => !summary.forgiving && !summary.modifiers?.length;

/** Runs that are not plain neither add to a streak nor end it. */
export function streaksOf(
  runs: readonly ScoredRun[],
  succeeds: (run: ScoredRun) => boolean,
): Pick<Records, 'streak' | 'bestStreak'> {
  let [streak, bestStreak] = [0, 0];
  for (const run of runs.filter(isPlain).reverse()) {
    streak = succeeds(run) ? streak + 1 : 0;
    bestStreak = Math.max(bestStreak, streak);
  }
  return { streak, bestStreak };
}

export const runsOfClass = (runs: readonly ScoredRun[], classId: string | undefined): ScoredRun[] =>
  runs.filter(({ summary }) => classId === undefined || sameId(summary.classId, classId));

/** Without `classId`, over all classes. */
export function recordsOf(history: readonly ScoredRun[], classId?: string): Records {
  const runs = runsOfClass(countedRuns(history), classId);
  const plainWins = runs.filter((run) => isWin(run) && isPlain(run));
  const [hardest] = plainWins.map(({ summary }) => summary).sort((a, b) => b.level - a.level);
  return {
    runs: runs.length,
    wins: runs.filter(isWin).length,
    bestScore: runs.reduce((best, { score }) => Math.max(best, score.total), 0),
    ...(hardest && {
      hardestWin: { level: hardest.level, name: hardest.levelName },
      fastestWin: plainWins.reduce((least, { seconds }) => Math.min(least, seconds), Infinity),
    }),
    ...streaksOf(runs, isWin),
  };
}

/** The records of its class that the newest run has broken. A first result breaks none. */
export function recordsBroken(history: readonly ScoredRun[]): string[] {
  const classId = history[0]?.summary.classId;
  const [now, before] = [recordsOf(history, classId), recordsOf(history.slice(1), classId)];
  return [
    before.runs > 0 && now.bestScore > before.bestScore && 'Best score',
    before.wins === 0 && now.wins > 0 && 'First win',
    (now.hardestWin?.level ?? 0) > (before.hardestWin?.level ?? Infinity) && 'Hardest win',
    (now.fastestWin ?? 0) < (before.fastestWin ?? 0) && 'Fastest win',
    now.bestStreak > Math.max(1, before.bestStreak) && 'Longest streak',
  ].filter((name) => name !== false);
}
