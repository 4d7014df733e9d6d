import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

const packageAround = (folder: string): string =>
  existsSync(join(folder, 'package.json')) || folder === dirname(folder) ? folder : packageAround(dirname(folder));

/** The folder with Cardwright's package.json, whether this runs from its source or from `dist/`. */
export const packageFolder = (): string => packageAround(import.meta.dirname);

export const baseFolder = (): string => resolve(process.env.CARDWRIGHT_BASE_PACK || join(packageFolder(), 'content'));

function applicationData(): string {
  if (process.platform === 'win32') return process.env.APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** The user-data folder, which holds `mods/`, saves and settings. */
export const defaultHome = (): string => resolve(process.env.CARDWRIGHT_HOME || join(applicationData(), 'Cardwright'));
