import { join, resolve } from 'node:path';
import { app } from 'electron';
import { baseFolder, defaultHome } from '../storage/folders';

export interface Paths {
  /** The built bundles. */
  dist: string;
  /** The base pack. */
  base: string;
  /** The user-data folder, which holds all that follow. */
  home: string;
  mods: string;
  replays: string;
  logs: string;
  /** Files that can be deleted safely, because they are made again. */
  caches: string;
}

export function findPaths(): Paths {
  const home = defaultHome();
  return {
    dist: resolve(import.meta.dirname, '..'),
    base: app.isPackaged ? join(process.resourcesPath, 'content') : baseFolder(),
    home,
    mods: join(home, 'mods'),
    replays: join(home, 'replays'),
    logs: join(home, 'logs'),
    caches: join(home, 'browser'),
  };
}
