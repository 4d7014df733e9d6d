import { computed } from '@preact/signals';
import { isContentFile } from '../../engine/loading/read/file-names';
import type { FileRef, Origin } from '../../engine/loading/types';
import { encounterName } from '../../engine/run/map/encounters';
import { kindIcon } from './kind-icons';
import { fileKey, nameOf, origins, packs, savedBook } from './library';
import { reveal, revealOrigin } from './tabs';

/** The group of files that define nothing: manifests, and files too broken to read. */
export const OTHER_FILES = 'File';

/** Something that can be opened. */
export interface Entry {
  key: string;
  ref: FileRef;
  kind: string;
  name: string;
  icon: string;
  /** What a search looks in. */
  texts: readonly string[];
  origin?: Origin;
  open(): Promise<unknown>;
}

function definitionEntry(origin: Origin): Entry {
  const definition = savedBook.value.any(origin.id);
  const art = definition && 'Art' in definition && definition.Kind === origin.kind ? definition.Art : undefined;
  const target = origin.kind === 'Patch' && definition ? nameOf(definition) : undefined;
  const name =
    origin.name ?? target ?? (origin.kind === 'Encounter' ? encounterName(savedBook.value, origin.id) : origin.id);
  return {
    key: `${fileKey(origin)}\n${origin.path.join()}`,
    ref: origin,
    kind: origin.kind,
    name,
    icon: art ?? kindIcon(origin.kind),
    texts: [name, origin.id, origin.file, origin.kind],
    origin,
    open: () => revealOrigin(origin),
  };
}

const fileEntry = (ref: FileRef): Entry => ({
  key: fileKey(ref),
  ref,
  kind: OTHER_FILES,
  name: ref.file,
  icon: kindIcon(OTHER_FILES),
  texts: [ref.file, ref.pack],
  open: () => reveal(ref),
});

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Every definition and every other JSON file, by name. Tests come last, since they are named after what they test. */
export const catalogue = computed((): Entry[] => {
  const defining = new Set(origins.value.map(fileKey));
  const others = packs.value
    .flatMap(({ location, files }) => files.map((file) => ({ pack: location, file })))
    .filter((ref) => isContentFile(ref.file) && !defining.has(fileKey(ref)));
  const isTest = (entry: Entry): number => Number(entry.kind === 'Scenario');
  // An encounter with no name of its own has its enemy's, and the enemy is more often wanted.
  const isUnnamed = (entry: Entry): number => Number(entry.origin?.name === undefined);
  return [...origins.value.map(definitionEntry), ...others.map(fileEntry)].sort(
    (a, b) => isTest(a) - isTest(b) || byName(a.name, b.name) || isUnnamed(a) - isUnnamed(b),
  );
});
