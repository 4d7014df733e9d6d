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
import { safeFileName } from '../../storage/file-names';
import { caseClashMessage, everything, FileCollector, forLoading, insidePath, TOO_MANY_FILES } from '../read/collector';
import { PackReader } from '../read/reader';
import { HEAD_BYTES, warningForMod } from '../read/unloaded-files';

export type IncomingMod = DroppedMod | { path: string };

/** Throws the first error that kept any of a pack's bytes from being read. */
export function requireReadable({ problems }: Pick<PackSource, 'problems'>): void {
  const error = problems?.find(isError);
  if (error) throw new Error(error.file ? `${error.file}: ${error.message}` : error.message);
}

function fetchFrom(path: string): DroppedMod {
  const pack = new PackReader(resolve(path), everything).read();
  requireReadable(pack);
  if (pack.form !== 'folder') return { name: pack.name, bytes: readFileSync(path) };
  return { name: pack.name, files: [...pack.files].map(([inside, bytes]) => ({ path: inside, bytes })) };
}

/** Makes a name safe for Windows. A prefix that makes the game ignore the file is kept. */
const nameOnWindows = (name: string): string => (/^[.~#]*/.exec(name)?.[0] ?? '') + safeFileName(name);

function writeFolder(folder: string, files: readonly { path: string; bytes: Uint8Array }[]): void {
  const collector = new FileCollector(everything);
  let count = 0;
  for (const { path: written, bytes } of files) {
    const path = insidePath(written);
    if (!path) throw new Error(`It has a file that leads outside it: ${quote(written)}.`);
    if (path.split('/').some(isSystemFile)) continue;
    if (++count > LIMITS.packFiles) throw new Error(TOO_MANY_FILES);
    collector.add(path, { size: bytes.length, fetch: () => bytes });
  }
  const contents = collector.fetch(String);
  requireReadable(contents);
  mkdirSync(folder);
  for (const [path, bytes] of contents.files) {
    const names = path.split('/').map((name) => (process.platform === 'win32' ? nameOnWindows(name) : name));
    const target = join(folder, ...names);
    try {
      createFile(target, bytes);
    } catch (error) {
      const clashing = [...contents.files.keys()].find((other) => other !== path && pathKey(other) === pathKey(path));
      throw clashing && codeOf(error) === 'EEXIST' ? new Error(caseClashMessage(clashing, path)) : error;
    }
  }
}

/** Puts a copy of what was dropped or chosen into `folder`, and reads it from there. Throws if it is not a mod. */
export function receive(incoming: IncomingMod, folder: string): PackSource {
  const mod = 'path' in incoming ? fetchFrom(incoming.path) : incoming;
  const plain = safeFileName(basename(mod.name.replaceAll('\\', '/')));
  // A name such as `cards.old` would be ignored as a backup.
  const location = join(folder, isIgnoredName(plain) ? `mod-${plain.replace(/[.~](?!json$)/gi, '-')}` : plain);
  if ('files' in mod) writeFolder(location, mod.files);
  else if (isContentFile(location) || /\.zip$/i.test(location)) createFile(location, mod.bytes);
  else
    throw new Error(
      warningForMod(plain, mod.bytes.subarray(0, HEAD_BYTES)) ?? 'A mod is a .json file, a .zip or a folder.',
    );
  const pack = new PackReader(location, forLoading).read();
  requireReadable(pack);
  if (![...pack.files.keys()].some(isContentFile)) {
    const [cause] = pack.problems ?? [];
    throw new Error(`It holds no .json file, so it is not a mod.${cause ? ` ${cause.file}: ${cause.message}` : ''}`);
  }
  return pack;
}
