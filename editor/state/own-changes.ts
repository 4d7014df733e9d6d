/**
 * The author's changes to the base game. They are stored as patches in the author's own mod, one file a definition.
 * A tab of the base game shows its file with those patches written in, so that a card can be changed again and again.
 */
import { computed } from '@preact/signals';
import type { JsonObject } from '../../engine/loading/json';
import type { FileRef, Origin } from '../../engine/loading/types';
import { idKey, sameId } from '../../engine/schema/ids';
import { bridge } from '../../renderer/bridge/bridge';
import { applyEdits, type TextEdit } from '../language/edits';
import { definitionNodes, outline, textOf } from '../language/outline';
import { parseContent, patched, rewritten } from '../language/patching';
import { isReadOnly, origins, ownMod, packAt } from './library';

/** The changes that the author's own mod makes to definitions from read-only packs or the base game, by ID. */
const byTarget = computed(() => {
  const foreign = origins.value.filter(({ pack, kind }) => pack !== ownMod.value && kind !== 'Patch');
  const ids = new Set(foreign.filter(({ pack }) => isReadOnly(pack) || packAt(pack)?.base).map(({ id }) => idKey(id)));
  const changes = new Map<string, Origin[]>();
  for (const origin of origins.value) {
    const key = idKey(origin.id);
    if (origin.pack === ownMod.value && ids.has(key)) changes.set(key, [...(changes.get(key) ?? []), origin]);
  }
  return changes;
});

export const ownChangesTo = (id: string): readonly Origin[] => byTarget.value.get(idKey(id)) ?? [];

/** The name of the pack that a changed definition comes from. */
export function sourcePackName(id: string): string {
  const origin = origins.value.findLast(
    (each) => each.pack !== ownMod.value && each.kind !== 'Patch' && sameId(each.id, id),
  );
  const pack = packAt(origin?.pack ?? '');
  return !pack || pack.base ? 'the base game' : pack.name;
}

export const isPatchedOnSave = (pack: string): boolean => isReadOnly(pack) && packAt(pack)?.base === true;

export interface OwnPatch extends FileRef {
  text: string;
  /** The definition with the patch applied. */
  result: JsonObject;
}

/**
 * The patch that a save overwrites. A patch with comments, or in a file with others, was written by hand and is kept.
 */
export async function ownPatchOf(id: string, original: JsonObject): Promise<OwnPatch | undefined> {
  const changes = ownChangesTo(id);
  if (changes.some(({ kind }) => kind !== 'Patch')) return undefined;
  for (const { pack, file } of changes
    .filter(({ path, status }) => path.length === 0 && status === 'loaded')
    .reverse()) {
    const text = await bridge.call('readFile', { pack, file });
    const result = text && outline(text).comments.length === 0 && patched(original, parseContent(text) ?? {});
    if (result) return { pack, file, text, result };
  }
  return undefined;
}

/** A file's text as its tab shows it, or `null` if it is not there. */
export async function readTabText({ pack, file }: FileRef): Promise<string | null> {
  const text = await bridge.call('readFile', { pack, file });
  if (text === null || !isPatchedOnSave(pack)) return text;
  const edits: TextEdit[] = [];
  for (const node of definitionNodes(outline(text).root)) {
    const id = textOf(node, 'ID');
    if (!id || ownChangesTo(id).length === 0) continue;
    const source = text.slice(node.start, node.end);
    const patch = await ownPatchOf(id, parseContent(source));
    if (patch) edits.push({ start: node.start, end: node.end, text: rewritten(source, patch.result) });
  }
  return applyEdits(text, edits);
}
