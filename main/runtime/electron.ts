import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { runInstaller } from './download';
import { canUseFallback, FALLBACK_NOTICE, fallbackElectron } from './fallback';

export interface Electron {
  folder: string;
  executable: string;
  source: 'override' | 'official' | 'fallback';
}

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};

const electronIn = (folder: string, source: Electron['source']): Electron => ({
  folder,
  executable: join(folder, EXECUTABLES[process.platform] ?? 'electron'),
  source,
});

export const versionOf = ({ folder }: Electron): string =>
  readFileSync(join(folder, 'version'), 'utf8').trim().replace(/^v/, '');

/** The official Electron. The `electron` package downloads it first if needed. */
function official(): Electron {
  let installer: string;
  try {
    installer = createRequire(import.meta.filename).resolve('electron/install.js');
  } catch {
    throw new Error('the package "electron" is not installed');
  }
  const electron = electronIn(join(dirname(installer), 'dist'), 'official');
  if (!existsSync(electron.executable)) console.error('Downloading Electron…');
  runInstaller(installer);
  return electron;
}

function fallback(): Electron {
  if (!canUseFallback()) throw new Error('The fallback Electron exists only for Linux x64.');
  console.error(FALLBACK_NOTICE);
  return electronIn(fallbackElectron(), 'fallback');
}

/** The Electron named in the environment, or else the official one, or else the fallback. */
export function findElectron(): Electron {
  const { ELECTRON_OVERRIDE_DIST_PATH: override, CARDWRIGHT_FALLBACK_ELECTRON: wantFallback } = process.env;
  if (override) {
    const electron = electronIn(resolve(override), 'override');
    if (existsSync(electron.executable)) return electron;
    throw new Error(`ELECTRON_OVERRIDE_DIST_PATH is set, but there is no ${electron.executable}.`);
  }
  if (wantFallback && wantFallback !== '0') return fallback();
  try {
    return official();
  } catch (error) {
    const failure = `The official Electron could not be downloaded (${(error as Error).message}).`;
    if (!canUseFallback()) throw new Error(`${failure} Set ELECTRON_OVERRIDE_DIST_PATH to a folder that has one.`);
    console.error(failure);
    return fallback();
  }
}

/** Chromium does not start as root with its sandbox on. For every other user, the sandbox must stay on. */
export const sandboxFlags = (): string[] => (process.getuid?.() === 0 ? ['--no-sandbox'] : []);
