import pluralize from 'pluralize';
import { writtenKinds } from '../../engine/loading/read/file-names';
import type { JsonPath } from '../../engine/schema/shapes';
import { bridge } from '../../renderer/bridge/bridge';
import { choose } from '../dialogs/choose';
import { askText } from '../dialogs/form';
import { askNewDefinition, type NewDefinition } from '../dialogs/new-definition';
import { applyEdits, extractDefinition, removeItem, setField } from '../language/edits';
import { kindOf } from '../language/expected-shape';
import { formatFile } from '../language/format';
import { withoutFormerIds } from '../language/former-ids';
import { baseName, freeId } from '../language/names';
import { definitionNodes, type Node, nodeNear, outline, textOf } from '../language/outline';
import { isReadOnly, isTaken, labelOf, origins, ownMod, packAt, readIndex, savedBook } from '../state/library';
import { notifyInfo, Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { isPatchedOnSave } from '../state/own-changes';
import { activeFile, highlight, open, removeTab, revealOrigin } from '../state/tabs';
import { remember, undoHint } from './history';
import { addDefinition, copyImages, createDefinitionFile, save } from './save';

/** The pack to save into. The `ownMod` call would reorder the mods, so it is skipped if that mod is already loaded. */
export const packFor = async ({ pack }: NewDefinition): Promise<string> =>
  pack ?? (packAt(ownMod.value)?.status === 'loaded' ? ownMod.value : bridge.call('ownMod'));

function putCursor(file: OpenFile, path: JsonPath): void {
  const { root } = file.outline.value;
  const start = root ? nodeNear(root, path).start : 0;
  highlight.value = { start, end: start };
}

/** Returns the text with the new `ID` and `Name`. A field that the kind does not have is left out. */
function named(text: string, { kind, id, name }: NewDefinition): string {
  const fields = Object.entries({ ID: id, Name: name }).filter(([field]) => writtenKinds.get(kind)?.fields[field]);
  return fields.reduce((source, [field, value]) => {
    const file = outline(source);
    return file.root ? applyEdits(source, [setField(file, file.root, field, value)]) : source;
  }, text);
}

export async function createDefinition(near = activeFile.value?.ref.pack, suggested?: string): Promise<void> {
  const wanted = await askNewDefinition({
    title: 'Make something new',
    action: 'Create',
    near,
    suggested,
  });
  if (!wanted) return;
  if (wanted.start) {
    const pack = await packFor(wanted);
    const idFor = (part: string): string => freeId(`${wanted.id}_${part}`, isTaken);
    const [firstAct] = savedBook.value.all('Act').toSorted((a, b) => a.Position - b.Position);
    const [main, ...others] = wanted.start.make({ ...wanted, idFor, firstAct: firstAct?.ID });
    for (const { kind, value } of others) await createDefinitionFile(pack, kind, value.ID, formatFile(value));
    putCursor(await addDefinition(pack, main.kind, wanted.id, formatFile(main.value)), ['Components', 0]);
    const made = others.map(({ kind, value }) => `the ${kind.toLowerCase()}${value.Name ? ` “${value.Name}”` : ''}`);
    if (made.length > 0) notifyInfo(`${wanted.name} came with ${new Intl.ListFormat('en-GB').format(made)}.`);
    return;
  }
  const { example } = writtenKinds.get(wanted.kind) ?? {};
  // A new patch targets the open definition, and starts with no changes.
  const patch = { Target: activeFile.value?.entry.value?.origin.id ?? example?.Target, Merge: {} };
  const text = named(formatFile(wanted.kind === 'Patch' ? patch : example), wanted);
  putCursor(await addDefinition(await packFor(wanted), wanted.kind, wanted.id, text), ['Components', 0]);
}

export function currentDefinition(file: OpenFile): { node: Node; kind: string; name: string } {
  const node = file.node.value;
  const kind = node && kindOf(node, file.context.value)?.kind;
  if (!node || !kind || !writtenKinds.has(kind)) throw new Refusal('Put the cursor in a definition first.');
  return { node, kind, name: textOf(node, 'Name') ?? textOf(node, 'ID') ?? baseName(file.ref.file) };
}

export async function duplicate(file: OpenFile): Promise<void> {
  const { node, kind, name } = currentDefinition(file);
  const text = withoutFormerIds(extractDefinition(file.outline.value, node));
  const wanted = await askNewDefinition({
    title: `Duplicate ${name}`,
    action: 'Duplicate',
    kind,
    name: `${name} Copy`,
    near: file.ref.pack,
  });
  if (!wanted) return;
  const pack = await packFor(wanted);
  await copyImages(text, file.ref.pack, pack);
  putCursor(await addDefinition(pack, kind, wanted.id, named(text, wanted)), ['Name']);
}

/** Deletes the definition at the cursor, and the file with it unless it holds others. */
export async function remove(file: OpenFile): Promise<void> {
  if (isPatchedOnSave(file.ref.pack))
    throw new Refusal('A mod can change what is in the base game, but not delete it.');
  if (isReadOnly(file.ref.pack)) throw new Refusal(`${packAt(file.ref.pack)?.name} is read-only.`);
  const parsed = file.outline.value;
  const node = file.node.value;
  const id = textOf(node, 'ID');
  const name = textOf(node, 'Name') ?? id ?? baseName(file.ref.file);
  const part = definitionNodes(parsed.root).length > 1 ? node : undefined;
  const users = new Set(
    (id ? await bridge.call('findUses', { id }) : []).map((use) => use.by).filter((by) => by !== id),
  );
  const warning =
    users.size > 0
      ? ` It is used by ${pluralize('other definition', users.size, true)}: ${[...users].slice(0, 5).join(', ')}.`
      : '';
  const what = part ? `It is taken out of ${labelOf(file.ref)} and` : labelOf(file.ref);
  if (!(await choose(`Delete ${name}?`, `${what} goes to the trash.${warning}`, ['Delete']))) return;
  await save(file);
  const before = file.disk.value;
  const place = await bridge.call('trashFile', { ...file.ref, part: part && extractDefinition(parsed, part) });
  if (part) {
    file.edit(removeItem(parsed, part));
    await save(file);
  } else removeTab(file);
  remember(`deleting ${name}`, [{ ...file.ref, before, after: part ? file.disk.value : null }]);
  notifyInfo(`${name} was moved to ${place}. ${undoHint()}`);
}

export async function createMod(): Promise<void> {
  const hint = (): string => 'A mod is a folder of your own that the game loads. It starts with one card to change.';
  const name = await askText({ title: 'New mod', label: 'Name', action: 'Create', hint });
  if (!name) return;
  const pack = await bridge.call('createMod', { name });
  await readIndex();
  const card = origins.value.find((origin) => origin.pack === pack && origin.kind === 'Card');
  await (card ? revealOrigin(card) : open({ pack, file: 'mod.json' }));
  notifyInfo(`${name} is ready, in ${pack}.`);
}
