/**
 * Saves a change to the base game as a patch in the author's own mod, and removes it again. A patch is the difference
 * between the definition on disk and the edited one. Each save writes the whole patch again.
 */

import { isError } from '../../engine/loading/diagnostics/source-problem';
import type { JsonObject } from '../../engine/loading/json';
import { writtenKinds } from '../../engine/loading/read/file-names';
import type { FileRef, Origin } from '../../engine/loading/types';
import { sameId } from '../../engine/schema/ids';
import { bridge } from '../../renderer/bridge/bridge';
import { choose } from '../dialogs/choose';
import { applyEdits, removeItem } from '../language/edits';
import { formatFile } from '../language/format';
import { fileNameOf } from '../language/names';
import { definitionNodes, type Outline, outline, textOf } from '../language/outline';
import { parseContent, rebased, rewritten, smallestPatch } from '../language/patching';
import { inPlace, labelOf, origins, ownMod, packAt, readIndex } from '../state/library';
import { notifyInfo, Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { isPatchedOnSave, ownChangesTo, ownPatchOf, sourcePackName } from '../state/own-changes';
import { findOpen, openFiles, removeTab, revealId, syncTabs } from '../state/tabs';

export const nodeWithId = (file: Outline, id: string) =>
  definitionNodes(file.root).find((node) => sameId(textOf(node, 'ID') ?? '', id));

export function definitionIn(file: Outline, id: string): JsonObject | undefined {
  const node = nodeWithId(file, id);
  return node && parseContent(file.source.slice(node.start, node.end));
}

const savedText = async ({ pack, file }: FileRef): Promise<string> =>
  (await bridge.call('readFile', { pack, file })) ?? '';

async function overwrite({ pack, file }: FileRef, disk: string, text: string): Promise<void> {
  const [conflicted] = await bridge.call('saveFiles', [{ pack, file, disk, text }]);
  if (conflicted) throw new Refusal(`${labelOf(conflicted)} changed meanwhile. Try again.`);
}

/** Moves a definition or a patch to the trash, with its file unless that holds others. */
async function discard({ pack, file, path }: Pick<Origin, 'pack' | 'file' | 'path'>): Promise<void> {
  const saved = outline(await savedText({ pack, file }));
  const nodes = definitionNodes(saved.root);
  const node = nodes.length > 1 ? nodes[Number(path[0])] : undefined;
  const tab = findOpen({ pack, file });
  await bridge.call('trashFile', { pack, file, part: node && saved.source.slice(node.start, node.end) });
  if (node) await overwrite({ pack, file }, saved.source, applyEdits(saved.source, removeItem(saved, node)));
  else if (tab && !tab.unsaved.value) removeTab(tab);
}

/**
 * Saves an edit of a base definition as a patch. Returns false if a patch cannot express the edit: the definition is
 * new, a mod replaces it, or other patches have changed the same fields.
 */
export async function saveAsPatch(tab: OpenFile, id: string, edited: JsonObject): Promise<boolean> {
  const origin = origins.value.find(
    (each) => each.pack === tab.ref.pack && each.file === tab.ref.file && sameId(each.id, id),
  );
  if (!isPatchedOnSave(tab.ref.pack) || !origin || origin.kind === 'Patch') return false;
  const original = definitionIn(outline(await savedText(tab.ref)), id);
  if (!original) return false;
  const earlier = await ownPatchOf(id, original);
  // While the author's mod was switched off, the tab did not show the earlier patch.
  const shown = definitionIn(outline(tab.disk.value ?? ''), id) ?? original;
  const changes = smallestPatch(original, rebased(earlier?.result ?? original, shown, edited));
  // If a full copy is saved instead, it already includes the earlier patch.
  const withoutPatch = async (isSaved: boolean): Promise<boolean> => {
    if (earlier) await discard({ ...earlier, path: [] });
    return isSaved;
  };
  if (origin.status !== 'loaded') return withoutPatch(false);
  if (!changes) return withoutPatch(true);
  const {
    Merge: _merge,
    Operations: _operations,
    ...rest
  } = earlier ? parseContent(earlier.text) : { Target: origin.id };
  const text = formatFile({ ...rest, ...changes });
  const pack = ownMod.value;
  const file = earlier?.file ?? `${writtenKinds.get('Patch')?.folder}/${fileNameOf(id)}`;
  if ((await bridge.call('checkDraft', { pack, file, text })).problems.some(isError)) return withoutPatch(false);
  if (earlier) await overwrite(earlier, earlier.text, text);
  else await bridge.call('createFile', { pack, file, text });
  return true;
}

/** Removes every change that the author's own mod makes to the definition at the cursor. */
export async function resetToOriginal(tab: OpenFile): Promise<void> {
  const { id = '', name = id } = tab.entry.value?.origin ?? {};
  const changes = ownChangesTo(id);
  if (changes.length === 0) throw new Refusal('Put the cursor in a definition that you have changed first.');
  const text = `Your version, in ${packAt(ownMod.value)?.name}, goes to the trash. The one from ${sourcePackName(id)} takes its place.`;
  if (!(await choose(`Reset ${name}?`, text, ['Reset']))) return;
  const unsaved = tab.unsaved.value && isPatchedOnSave(tab.ref.pack);
  await tab.whileSaving(async () => {
    // Remove the last one first, so that the indexes of the others in the same file stay correct.
    for (const origin of changes.toReversed()) await discard(origin);
    await readIndex();
    if (unsaved) await resetText(tab, id);
  });
  await syncTabs();
  if (!openFiles.value.includes(tab)) await revealId(id);
  notifyInfo(`${name} is as it was.`);
}

/** Resets one definition in a tab's text. Unsaved edits to its other definitions stay. */
async function resetText(tab: OpenFile, id: string): Promise<void> {
  const original = definitionIn(outline(await savedText(tab.ref)), id);
  const reset = (text: string): string => {
    const node = nodeWithId(outline(text), id);
    if (!node || !original) return text;
    return applyEdits(text, [{ ...node, text: rewritten(text.slice(node.start, node.end), original) }]);
  };
  tab.setText(reset(tab.text.value));
  tab.disk.value = reset(tab.disk.value ?? '');
}

export async function switchInPlace(): Promise<void> {
  if (inPlace.value === 'impossible')
    throw new Refusal("The base game's own files can be edited only in a copy of the source that can be written to.");
  const on = inPlace.value === 'off';
  const warning =
    "Saving will overwrite the base game's own files, with no way back, and no export will hold those changes. This is for work on Cardwright itself.";
  if (on && !(await choose('Edit the base game in place?', warning, ['Edit in place']))) return;
  await bridge.call('editBaseInPlace', { on });
  await syncTabs();
  notifyInfo(
    on ? "Saving now overwrites the base game's files." : 'Changes to the base game now go into your own mod.',
  );
}
