/**
 * Changes one field in many definitions, as one step that can be undone. A definition that can be written is edited in
 * its file. Any other gets a patch in the author's own mod, as a save would give it.
 */
import pluralize from 'pluralize';
import { isError } from '../../engine/loading/diagnostics/source-problem';
import { sameJson } from '../../engine/loading/json';
import type { FileRef, Origin } from '../../engine/loading/types';
import { idKey } from '../../engine/schema/ids';
import { bridge } from '../../renderer/bridge/bridge';
import { content } from '../../renderer/bridge/content';
import { applyEdits } from '../language/edits';
import { formatFile } from '../language/format';
import { fileNameOf } from '../language/names';
import { outline } from '../language/outline';
import { parseContent, rewritten, smallestPatch } from '../language/patching';
import { fileKey, isReadOnly, labelOf, originOf, ownMod, packAt, readIndex, savedBook } from '../state/library';
import { notify, notifyInfo, Refusal } from '../state/notices';
import { ownPatchOf } from '../state/own-changes';
import { findOpen, syncTabs } from '../state/tabs';
import { type BulkEdit, withField } from '../table/bulk-edits';
import type { Listed } from '../table/rows';
import { definitionIn, nodeWithId } from './base-patches';
import { type FileChange, remember, reversed, undoHint, writeChanges } from './history';
import { save } from './save';

class Plan {
  readonly changes = new Map<string, FileChange>();

  /** The file's text, with what is planned so far. */
  private async textOf({ pack, file }: FileRef): Promise<string> {
    return this.changes.get(fileKey({ pack, file }))?.after ?? (await bridge.call('readFile', { pack, file })) ?? '';
  }

  private put({ pack, file }: FileRef, before: string | null, after: string | null): void {
    const key = fileKey({ pack, file });
    this.changes.set(key, { pack, file, before, ...this.changes.get(key), after });
  }

  async editInFile(origin: Origin, field: string, value: unknown): Promise<void> {
    const text = await this.textOf(origin);
    const node = nodeWithId(outline(text), origin.id);
    if (!node) throw new Refusal(`${origin.id} is no longer in ${labelOf(origin)}.`);
    const own = text.slice(node.start, node.end);
    this.put(
      origin,
      text,
      applyEdits(text, [{ ...node, text: rewritten(own, withField(parseContent(own), field, value)) }]),
    );
  }

  async editInPatch(origin: Origin, field: string, value: unknown): Promise<void> {
    const original = definitionIn(outline(await this.textOf(origin)), origin.id) ?? {};
    const earlier = await ownPatchOf(origin.id, original);
    const changes = smallestPatch(original, withField(earlier?.result ?? original, field, value));
    if (!earlier) {
      // Where another mod's patch made the present value, the wanted one can be the original's.
      const patch = { Target: origin.id, ...(changes ?? { Merge: { [field]: value } }) };
      return this.put(this.freePatchFile(origin.id), null, formatFile(patch));
    }
    const { Merge: _merge, Operations: _operations, ...rest } = parseContent(earlier.text);
    this.put(earlier, earlier.text, changes ? formatFile({ ...rest, ...changes }) : null);
  }

  private freePatchFile(id: string): FileRef {
    const pack = ownMod.value;
    for (let number = 1; ; number++) {
      const file = `patches/${fileNameOf(number > 1 ? `${id}-${number}` : id)}`;
      if (!packAt(pack)?.files.includes(file) && !this.changes.has(fileKey({ pack, file }))) return { pack, file };
    }
  }
}

const fieldOf = (definition: object | undefined, field: string): unknown =>
  (definition as Record<string, unknown> | undefined)?.[field];

const errorsNow = () => content.value.problems.filter(isError);

export async function editMany(listed: readonly Listed[], { field, next }: BulkEdit, value: string): Promise<void> {
  for (const { ID } of listed) {
    const origin = originOf(ID);
    const tab = origin && findOpen(origin);
    if (tab) await save(tab);
  }
  await readIndex();
  const targets = listed.flatMap(({ Kind, ID }) => {
    const [definition, origin] = [savedBook.value.find(Kind, ID), originOf(ID)];
    const wanted = definition && next(definition, value);
    return origin && !sameJson(wanted, fieldOf(definition, field)) ? [{ origin, wanted }] : [];
  });
  if (targets.length === 0) throw new Refusal('That would change nothing.');
  const broken = targets.find(({ origin }) => origin.status === 'broken');
  if (broken) throw new Refusal(`Nothing was changed. Mend the error in ${labelOf(broken.origin)} first.`);
  if (targets.some(({ origin }) => isReadOnly(origin.pack))) {
    await bridge.call('ownMod');
    await readIndex();
  }
  const plan = new Plan();
  for (const { origin, wanted } of targets)
    await (isReadOnly(origin.pack) ? plan.editInPatch(origin, field, wanted) : plan.editInFile(origin, field, wanted));

  const changes = [...plan.changes.values()];
  const errorsBefore = errorsNow();
  await writeChanges(changes);
  await readIndex();
  const isNew = ({ id, message }: { id?: string; message: string }): boolean =>
    !errorsBefore.some((old) => idKey(old.id ?? '') === idKey(id ?? '') && old.message === message);
  const error = errorsNow().find(isNew);
  if (error) await writeChanges(reversed(changes));
  await syncTabs();
  if (error) throw new Refusal(`Nothing was changed, because ${error.id ?? error.label} would break. ${error.message}`);

  const count = pluralize(listed[0]?.Kind.toLowerCase() ?? '', targets.length, true);
  remember(`the edit of ${count}`, changes);
  notifyInfo(`Changed ${count}. ${undoHint()}`);
  const overruled = targets.filter(
    ({ origin, wanted }) => !sameJson(wanted, fieldOf(savedBook.value.any(origin.id), field)),
  );
  const names = overruled.slice(0, 5).map(({ origin }) => origin.name ?? origin.id);
  if (names.length > 0)
    notify({ severity: 'warning', text: `A patch still sets the ${field} of ${names.join(', ')}.` });
}
