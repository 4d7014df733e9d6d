/** The open tabs, and the functions that open a file or go to a place in it. `syncTabs` updates them from the disk. */
import { batch, computed, signal } from '@preact/signals';
import type { FileRef, Origin } from '../../engine/loading/types';
import type { EditorTarget } from '../../engine/messages/app';
import { sameId } from '../../engine/schema/ids';
import type { JsonPath } from '../../engine/schema/shapes';
import { bridge } from '../../renderer/bridge/bridge';
import { content } from '../../renderer/bridge/content';
import { definitionNodes, nodeNear, propertyOf, textOf } from '../language/outline';
import { parseContent, sameContent } from '../language/patching';
import type { Model } from '../monaco';
import { bookWith, labelOf, originOf, packAt, readIndex, sameFile } from './library';
import { Refusal } from './notices';
import { OpenFile } from './open-file';
import { isPatchedOnSave, readTabText } from './own-changes';

export const openFiles = signal<readonly OpenFile[]>([]);
export const activeFile = signal<OpenFile | undefined>(undefined);

/** The range of the active file that the editor last jumped to. */
export const highlight = signal<{ start: number; end: number } | undefined>(undefined);

export const findOpen = (ref: FileRef): OpenFile | undefined => openFiles.value.find((file) => sameFile(file.ref, ref));

export const fileOfModel = (model: Model): OpenFile | undefined => openFiles.value.find((file) => file.model === model);

const unsavedFiles = computed(() => openFiles.value.filter((file) => file.unsaved.value));

export const unsavedDefinitions = computed(() =>
  unsavedFiles.value.flatMap((file) => file.draft.value?.entries.flatMap((entry) => entry.definition ?? []) ?? []),
);

/** Whether some unsaved text is missing from `unsavedDefinitions` because it has an error. */
export const hasBrokenDraft = computed(() => unsavedFiles.value.some((file) => file.errors.value.length > 0));

/** The game's content as it would be if every tab were saved. */
export const draftBook = computed(() => bookWith(unsavedDefinitions.value));

/** Every pack's problems, with those of an open file taken from its text as it is now. */
export const problems = computed(() => {
  const checked = openFiles.value.filter((file) => file.draft.value);
  const others = content.value.problems.filter((problem) => !checked.some((file) => sameFile(file.ref, problem)));
  return [...checked.flatMap((file) => file.draft.value?.problems ?? []), ...others];
});

export function addTab({ pack, file }: FileRef, disk: string | null): OpenFile {
  const added = findOpen({ pack, file }) ?? new OpenFile({ pack, file }, disk);
  if (!openFiles.value.includes(added)) openFiles.value = [...openFiles.value, added];
  return added;
}

export async function open(ref: FileRef): Promise<OpenFile> {
  let file = findOpen(ref);
  if (!file) {
    const text = await readTabText(ref);
    if (text === null) throw new Refusal(`${labelOf(ref)} cannot be opened as text.`);
    file = addTab(ref, text);
  }
  activeFile.value = file;
  return file;
}

export function removeTab(file: OpenFile): void {
  const index = openFiles.value.indexOf(file);
  batch(() => {
    openFiles.value = openFiles.value.filter((each) => each !== file);
    if (activeFile.value === file) activeFile.value = openFiles.value[index] ?? openFiles.value.at(-1);
  });
  file.dispose();
}

export function stepTab(by: number): void {
  const files = openFiles.value;
  activeFile.value = files.at((files.indexOf(activeFile.value as OpenFile) + by) % files.length);
}

/** Finds a definition by its ID first, because unsaved edits may have moved it. */
export function nodeOfOrigin(file: OpenFile, origin: Origin) {
  const nodes = definitionNodes(file.outline.value.root);
  const inPlace = nodes[Number(origin.path[0] ?? 0)];
  const field = origin.kind === 'Patch' ? 'Target' : 'ID';
  return [inPlace, ...nodes].find((node) => sameId(textOf(node, field) ?? '', origin.id)) ?? inPlace;
}

/** Opens a definition, at the part that `path` leads to. */
export async function revealOrigin(origin: Origin, path: JsonPath = []): Promise<OpenFile> {
  const file = await open(origin);
  const node = nodeOfOrigin(file, origin);
  const { start = 0, end = 0 } =
    (node && (path.length > 0 ? nodeNear(node, path) : (propertyOf(node, 'ID')?.value ?? node))) ?? {};
  highlight.value = { start, end: node?.parent || path.length > 0 ? end : start };
  return file;
}

export async function revealId(id: string, path?: JsonPath): Promise<OpenFile> {
  const origin = originOf(id);
  if (!origin) throw new Refusal(`Nothing that is saved has the ID "${id}".`);
  return revealOrigin(origin, path);
}

export async function reveal(target: EditorTarget & { endLine?: number; endColumn?: number }): Promise<void> {
  if (!('pack' in target)) return void (await revealId(target.id));
  if (target.file === '') return bridge.call('showMod', { location: target.pack });
  const { model } = await open(target);
  const { line = 1, column = 1, endLine = line, endColumn = column } = target;
  highlight.value = {
    start: model.getOffsetAt({ lineNumber: line, column }),
    end: model.getOffsetAt({ lineNumber: endLine, column: endColumn }),
  };
}

/**
 * The text to treat as the file on disk. A patch does not store layout, so a tab of the base game keeps its own text if
 * only the layout differs.
 */
export function diskTextFor(file: OpenFile, now: string | null): string | null {
  const before = file.disk.value;
  if (now === null || before === null || now === before || !isPatchedOnSave(file.ref.pack)) return now;
  return sameContent(parseContent(before), parseContent(now)) ? before : now;
}

/** Brings the index and every tab up to date with the disk. */
export async function syncTabs(): Promise<void> {
  const tabs = openFiles.value.filter((file) => !file.isSaving).map((file) => ({ file, before: file.disk.value }));
  await readIndex();
  await Promise.all(
    tabs.map(async ({ file, before }) => {
      const now = packAt(file.ref.pack) ? await readTabText(file.ref) : null;
      if (file.model.isDisposed()) return;
      // If a save finished during this read, its text is newer.
      if (file.disk.value === before && !file.isSaving) file.updateFromDisk(diskTextFor(file, now));
      file.checkSoon();
    }),
  );
}
