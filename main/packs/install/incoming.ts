import { mkdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isError } from '../../../engine/loading/diagnostics/source-problem';
import { quote } from '../../../engine/loading/diagnostics/wording';
import { LIMITS } from '../../../engine/loading/limits';
import { isContentFile, isIgnoredName, isSystemFile, pathKey } from '../../../engine/loading/read/file-names';
import type { PackSource } from '../../../engine/loading/types';
import type { DroppedMod } from '../../../engine/messages/content';
import { createFile } from '../../storage/disk';
import { codeOf } from '../../storage/errors';
import { safeFileName } from '../../storage/names';
import { everything, forLoading, Gatherer, insidePath, TOO_MANY_FILES, twinNames } from '../read/collector';
import { PackReader } from '../read/reader';
import { HEAD_BYTES, strayMod } from '../read/unloaded-files';

export type Offered = DroppedMod | { path: string };

/** Throws the first error that kept any of a pack's bytes from being read. */
export function requireWhole({ problems }: Pick<PackSource, 'problems'>): void {
  const error = problems?.find(isError);
  if (error) throw new Error(error.file ? `${error.file}: ${error.message}` : error.message);
}

function fetchFrom(path: string): DroppedMod {
  const pack = new PackReader(resolve(path), everything).read();
  requireWhole(pack);
  if (pack.form !== 'folder') return { name: pack.name, bytes: readFileSync(path) };
  return { name: pack.name, files: [...pack.files].map(([inside, bytes]) => ({ path: inside, bytes })) };
}

/** A name that sets its file aside must go on doing so. */
const nameOnWindows = (name: string): string => (/^[.~#]*/.exec(name)?.[0] ?? '') + safeFileName(name);

function writeFolder(folder: string, files: readonly { path: string; bytes: Uint8Array }[]): void {
  const gatherer = new Gatherer(everything);
  let count = 0;
  for (const { path: written, bytes } of files) {
    const path = insidePath(written);
    if (!path) throw new Error(`It has a file that leads outside it: ${quote(written)}.`);
    if (path.split('/').some(isSystemFile)) continue;
    if (++count > LIMITS.packFiles) throw new Error(TOO_MANY_FILES);
    gatherer.offer(path, { size: bytes.length, fetch: () => bytes });
  }
  const contents = gatherer.fetch(String);
  requireWhole(contents);
  mkdirSync(folder);
  for (const [path, bytes] of contents.files) {
    const names = path.split('/').map((name) => (process.platform === 'win32' ? nameOnWindows(name) : name));
    const target = join(folder, ...names);
    try {
      createFile(target, bytes);
    } catch (error) {
      const twin = [...contents.files.keys()].find((other) => other !== path && pathKey(other) === pathKey(path));
      throw twin && codeOf(error) === 'EEXIST' ? new Error(twinNames(twin, path)) : error;
    }
  }
}

/** Puts a copy of what was dropped or chosen into `folder`, and reads it from there. Throws if it is not a mod. */
export function receive(offered: Offered, folder: string): PackSource {
  const mod = 'path' in offered ? fetchFrom(offered.path) : offered;
  const plain = safeFileName(basename(mod.name.replaceAll('\\', '/')));
  // A name such as `cards.old` would be passed over as a backup.
  const location = join(folder, isIgnoredName(plain) ? `mod-${plain.replace(/[.~](?!json$)/gi, '-')}` : plain);
  if ('files' in mod) writeFolder(location, mod.files);
  else if (isContentFile(location) || /\.zip$/i.test(location)) createFile(location, mod.bytes);
  else
    throw new Error(strayMod(plain, mod.bytes.subarray(0, HEAD_BYTES)) ?? 'A mod is a .json file, a .zip or a folder.');
  const pack = new PackReader(location, forLoading).read();
  requireWhole(pack);
  if (![...pack.files.keys()].some(isContentFile)) {
    const [cause] = pack.problems ?? [];
    throw new Error(`It holds no .json file, so it is not a mod.${cause ? ` ${cause.file}: ${cause.message}` : ''}`);
  }
  return pack;
}
