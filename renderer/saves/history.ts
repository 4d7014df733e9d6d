import { computed } from '@preact/signals';
import { renamerFor } from '../../engine/session/carry-over';
import { scoreOf } from '../../engine/view/records/score';
import { renameSummary } from '../../engine/view/run/summary';
import { book } from '../state/book';
import { diskDocument } from './disk';
import { historyFormat, type PastRun } from './formats';
import { stored } from './stored';

/** Replays are most of the file, so only the latest runs keep theirs. */
const RUNS_WITH_REPLAYS = 50;

const store = stored(diskDocument('history', 'run history'), historyFormat, { runs: [] });

/** Newest first, with renamed IDs brought up to date. The file keeps the old IDs. */
export const pastRuns = computed(() => {
  const rename = renamerFor(book.value);
  return store.value.value.runs.map((run) => ({
    ...run,
    summary: renameSummary(run.summary, rename),
    score: run.score ?? scoreOf(book.value, run.summary),
  }));
});
export type ScoredPastRun = (typeof pastRuns.value)[number];
export const loadHistory = store.load;

const sameRun = (a: PastRun, b: Omit<PastRun, 'endedAt'>): boolean =>
  Math.round(a.seconds) === Math.round(b.seconds) &&
  (['seed', 'classId', 'outcome', 'rooms', 'cardsPlayed'] as const).every(
    (field) => a.summary[field] === b.summary[field],
  );

/**
 * Returns whether the run was written. A `recovered` run ended just as the app was killed, so it may already be
 * recorded.
 */
export function recordRun(run: Omit<PastRun, 'endedAt'>, recovered = false): Promise<boolean> {
  const [latest] = pastRuns.peek();
  if (recovered && latest && sameRun(latest, run)) return Promise.resolve(true);
  const score = scoreOf(book.peek(), run.summary);
  const runs = [{ endedAt: new Date().toISOString(), score, ...run }, ...store.value.peek().runs];
  return store.set({
    runs: runs.map((each, index) => (index < RUNS_WITH_REPLAYS ? each : { ...each, replay: undefined })),
  });
}

export function noteKeptCard({ endedAt }: PastRun, kept: PastRun['kept']): void {
  void store.set({ runs: store.value.peek().runs.map((run) => (run.endedAt === endedAt ? { ...run, kept } : run)) });
}
