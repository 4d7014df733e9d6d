import { idKey } from '../../schema/ids';
import type { JsonPath } from '../../schema/shapes';
import { type SourceProblem, warningAt } from '../diagnostics/source-problem';
import { quote } from '../diagnostics/wording';
import { fieldIn } from '../json';
import type { Patch } from '../own-kinds';
import { type Entry, isPatch, whereIs } from '../read/source-file';

interface Successor {
  /** The `idKey` of the ID that it has now. */
  key: string;
  kind: string;
  entry: Entry;
}

/** The former IDs that a definition lists or a patch gives its target, each with where it is written. */
function statedIn(entry: Entry): [id: string, path: JsonPath][] {
  const at = (path: JsonPath, ids: unknown): [string, JsonPath][] => {
    if (typeof ids === 'string') return [[ids, path]];
    return Array.isArray(ids) ? ids.flatMap((id, index) => at([...path, index], id)) : [];
  };
  const { loaded } = entry.reading;
  if (!loaded || !isPatch(entry)) return at(['FormerIDs'], loaded?.FormerIDs);
  const { Merge = {}, Operations = [] } = loaded as Patch;
  return [
    ...at(['Merge', 'FormerIDs'], fieldIn(Merge, 'FormerIDs')),
    ...Operations.flatMap(({ op, path, value }, index) =>
      op !== 'test' && /^\/FormerIDs(\/|$)/i.test(path) ? at(['Operations', index, 'value'], value) : [],
    ),
  ];
}

/**
 * Maps former IDs to current ones. Packs are added in load order. An ID that the same pack or an earlier one defines
 * cannot be a former ID. If a later pack defines a former ID, that replaces the renamed definition.
 */
export class FormerIds {
  readonly problems = new Map<Entry, SourceProblem[]>();
  private readonly successors = new Map<string, Successor>();
  private readonly defined = new Map<string, Entry>();
  private readonly listed = new Map<string, string[]>();

  /** Takes a pack's entries, definitions first, and gives the key under which each belongs. */
  add(entries: readonly Entry[]): string[] {
    const definitions = entries.filter((entry) => !isPatch(entry));
    const written = new Set(definitions.map(({ key }) => key));
    const keys = new Map<Entry, string>();
    for (const entry of definitions) {
      const present = this.follow(entry.key ?? '', entry.reading.kind);
      const key = written.has(present) ? (entry.key ?? '') : present;
      keys.set(entry, key);
      if (!this.defined.has(key)) this.defined.set(key, entry);
    }
    return entries.map((entry) => {
      const key = keys.get(entry) ?? this.follow(entry.key ?? '');
      this.note(entry, key);
      return key;
    });
  }

  /** The key that a reference leads to. Without a kind, as for a patch, any definition matches. */
  follow(key: string, kind?: string): string {
    const successor = this.successors.get(key);
    if (!successor || (kind !== undefined && kind !== successor.kind)) return key;
    const definer = this.defined.get(key);
    return definer && (kind === undefined || kind === definer.reading.kind) ? key : successor.key;
  }

  /** The former IDs that lead to this key. */
  of(key: string): string[] | undefined {
    return this.listed.get(key);
  }

  private note(entry: Entry, key: string): void {
    const kind = (isPatch(entry) ? this.defined.get(key) : entry)?.reading.kind;
    if (!kind) return;
    for (const [id, path] of statedIn(entry)) {
      const [definer, claimed] = [this.defined.get(idKey(id)), this.successors.get(idKey(id))];
      if (idKey(id) === key || claimed?.key === key) continue;
      const other = definer ?? claimed?.entry;
      if (other) {
        const clash = definer ? 'is still in use' : `is already a former ID of ${other.reading.id}`;
        const problem = warningAt(path, `${quote(id)} ${clash} (${whereIs(other)}), so it does not lead here.`);
        this.problems.set(entry, [...(this.problems.get(entry) ?? []), problem]);
      } else {
        this.successors.set(idKey(id), { key, kind, entry });
        this.listed.set(key, [...(this.listed.get(key) ?? []), id]);
      }
    }
  }
}
