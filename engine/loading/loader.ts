/**
 * Turns packs into definitions and problems, in four stages. `read/` parses each file, and `check/` checks each
 * definition alone. `link/` puts the packs in order and resolves IDs, with `patch/` applying the patches. Last,
 * `diagnostics/` gives each problem its line and column. Only files that changed are read again.
 */

import { strToU8 } from 'fflate';
import type { Definition } from '../kinds';
import { idKey } from '../schema/ids';
import { definitionOf } from './definitions';
import { originOf, usesIn, versionFrom } from './diagnostics/origins';
import { problemsOfPack } from './diagnostics/problems';
import { changesByPack, conflictsIn, summarise } from './diagnostics/summary';
import { sameJson } from './json';
import type { Kept } from './link/contributions';
import { LinkProblems } from './link/link-problems';
import { Linker } from './link/linker';
import { orderPacks, type PackState } from './link/order';
import { OwnWordReader } from './link/own-words';
import { historyOf, partsOf } from './link/versions';
import { isImageFile } from './read/file-names';
import { type Pack, readPack } from './read/pack';
import type { Entry } from './read/source-file';
import type { Draft, FileRef, Image, Library, Origin, PackSource, Problem, Use } from './types';

export { changesBetween } from './definitions';

interface LinkedPacks {
  packStates: readonly PackState[];
  loaded: readonly Pack[];
  linker: Linker;
  problemsOf(packState: PackState, onlyFile?: string): Problem[];
}

const loadedOf = (states: readonly PackState[]): Pack[] =>
  states.filter(({ status }) => status === 'loaded').map(({ pack }) => pack);

function linkPacks(
  packs: readonly Pack[],
  kept: ReadonlyMap<string, Kept>,
  unusable: ReadonlySet<string> = new Set(),
): LinkedPacks {
  const ordered = orderPacks(packs);
  const words = new OwnWordReader(loadedOf(ordered), kept, unusable);
  const packStates = ordered.map((state) =>
    state.status === 'loaded' ? { ...state, pack: words.reread(state.pack) } : state,
  );
  const loaded = loadedOf(packStates);
  const linker = new Linker(loaded, kept);
  // Where a rejected word has an earlier version, its users must be written out with that one.
  const replaced = [...words.used].filter((entry) => linker.rejected.has(entry) && linker.latestOf(entry));
  if (replaced.length > 0)
    return linkPacks(packs, kept, new Set([...unusable, ...replaced.map(({ reading }) => reading.source)]));
  const linkProblems = new LinkProblems(linker, loaded);
  return {
    packStates,
    loaded,
    linker,
    problemsOf: (packState, onlyFile) => problemsOfPack(packState, (entry) => linkProblems.of(entry), onlyFile),
  };
}

/** The fallbacks for the next load: for each contribution, the newest entry that worked. */
function entriesToKeep(linker: Linker): Map<string, Kept> {
  const kept = new Map<string, Map<string, Entry>>();
  for (const [key, contributions] of linker.contributions) {
    const latest = linker.versions.get(key);
    const history = latest ? historyOf(latest) : [];
    for (const contribution of contributions) {
      const entry = history.find((version) => version.contribution === contribution)?.entry ?? contribution.kept;
      const { location } = contribution.pack.source;
      if (entry) kept.set(location, (kept.get(location) ?? new Map<string, Entry>()).set(contribution.name, entry));
    }
  }
  return kept;
}

/** Remembers the last load, so that a definition that breaks can use its last good version. */
export class Loader {
  library: Library = { definitions: [], stale: [], problems: [], packs: [], conflicts: [] };
  private packs = new Map<string, Pack>();
  private kept: ReadonlyMap<string, Kept> = new Map();
  private linked = linkPacks([], this.kept);
  private definitions = new Map<string, Definition>();
  private readonly images = new Map<string, Image>();
  /** The pack of the latest draft. The next draft can reuse more from it than from the saved pack. */
  private draftPack: Pack | undefined;

  /** Packs load in the order of `sources`, except that dependencies go first. */
  load(sources: readonly PackSource[]): Library {
    const last = [...this.packs.values()];
    if (sources.length === last.length && sources.every((source, index) => source === last[index]?.source))
      return this.library;
    this.packs = new Map(sources.map((source) => [source.location, readPack(source, this.packs.get(source.location))]));
    this.linked = linkPacks([...this.packs.values()], this.kept);
    this.draftPack = undefined;
    const { packStates, linker, problemsOf } = this.linked;
    this.kept = entriesToKeep(linker);

    const previous = this.definitions;
    const stale: string[] = [];
    this.definitions = new Map();
    for (const [key, version] of linker.versions) {
      const [old, fresh] = [previous.get(key), definitionOf(version, linker)];
      this.definitions.set(key, old && sameJson(old, fresh) ? old : fresh);
      this.addImages(version.checked.images);
      if (partsOf(version).some(({ entry, contribution }) => entry !== contribution.current)) stale.push(fresh.ID);
    }

    const packChanges = changesByPack(linker);
    const problems = packStates.map((packState) => problemsOf(packState));
    this.library = {
      definitions: [...this.definitions.values()],
      stale,
      problems: problems.flat(),
      packs: packStates.map((packState, index) =>
        summarise(packState, packChanges.get(packState.pack), problems[index] ?? []),
      ),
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
    return this.packs.get(pack)?.files.get(file)?.split.text;
  }

  /** Where each definition and patch of the loaded packs is written, in load order. */
  origins(): Origin[] {
    return this.entries().map((entry) => originOf(entry, this.linked.linker));
  }

  /** Every mention of an ID in the loaded packs, apart from its own definitions. */
  uses(id: string): Use[] {
    return this.entries().flatMap((entry) => usesIn(entry, idKey(id), this.linked.linker));
  }

  /**
   * What a load would give if the file held this text. Later loads are not affected. If the text will be saved in
   * another pack, `imagePack` names it, so that its images are found.
   */
  checkDraft({ pack: location, file }: FileRef, text: string, imagePack?: string): Draft {
    const saved = this.packs.get(location);
    if (!saved) return { problems: [], entries: [] };
    const extraImages = [...(this.packs.get(imagePack ?? '')?.source.files ?? [])].filter(([path]) =>
      isImageFile(path),
    );
    const files = new Map([...extraImages, ...saved.source.files]).set(file, strToU8(text));
    const problems = saved.source.problems?.filter((problem) => problem.file !== file);
    const nearest = this.draftPack?.source.location === location ? this.draftPack : saved;
    const pack = readPack({ ...saved.source, files, problems, disabled: false }, nearest);
    this.draftPack = pack;

    const { packStates, linker, problemsOf } = linkPacks(
      [...new Map(this.packs).set(location, pack).values()],
      this.kept,
    );
    const state = packStates.find((packState) => packState.pack.source === pack.source);
    const entries = (state?.pack ?? pack).entries.filter(
      (entry) => entry.file.file === file && entry.key !== undefined,
    );
    return {
      problems: state ? problemsOf(state, file) : [],
      entries: entries.map((entry) => {
        const version = versionFrom(entry, linker);
        this.addImages(version?.checked.images);
        return { origin: originOf(entry, linker), definition: version && definitionOf(version, linker) };
      }),
    };
  }

  private entries(): Entry[] {
    return this.linked.loaded.flatMap((pack) => pack.entries.filter((entry) => entry.key !== undefined));
  }

  /** Images are never dropped, because a match may still show a definition that has been deleted. */
  private addImages(images: ReadonlyMap<string, Image> | undefined): void {
    for (const [url, image] of images ?? []) this.images.set(url, image);
  }
}
