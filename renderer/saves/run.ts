import { computed, signal } from '@preact/signals';
import type { PackSummary } from '../../engine/loading/types';
import { type RunSession, readSave, writeSave } from '../../engine/saves/save';
import { runSummary } from '../../engine/view/run';
import { book } from '../state/book';
import { kept } from './disk';
import type { Trouble } from './document';
import { recordRun } from './history';

const file = kept('run', 'saved run');

/** The latest save, even if the disk would not take it. */
const latest = signal<string | null>(null);

/** Read again whenever the content changes, so that a run comes back with the mod that it was missing. */
export const savedRun = computed(() => (latest.value === null ? null : readSave(book.value, latest.value)));

const earlierFile = kept('earlierRun', 'earlier save');

/** The save as it was before the run last went on without some content. */
const earlier = signal<string | null>(null);
const earlierReading = computed(() => (earlier.value === null ? null : readSave(book.value, earlier.value)));

/** That save, while its run is still the saved one and all that it needs is back. */
export const earlierRun = computed(() => {
  const reading = earlierReading.value;
  if (reading?.status !== 'ok') return null;
  const saved = savedRun.value;
  const seed =
    saved?.status === 'ok' ? saved.session.state.options.seed : saved?.status === 'missing' && saved.summary.seed;
  return seed === reading.session.state.options.seed ? reading : null;
});

/** Why runs are not being saved, if they are not. */
export const savingBarred = (): string | null => file.locked;

function troubleIn(text: string): Trouble | undefined {
  const reading = readSave(book.peek(), text);
  return reading.status === 'ok' || reading.status === 'missing' ? undefined : reading;
}

export async function loadSavedRun(): Promise<void> {
  [latest.value, earlier.value] = await Promise.all([file.load(troubleIn), earlierFile.load(troubleIn)]);
  const saved = savedRun.peek();
  if (saved?.status !== 'ok' || saved.session.state.outcome === 'Ongoing' || saved.session.choice) return;
  const summary = runSummary(book.peek(), saved.session.state);
  await retireSave(recordRun({ summary, seconds: saved.seconds }, true));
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

/** The file of a run that has ended goes only once the history holds the run. */
export async function retireSave(recorded: Promise<boolean>): Promise<void> {
  latest.value = null;
  if ((await recorded) && latest.peek() === null) await file.remove();
}
