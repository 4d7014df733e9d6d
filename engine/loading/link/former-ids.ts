import { idKey } from '../../schema/ids';
import type { JsonPath } from '../../schema/shapes';
import { type Flaw, warningAt } from '../diagnostics/file-problems';
import { quote } from '../diagnostics/wording';
import { fieldIn } from '../json';
import type { Patch } from '../own-kinds';
import { type Entry, isPatch, whereIs } from '../read/source-file';

interface Heir {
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
 * Leads from former IDs to present ones. Packs are added in load order. An ID that the same pack or an earlier one
 * defines is in use, and no former ID. What a later pack defines under a former ID replaces the renamed definition.
 */
export class FormerIds {
  readonly flaws = new Map<Entry, Flaw[]>();
  private readonly heirs = new Map<string, Heir>();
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

  /** The key that a mention leads to. Without a kind, as for a patch, any definition will do. */
  follow(key: string, kind?: string): string {
    const heir = this.heirs.get(key);
    if (!heir || (kind !== undefined && kind !== heir.kind)) return key;
    const holder = this.defined.get(key);
    return holder && (kind === undefined || kind === holder.reading.kind) ? key : heir.key;
  }

  /** The former IDs that lead to this key. */
  of(key: string): string[] | undefined {
    return this.listed.get(key);
  }

  private note(entry: Entry, key: string): void {
    const kind = (isPatch(entry) ? this.defined.get(key) : entry)?.reading.kind;
    if (!kind) return;
    for (const [id, path] of statedIn(entry)) {
      const [holder, rival] = [this.defined.get(idKey(id)), this.heirs.get(idKey(id))];
      if (idKey(id) === key || rival?.key === key) continue;
      const other = holder ?? rival?.entry;
      if (other) {
        const clash = holder ? 'is still in use' : `is already a former ID of ${other.reading.id}`;
        const flaw = warningAt(path, `${quote(id)} ${clash} (${whereIs(other)}), so it does not lead here.`);
        this.flaws.set(entry, [...(this.flaws.get(entry) ?? []), flaw]);
      } else {
        this.heirs.set(idKey(id), { key, kind, entry });
        this.listed.set(key, [...(this.listed.get(key) ?? []), id]);
      }
    }
  }
}
