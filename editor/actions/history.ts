/**
 * Undo for what changes files on disk: Rename, Delete and the table's edits. Each is kept as the files' texts before and
 * after. Typing has Monaco's own history, so Ctrl+Z comes here only when the active tab has no later edit to undo.
 */
import { signal } from '@preact/signals';
import type { FileRef } from '../../engine/loading/types';
import { bridge } from '../../renderer/bridge/bridge';
import { keyLabel } from '../../renderer/ui/key-labels';
import { labelOf, packAt } from '../state/library';
import { notifyInfo, Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { activeFile, findOpen, open, openFiles, removeTab, syncTabs } from '../state/tabs';

/** `null` stands for a file that is not there. */
export interface FileChange extends FileRef {
  before: string | null;
  after: string | null;
}

export interface Step {
  /** Follows "Undo", as in "renaming JAB". */
  label: string;
  files: readonly FileChange[];
  /** The version of each tab when the step was last done or undone. */
  versions: ReadonlyMap<OpenFile, number>;
}

export type Direction = 'undo' | 'redo';

const MOST_STEPS = 50;

export const history = { undo: signal<readonly Step[]>([]), redo: signal<readonly Step[]>([]) };

export const undoHint = (): string => `${keyLabel('Ctrl+Z')} undoes it.`;

const versionsNow = (): Step['versions'] =>
  new Map(openFiles.value.map((file) => [file, file.model.getAlternativeVersionId()]));

/** Adds a change that has been written, and that the tabs already show. */
export function remember(label: string, files: readonly FileChange[]): void {
  history.undo.value = [...history.undo.value, { label, files, versions: versionsNow() }].slice(-MOST_STEPS);
  history.redo.value = [];
}

export const reversed = (files: readonly FileChange[]): FileChange[] =>
  files.map((each) => ({ ...each, before: each.after, after: each.before }));

/** Writes all the files or, if any has changed meanwhile, none. */
export async function writeChanges(files: readonly FileChange[]): Promise<void> {
  const edits = files.map(({ pack, file, before, after }) => ({ pack, file, disk: before, text: after }));
  const [conflicted] = await bridge.call('saveFiles', edits);
  if (conflicted) throw new Refusal(`Nothing was changed, because ${labelOf(conflicted)} has been edited meanwhile.`);
  for (const tab of files.map((each) => each.after === null && findOpen(each))) if (tab) removeTab(tab);
}

/** Whether the step on disk is the next one in that direction, and not an edit in the active tab. */
export function isNext(direction: Direction): boolean {
  const [step, file] = [history[direction].value.at(-1), activeFile.value];
  if (!step || !file) return step !== undefined;
  const version = step.versions.get(file);
  if (version !== undefined) return version === file.model.getAlternativeVersionId();
  return direction === 'undo' ? !file.model.canUndo() : !file.model.canRedo();
}

/** A deleted mod of one file has no pack to return to, so it comes back in the author's own mod. */
async function withPacks(files: readonly FileChange[]): Promise<FileChange[]> {
  const isHomeless = (each: FileChange): boolean => each.before === null && !packAt(each.pack);
  const own = files.some(isHomeless) ? await bridge.call('ownMod') : '';
  return files.map((each) => (isHomeless(each) ? { ...each, pack: own } : each));
}

/** A tab takes its new text as an edit. Where Monaco's own history leads to the same text, that is used instead. */
async function followInTabs(direction: Direction, write: () => Promise<void>): Promise<void> {
  const before = new Map(openFiles.value.map((file) => [file, file.text.value]));
  await write();
  await syncTabs();
  for (const [file, text] of before) {
    const wanted = file.text.value;
    if (direction === 'redo' || file.model.isDisposed() || wanted === text) continue;
    void file.model.undo();
    void file.model.undo();
    if (file.text.value === wanted) continue;
    void file.model.redo();
    file.setText(wanted);
  }
}

let isTravelling = false;

export async function travel(direction: Direction): Promise<void> {
  const step = history[direction].value.at(-1);
  if (!step) throw new Refusal(`There is no rename, delete or table edit to ${direction}.`);
  const unsaved = step.files.find((each) => findOpen(each)?.unsaved.value);
  if (unsaved) throw new Refusal(`${labelOf(unsaved)} has later edits. Undo those first.`);
  if (isTravelling) return;
  isTravelling = true;
  try {
    const files = await withPacks(reversed(step.files));
    await followInTabs(direction, () => writeChanges(files));
    const [only] = files;
    if (files.length === 1 && only?.before === null && direction === 'undo') await open(only);
    const other = history[direction === 'undo' ? 'redo' : 'undo'];
    history[direction].value = history[direction].value.slice(0, -1);
    other.value = [...other.value, { label: step.label, files, versions: versionsNow() }];
    notifyInfo(`${direction === 'undo' ? 'Undid' : 'Redid'} ${step.label}.`);
  } finally {
    isTravelling = false;
  }
}
