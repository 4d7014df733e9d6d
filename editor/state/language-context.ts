import { computed, signal } from '@preact/signals';
import type { Definition } from '../../engine/kinds';
import { isOwnKind } from '../../engine/kinds/own/words';
import { isImageFile, kindOfFile } from '../../engine/loading/read/file-names';
import type { FileRef } from '../../engine/loading/types';
import { vocabularyOf } from '../../engine/rulebook/own/vocabulary';
import { sameId } from '../../engine/schema/ids';
import { describeId } from '../../engine/view';
import { fetchIconNames } from '../../renderer/bridge/icons';
import type { Context, KnownDefinition } from '../language/context';
import { definitions, nameOf, origins, packAt, savedBook } from './library';

export const iconNames = signal<readonly string[]>([]);

export async function readIconNames(): Promise<void> {
  iconNames.value = await fetchIconNames();
}

export const imagesOf = (pack: string): string[] => packAt(pack)?.files.filter(isImageFile) ?? [];

const known = (definition: Definition): KnownDefinition => ({
  id: definition.ID,
  kind: definition.Kind,
  name: nameOf(definition),
  describe: () => describeId(savedBook.value, definition.ID)?.text ?? '',
});

/** In a component that holds no others, a `Name` is a counter's. */
const namedBy = (holder: object, field: string): 'tag' | 'counter' | 'group' | undefined =>
  field === 'ExclusiveGroup'
    ? 'group'
    : field === 'Tags'
      ? 'tag'
      : field === 'Name' && 'Type' in holder && !('Components' in holder)
        ? 'counter'
        : undefined;

const namesInUse = computed(() => {
  const found = { tag: new Set<string>(), counter: new Set<string>(), group: new Set<string>() };
  const visit = (value: unknown, of?: 'tag' | 'counter' | 'group'): void => {
    if (typeof value === 'string' && of) found[of].add(value);
    else if (Array.isArray(value)) for (const item of value) visit(item, of);
    else if (value && typeof value === 'object') {
      for (const [name, inner] of Object.entries(value)) visit(inner, namedBy(value, name));
    }
  };
  visit(definitions.value);
  return found;
});

/** The names that the pack, or one that it depends on, defines. There they win over built-in ones. */
function namesOwnedBy(location: string): string[] {
  const { dependencies = {}, optionalDependencies = [] } = packAt(location) ?? {};
  const needed = [...Object.keys(dependencies), ...optionalDependencies];
  return origins.value
    .filter(({ kind }) => isOwnKind(kind))
    .filter(({ pack }) => pack === location || needed.some((id) => sameId(id, packAt(pack)?.id ?? '')))
    .map(({ id }) => id);
}

/** What completion and hover know while this file is being edited. */
export const contextOf = ({ pack, file }: FileRef): Context => ({
  fileKind: kindOfFile(file),
  vocabulary: vocabularyOf(savedBook.value, namesOwnedBy(pack)),
  all: (kind) => definitions.value.filter((each) => kind === undefined || each.Kind === kind).map(known),
  find(id) {
    const definition = savedBook.value.any(id);
    return definition && known(definition);
  },
  art: () => [...imagesOf(pack), ...iconNames.value],
  names: (of) => [...namesInUse.value[of]],
});
