import { existsSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { Option } from 'commander';
import type { Kind } from '../../engine/kinds';
import { Lines } from '../../engine/loading/diagnostics/lines';
import { locate } from '../../engine/loading/diagnostics/locate';
import { isError } from '../../engine/loading/diagnostics/source-problem';
import { didYouMean, kindInWords, quote, withArticle } from '../../engine/loading/diagnostics/wording';
import { Loader } from '../../engine/loading/loader';
import { isContentFile } from '../../engine/loading/read/file-names';
import type { FileRef, Library, Origin, PackSource, Problem } from '../../engine/loading/types';
import { Rulebook } from '../../engine/rulebook';
import { sameId } from '../../engine/schema/ids';
import { nearestName } from '../../engine/schema/nearest';
import type { JsonPath } from '../../engine/schema/shapes';
import { locationOf, readPacks } from '../packs/load';
import { EXIT, Failure, printError } from './terminal';

export const modOption = (): Option =>
  new Option('--mod <pack>', 'a folder, .zip or .json to load after the base pack; can be repeated')
    .argParser((path: string, earlier: string[]) => [...earlier, path])
    .default([], 'none');

export const jsonOption = (): Option => new Option('--json', 'print one JSON value');

export function requirePaths(paths: readonly string[]): void {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw new Failure(`There is no file or folder at "${missing}".`, EXIT.wrongUsage);
}

/** In the form that compilers use, which terminals and editors turn into a link. */
export const lineFor = (
  { line, column, severity, message }: Pick<Problem, 'line' | 'column' | 'severity' | 'message'>,
  path: string,
): string => `${path}:${line}:${column}: ${severity}: ${message}`;

/**
 * Adds a warning to a pack with no content. Without it, a wrong folder or a zip inside a zip would pass every check.
 */
function warnIfEmpty(source: PackSource): PackSource {
  if (source.form === 'file' || source.problems?.length || [...source.files.keys()].some(isContentFile)) return source;
  return { ...source, problems: [{ severity: 'warning', file: '', message: 'This pack holds no .json file.' }] };
}

/** The base pack and the packs named on the command line. */
export class Content {
  readonly loader = new Loader();
  readonly library: Library;
  readonly book: Rulebook;
  /** Each named pack's path as it was typed, by its location. */
  readonly named: ReadonlyMap<string, string>;

  constructor(paths: readonly string[]) {
    requirePaths(paths);
    this.named = new Map(paths.map((path) => [locationOf(path), path]));
    this.library = this.loader.load(readPacks(paths).map(warnIfEmpty));
    this.book = new Rulebook(this.library.definitions);
  }

  get errors(): Problem[] {
    return this.library.problems.filter(isError);
  }

  /** A path to the file that works from the current folder. In a zip, the zip's path and then the entry's. */
  pathOf({ pack, file }: FileRef): string {
    const near = relative('', pack);
    const root = this.named.get(pack) ?? (near.startsWith('..') || isAbsolute(near) ? pack : near);
    const isLoose = this.library.packs.find(({ location }) => location === pack)?.form === 'file';
    return isLoose || file === '' ? root : join(root, file);
  }

  /** Where a part of a definition is written. */
  placeOf(origin: Origin, path: JsonPath): { file: string; line: number; column: number } {
    const text = this.loader.text(origin) ?? '';
    const { start } = locate(text.slice(origin.start, origin.end), { path });
    const [line, column] = new Lines(text).at(origin.start + start);
    return { file: this.pathOf(origin), line, column };
  }

  lineFor(problem: Problem): string {
    return lineFor(problem, this.pathOf(problem));
  }

  /** Prints the errors and sets the exit status, for a command that continues with the content that did load. */
  reportErrors(): void {
    printError(...this.errors.map((problem) => this.lineFor(problem)));
    if (this.errors.length > 0) process.exitCode = EXIT.wrongContent;
  }

  /** The error for an ID from the command line that names no loaded definition (of this kind). */
  missing(id: string, kind?: Kind): Failure {
    const found = this.book.any(id);
    if (found && kind) {
      return new Failure(
        `${found.ID} is ${withArticle(kindInWords(found.Kind))}, not ${withArticle(kindInWords(kind))}.`,
        EXIT.wrongUsage,
      );
    }
    if (this.loader.origins().some((origin) => sameId(origin.id, id))) {
      return new Failure(`${id} did not load, because it or something that it needs has an error.`, EXIT.wrongContent);
    }
    const candidates = kind ? this.book.all(kind) : this.library.definitions;
    const byName = candidates.find((each) => 'Name' in each && sameId(each.Name ?? '', id));
    const hint = didYouMean(
      byName?.ID ??
        nearestName(
          id,
          candidates.map(({ ID }) => ID),
        ),
    );
    const status = this.errors.length > 0 ? EXIT.wrongContent : EXIT.wrongUsage;
    return new Failure(
      `There is no ${kind ? kindInWords(kind) : 'definition'} with the ID ${quote(id)}.${hint}`,
      status,
    );
  }
}
