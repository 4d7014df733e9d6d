/**
 * Saves tabs. A file in a writable pack is simply written. For a read-only pack, the changed definitions go into the
 * author's own mod instead. Every write says what the file held before, so that it fails if another program has changed
 * the file.
 */
import { writtenKinds } from '../../engine/loading/read/file-names';
import type { FileRef } from '../../engine/loading/types';
import { sameId } from '../../engine/schema/ids';
import { bridge } from '../../renderer/bridge/bridge';
import { choose } from '../dialogs/choose';
import { applyEdits, extractDefinition, setField } from '../language/edits';
import { kindOf } from '../language/expected-shape';
import { baseName, fileNameOf } from '../language/names';
import { definitionNodes, type Node, type Outline, outline, textOf } from '../language/outline';
import { parseContent } from '../language/patching';
import { imagesOf } from '../state/language-context';
import { isReadOnly, labelOf, origins, packAt, readIndex } from '../state/library';
import { notifyInfo, Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { highlight, nodeOfOrigin, open, openFiles, removeTab, syncTabs } from '../state/tabs';
import { nodeWithId, saveAsPatch } from './base-patches';

/** Writes one definition as a file of its own in `pack`. */
export function createDefinitionFile(pack: string, kind: string, id: string, text: string): Promise<FileRef> {
  const folder = writtenKinds.get(kind)?.folder;
  const file = outline(text);
  const named = folder || !file.root ? text : applyEdits(text, [setField(file, file.root, 'Kind', kind)]);
  const path = `${folder ?? kind.toLowerCase()}/${fileNameOf(id)}`;
  return bridge.call('createFile', { pack, file: path, text: named });
}

/** Writes one definition as a file of its own in `pack`, and opens it. */
export async function addDefinition(pack: string, kind: string, id: string, text: string): Promise<OpenFile> {
  const created = await createDefinitionFile(pack, kind, id, text);
  await readIndex();
  return open(created);
}

/** Copies the images that a definition uses, when the definition is copied to another pack. */
export async function copyImages(text: string, from: string, to: string): Promise<void> {
  const used = imagesOf(from).filter((image) => text.toLowerCase().includes(image.toLowerCase()));
  for (const file of from === to ? [] : used) await bridge.call('copyImage', { pack: from, file, to });
}

async function write(file: OpenFile): Promise<void> {
  const text = file.text.value;
  const conflicted = await bridge.call('saveFiles', [{ ...file.ref, text, disk: file.disk.value }]);
  if (conflicted.length > 0) {
    await syncTabs();
    throw new Refusal(`Another program has changed ${labelOf(file.ref)}. Choose which version to keep.`);
  }
  file.disk.value = text;
  file.conflictingText.value = undefined;
}

async function saveIntoMod(source: OpenFile, edited: Outline, node: Node, mod: string): Promise<OpenFile> {
  const kind = kindOf(node, source.context.value)?.kind ?? 'Card';
  const id = textOf(node, kind === 'Patch' ? 'Target' : 'ID') ?? kind;
  const text = extractDefinition(edited, node);
  await copyImages(text, source.ref.pack, mod);
  const earlier = origins.value.find((each) => each.pack === mod && each.kind === kind && sameId(each.id, id));
  if (!earlier || kind === 'Patch') return addDefinition(mod, kind, id, text);
  const file = await open(earlier);
  const { start, end } = nodeOfOrigin(file, earlier) ?? earlier;
  const own = outline(edited.source.slice(node.start, node.end));
  file.edit([{ start, end, text: applyEdits(own.source, own.root ? [setField(own, own.root, 'Kind', kind)] : []) }]);
  await write(file);
  notifyInfo('It took the place of your earlier version, which Undo brings back.');
  return file;
}

/** Saves the changed definitions into the author's own mod: as patches if possible, or else as full copies. */
async function saveReadOnly(file: OpenFile): Promise<OpenFile> {
  await file.checked();
  const [error] = file.errors.value;
  if (error)
    throw new Refusal(`Line ${error.line} has an error. Mend it, and the change can be saved into your own mod.`);
  if (file.conflictingText.value !== undefined)
    throw new Refusal(`${labelOf(file.ref)} has changed meanwhile. Choose which version to keep.`);
  const edited = file.outline.value;
  const before = outline((file.disk.value ?? '').replace(/\r\n?|\n/g, file.model.getEOL()));
  const sourceOf = (node: Node): string => edited.source.slice(node.start, node.end);
  const nodes = definitionNodes(edited.root);
  const changed = nodes.filter((node) => !node.parent || !before.source.includes(sourceOf(node)));
  if (
    nodes.length < definitionNodes(before.root).length ||
    changed.length === 0 ||
    file.context.value.fileKind === 'Manifest'
  ) {
    throw new Refusal(
      `${labelOf(file.ref)} stays as it is. Only new or changed definitions can be saved into your own mod.`,
    );
  }
  const current = file.node.value;
  const mod = await bridge.call('ownMod');
  const isNew = (node: Node): number => Number(!nodeWithId(before, textOf(node, 'ID') ?? ''));
  let saved = file;
  // New definitions go first, because a patch may mention them.
  for (const node of changed.toSorted((a, b) => isNew(b) - isNew(a) || Number(a === current) - Number(b === current))) {
    await readIndex();
    if (!(await saveAsPatch(file, textOf(node, 'ID') ?? '', parseContent(sourceOf(node)))))
      saved = await saveIntoMod(file, edited, node, mod);
  }
  const original = packAt(file.ref.pack)?.base ? 'The base game' : packAt(file.ref.pack)?.name;
  if (saved === file) {
    file.disk.value = edited.source;
    notifyInfo(`The change was saved in your mod, ${packAt(mod)?.name}. ${original} keeps its original.`);
    return file;
  }
  if (saved.text.value === edited.source) highlight.value = { start: file.cursor.value, end: file.cursor.value };
  else highlight.value = { start: saved.node.value?.start ?? 0, end: saved.node.value?.start ?? 0 };
  if (file.text.value === edited.source) removeTab(file);
  notifyInfo(`The change was saved as ${labelOf(saved.ref)}. ${original} keeps its original.`);
  return saved;
}

/** Saves a tab whose pack no longer exists into the author's own mod. */
async function saveOrphan(file: OpenFile): Promise<OpenFile> {
  const pack = await bridge.call('ownMod');
  const saved = await open(await bridge.call('createFile', { pack, file: file.ref.file, text: file.text.value }));
  removeTab(file);
  notifyInfo(`Its mod is gone, so the file was saved as ${labelOf(saved.ref)}.`);
  return saved;
}

let saving: Promise<unknown> = Promise.resolve();

/** Returns the tab that now holds the text. Saves run one at a time, because each builds on the one before. */
export function save(file: OpenFile): Promise<OpenFile> {
  const turn = saving.then(async () => {
    if (!file.unsaved.value || file.model.isDisposed()) return file;
    if (!packAt(file.ref.pack)) return saveOrphan(file);
    if (isReadOnly(file.ref.pack)) return file.whileSaving(() => saveReadOnly(file)).finally(syncTabs);
    await write(file);
    return file;
  });
  saving = turn.catch(() => {});
  return turn;
}

export async function saveAll(): Promise<void> {
  for (const file of openFiles.value) await save(file);
}

export async function close(file: OpenFile): Promise<void> {
  if (file.unsaved.value) {
    const title = `Save ${baseName(file.ref.file)}?`;
    const answer = await choose(title, 'It has changes that are not saved.', ['Save', 'Discard changes']);
    if (!answer) return;
    if (answer === 'Save') await save(file);
  }
  if (openFiles.value.includes(file)) removeTab(file);
}
