import { idKey } from '../../schema/ids';
import { nearestName } from '../../schema/nearest';
import type { Reference } from '../../schema/problems';
import { errorAt, isError, type SourceProblem, warningAt } from '../diagnostics/source-problem';
import { didYouMean, kindInWords, quote, withArticle } from '../diagnostics/wording';
import { shiftWarning } from '../patch/shifts';
import type { Pack } from '../read/pack';
import type { Reading } from '../read/read-definition';
import { type Entry, isPatch, whereIs } from '../read/source-file';
import { entryOf } from './contributions';
import { addTo, type Linker } from './linker';
import { warnOfUnmeant } from './unmeant';

/** Searching thousands of IDs is slow, so a load gets at most this many suggestions. */
const MOST_HINTS = 200;

/** An `ID` field in text that could not be parsed, whatever its quotes. */
const ID_IN_TEXT = /\bid\W?\s{0,9}:\s{0,9}\W?([\p{L}\p{N}_.:-]{1,120})/giu;

/** Writes the messages for what the linker could not resolve. */
export class LinkProblems {
  private readonly problems = new Map<Entry, SourceProblem[]>();
  private readonly hints = new Map<string, string | undefined>();
  private readings: Map<string | undefined, Reading[]> | undefined;
  private unparsed: Map<string, Entry> | undefined;

  constructor(
    private readonly linker: Linker,
    private readonly packs: readonly Pack[],
  ) {
    const warned = new Set<Entry>();
    for (const { entry, reference } of linker.brokenReferences) {
      const problem = this.brokenReference(entry, reference);
      // One reason for being left out is enough.
      if (isError(problem) || !warned.has(entry)) this.add(entry, problem);
      if (!isError(problem)) warned.add(entry);
    }
    for (const entry of linker.patchesWithoutTarget) {
      if (!entry.reading.loaded?.Optional || this.definer(entry.reading.id ?? ''))
        this.add(entry, this.missingTarget(entry));
    }
    for (const [entry, shifts] of linker.shifts) for (const shift of shifts) this.add(entry, shiftWarning(shift));
    for (const [entry, problems] of linker.formerIds.problems) for (const problem of problems) this.add(entry, problem);
    warnOfUnmeant(linker, (entry, problem) => this.add(entry, problem));
    for (const { entry, before, contribution } of linker.versions.values()) {
      const [was, is] = [before?.kind, entry.reading.kind];
      if (before && !isPatch(entry) && entry === contribution.current && was !== is) {
        const replaced = `${withArticle(kindInWords(String(was)))} (${whereIs(before.entry)})`;
        this.add(
          entry,
          warningAt(['ID'], `This ${kindInWords(is)} replaces ${replaced}, because they have the same ID.`),
        );
      }
    }
  }

  of(entry: Entry): readonly SourceProblem[] {
    if (entry.reading.loaded && !this.linker.problems.has(entry) && !this.problems.has(entry)) return [];
    // An entry with an error of its own was never linked, but its unknown IDs are problems too.
    const unlinked = entry.reading.loaded ? [] : entry.reading.references.filter(({ id }) => !this.definer(id));
    return [
      ...(this.linker.problems.get(entry) ?? []),
      ...(this.problems.get(entry) ?? []),
      ...unlinked.map((reference) => this.brokenReference(entry, reference)),
    ];
  }

  private add(entry: Entry, problem: SourceProblem): void {
    addTo(this.problems, entry, problem);
  }

  /** The entry that defines an ID, or tries to. */
  private definer(id: string): Entry | undefined {
    const entries = this.linker.contributions.get(this.linker.formerIds.follow(idKey(id)))?.map(entryOf);
    this.unparsed ??= this.findUnparsed();
    return entries?.findLast((entry) => !isPatch(entry)) ?? this.unparsed.get(idKey(id));
  }

  private findUnparsed(): Map<string, Entry> {
    const unparsed = new Map<string, Entry>();
    for (const entry of this.packs.flatMap((pack) => pack.entries.filter(({ key }) => key === undefined))) {
      for (const [, id = ''] of entry.reading.source.matchAll(ID_IN_TEXT)) unparsed.set(idKey(id), entry);
    }
    return unparsed;
  }

  /** The key `undefined` holds the readings of all kinds. */
  private readingsByKind(): Map<string | undefined, Reading[]> {
    const readings = new Map<string | undefined, Reading[]>();
    for (const contributions of this.linker.contributions.values()) {
      const reading = contributions.map(entryOf).findLast((entry) => !isPatch(entry))?.reading;
      if (reading) for (const kind of [reading.kind, undefined]) addTo(readings, kind, reading);
    }
    return readings;
  }

  private nearest(id: string, kind?: string): string | undefined {
    const question = `${kind} ${id}`;
    if (!this.hints.has(question) && this.hints.size < MOST_HINTS) {
      this.readings ??= this.readingsByKind();
      const readings = this.readings.get(kind) ?? [];
      // Authors often write the name that players see where the ID belongs.
      const named = readings.find(({ name }) => name !== undefined && idKey(name) === idKey(id));
      this.hints.set(
        question,
        named?.id ??
          nearestName(
            id,
            readings.map((reading) => reading.id ?? ''),
          ),
      );
    }
    return this.hints.get(question);
  }

  /** The other entry has the error, so this one gets only a warning. */
  private consequence(entry: Entry, needed: Entry, id: string): string {
    const subject = isPatch(entry) ? 'This patch' : entry.reading.id;
    const state = needed.reading.loaded ? 'cannot load either' : 'has an error';
    const where = needed.key === undefined ? needed.file.label : whereIs(needed);
    return `${subject} is left out because it depends on ${quote(id)}, which ${state} (${where}).`;
  }

  private brokenReference(entry: Entry, { id, kind, path, isKey, range }: Reference): SourceProblem {
    const needed = this.definer(id);
    const actual = this.linker.kindOf(id) ?? (needed?.reading.loaded && needed.reading.kind);
    if (needed && (actual ?? kind) === kind)
      return warningAt(path, this.consequence(entry, needed, id), { isKey, range });
    const suggestion = this.nearest(id, kind);
    const lack = actual
      ? `${quote(id)} is ${withArticle(kindInWords(actual))}, but ${withArticle(kindInWords(kind))} is needed here.`
      : `There is no ${kindInWords(kind)} with the ID ${quote(id)}.`;
    return errorAt(path, lack + didYouMean(suggestion), { isKey, range, suggestion });
  }

  private missingTarget(entry: Entry): SourceProblem {
    const id = entry.reading.id ?? '';
    const needed = this.definer(id);
    if (!needed) {
      const suggestion = this.nearest(id);
      return errorAt(['Target'], `There is nothing with the ID ${quote(id)} to patch.${didYouMean(suggestion)}`, {
        suggestion,
      });
    }
    if (!this.linker.kindOf(id)) return warningAt(['Target'], this.consequence(entry, needed, id));
    const isOptional = entry.reading.loaded?.Optional;
    const message = `${quote(id)} comes from a mod that loads after this one (${whereIs(needed)}). Name that mod under ${isOptional ? 'Optional' : ''}Dependencies in mod.json.`;
    return (isOptional ? warningAt : errorAt)(['Target'], message);
  }
}
