import { mkdir, readdir, readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { DocumentName, StoredDocument } from '../../engine/messages/documents';
import { createFile, moveAsync, removeAsync, replaceFileAsync } from './disk';
import { codeOf, diskError } from './errors';

const FILES: Readonly<Record<DocumentName, string>> = {
  run: 'saves/run',
  earlierRun: 'saves/run-before',
  history: 'saves/history',
  settings: 'settings',
};

async function readIfPresent(path: string): Promise<Buffer | undefined> {
  try {
    return await readFile(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Removes temporary files (`NAME.json.NUMBER`) that were left when the app was killed during a write. */
async function removeUnfinished(path: string): Promise<void> {
  const unfinished = new RegExp(`^${basename(path, '.json')}(\\.backup)?\\.json\\.\\d{5,}$`);
  for (const name of await readdir(dirname(path)))
    if (unfinished.test(name)) await removeAsync(join(dirname(path), name));
}

/** Reserves an unused name by creating an empty file: `stem.json`, or else `stem-2.json` and so on. */
async function claimName(stem: string): Promise<string> {
  await mkdir(dirname(stem), { recursive: true });
  for (let number = 1; ; number++) {
    const path = number === 1 ? `${stem}.json` : `${stem}-${number}.json`;
    try {
      createFile(path, '');
      return path;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
  }
}

/**
 * The game's files in the user-data folder. Calls run one at a time, in order. A write first saves the old text as a
 * backup, and then replaces the file atomically.
 */
export class Documents {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly home: string) {}

  read(name: DocumentName): Promise<StoredDocument> {
    return this.enqueue('read', this.pathOf(name), async (path) => {
      await removeUnfinished(path).catch(() => {});
      return {
        text: (await readIfPresent(path))?.toString() ?? null,
        backup: (await readIfPresent(this.pathOf(name, true)))?.toString() ?? null,
      };
    });
  }

  write(name: DocumentName, text: string): Promise<void> {
    return this.enqueue('save', this.pathOf(name), async (path) => {
      await mkdir(dirname(path), { recursive: true });
      const previous = await readIfPresent(path);
      if (previous?.toString() === text) return;
      // The first write is also its own backup, so that every document has one.
      const backup = this.pathOf(name, true);
      if (previous || !(await readIfPresent(backup))) await replaceFileAsync(backup, previous ?? text);
      await replaceFileAsync(path, text);
    });
  }

  remove(name: DocumentName): Promise<void> {
    return this.enqueue('remove', this.pathOf(name), async (path) => {
      // The backup goes first: left on its own, it would bring back an earlier state.
      await removeAsync(this.pathOf(name, true));
      await removeAsync(path);
    });
  }

  setAside(name: DocumentName, backup = false): Promise<string> {
    return this.enqueue('set aside', this.pathOf(name, backup), async (path) => {
      const aside = await claimName(path.replace(/\.json$/, '.damaged'));
      await moveAsync(path, aside).catch(async (error: unknown) => {
        await removeAsync(aside);
        throw error;
      });
      return aside;
    });
  }

  saveReplay(name: string, text: string): Promise<string> {
    const stem = name
      .replace(/\.json$/i, '')
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 60);
    return this.enqueue('save a replay in', join(this.home, 'replays'), async (folder) => {
      const path = await claimName(join(folder, stem || 'replay'));
      await replaceFileAsync(path, text);
      return path;
    });
  }

  /** Resolves when all earlier calls have finished. */
  async idle(): Promise<void> {
    await this.queue;
  }

  private pathOf(name: DocumentName, backup = false): string {
    return join(this.home, `${FILES[name]}${backup ? '.backup' : ''}.json`);
  }

  private enqueue<Result>(action: string, path: string, work: (path: string) => Promise<Result>): Promise<Result> {
    const done = this.queue
      .then(() => work(path))
      .catch((error: unknown) => Promise.reject(diskError(action, path, error)));
    this.queue = done.catch(() => {});
    return done;
  }
}
