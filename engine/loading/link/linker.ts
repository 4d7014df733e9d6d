import type { Reference } from '../../schema/findings';
import { idKey, sameId } from '../../schema/ids';
import type { Mention } from '../check/check';
import { errorAt, type Flaw } from '../diagnostics/file-problems';
import { kindInWords, quote, withArticle } from '../diagnostics/wording';
import { inMegabytes, LIMITS } from '../limits';
import { applyTo, sourceInPatch } from '../patch/patch';
import { type Shift, shiftsUnder } from '../patch/shifts';
import type { Pack } from '../read/pack';
import { type Entry, isPatch, whereIs } from '../read/source-file';
import { entryOf, type Kept, type Slot, slotsOf } from './entries';
import { FormerIds } from './former-ids';
import { historyOf, partsOf, type Version } from './versions';

/** A reference that leads nowhere, with its path in the entry that wrote it. */
export interface LooseEnd {
  entry: Entry;
  reference: Reference;
}

/** Fields that only say where a definition turns up. A class that fails to load does not take its cards with it. */
const FILTERS: ReadonlySet<unknown> = new Set(['ClassRestrictions', 'Act']);

/**
 * Settles what each ID stands for. It starts from the newest of everything, and takes back each entry that has an
 * error or a loose end, in favour of its last good version or of an earlier pack's, until all references resolve.
 */
export class Linker {
  /** By `idKey`, in load order. */
  readonly slots = new Map<string, Slot[]>();
  readonly versions = new Map<string, Version>();
  readonly rejected = new Set<Entry>();
  /** Mistakes that show only beside other entries. */
  readonly flaws = new Map<Entry, readonly Flaw[]>();
  readonly looseEnds: LooseEnd[] = [];
  /** Patches that came to find nothing under their target's ID. */
  readonly strayPatches = new Set<Entry>();
  /** By patch, the lists that it counts in and that another mod has shifted. */
  readonly shifts = new Map<Entry, readonly Shift[]>();
  readonly formerIds = new FormerIds();
  /** The entries that are written with a former ID, and the key that they belong under. */
  private readonly redirected = new Map<Entry, string>();
  /** A short patch on a long definition is a lot of work, so each pack has a budget. */
  private readonly patchedBytes = new Map<Pack, number>();
  private readonly paid = new Set<Entry>();

  constructor(packs: readonly Pack[], kept: ReadonlyMap<string, Kept>) {
    const refuse = (entry: Entry, flaw: Flaw): void => {
      this.flaws.set(entry, [flaw]);
      this.rejected.add(entry);
    };
    for (const pack of packs) {
      const slots = slotsOf(pack, kept.get(pack.source.location), refuse);
      // A definition that breaks keeps the former IDs of its last good version.
      const keys = this.formerIds.add(
        slots.map((slot) => (slot.current?.reading.loaded ? slot.current : (slot.kept ?? entryOf(slot)))),
      );
      for (const [index, slot] of slots.entries()) {
        const key = keys[index] ?? '';
        addTo(this.slots, key, slot);
        if (key !== entryOf(slot).key) this.redirected.set(entryOf(slot), key);
      }
    }
    for (const key of this.slots.keys()) this.resolve(key);
    this.link();
  }

  kindOf(id: string): string | undefined {
    return this.versions.get(this.formerIds.follow(idKey(id)))?.kind;
  }

  /** The definition in effect that an entry has a say in. */
  latestOf(entry: Entry): Version | undefined {
    return this.versions.get(this.redirected.get(entry) ?? entry.key ?? '');
  }

  /** The key of the definition that a mention means. */
  keyOf({ key, kind }: Mention): string {
    return this.formerIds.follow(key, kind);
  }

  private isMet(mention: Mention): boolean {
    const { kind, path } = mention;
    const key = this.keyOf(mention);
    const actual = this.versions.get(key)?.kind;
    if (actual || !FILTERS.has(path[0])) return actual === kind;
    return this.slots.get(key)?.some((slot) => entryOf(slot).reading.kind === kind) ?? false;
  }

  private resolve(key: string): void {
    let version: Version | undefined;
    for (const slot of this.slots.get(key) ?? []) {
      if (slot.current && isPatch(slot.current))
        this.shifts.set(slot.current, version ? shiftsUnder(slot.current, slot.pack, version) : []);
      version = this.attempt(slot, slot.current, version) ?? this.attempt(slot, slot.kept, version) ?? version;
    }
    if (version) this.versions.set(key, version);
    else this.versions.delete(key);
  }

  private attempt(slot: Slot, entry: Entry | undefined, before: Version | undefined): Version | undefined {
    if (!entry?.reading.loaded || this.rejected.has(entry)) return undefined;
    const { kind, id = '' } = entry.reading;
    if (!isPatch(entry)) return { slot, entry, checked: entry.reading, kind, id: before?.id ?? id, before };
    if (!before) {
      if (entry === slot.current) this.strayPatches.add(entry);
      return undefined;
    }
    const spent = this.patchedBytes.get(slot.pack) ?? 0;
    const isPaid = this.paid.has(entry);
    if (spent > LIMITS.patchedBytes && !isPaid) {
      const message = `This pack patches too much: the limit on its patched definitions is ${inMegabytes(LIMITS.patchedBytes)} in all.`;
      this.flaws.set(entry, [errorAt(['Target'], message)]);
      return undefined;
    }
    const checked = applyTo(before.checked, entry);
    if (!isPaid) this.patchedBytes.set(slot.pack, spent + checked.size);
    this.paid.add(entry);
    if (entry === slot.current) this.flaws.set(entry, checked.flaws);
    return checked.loaded && { slot, entry, checked, kind: before.kind, id: before.id, before };
  }

  private link(): void {
    const waiting = new Set<string>();
    for (const [key, version] of this.versions) if (this.looseIn(version).length > 0) waiting.add(key);
    if (waiting.size === 0) return;
    const users = new Map<string, string[]>();
    const noteUses = (key: string): void => {
      for (const reference of this.versions.get(key)?.checked.references ?? [])
        addTo(users, this.keyOf(reference), key);
    };
    for (const key of this.versions.keys()) noteUses(key);
    // A set's iterator also visits what is added on the way.
    for (const key of waiting) {
      waiting.delete(key);
      const version = this.versions.get(key);
      const loose = version ? this.looseIn(version) : [];
      if (!version || loose.length === 0) continue;
      const clash = loose.find((reference) => this.dethrone(reference, version));
      const usurped = clash && this.keyOf(clash);
      if (!usurped) for (const reference of loose) this.takeBack(version, reference);
      const changed = usurped ?? key;
      const kind = this.versions.get(changed)?.kind;
      this.resolve(changed);
      noteUses(changed);
      waiting.add(key).add(changed);
      if (this.versions.get(changed)?.kind !== kind) for (const user of users.get(changed) ?? []) waiting.add(user);
    }
  }

  /** Rejects a definition that replaced one of another kind which is still needed: that is a clash of IDs. */
  private dethrone(mention: Mention, user: Version): boolean {
    const { kind } = mention;
    const latest = this.versions.get(this.keyOf(mention));
    const usurper = latest && historyOf(latest).findLast((version) => version.before?.kind === kind);
    if (!usurper?.before) return false;
    const owner = `${withArticle(kindInWords(kind))} (${whereIs(usurper.before.entry)})`;
    const message = `The ID ${quote(usurper.id)} belongs to ${owner} that ${user.id} needs. Give this ${kindInWords(usurper.kind)} another ID.`;
    this.flaws.set(usurper.entry, [errorAt(['ID'], message)]);
    this.rejected.add(usurper.entry);
    return true;
  }

  private looseIn({ checked }: Version): Mention[] {
    return checked.references.filter((reference) => !this.isMet(reference));
  }

  /** Rejects the part of a definition that brought in a reference. */
  private takeBack(version: Version, reference: Reference): void {
    const same = ({ id, kind }: Reference): boolean => kind === reference.kind && sameId(id, reference.id);
    const part =
      partsOf(version).find(({ entry, before }) => !isPatch(entry) || !before?.checked.references.some(same)) ??
      version;
    this.rejected.add(part.entry);
    if (part.entry !== part.slot.current) return;
    const own = part === version ? reference : (part.checked.references.find(same) ?? reference);
    const path = 'touches' in part.checked ? (sourceInPatch(part.checked.touches, own.path) ?? ['Target']) : own.path;
    this.looseEnds.push({ entry: part.entry, reference: { ...own, path } });
  }
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
