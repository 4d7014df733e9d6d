import { computed, signal } from '@preact/signals';
import type { PackSummary } from '../../engine/loading/types';
import { type RunSession, readSave, writeSave } from '../../engine/saves/save';
import { runSummary } from '../../engine/view/run';
import { book } from '../state/book';
import { diskDocument } from './disk';
import type { ReadProblem } from './document';
import { recordRun } from './history';

const file = diskDocument('run', 'saved run');

/** The latest save, even if writing it failed. */
const latest = signal<string | null>(null);

/** Read again whenever the content changes, so that the run opens when a missing mod is back. */
export const savedRun = computed(() => (latest.value === null ? null : readSave(book.value, latest.value)));

const earlierFile = diskDocument('earlierRun', 'earlier save');

/** A copy of the save from before the player continued without some content. */
const earlier = signal<string | null>(null);
const earlierReading = computed(() => (earlier.value === null ? null : readSave(book.value, earlier.value)));

/** That copy, if it belongs to the saved run and all its content is available again. */
export const earlierRun = computed(() => {
  const reading = earlierReading.value;
  if (reading?.status !== 'ok') return null;
  const saved = savedRun.value;
  const seed =
    saved?.status === 'ok' ? saved.session.state.options.seed : saved?.status === 'missing' && saved.summary.seed;
  return seed === reading.session.state.options.seed ? reading : null;
});

/** Why runs are not being saved, if they are not. */
export const savingBlockedReason = (): string | null => file.locked;

function problemIn(text: string): ReadProblem | undefined {
  const reading = readSave(book.peek(), text);
  return reading.status === 'ok' || reading.status === 'missing' ? undefined : reading;
}

export async function loadSavedRun(): Promise<void> {
  [latest.value, earlier.value] = await Promise.all([file.load(problemIn), earlierFile.load(problemIn)]);
  const saved = savedRun.peek();
  if (saved?.status !== 'ok' || saved.session.state.outcome === 'Ongoing' || saved.session.choice) return;
  const summary = runSummary(book.peek(), saved.session.state);
  await deleteFinishedSave(recordRun({ summary, seconds: saved.seconds }, true));
}

export function saveRun(session: RunSession, packs: readonly PackSummary[], seconds: number): void {
  const text = writeSave(session, packs, seconds);
  latest.value = text;
  void file.write(text);
}

export async function keepEarlierRun(): Promise<void> {
  const text = latest.peek();
  earlier.value = text;
  if (text !== null) await earlierFile.write(text);
}

export function returnToEarlierRun(): void {
  const text = earlier.peek();
  if (text === null) return;
  latest.value = text;
  earlier.value = null;
  void file.write(text).then((written) => written && earlier.peek() === null && earlierFile.remove());
}

/** Deletes the save of a finished run, but only after the history has recorded it. */
export async function deleteFinishedSave(recorded: Promise<boolean>): Promise<void> {
  latest.value = null;
  if ((await recorded) && latest.peek() === null) await file.remove();
}
