import { computed, signal } from '@preact/signals';
import type { Definition } from '../../engine/kinds';
import { isOwnKind } from '../../engine/kinds/own/words';
import { isImageFile, kindOfFile } from '../../engine/loading/read/file-names';
import type { FileRef, Origin } from '../../engine/loading/types';
import { vocabularyOf } from '../../engine/rulebook/own/vocabulary';
import { idKey, sameId } from '../../engine/schema/ids';
import { describeId } from '../../engine/view';
import { fetchIconNames } from '../../renderer/bridge/icons';
import type { Context, KnownDefinition } from '../language/context';
import { namesIn } from '../language/own-names';
import { definitions, nameOf, origins, ownMod, packAt, savedBook } from './library';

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

const namesInUse = computed(() => namesIn(definitions.value, vocabularyOf(savedBook.value, [])));

/** The texts of the definitions that open tabs patch, by `idKey`. */
export const targetTexts = signal<ReadonlyMap<string, string>>(new Map());

/** The author's own definitions come first: those of this mod, and of their own mod. */
function allFor(pack: string, kind: string | undefined): KnownDefinition[] {
  const isOwn = (origin: Origin): boolean =>
    origin.kind !== 'Patch' && (origin.pack === ownMod.value || (origin.pack === pack && !packAt(pack)?.base));
  const own = new Set(origins.value.filter(isOwn).map(({ id }) => idKey(id)));
  return definitions.value
    .filter((each) => kind === undefined || each.Kind === kind)
    .map((each) => ({ ...known(each), own: own.has(idKey(each.ID)) }))
    .sort((a, b) => Number(b.own) - Number(a.own));
}

const lookUpIn =
  (texts: ReadonlyMap<string, string>) =>
  (id: string): string | undefined =>
    texts.get(idKey(id));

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
  all: (kind) => allFor(pack, kind),
  written: lookUpIn(targetTexts.value),
  find(id) {
    const definition = savedBook.value.any(id);
    return definition && known(definition);
  },
  art: () => [...imagesOf(pack), ...iconNames.value],
  names: (of) => [...namesInUse.value[of]],
});
