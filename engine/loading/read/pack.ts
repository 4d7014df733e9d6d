/**
 * Reads one pack. It sorts the files into content, images and other JSON, applies the limits on size, and reads each
 * content file. Results from the previous load are reused for files whose bytes are the same object.
 */
import { type ImageFile, PackImages } from '../art/art';
import { looksLikeImage, whyNoImage } from '../art/images';
import { inFigures, LIMITS, tooLarge, tooLargeForArt } from '../limits';
import { manifestKind } from '../own-kinds';
import type { PackSource, ReadProblem } from '../types';
import { findCopies } from './copied-files';
import { comparePaths, isContentFile, isIgnoredPath, isImageFile, kindOfFile, wrapperOf } from './file-names';
import { foreignJson } from './foreign-json';
import { type PackInfo, packInfo } from './manifest';
import { type Entry, readFile, type SourceFile } from './source-file';
import { splitFile } from './split-file';

/** A pack with each of its files read and checked on its own. */
export interface Pack extends PackInfo {
  source: PackSource;
  /** Those of its JSON files and images, sorted. */
  paths: readonly string[];
  files: ReadonlyMap<string, SourceFile>;
  wrapper: string;
  packImages: PackImages;
  /** Its definitions and patches, by path and then in file order. */
  entries: readonly Entry[];
  problems: readonly ReadProblem[];
}

export const labelOf = ({ form, name }: PackSource, file: string): string =>
  form === 'file' || file === '' ? name : `${name}/${file}`;

const STOPPED: ReadProblem = {
  severity: 'error',
  file: '',
  message: `Part of this pack was not read: checking stops at the limit of ${inFigures(LIMITS.errorsBeforeStopping)} errors.`,
};

function overLimit(contents: readonly Uint8Array[]): string | undefined {
  const size = contents.reduce((sum, bytes) => sum + bytes.length, 0);
  if (size > LIMITS.packTextBytes) return tooLarge("This pack's JSON", size, LIMITS.packTextBytes);
  let count = 0;
  for (const bytes of contents) {
    count += splitFile(bytes).pieces?.length ?? 1;
    if (count > LIMITS.definitions)
      return `This pack has too many definitions: the limit is ${inFigures(LIMITS.definitions)}.`;
  }
  return undefined;
}

function usablePaths(source: PackSource, previous?: Pack): readonly string[] {
  const same =
    previous?.source.files.size === source.files.size &&
    [...source.files.keys()].every((path) => previous.source.files.has(path));
  if (same) return previous.paths;
  const all = [...source.files.keys()];
  if (source.form === 'file') return all;
  const isUsable = ([path, bytes]: [string, Uint8Array]): boolean =>
    !isIgnoredPath(path) && (isContentFile(path) || isImageFile(path) || looksLikeImage(bytes));
  return [...source.files]
    .filter(isUsable)
    .map(([path]) => path)
    .sort(comparePaths);
}

/** Sorts a pack's files into its content, its images and the JSON of other programs. */
function sortFiles(source: PackSource, paths: readonly string[], problems: ReadProblem[]) {
  const contents = new Map<string, Uint8Array>();
  const foreign = new Map<string, Uint8Array>();
  const images = new Map<string, ImageFile>(source.unread);
  const isLoose = source.form === 'file';
  for (const path of paths) {
    const bytes = source.files.get(path) ?? new Uint8Array();
    const fits = bytes.length <= LIMITS.fileBytes;
    if (!isLoose && !/\.json$/i.test(path)) images.set(path, fits ? bytes : tooLargeForArt(bytes.length));
    else if (fits) contents.set(path, bytes);
    else
      problems.push({ severity: 'error', file: path, message: tooLarge('This file', bytes.length, LIMITS.fileBytes) });
  }
  for (const [path, bytes] of source.files.size > paths.length ? source.files : [])
    if (!images.has(path) && !isContentFile(path) && !isIgnoredPath(path)) images.set(path, whyNoImage(bytes));

  const refusal = overLimit([...contents.values()]);
  if (refusal) {
    problems.push({ severity: 'error', file: '', message: refusal });
    contents.clear();
  }
  for (const [file, bytes] of isLoose ? [] : contents) {
    const sort = foreignJson(file, bytes);
    if (!sort) continue;
    contents.delete(file);
    foreign.set(file, bytes);
    if (sort === 'data')
      problems.push({ severity: 'warning', file, message: 'This file holds no definition, so it is passed over.' });
  }
  return { contents, foreign, images };
}

export function readPack(source: PackSource, previous?: Pack): Pack {
  if (previous?.source === source) return previous;
  const paths = usablePaths(source, previous);
  const problems = [...(source.problems ?? [])];
  const { contents, foreign, images } = sortFiles(source, paths, problems);
  const packImages = previous?.packImages.holdsExactly(images) ? previous.packImages : new PackImages(images);
  const wrapper = wrapperOf([...contents.keys()]);
  const files = new Map<string, SourceFile>();
  const isSettled =
    previous?.packImages === packImages && previous.wrapper === wrapper && !previous.problems.includes(STOPPED);
  let tolerated: number = LIMITS.errorsBeforeStopping;
  for (const [file, bytes] of contents) {
    let read = previous?.files.get(file);
    if (!isSettled || read?.bytes !== bytes || read.kind === '') {
      // A loose file is content whatever its name.
      const kind = kindOfFile(source.form === 'file' ? '' : file.slice(wrapper.length));
      read = readFile(
        { pack: source.location, file, label: labelOf(source, file), kind, packImages },
        bytes,
        tolerated,
        read,
      );
    }
    files.set(file, read);
    tolerated -= read.errors;
  }
  if (tolerated < 0) problems.push(STOPPED);
  const all = [...files.values()];
  const copies = findCopies(all);
  problems.push(...copies.problems);
  // These have no entries, but the editor can still open them.
  for (const [file, bytes] of foreign) {
    const context = { pack: source.location, file, label: labelOf(source, file), kind: '', packImages };
    files.set(file, { ...context, bytes, split: splitFile(bytes), entries: [], errors: 0 });
  }
  const manifest = all.find((file) => file.kind === manifestKind.kind)?.entries[0];
  const written = all.flatMap((file) => (file.kind === manifestKind.kind ? [] : file.entries));
  const entries = copies.repeated.size > 0 ? written.filter((entry) => !copies.repeated.has(entry)) : written;
  return { ...packInfo(source, manifest, previous), source, paths, files, wrapper, packImages, entries, problems };
}
