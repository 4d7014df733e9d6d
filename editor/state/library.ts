/** The loaded content as signals, and the file that each definition is written in. The main process supplies both. */
import { computed, signal } from '@preact/signals';
import type { Definition } from '../../engine/kinds';
import type { FileRef, Origin, PackSummary } from '../../engine/loading/types';
import type { ContentIndex } from '../../engine/messages/editor';
import { Rulebook } from '../../engine/rulebook';
import { idKey, sameId } from '../../engine/schema/ids';
import { bridge } from '../../renderer/bridge/bridge';
import { content } from '../../renderer/bridge/content';

const index = signal<ContentIndex>({ origins: [], readOnly: [], own: '', inPlace: 'impossible' });

export const definitions = computed(() => content.value.definitions);
export const packs = computed(() => content.value.packs);
export const origins = computed(() => index.value.origins);
/** The location of the author's own mod, which may not have been made yet. */
export const ownMod = computed(() => index.value.own);
export const inPlace = computed(() => index.value.inPlace);

/** The game's content as it is saved. */
export const savedBook = computed(() => new Rulebook(definitions.value));

export const bookWith = (drafts: readonly Definition[]): Rulebook =>
  drafts.length === 0 ? savedBook.value : new Rulebook([...definitions.value, ...drafts]);

export async function readIndex(): Promise<void> {
  index.value = await bridge.call('getIndex');
}

export const fileKey = ({ pack, file }: FileRef): string => `${pack}\n${file}`;

export const sameFile = (a: FileRef, b: FileRef): boolean => a.pack === b.pack && a.file === b.file;

export const packAt = (location: string): PackSummary | undefined =>
  packs.value.find((pack) => pack.location === location);

export const isReadOnly = (location: string): boolean => index.value.readOnly.includes(location);

/** The packs that can take a new file. */
export const writablePacks = computed(() =>
  packs.value.filter((pack) => pack.form === 'folder' && !isReadOnly(pack.location)),
);

export function labelOf({ pack, file }: FileRef): string {
  const { name = pack, form } = packAt(pack) ?? {};
  return form === 'file' ? file : [name, file].filter(Boolean).join(' / ');
}

/** Where the definition that the game uses is written. */
export function originOf(id: string): Origin | undefined {
  const found = origins.value.filter((origin) => origin.kind !== 'Patch' && sameId(origin.id, id));
  return found.findLast((origin) => origin.status === 'loaded') ?? found.at(-1);
}

const takenIds = computed(
  () => new Set(origins.value.filter(({ kind }) => kind !== 'Patch').map(({ id }) => idKey(id))),
);

export const isTaken = (id: string): boolean => takenIds.value.has(idKey(id));

export const nameOf = (definition: Definition): string =>
  ('Name' in definition ? definition.Name : undefined) ?? definition.ID;
