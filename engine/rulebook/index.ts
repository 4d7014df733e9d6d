import type { Definition, DefinitionOfKind, Kind } from '../kinds';
import type { Book, Rules } from '../match/rules';
import { idKey } from '../schema/ids';
import { CompiledRules } from './compiled-rules';
import { MissingDefinition } from './missing-definition';

export { MissingDefinition };

const kindKey = (kind: string, id: string): string => `${kind}/${idKey(id)}`;

/** One unchanging set of loaded definitions. A reload makes a new one. */
export class Rulebook implements Book {
  readonly rules: Rules = new CompiledRules(this);
  private readonly current = new Map<string, Definition>();
  private readonly retired = new Map<string, Definition>();
  private readonly renamed = new Map<string, Definition>();
  private readonly sorted = new Map<Kind, readonly Definition[]>();

  constructor(definitions: Iterable<Definition>) {
    for (const definition of definitions) this.current.set(idKey(definition.ID), definition);
    for (const definition of this.current.values())
      for (const id of definition.FormerIDs ?? []) this.renamed.set(kindKey(definition.Kind, id), definition);
  }

  /** A former ID finds the definition too. */
  find<K extends Kind>(kind: K, id: string): DefinitionOfKind<K> | undefined {
    const definition = this.current.get(id) ?? this.current.get(idKey(id));
    const found =
      definition?.Kind === kind
        ? definition
        : (this.renamed.get(kindKey(kind, id)) ?? this.retired.get(kindKey(kind, id)));
    return found as DefinitionOfKind<K> | undefined;
  }

  get<K extends Kind>(kind: K, id: string): DefinitionOfKind<K> {
    const definition = this.find(kind, id);
    if (!definition) throw new MissingDefinition(kind, id);
    return definition;
  }

  /** The ID that the content now has for this one. What has been deleted has none. */
  currentId(kind: Kind, id: string): string | undefined {
    const definition = this.current.get(idKey(id));
    return (definition?.Kind === kind ? definition : this.renamed.get(kindKey(kind, id)))?.ID;
  }

  any(id: string): Definition | undefined {
    const key = idKey(id);
    return (
      this.current.get(key) ??
      [...this.renamed, ...this.retired].find(([under, { Kind }]) => under === kindKey(Kind, key))?.[1]
    );
  }

  /** Sorted by ID, so that what is drawn from the list does not depend on the order of files. */
  all<K extends Kind>(kind: K): readonly DefinitionOfKind<K>[] {
    let definitions = this.sorted.get(kind);
    if (!definitions) {
      definitions = [...this.current]
        .filter(([, definition]) => definition.Kind === kind)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([, definition]) => definition);
      this.sorted.set(kind, definitions);
    }
    return definitions as readonly DefinitionOfKind<K>[];
  }

  /** The book after a reload. What the reload deleted can still be found, for the match that is using it. */
  succeededBy(definitions: Iterable<Definition>): Rulebook {
    const next = new Rulebook(definitions);
    for (const old of [...this.retired.values(), ...this.current.values()]) {
      if (next.current.get(idKey(old.ID))?.Kind !== old.Kind) next.retired.set(kindKey(old.Kind, old.ID), old);
    }
    return next;
  }

  with(definition: Definition): Rulebook {
    return new Rulebook([...this.current.values(), definition]);
  }

  without(kind: Kind): Rulebook {
    return new Rulebook([...this.current.values()].filter(({ Kind }) => Kind !== kind));
  }

  withoutRetired(): Rulebook {
    return this.retired.size === 0 ? this : new Rulebook(this.current.values());
  }
}
