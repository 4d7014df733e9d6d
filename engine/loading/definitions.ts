import type { Definition } from '../kinds';
import { idKey } from '../schema/ids';
import { respell } from '../schema/respell';
import type { KeyedReference } from './check/check';
import { sameJson } from './json';
import type { Linker } from './link/linker';
import type { Version } from './link/versions';
import type { Changes } from './types';

/**
 * The definition that the game uses. Each ID in it is spelled as its own definition spells it, and former IDs are
 * replaced by current ones. Its `FormerIDs` are all that lead to it, from any pack.
 */
export function definitionOf(version: Version, linker: Linker): Definition {
  const { loaded = {}, own } = version.checked;
  const references = own?.mentions ?? version.checked.references;
  const spell = (reference: KeyedReference): string => linker.versions.get(linker.keyOf(reference))?.id ?? reference.id;
  const withTypo = references.filter((reference) =>
    reference.range ? linker.keyOf(reference) !== reference.key : spell(reference) !== reference.id,
  );
  const formerIds = linker.formerIds.of(idKey(version.id));
  if (withTypo.length === 0 && version.id === loaded.ID && sameJson(formerIds, loaded.FormerIDs))
    return loaded as Definition;
  const { FormerIDs: _, ...fields } = respell(loaded, withTypo, spell);
  return { ...fields, ID: version.id, ...(formerIds && { FormerIDs: formerIds }) } as Definition;
}

/** What differs between two loads. Definitions that are not the same object are compared by content. */
export function changesBetween(before: readonly Definition[], after: readonly Definition[]): Changes {
  const old = new Map(before.map((definition) => [idKey(definition.ID), definition]));
  const [added, changed]: [Definition[], Definition[]] = [[], []];
  for (const definition of after) {
    const previous = old.get(idKey(definition.ID));
    old.delete(idKey(definition.ID));
    if (!previous) added.push(definition);
    else if (!sameJson(previous, definition)) changed.push(definition);
  }
  return { added, changed, removed: [...old.values()] };
}
