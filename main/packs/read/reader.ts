import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, isAbsolute, relative, sep } from 'node:path';
import { LIMITS, tooLarge } from '../../../engine/loading/limits';
import { isContentFile, isIgnoredPath, isSystemFile } from '../../../engine/loading/read/file-names';
import type { PackForm, PackSource } from '../../../engine/loading/types';
import { codeOf, messageOf } from '../../storage/errors';
import { type Contents, forLoading, Gatherer, Refusal, refused, TOO_MANY_FILES, type Wanted } from './collector';
import { HEAD_BYTES, holdsDefinitions, otherArchive, setAside, strayMod } from './unloaded-files';
import { readZip } from './zip';

interface Cached {
  stats: Stats;
  bytes: Uint8Array;
  /** A file that was read right after a write can be written again without its times changing. */
  settled: boolean;
}

/** FAT keeps times to two seconds. Where they have fractions, they are as fine as the system clock's tick. */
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

/** Why something in `mods/` is not loaded though it looks like a mod. Nothing for a mod, and for what is plainly none. */
export function whyNotInstalled(location: string): string | undefined {
  const name = basename(location);
  try {
    const stats = statSync(location);
    if (!stats.isFile() && !stats.isDirectory()) return undefined;
    if (name.startsWith('.') && !holdsDefinitions(readHead(location))) return undefined;
    if (stats.isDirectory() || isContentFile(name) || formOfFile(name) === 'zip') return setAside(name);
    // A download that is still going on gets its real name when it ends.
    return /\.(crdownload|part)$/i.test(name) ? undefined : strayMod(name, readHead(location));
  } catch {
    return undefined;
  }
}

const sameContents = (a: Contents, b: Contents): boolean =>
  a.files.size === b.files.size &&
  JSON.stringify(a.problems) === JSON.stringify(b.problems) &&
  JSON.stringify([...(a.unread ?? [])]) === JSON.stringify([...(b.unread ?? [])]) &&
  [...a.files].every(([path, bytes]) => b.files.get(path) === bytes);

/** Reads one pack from disk, again and again. What has not changed comes back as the same objects. */
export class PackReader {
  private cache = new Map<string, Cached>();
  private nextCache = new Map<string, Cached>();
  private unzipped: { bytes: Uint8Array; contents: Contents } | undefined;
  private last: PackSource | undefined;

  constructor(
    private readonly location: string,
    private readonly wanted: Wanted = forLoading,
  ) {}

  /** Never throws: what goes wrong is among the pack's problems. With a `refusal`, that is all that the pack has. */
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
        error instanceof Refusal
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
    if (!stats.isFile()) throw new Refusal('This is neither a file nor a folder.');
    const archive = otherArchive(this.bytesOf(this.location, stats, 'head'));
    if (archive) throw new Refusal(archive);
    const limit = form === 'zip' ? LIMITS.packBytes : LIMITS.fileBytes;
    if (stats.size > limit) throw new Refusal(tooLarge(`This ${form}`, stats.size, limit));
    const bytes = this.bytesOf(this.location, stats);
    if (form === 'file') return { files: new Map([[basename(this.location), bytes]]), problems: [] };
    if (this.unzipped?.bytes !== bytes) this.unzipped = { bytes, contents: readZip(bytes, this.wanted) };
    return this.unzipped.contents;
  }

  private folder(): Contents {
    const gatherer = new Gatherer(this.wanted);
    let count = 0;
    const walk = (folder: string, prefix: string, depth: number): void => {
      if (depth > LIMITS.folderDepth)
        throw new Refusal(`This pack's folders are nested too deeply: the limit is ${LIMITS.folderDepth}.`);
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (isSystemFile(entry.name)) continue;
        if (++count > LIMITS.packFiles) throw new Refusal(TOO_MANY_FILES);
        // An archiver that didn't know a zip's back-slashes for separators leaves them in the names.
        const [onDisk, path] = [folder + sep + entry.name, prefix + entry.name.replaceAll('\\', '/')];
        try {
          if (entry.isDirectory()) walk(onDisk, `${path}/`, depth + 1);
          else if (entry.isFile() || (entry.isSymbolicLink() && this.leadsToOwnFile(onDisk))) {
            const stats = statSync(onDisk);
            gatherer.offer(path, {
              size: stats.size,
              fetch: () => this.bytesOf(onDisk, stats),
              head: () => this.bytesOf(onDisk, stats, 'head'),
            });
          } else if (entry.isSymbolicLink()) {
            gatherer.report(
              'warning',
              path,
              'This link is not followed, because it does not lead to a file inside the pack.',
            );
          }
        } catch (error) {
          if (error instanceof Refusal) throw error;
          if (!isGone(error) && !isIgnoredPath(path)) gatherer.report('error', path, cannotRead(error));
        }
      }
    };
    walk(this.location, '', 0);
    return gatherer.fetch((error) => (isGone(error) ? undefined : cannotRead(error)));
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
