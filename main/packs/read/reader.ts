import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, isAbsolute, relative, sep } from 'node:path';
import { LIMITS, tooLarge } from '../../../engine/loading/limits';
import { isContentFile, isIgnoredPath, isSystemFile } from '../../../engine/loading/read/file-names';
import type { PackForm, PackSource } from '../../../engine/loading/types';
import { codeOf, messageOf } from '../../storage/errors';
import { type Contents, FileCollector, forLoading, PackError, refused, TOO_MANY_FILES, type Wanted } from './collector';
import { HEAD_BYTES, holdsDefinitions, ignoredByName, otherArchive, warningForMod } from './unloaded-files';
import { readZip } from './zip';

interface Cached {
  stats: Stats;
  bytes: Uint8Array;
  /** False if the file was read just after a write. It could then change again with the same timestamps. */
  settled: boolean;
}

/** How long a file's timestamps may stay the same. FAT rounds them to two seconds; other systems to one clock tick. */
const settlingTime = ({ mtimeMs }: Stats): number => (mtimeMs % 1000 === 0 ? 2500 : 50);

const unchanged = (a: Stats, b: Stats): boolean =>
  a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs && a.size === b.size && a.ino === b.ino;

const isGone = (error: unknown): boolean => codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR';

function cannotRead(error: unknown): string {
  const denied = ['EACCES', 'EPERM', 'EBUSY'].includes(codeOf(error) ?? '');
  return `This cannot be read: ${denied ? 'permission is denied, or another program is holding it' : messageOf(error)}.`;
}

export const formOfFile = (name: string): PackForm => (/\.zip$/i.test(name) ? 'zip' : 'file');

function readHead(path: string): Buffer {
  const file = openSync(path, 'r');
  try {
    const head = Buffer.alloc(HEAD_BYTES);
    return head.subarray(0, readSync(file, head));
  } finally {
    closeSync(file);
  }
}

/** Why a file in `mods/` that looks like a mod is not loaded. Returns `undefined` for real mods and unrelated files. */
export function whyNotInstalled(location: string): string | undefined {
  const name = basename(location);
  try {
    const stats = statSync(location);
    if (!stats.isFile() && !stats.isDirectory()) return undefined;
    if (name.startsWith('.') && !holdsDefinitions(readHead(location))) return undefined;
    if (stats.isDirectory() || isContentFile(name) || formOfFile(name) === 'zip') return ignoredByName(name);
    // A download that is still going on gets its real name when it ends.
    return /\.(crdownload|part)$/i.test(name) ? undefined : warningForMod(name, readHead(location));
  } catch {
    return undefined;
  }
}

const sameContents = (a: Contents, b: Contents): boolean =>
  a.files.size === b.files.size &&
  JSON.stringify(a.problems) === JSON.stringify(b.problems) &&
  JSON.stringify([...(a.unread ?? [])]) === JSON.stringify([...(b.unread ?? [])]) &&
  [...a.files].every(([path, bytes]) => b.files.get(path) === bytes);

/**
 * Reads one pack from disk, as often as needed. Files are cached by size and timestamps. Anything unchanged is returned
 * as the same object, so that the loader can skip it.
 */
export class PackReader {
  private cache = new Map<string, Cached>();
  private nextCache = new Map<string, Cached>();
  private unzipped: { bytes: Uint8Array; contents: Contents } | undefined;
  private last: PackSource | undefined;

  constructor(
    private readonly location: string,
    private readonly wanted: Wanted = forLoading,
  ) {}

  /** Never throws: errors become problems of the pack. With a `refusal`, the pack has that warning and no files. */
  read(flags: Pick<PackSource, 'base' | 'disabled'> = {}, refusal?: string): PackSource {
    const { location, last } = this;
    let form = formOfFile(location);
    let contents: Contents;
    try {
      const stats = statSync(location);
      if (stats.isDirectory()) form = 'folder';
      if (refusal) contents = { files: new Map(), problems: [{ severity: 'warning', file: '', message: refusal }] };
      else contents = form === 'folder' ? this.folder() : this.file(stats, form);
    } catch (error) {
      contents = refused(
        error instanceof PackError
          ? error.message
          : isGone(error)
            ? 'There is no such file or folder.'
            : cannotRead(error),
      );
    }
    [this.cache, this.nextCache] = [this.nextCache, new Map()];
    const same = last && last.disabled === flags.disabled && sameContents({ problems: [], ...last }, contents);
    this.last = same ? last : { location, name: basename(location), form, ...contents, ...flags };
    return this.last;
  }

  private bytesOf(path: string, stats: Stats, part: 'all' | 'head' = 'all'): Uint8Array {
    const key = part === 'all' ? path : `${path}\0head`;
    let cached = this.cache.get(key);
    if (!cached?.settled || !unchanged(cached.stats, stats)) {
      const settled = Math.abs(Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs)) > settlingTime(stats);
      const bytes = part === 'all' ? readFileSync(path) : readHead(path);
      cached = { stats, settled, bytes: cached && bytes.equals(cached.bytes) ? cached.bytes : bytes };
    }
    this.nextCache.set(key, cached);
    return cached.bytes;
  }

  private file(stats: Stats, form: PackForm): Contents {
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw new PackError('This is neither a file nor a folder.');
    const archive = otherArchive(this.bytesOf(this.location, stats, 'head'));
    if (archive) throw new PackError(archive);
    const limit = form === 'zip' ? LIMITS.packBytes : LIMITS.fileBytes;
    if (stats.size > limit) throw new PackError(tooLarge(`This ${form}`, stats.size, limit));
    const bytes = this.bytesOf(this.location, stats);
    if (form === 'file') return { files: new Map([[basename(this.location), bytes]]), problems: [] };
    if (this.unzipped?.bytes !== bytes) this.unzipped = { bytes, contents: readZip(bytes, this.wanted) };
    return this.unzipped.contents;
  }

  private folder(): Contents {
    const collector = new FileCollector(this.wanted);
    let count = 0;
    const walk = (folder: string, prefix: string, depth: number): void => {
      if (depth > LIMITS.folderDepth)
        throw new PackError(`This pack's folders are nested too deeply: the limit is ${LIMITS.folderDepth}.`);
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (isSystemFile(entry.name)) continue;
        if (++count > LIMITS.packFiles) throw new PackError(TOO_MANY_FILES);
        // Some unzip tools leave a zip's backslash separators in the file names.
        const [onDisk, path] = [folder + sep + entry.name, prefix + entry.name.replaceAll('\\', '/')];
        try {
          if (entry.isDirectory()) walk(onDisk, `${path}/`, depth + 1);
          else if (entry.isFile() || (entry.isSymbolicLink() && this.leadsToOwnFile(onDisk))) {
            const stats = statSync(onDisk);
            collector.add(path, {
              size: stats.size,
              fetch: () => this.bytesOf(onDisk, stats),
              head: () => this.bytesOf(onDisk, stats, 'head'),
            });
          } else if (entry.isSymbolicLink()) {
            collector.report(
              'warning',
              path,
              'This link is not followed, because it does not lead to a file inside the pack.',
            );
          }
        } catch (error) {
          if (error instanceof PackError) throw error;
          if (!isGone(error) && !isIgnoredPath(path)) collector.report('error', path, cannotRead(error));
        }
      }
    };
    walk(this.location, '', 0);
    return collector.fetch((error) => (isGone(error) ? undefined : cannotRead(error)));
  }

  private leadsToOwnFile(link: string): boolean {
    try {
      const inside = relative(realpathSync(this.location), realpathSync(link));
      return inside.split(sep)[0] !== '..' && !isAbsolute(inside) && statSync(link).isFile();
    } catch {
      return false;
    }
  }
}
