/**
 * The only file in `main` that writes, renames, copies or removes files; the linter enforces this. Every call retries
 * while another program has the file open (see `retry.ts`). Errors come straight from the file system: `diskError`
 * turns them into messages for the player.
 */
import { randomInt } from 'node:crypto';
// biome-ignore lint/style/noRestrictedImports: This is the place that the rule points to.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf } from './errors';
import { retry, retrySync } from './retry';

type Data = string | Uint8Array;

interface ReplaceOptions {
  /** False for a cache, which does not need to survive a power cut. */
  durable?: boolean;
}

/** Where new content is written first, and with which permissions. A link stays, and its target is replaced. */
function planReplacement(path: string): { target: string; temporary: string; mode?: number } {
  const exists = fs.existsSync(path);
  const target = exists ? fs.realpathSync(path) : path;
  const mode = exists ? fs.statSync(target).mode : undefined;
  return { target, temporary: `${target}.${randomInt(1e8, 1e9)}`, mode };
}

/**
 * Writes a file atomically, through a temporary file, and creates its folders. Only the rename is retried, because an
 * antivirus would open a new temporary file again.
 */
export function replaceFile(path: string, data: Data, { durable = true }: ReplaceOptions = {}): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  const { target, temporary, mode } = planReplacement(path);
  const file = retrySync(() => fs.openSync(temporary, 'wx', mode));
  try {
    try {
      fs.writeFileSync(file, data);
      if (durable) fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    move(temporary, target);
  } catch (error) {
    try {
      remove(temporary);
    } catch {
      // The first failure is the one to report.
    }
    throw error;
  }
}

/** The asynchronous `replaceFile`. The caller must keep writes to one file in order. */
export async function replaceFileAsync(
  path: string,
  data: Data,
  { durable = true }: ReplaceOptions = {},
): Promise<void> {
  await fs.promises.mkdir(dirname(path), { recursive: true });
  const { target, temporary, mode } = planReplacement(path);
  const file = await retry(() => fs.promises.open(temporary, 'wx', mode));
  try {
    try {
      await file.writeFile(data);
      if (durable) await file.sync();
    } finally {
      await file.close();
    }
    await moveAsync(temporary, target);
  } catch (error) {
    await removeAsync(temporary).catch(() => {});
    throw error;
  }
}

/** Writes a new file, and its folders. Fails with `EEXIST` if the name is taken. */
export function createFile(path: string, data: Data): void {
  fs.mkdirSync(dirname(path), { recursive: true });
  retrySync(() => fs.writeFileSync(path, data, { flag: 'wx' }));
}

export function appendToFile(path: string, text: string, { wait = true } = {}): void {
  const append = (): void => fs.appendFileSync(path, text);
  if (wait) retrySync(append);
  else append();
}

/** Renames a file or folder, within one disk. */
export function move(from: string, to: string): void {
  retrySync(() => fs.renameSync(from, to));
}

export function moveAsync(from: string, to: string): Promise<void> {
  return retry(() => fs.promises.rename(from, to));
}

/** Copies a file or a whole folder, with links as links. */
export function copy(from: string, to: string): void {
  // Without a filter, Node 22 and 24 copy in native code, where an unreadable folder aborts the process.
  retrySync(() => fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true, filter: () => true }));
}

/**
 * Moves to a free name, on any disk. A rename comes first, because it needs to read nothing inside a folder.
 * A copy that fails is taken away again.
 */
export function moveAnywhere(from: string, to: string): void {
  fs.mkdirSync(dirname(to), { recursive: true });
  try {
    move(from, to);
    return;
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error;
  }
  try {
    copy(from, to);
  } catch (error) {
    remove(to);
    throw error;
  }
  remove(from);
}

/**
 * Removes a file, a link or a whole folder, if it is there. It does not use `rmSync`: on Windows, Node 23 and early
 * versions of 24 abort in it, or remove nothing, when the path is not ASCII.
 */
export function remove(path: string): void {
  retrySync(() => removeOnce(path));
}

function removeOnce(path: string): void {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    for (const name of fs.readdirSync(path)) removeOnce(join(path, name));
    fs.rmdirSync(path);
  } else if (stats) fs.unlinkSync(path);
}

export function removeAsync(path: string): Promise<void> {
  return retry(() => fs.promises.rm(path, { recursive: true, force: true }));
}
