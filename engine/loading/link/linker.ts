/**
 * Decides which definition each ID stands for. Each pack's definitions and patches apply in load order, and each gives
 * a new version of its ID. An entry with an error or a broken reference is rejected, and its last good version or an
 * earlier pack's is used. That can break other references, so it repeats until all of them resolve.
 */
import { idKey, sameId } from '../../schema/ids';
import type { Reference } from '../../schema/problems';
import type { KeyedReference } from '../check/check';
import { errorAt, type SourceProblem } from '../diagnostics/source-problem';
import { kindInWords, quote, withArticle } from '../diagnostics/wording';
import { inMegabytes, LIMITS } from '../limits';
import { applyTo, sourceInPatch } from '../patch/patch';
import { type Shift, shiftsUnder } from '../patch/shifts';
import type { Pack } from '../read/pack';
import { type Entry, isPatch, whereIs } from '../read/source-file';
import { type Contribution, contributionsOf, entryOf, type Kept } from './contributions';
import { FormerIds } from './former-ids';
import { historyOf, partsOf, type Version } from './versions';

/** A reference that does not resolve, with its path in the entry that wrote it. */
export interface BrokenReference {
  entry: Entry;
  reference: Reference;
}

/** Fields that only limit where a definition appears. So cards still load when their class does not. */
const FILTERS: ReadonlySet<unknown> = new Set(['ClassRestrictions', 'Act']);

export class Linker {
  /** By `idKey`, in load order. */
  readonly contributions = new Map<string, Contribution[]>();
  readonly versions = new Map<string, Version>();
  readonly rejected = new Set<Entry>();
  /** Problems that depend on other entries. */
  readonly problems = new Map<Entry, readonly SourceProblem[]>();
  readonly brokenReferences: BrokenReference[] = [];
  readonly patchesWithoutTarget = new Set<Entry>();
  /** For each patch, the lists that it indexes and in which another mod has moved entries. */
  readonly shifts = new Map<Entry, readonly Shift[]>();
  readonly formerIds = new FormerIds();
  /** The entries that are written with a former ID, and the key that they belong under. */
  private readonly redirected = new Map<Entry, string>();
  /** A short patch on a long definition is a lot of work, so each pack has a budget. */
  private readonly patchedBytes = new Map<Pack, number>();
  private readonly counted = new Set<Entry>();

  constructor(packs: readonly Pack[], kept: ReadonlyMap<string, Kept>) {
    const refuse = (entry: Entry, problem: SourceProblem): void => {
      this.problems.set(entry, [problem]);
      this.rejected.add(entry);
    };
    for (const pack of packs) {
      const contributions = contributionsOf(pack, kept.get(pack.source.location), refuse);
      // A definition that breaks keeps the former IDs of its last good version.
      const keys = this.formerIds.add(
        contributions.map((contribution) =>
          contribution.current?.reading.loaded ? contribution.current : (contribution.kept ?? entryOf(contribution)),
        ),
      );
      for (const [index, contribution] of contributions.entries()) {
        const key = keys[index] ?? '';
        addTo(this.contributions, key, contribution);
        if (key !== entryOf(contribution).key) this.redirected.set(entryOf(contribution), key);
      }
    }
    for (const key of this.contributions.keys()) this.resolve(key);
    this.link();
  }

  kindOf(id: string): string | undefined {
    return this.versions.get(this.formerIds.follow(idKey(id)))?.kind;
  }

  /** The newest version of the definition that this entry defines or patches. */
  latestOf(entry: Entry): Version | undefined {
    return this.versions.get(this.redirected.get(entry) ?? entry.key ?? '');
  }

  /** The key of the definition that a reference means. */
  keyOf({ key, kind }: KeyedReference): string {
    return this.formerIds.follow(key, kind);
  }

  private resolves(reference: KeyedReference): boolean {
    const { kind, path } = reference;
    const key = this.keyOf(reference);
    const actual = this.versions.get(key)?.kind;
    if (actual || !FILTERS.has(path[0])) return actual === kind;
    return this.contributions.get(key)?.some((contribution) => entryOf(contribution).reading.kind === kind) ?? false;
  }

  private resolve(key: string): void {
    let version: Version | undefined;
    for (const contribution of this.contributions.get(key) ?? []) {
      if (contribution.current && isPatch(contribution.current))
        this.shifts.set(
          contribution.current,
          version ? shiftsUnder(contribution.current, contribution.pack, version) : [],
        );
      version =
        this.attempt(contribution, contribution.current, version) ??
        this.attempt(contribution, contribution.kept, version) ??
        version;
    }
    if (version) this.versions.set(key, version);
    else this.versions.delete(key);
  }

  private attempt(
    contribution: Contribution,
    entry: Entry | undefined,
    before: Version | undefined,
  ): Version | undefined {
    if (!entry?.reading.loaded || this.rejected.has(entry)) return undefined;
    const { kind, id = '' } = entry.reading;
    if (!isPatch(entry)) return { contribution, entry, checked: entry.reading, kind, id: before?.id ?? id, before };
    if (!before) {
      if (entry === contribution.current) this.patchesWithoutTarget.add(entry);
      return undefined;
    }
    const spent = this.patchedBytes.get(contribution.pack) ?? 0;
    const isCounted = this.counted.has(entry);
    if (spent > LIMITS.patchedBytes && !isCounted) {
      const message = `This pack patches too much: the limit on its patched definitions is ${inMegabytes(LIMITS.patchedBytes)} in all.`;
      this.problems.set(entry, [errorAt(['Target'], message)]);
      return undefined;
    }
    const checked = applyTo(before.checked, entry);
    if (!isCounted) this.patchedBytes.set(contribution.pack, spent + checked.size);
    this.counted.add(entry);
    if (entry === contribution.current) this.problems.set(entry, checked.problems);
    return checked.loaded && { contribution, entry, checked, kind: before.kind, id: before.id, before };
  }

  private link(): void {
    const waiting = new Set<string>();
    for (const [key, version] of this.versions) if (this.brokenIn(version).length > 0) waiting.add(key);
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
      const broken = version ? this.brokenIn(version) : [];
      if (!version || broken.length === 0) continue;
      const clash = broken.find((reference) => this.rejectIdClash(reference, version));
      const clashKey = clash && this.keyOf(clash);
      if (!clashKey) for (const reference of broken) this.rejectSourceOf(version, reference);
      const changed = clashKey ?? key;
      const kind = this.versions.get(changed)?.kind;
      this.resolve(changed);
      noteUses(changed);
      waiting.add(key).add(changed);
      if (this.versions.get(changed)?.kind !== kind) for (const user of users.get(changed) ?? []) waiting.add(user);
    }
  }

  /** Rejects a definition that replaced one of another kind which is still needed: that is a clash of IDs. */
  private rejectIdClash(reference: KeyedReference, user: Version): boolean {
    const { kind } = reference;
    const latest = this.versions.get(this.keyOf(reference));
    const replacement = latest && historyOf(latest).findLast((version) => version.before?.kind === kind);
    if (!replacement?.before) return false;
    const owner = `${withArticle(kindInWords(kind))} (${whereIs(replacement.before.entry)})`;
    const message = `The ID ${quote(replacement.id)} belongs to ${owner} that ${user.id} needs. Give this ${kindInWords(replacement.kind)} another ID.`;
    this.problems.set(replacement.entry, [errorAt(['ID'], message)]);
    this.rejected.add(replacement.entry);
    return true;
  }

  private brokenIn({ checked }: Version): KeyedReference[] {
    return checked.references.filter((reference) => !this.resolves(reference));
  }

  /** Rejects the part of a definition that brought in a reference. */
  private rejectSourceOf(version: Version, reference: Reference): void {
    const same = ({ id, kind }: Reference): boolean => kind === reference.kind && sameId(id, reference.id);
    const part =
      partsOf(version).find(({ entry, before }) => !isPatch(entry) || !before?.checked.references.some(same)) ??
      version;
    this.rejected.add(part.entry);
    if (part.entry !== part.contribution.current) return;
    const own = part === version ? reference : (part.checked.references.find(same) ?? reference);
    const path =
      'fieldChanges' in part.checked ? (sourceInPatch(part.checked.fieldChanges, own.path) ?? ['Target']) : own.path;
    this.brokenReferences.push({ entry: part.entry, reference: { ...own, path } });
  }
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
