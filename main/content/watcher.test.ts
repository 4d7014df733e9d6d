import { mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { FolderWatcher } from './watcher';

let home: string;
let card: string;
let watcher: FolderWatcher;
/** Reads the folder only when the watcher reports a change, and records what it saw and when. */
let seen: string;
let lastHint: number;

function write(text, path = card) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Waits until the watcher is quiet, so that the next change must cause its own event. */
async function sees(text) {
  await expect.poll(() => seen, { timeout: 20_000 }).toBe(text);
  while (Date.now() - lastHint < 500) await pause(50);
}

beforeEach(async () => {
  home = mkdtempSync(join(tmpdir(), 'watcher '));
  card = join(home, 'mods/mine/cards/jab.json');
  write('first');
  watcher = new FolderWatcher({
    roots: () => [join(home, 'mods')],
    onError: (error) => expect.unreachable(String(error)),
    onHint() {
      lastHint = Date.now();
      try {
        seen = readFileSync(card, 'utf8');
      } catch {
        seen = 'missing';
      }
    },
  });
  await watcher.start();
  await sees('first');
});
afterEach(async () => {
  await watcher.stop();
  rmSync(home, { recursive: true });
});

test('writes are still noticed after a save by rename', async () => {
  write('renamed', `${card}.tmp`);
  renameSync(`${card}.tmp`, card);
  await sees('renamed');
  write('written');
  await sees('written');
});

test.each(['mods', 'mods/mine'])(
  'writes are still noticed after %s is deleted and made again at once',
  async (folder) => {
    rmSync(join(home, folder), { recursive: true });
    write('remade');
    await sees('remade');
    write('edited');
    await sees('edited');
  },
);

test('a root that stays away for a while is watched when it returns', async () => {
  rmSync(join(home, 'mods'), { recursive: true });
  await sees('missing');
  write('back');
  await sees('back');
  write('edited');
  await sees('edited');
});

test('a mod that is swapped for a new folder is watched in its new form', async () => {
  write('upgraded', join(home, 'staging/cards/jab.json'));
  await watcher.whileStopped(() => {
    renameSync(join(home, 'mods/mine'), join(home, 'old'));
    renameSync(join(home, 'staging'), join(home, 'mods/mine'));
  });
  await sees('upgraded');
  write('edited');
  await sees('edited');
});
