/**
 * Gives each pack the components and words that mods define. A file is first read with the built-in ones alone. What
 * failed then is read again here, with an `OwnWords` that reads each definition when its name is first met, so a name
 * that is met while it is being read is recursion. A reading is kept for as long as its names mean the same.
 *
 * A name that is also built in means the mod's definition only in that mod and in those that depend on it.
 */
import { isOwnKind, type OwnDefinition } from '../../kinds/own/words';
import { EXPANSION_LIMITS } from '../../rulebook/own/parameters';
import { builtInNamed, type OwnWords } from '../../rulebook/own/vocabulary';
import { idKey, sameId } from '../../schema/ids';
import { ArtFinder } from '../art/art';
import { type Checked, isCurrent } from '../check/check';
import { fieldIn, isObject } from '../json';
import { applyTo } from '../patch/patch';
import type { Pack } from '../read/pack';
import { parseJson } from '../read/parse';
import { type Reading, readDefinition } from '../read/read-definition';
import { type Entry, isPatch, whereIs } from '../read/source-file';
import type { Kept } from './contributions';
import { addTo } from './linker';

const readAgain = new WeakMap<Reading, Reading>();

function namesOf({ reading }: Entry): string[] {
  const { value } = /formerids/i.test(reading.source) ? parseJson(reading.source) : { value: undefined };
  const former = isObject(value) ? fieldIn(value, 'FormerIDs') : undefined;
  return [reading.id, ...(Array.isArray(former) ? former : [])].filter((name) => typeof name === 'string');
}

const dependsOn = (pack: Pack, other: Pack): boolean =>
  pack === other || dependenciesOf(pack).some((id) => sameId(id, other.id));

const dependenciesOf = ({ manifest: { Dependencies = [], OptionalDependencies = [] } }: Pack): string[] => [
  ...(Array.isArray(Dependencies) ? Dependencies : Object.keys(Dependencies)),
  ...OptionalDependencies,
];

export class OwnWordReader {
  /** By kind and `idKey`, the key of the definition. Former IDs are here too. */
  private readonly keys = new Map<string, string>();
  private readonly ids = { Component: [] as string[], Expression: [] as string[] };
  /** The definitions and patches of each key, in load order. */
  private readonly written = new Map<string, [Pack, Entry][]>();
  private readonly resolved = new Map<string, OwnDefinition | string>();
  private readonly reading: string[] = [];
  private readonly entries = new Map<Entry, Entry>();
  /** The packs that define a name which is also built in. */
  private readonly hiders = new Set<Pack>();
  /** The entries that the names stand for. */
  readonly used = new Set<Entry>();

  /** `unusable` holds the text of entries that the linker has rejected. */
  constructor(
    packs: readonly Pack[],
    private readonly kept: ReadonlyMap<string, Kept>,
    private readonly unusable: ReadonlySet<string>,
  ) {
    for (const pack of packs) {
      // A definition whose file can't be parsed for now still has its last good version.
      const isUnparsed = (entry: Entry): boolean =>
        pack.files.get(entry.file.file)?.entries.some(({ key }) => key === undefined) === true;
      const lost = [...(kept.get(pack.source.location)?.values() ?? [])].filter(
        (entry) => isOwnKind(entry.reading.kind) && isUnparsed(entry),
      );
      for (const entry of [...lost, ...pack.entries]) this.note(pack, entry);
      for (const entry of this.written.size > 0 ? pack.entries.filter(isPatch) : []) {
        const key = this.keys.get(`Component ${entry.key}`) ?? this.keys.get(`Expression ${entry.key}`);
        if (key) addTo(this.written, key, [pack, entry]);
      }
    }
  }

  /** The pack with the entries that need it read again. */
  reread(pack: Pack): Pack {
    if (this.written.size === 0) return pack;
    for (const key of this.written.keys()) this.resolve(key);
    return { ...pack, entries: pack.entries.map((entry) => this.entry(pack, entry)) };
  }

  private note(pack: Pack, entry: Entry): void {
    const { kind, id } = entry.reading;
    if (!isOwnKind(kind) || id === undefined) return;
    const key = this.keys.get(`${kind} ${idKey(id)}`) ?? `${kind} ${idKey(id)}`;
    if (!this.written.has(key)) this.ids[kind].push(id);
    addTo(this.written, key, [pack, entry]);
    for (const name of namesOf(entry)) {
      if (!this.keys.has(`${kind} ${idKey(name)}`)) this.keys.set(`${kind} ${idKey(name)}`, key);
      if (builtInNamed(kind, name)) this.hiders.add(pack);
    }
  }

  private entry(pack: Pack, entry: Entry): Entry {
    const { reading, file } = entry;
    const mayHide = this.hiders.size > 0 && [...this.hiders].some((other) => dependsOn(pack, other));
    if (!isPatch(entry) && (entry.key === undefined || (reading.loaded && !mayHide))) return entry;
    const known = this.entries.get(entry);
    if (known) return known;
    const own = this.wordsFor(pack, entry);
    let again = isPatch(entry) ? reading : readAgain.get(reading);
    const isStale = !isPatch(entry) && (!again || again.usesPackImages || !isCurrent(again, own));
    if (!again || isStale) {
      again = readDefinition(reading.source, file.kind, new ArtFinder(file.packImages, file.file), own);
      readAgain.set(reading, again);
    }
    const result = { ...entry, reading: again, own };
    this.entries.set(entry, result);
    return result;
  }

  private wordsFor(pack: Pack, entry: Entry): OwnWords {
    const isHidden = (key: string, name: string): boolean =>
      key !== `${entry.reading.kind} ${entry.key}` &&
      // A patch must not change the meaning of what it leaves alone.
      (!isPatch(entry) || idKey(entry.reading.source).includes(idKey(name))) &&
      (this.written.get(key) ?? []).some(([other, each]) => !isPatch(each) && dependsOn(pack, other));
    return {
      ids: (kind) => this.ids[kind],
      find: (kind, name, isBuiltIn) => {
        const key = this.keys.get(`${kind} ${idKey(name)}`);
        return key === undefined || (isBuiltIn && !isHidden(key, name)) ? undefined : this.resolve(key);
      },
    };
  }

  private resolve(key: string): OwnDefinition | string {
    const idOf = (each: string): string | undefined => this.written.get(each)?.[0]?.[1].reading.id;
    const known = this.resolved.get(key);
    if (known) return known;
    if (this.reading.includes(key)) {
      const ring = [...this.reading.slice(this.reading.indexOf(key)), key].map(idOf);
      return `A definition can't use itself: ${ring.join(' uses ')}. To do something several times, use Repeat.`;
    }
    if (this.reading.length >= EXPANSION_LIMITS.nesting)
      return `Definitions use one another deeper than the limit of ${EXPANSION_LIMITS.nesting}.`;
    this.reading.push(key);
    const checked = this.latest(key);
    this.reading.pop();
    const last = this.written.get(key)?.findLast(([, entry]) => !isPatch(entry))?.[1] as Entry;
    const result =
      (checked?.loaded as OwnDefinition) ??
      `${idOf(key)} can't be used until its own error is mended (${whereIs(last)}).`;
    this.resolved.set(key, result);
    return result;
  }

  /** The same choice as the linker makes: each pack's version, or its last good one, and then the patches. */
  private latest(key: string): Checked | undefined {
    let checked: Checked | undefined;
    for (const [pack, written] of this.written.get(key) ?? []) {
      const kept = [...(this.kept.get(pack.source.location)?.values() ?? [])].find(
        (each) =>
          each.key === written.key &&
          isPatch(each) === isPatch(written) &&
          (!isPatch(each) || each.file.file === written.file.file),
      );
      for (const entry of [this.entry(pack, written), kept]) {
        if (!entry?.reading.loaded || this.unusable.has(entry.reading.source)) continue;
        const next = isPatch(entry) ? checked && applyTo(checked, entry) : entry.reading;
        if (!next?.loaded) continue;
        checked = next;
        this.used.add(entry);
        break;
      }
    }
    return checked;
  }
}
