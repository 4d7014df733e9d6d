import type { Definition, DefinitionOfKind, Kind } from './index';

/** Finds loaded definitions by ID, in any letter case. */
export interface Definitions {
  find<K extends Kind>(kind: K, id: string): DefinitionOfKind<K> | undefined;
  /** Throws if there is none. */
  get<K extends Kind>(kind: K, id: string): DefinitionOfKind<K>;
  any(id: string): Definition | undefined;
  /** Sorted by ID. */
  all<K extends Kind>(kind: K): readonly DefinitionOfKind<K>[];
}

/** A level of difficulty or a modifier. The hero carries both as traits. */
export const findRunChange = (
  book: Definitions,
  id: string,
): DefinitionOfKind<'Difficulty' | 'RunModifier'> | undefined =>
  book.find('Difficulty', id) ?? book.find('RunModifier', id);
