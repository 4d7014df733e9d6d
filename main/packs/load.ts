import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { PackSource } from '../../engine/loading/types';
import { baseFolder } from '../storage/folders';
import { PackReader } from './read/reader';

/** The location of a pack. Any path that leads to the base pack gives the base pack's usual location. */
export function locationOf(path: string): string {
  try {
    return realpathSync(path) === realpathSync(baseFolder()) ? baseFolder() : resolve(path);
  } catch {
    return resolve(path);
  }
}

/** The base pack and then the packs at these paths, each once. */
export function readPacks(paths: readonly string[]): PackSource[] {
  const locations = new Set([baseFolder(), ...paths.map(locationOf)]);
  return [...locations].map((location, index) => new PackReader(location).read({ base: index === 0 }));
}
