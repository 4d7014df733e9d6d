import { strToU8 } from 'fflate';
import type { Definition } from '../kinds';
import { idKey } from '../schema/ids';
import { definitionOf } from './definitions';
import { originOf, usesIn, versionFrom } from './diagnostics/origins';
import { problemsOfPack } from './diagnostics/problems';
import { conflictsIn, deedsByPack, summarise } from './diagnostics/summary';
import { sameJson } from './json';
import type { Kept } from './link/entries';
import { LinkFlaws } from './link/link-problems';
import { Linker } from './link/linker';
import { orderPacks, type Standing } from './link/order';
import { historyOf, partsOf } from './link/versions';
import { isImageFile } from './read/file-names';
import { type Pack, readPack } from './read/pack';
import type { Entry } from './read/source-file';
import type { Draft, FileRef, Image, Library, Origin, PackSource, Problem, Use } from './types';

export { changesBetween } from './definitions';

interface Assembly {
  standings: readonly Standing[];
  loaded: readonly Pack[];
  linker: Linker;
  problemsOf(standing: Standing, onlyFile?: string): Problem[];
}

function assemble(packs: readonly Pack[], kept: ReadonlyMap<string, Kept>): Assembly {
  const standings = orderPacks(packs);
  const loaded = standings.filter(({ status }) => status === 'loaded').map(({ pack }) => pack);
  const linker = new Linker(loaded, kept);
  const flaws = new LinkFlaws(linker, loaded);
  return {
    standings,
    loaded,
    linker,
    problemsOf: (standing, onlyFile) => problemsOfPack(standing, (entry) => flaws.of(entry), onlyFile),
  };
}

/** What to fall back on in the next load: each slot's entry that worked now, or else the one that last did. */
function entriesToKeep(linker: Linker): Map<string, Kept> {
  const kept = new Map<string, Map<string, Entry>>();
  for (const [key, slots] of linker.slots) {
    const latest = linker.versions.get(key);
    const history = latest ? historyOf(latest) : [];
    for (const slot of slots) {
      const entry = history.find((version) => version.slot === slot)?.entry ?? slot.kept;
      const { location } = slot.pack.source;
      if (entry) kept.set(location, (kept.get(location) ?? new Map<string, Entry>()).set(slot.name, entry));
    }
  }
  return kept;
}

/**
 * Turns packs into definitions and problems. It remembers the last load, so that the next reads only what has
 * changed, and so that a definition that breaks is stood in for by its last good version.
 */
export class Loader {
  library: Library = { definitions: [], stale: [], problems: [], packs: [], conflicts: [] };
  private packs = new Map<string, Pack>();
  private kept: ReadonlyMap<string, Kept> = new Map();
  private assembly = assemble([], this.kept);
  private definitions = new Map<string, Definition>();
  private readonly images = new Map<string, Image>();
  /** The latest draft's pack, which is nearer to the next draft than the saved one is. */
  private drafted: Pack | undefined;

  /** `sources` are in the order wanted, which only dependencies override. */
  load(sources: readonly PackSource[]): Library {
    const last = [...this.packs.values()];
    if (sources.length === last.length && sources.every((source, index) => source === last[index]?.source))
      return this.library;
    this.packs = new Map(sources.map((source) => [source.location, readPack(source, this.packs.get(source.location))]));
    this.assembly = assemble([...this.packs.values()], this.kept);
    this.drafted = undefined;
    const { standings, linker, problemsOf } = this.assembly;
    this.kept = entriesToKeep(linker);

    const previous = this.definitions;
    const stale: string[] = [];
    this.definitions = new Map();
    for (const [key, version] of linker.versions) {
      const [old, fresh] = [previous.get(key), definitionOf(version, linker)];
      this.definitions.set(key, old && sameJson(old, fresh) ? old : fresh);
      this.serve(version.checked.images);
      if (partsOf(version).some(({ entry, slot }) => entry !== slot.current)) stale.push(fresh.ID);
    }

    const deeds = deedsByPack(linker);
    const problems = standings.map((standing) => problemsOf(standing));
    this.library = {
      definitions: [...this.definitions.values()],
      stale,
      problems: problems.flat(),
      packs: standings.map((standing, index) => summarise(standing, deeds.get(standing.pack), problems[index] ?? [])),
      conflicts: conflictsIn(linker),
    };
    return this.library;
  }

  /** The image at a URL path that a definition's art gave. */
  image(url: string): Image | undefined {
    return this.images.get(url);
  }

  /** A JSON file's decoded text, as of the last load. */
  text({ pack, file }: FileRef): string | undefined {
    return this.packs.get(pack)?.files.get(file)?.outline.text;
  }

  /** Where each definition and patch of the loaded packs is written, in load order. */
  origins(): Origin[] {
    return this.entries().map((entry) => originOf(entry, this.assembly.linker));
  }

  /** Every mention of an ID in the loaded packs, apart from its own definitions. */
  uses(id: string): Use[] {
    return this.entries().flatMap((entry) => usesIn(entry, idKey(id), this.assembly.linker));
  }

  /**
   * What a load would give if the file held this text. Later loads are not affected.
   * `lender` is a pack whose images it may use too, for a text that is to be saved there.
   */
  checkDraft({ pack: location, file }: FileRef, text: string, lender?: string): Draft {
    const saved = this.packs.get(location);
    if (!saved) return { problems: [], entries: [] };
    const lent = [...(this.packs.get(lender ?? '')?.source.files ?? [])].filter(([path]) => isImageFile(path));
    const files = new Map([...lent, ...saved.source.files]).set(file, strToU8(text));
    const problems = saved.source.problems?.filter((problem) => problem.file !== file);
    const nearest = this.drafted?.source.location === location ? this.drafted : saved;
    const pack = readPack({ ...saved.source, files, problems, disabled: false }, nearest);
    this.drafted = pack;

    const { standings, linker, problemsOf } = assemble(
      [...new Map(this.packs).set(location, pack).values()],
      this.kept,
    );
    const entries = pack.entries.filter((entry) => entry.file.file === file && entry.key !== undefined);
    return {
      problems: standings.flatMap((standing) => (standing.pack === pack ? problemsOf(standing, file) : [])),
      entries: entries.map((entry) => {
        const version = versionFrom(entry, linker);
        this.serve(version?.checked.images);
        return { origin: originOf(entry, linker), definition: version && definitionOf(version, linker) };
      }),
    };
  }

  private entries(): Entry[] {
    return this.assembly.loaded.flatMap((pack) => pack.entries.filter((entry) => entry.key !== undefined));
  }

  /** Images stay for good, because a match may still show a definition that has been deleted. */
  private serve(images: ReadonlyMap<string, Image> | undefined): void {
    for (const [url, image] of images ?? []) this.images.set(url, image);
  }
}
