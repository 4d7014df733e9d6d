import { resolve } from 'node:path';
import { PackReader } from '../../main/packs/read/reader';
import { packageFolder } from '../../main/storage/folders';
import { Loader } from '../loading/loader';
import type { Library, PackSource, Problem } from '../loading/types';
import { Rulebook } from '../rulebook';

/** A file's bytes, its text, or the JSON to write in it. */
export type FileContent = Uint8Array | string | object;

export function bytesOf(content: FileContent): Uint8Array {
  if (content instanceof Uint8Array) return content;
  return new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content, null, 2));
}

/** A folder pack that exists only in memory. */
export function packOf(name: string, files: Record<string, FileContent>, more: Partial<PackSource> = {}): PackSource {
  const entries = Object.entries(files).map(([path, content]) => [path, bytesOf(content)] as const);
  return { location: `/${name}`, name, form: 'folder', files: new Map(entries), ...more };
}

/** A pack on disk, by its path from the project's root, such as `content` or `examples/mechanics`. */
export const packAt = (path: string): PackSource =>
  new PackReader(resolve(packageFolder(), path)).read({ base: path === 'content' });

export const libraryOf = (...packs: PackSource[]): Library => new Loader().load(packs);

/** The packs' definitions. Throws if there is any error. */
export function bookFrom(...packs: PackSource[]): Rulebook {
  const { problems, definitions } = libraryOf(...packs);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return new Rulebook(definitions);
  throw new Error(errors.map(({ label, line, id, message }) => `${label}:${line} (${id}): ${message}`).join('\n'));
}

const inline = (definitions: readonly object[]): PackSource => packOf('test', { 'test.json': definitions });

/** These definitions and no others, through the real loader. One without a `Kind` is a card. */
export const bookOf = (...definitions: object[]): Rulebook => bookFrom(inline(definitions));

/** The packs at these paths from the project's root, and then these definitions. */
export const bookWith = (paths: readonly string[], ...definitions: object[]): Rulebook =>
  bookFrom(...paths.map(packAt), inline(definitions));

export const problemsOf = (...definitions: object[]): readonly Problem[] => libraryOf(inline(definitions)).problems;
