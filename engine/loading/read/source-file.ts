import type { OwnWords } from '../../rulebook/own/vocabulary';
import type { TextRange } from '../../schema/problems';
import type { JsonPath } from '../../schema/shapes';
import { ArtFinder, type PackImages } from '../art/art';
import { isError } from '../diagnostics/source-problem';
import { manifestKind, patchKind } from '../own-kinds';
import type { FileRef, Place } from '../types';
import { type Reading, readDefinition } from './read-definition';
import { type SplitFile, splitFile } from './split-file';

/** What reading a file needs to know about its pack. */
export interface FileContext extends FileRef {
  label: string;
  /** The kind of its definitions that do not state theirs. */
  kind: string;
  packImages: PackImages;
}

export interface SourceFile extends FileContext {
  bytes: Uint8Array;
  split: SplitFile;
  entries: Entry[];
  errors: number;
}

/** A definition or a patch in its file. */
export interface Entry {
  file: SourceFile;
  reading: Reading;
  /** Where the reading's text starts in the file's. */
  offset: number;
  path: JsonPath;
  /** The `idKey` of the reading's ID. */
  key?: string;
  /** The words of mods that it may use. */
  own?: OwnWords;
}

export const isPatch = (entry: Entry): boolean => entry.reading.kind === patchKind.kind;

export function placeOf({ file, offset }: Entry, { start, end }: TextRange): Place {
  return {
    pack: file.pack,
    file: file.file,
    ...file.split.lines.extent({ start: offset + start, end: offset + end }),
  };
}

/** Such as `my-mod/cards/jab.json, line 3`. */
export const whereIs = (entry: Entry): string =>
  `${entry.file.label}, line ${placeOf(entry, entry.reading.idSpan).line}`;

/** Finds the reading that a text had before. After most edits it is at the same place, counted from either end. */
function earlierReadings(
  earlier: readonly Entry[],
  count: number,
): (source: string, index: number) => Reading | undefined {
  let bySource: Map<string, Reading> | undefined;
  let misses = 0;
  return (source, index) => {
    const near = [earlier[index], earlier[index + earlier.length - count]].find(
      (entry) => entry?.reading.source === source,
    );
    if (near || ++misses < 3) return near?.reading;
    bySource ??= new Map(earlier.map(({ reading }) => [reading.source, reading]));
    return bySource.get(source);
  };
}

/**
 * Reads a file, taking from its previous state every definition whose text and art have not changed.
 * It stops once it has found more errors than are `tolerated`.
 */
export function readFile(
  context: FileContext,
  bytes: Uint8Array,
  tolerated: number,
  previous?: SourceFile,
): SourceFile {
  const { pack, label, kind, packImages } = context;
  const split = splitFile(bytes);
  const pieces = kind === manifestKind.kind ? undefined : split.pieces;
  const earlier = earlierReadings(previous?.kind === kind ? previous.entries : [], pieces?.length ?? 1);
  const file: SourceFile = { pack, file: context.file, label, kind, packImages, bytes, split, entries: [], errors: 0 };
  for (const [index, { start, end }] of (pieces ?? [{ start: 0, end: split.source.length }]).entries()) {
    if (file.errors > tolerated) break;
    const source = split.source.slice(start, end);
    const known = earlier(source, index);
    const isCurrent = known && (previous?.packImages === packImages || !known.usesPackImages);
    const reading = isCurrent ? known : readDefinition(ownCopy(source), kind, new ArtFinder(packImages, file.file));
    file.entries.push({ file, reading, offset: start, path: pieces ? [index] : [], key: reading.key });
    if (!reading.loaded) file.errors += reading.problems.filter(isError).length;
  }
  return file;
}

/** Copies a string. A slice keeps its whole source in memory, which would leak a large file at each edit. */
const ownCopy = (slice: string): string => ` ${slice}`.slice(1);
