import { computed, signal } from '@preact/signals';
import pluralize from 'pluralize';
import { writtenKinds } from '../../../engine/loading/read/file-names';
import type { PackSummary } from '../../../engine/loading/types';
import { kindName, search } from '../../language/names';
import { catalogue, type Entry, OTHER_FILES } from '../../state/catalogue';
import { packs, sameFile } from '../../state/library';
import { activeFile } from '../../state/tabs';

export type TreeRow = { key: string; name: string } & (
  | { level: 1; expanded: boolean; pack: PackSummary }
  | { level: 2; expanded: boolean; count: number; pack: PackSummary; kind: string }
  | { level: 3; expanded?: undefined; entry: Entry }
);

export const query = signal('');

/** The branches that were opened or closed by hand. */
const toggled = signal<ReadonlyMap<string, boolean>>(new Map());

export function setExpanded(key: string, expanded: boolean): void {
  toggled.value = new Map(toggled.peek()).set(key, expanded);
}

export const branchKey = (pack: string, kind: string): string => `${pack}\n\n${kind}`;

/** The entry for the definition at the cursor. */
export const currentEntry = computed((): Entry | undefined => {
  const file = activeFile.value;
  if (!file) return undefined;
  const index = file.node.value?.parent?.items.indexOf(file.node.value);
  const inFile = catalogue.value.filter((entry) => sameFile(entry.ref, file.ref));
  return inFile.find((entry) => entry.origin?.path[0] === index) ?? inFile[0];
});

/** A pack with at most this many entries starts fully expanded. */
const SMALL_PACK_ENTRIES = 12;

/** The tree, flattened to the rows that show. Mods come before the base game, and a search opens every branch. */
export const treeRows = computed((): TreeRow[] => {
  const searching = query.value.trim() !== '';
  const found = search(catalogue.value, query.value, (entry) => entry.texts);
  const isOpen = (key: string, atFirst: boolean): boolean => searching || (toggled.value.get(key) ?? atFirst);
  return packs.value
    .toSorted((a, b) => Number(a.base) - Number(b.base))
    .flatMap((pack): TreeRow[] => {
      const entries = found.filter((entry) => entry.ref.pack === pack.location);
      if (searching && entries.length === 0) return [];
      const head = {
        level: 1,
        key: pack.location,
        name: pack.name,
        expanded: isOpen(pack.location, true),
        pack,
      } as const;
      const branches = [...writtenKinds.keys(), OTHER_FILES].flatMap((kind): TreeRow[] => {
        const leaves = entries.filter((entry) => entry.kind === kind);
        if (leaves.length === 0 || !head.expanded) return [];
        const key = branchKey(pack.location, kind);
        const expanded = isOpen(key, entries.length <= SMALL_PACK_ENTRIES);
        const rows = expanded
          ? leaves.map((entry) => ({ level: 3, key: entry.key, name: entry.name, entry }) as const)
          : [];
        return [
          { level: 2, key, name: pluralize(kindName(kind)), expanded, count: leaves.length, pack, kind },
          ...rows,
        ];
      });
      return [head, ...branches];
    });
});
