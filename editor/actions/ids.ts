import { signal } from '@preact/signals';
import pluralize from 'pluralize';
import type { Place, Use } from '../../engine/loading/types';
import { sameId } from '../../engine/schema/ids';
import { bridge } from '../../renderer/bridge/bridge';
import { content } from '../../renderer/bridge/content';
import { askText } from '../dialogs/form';
import { applyEdits } from '../language/edits';
import { withFormerId } from '../language/former-ids';
import { meaningAt } from '../language/meanings';
import { textOf } from '../language/outline';
import { panel, view } from '../state/layout';
import { fileKey, isReadOnly, isTaken, labelOf, origins, readIndex } from '../state/library';
import { notifyInfo, Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { revealId, syncTabs } from '../state/tabs';
import { remember, undoHint, writeChanges } from './history';
import { saveAll } from './save';

/** The last search for uses, each with the line that it is on. */
export const foundUses = signal<{ id: string; uses: (Use & { text: string })[] } | undefined>(undefined);

/** The ID under the cursor, or else that of the definition that holds the cursor. A former ID gives the present one. */
function idAtCursor(file: OpenFile): string {
  // The builder shows no cursor, so there it is always about the whole definition.
  const meaning =
    view.value === 'builder' ? undefined : meaningAt(file.outline.value, file.cursor.value, file.context.value);
  const id =
    meaning?.role === 'id' ? meaning.text : (textOf(file.node.value, 'ID') ?? textOf(file.node.value, 'Target'));
  if (!id) throw new Refusal('Put the cursor on an ID first.');
  const { definitions } = content.peek();
  if (definitions.some(({ ID }) => sameId(ID, id))) return id;
  return definitions.find(({ FormerIDs }) => FormerIDs?.some((former) => sameId(former, id)))?.ID ?? id;
}

export const goToDefinition = (file: OpenFile) => revealId(idAtCursor(file));

/** The saved text of each file that the places are in. */
async function filesOf<P extends Place>(places: readonly P[]) {
  const groups = new Map<string, P[]>();
  for (const place of places) groups.set(fileKey(place), [...(groups.get(fileKey(place)) ?? []), place]);
  return Promise.all(
    [...groups.values()].map(async (inFile) => {
      const { pack, file } = inFile[0] as P;
      const disk = (await bridge.call('readFile', { pack, file })) ?? '';
      return { pack, file, disk, inFile, lines: disk.split(/(?<=\n|\r(?!\n))/) };
    }),
  );
}

export async function findUses(file: OpenFile): Promise<void> {
  const id = idAtCursor(file);
  const files = await filesOf(await bridge.call('findUses', { id }));
  const uses = files.flatMap(({ inFile, lines }) => inFile.map((use) => ({ ...use, text: lines[use.line - 1] ?? '' })));
  foundUses.value = { id, uses };
  panel.value = 'Uses';
}

/** The places to change in a rename. Read-only packs are skipped: they keep working through `FormerIDs`. */
async function mentionsOf(id: string): Promise<Place[]> {
  const written = origins.value.filter((origin) => sameId(origin.id, id));
  const all = [...written, ...(await bridge.call('findUses', { id }))];
  const places = [...new Map(all.map((place) => [`${fileKey(place)}:${place.line}:${place.column}`, place])).values()];
  const home = written.find(({ kind }) => kind !== 'Patch');
  if (home && isReadOnly(home.pack))
    throw new Refusal(`${id} cannot be renamed: it is in ${labelOf(home)}, which is read-only.`);
  return places.filter((place) => !isReadOnly(place.pack));
}

function idError(wanted: string, old: string): string | undefined {
  if (!/^[\p{L}_][\p{L}\d_]*$/u.test(wanted)) return 'Use letters, digits and underscores, with no digit first.';
  return isTaken(wanted) && !sameId(wanted, old) ? `${wanted} is already taken.` : undefined;
}

export async function renameId(file: OpenFile): Promise<void> {
  const old = idAtCursor(file);
  const count = (await mentionsOf(old)).length;
  const id = await askText({
    title: `Rename ${old}`,
    label: 'New ID',
    action: 'Rename',
    initial: old,
    validate: (wanted) => idError(wanted, old),
    hint: () =>
      `It is written in ${pluralize('place', count, true)}. Renaming saves every open file. Saved runs and other mods follow the new ID.`,
  });
  if (!id || id === old) return;
  await saveAll();
  await readIndex();
  const places = await mentionsOf(old);
  const edits = (await filesOf(places)).map(({ inFile, lines, pack, file, disk }) => {
    const offsetOf = (line: number, column: number): number => lines.slice(0, line - 1).join('').length + column - 1;
    const changes = inFile.map((place) => ({
      start: offsetOf(place.line, place.column),
      end: offsetOf(place.endLine, place.endColumn),
      text: id,
    }));
    return { pack, file, before: disk, after: withFormerId(applyEdits(disk, changes), id, old) };
  });
  await writeChanges(edits);
  await syncTabs();
  remember(`renaming ${old}`, edits);
  notifyInfo(
    `Renamed ${old} to ${id} in ${pluralize('place', places.length, true)}, in ${pluralize('file', edits.length, true)}. ${undoHint()}`,
  );
}
