import { createHash } from 'node:crypto';
import { accessSync, constants, mkdirSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import type { Paths } from './paths';

/**
 * The folder for Chromium's caches and for the lock that allows one running app for each user-data folder. If it cannot
 * be written, a temporary folder is used, so that the game still starts.
 */
export function browserProfile({ home, caches: profile }: Paths): string {
  try {
    mkdirSync(profile, { recursive: true });
    accessSync(profile, constants.W_OK);
    return profile;
  } catch {
    const name = createHash('sha256').update(`${userInfo().username}:${home}`).digest('hex').slice(0, 16);
    const spare = join(tmpdir(), `cardwright-${name}`);
    mkdirSync(spare, { recursive: true, mode: 0o700 });
    return spare;
  }
}
