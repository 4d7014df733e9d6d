import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isIgnoredName } from '../../../engine/loading/read/file-names';
import { readPack } from '../../../engine/loading/read/pack';
import type { PackSource } from '../../../engine/loading/types';
import type { ReplacedMod } from '../../../engine/messages/content';
import { moveAnywhere, remove } from '../../storage/disk';
import { freeName } from '../../storage/file-names';
import { PackReader } from '../read/reader';
import { definitionNames } from './versions';

/**
 * The `replaced-mods/` folder. It keeps every version that an install replaced, because one may hold the player's
 * edits.
 */
export class ReplacedMods {
  constructor(private readonly folder: string) {}

  add(path: string, name: string): void {
    const free = freeName(name, (each) => existsSync(join(this.folder, each)));
    moveAnywhere(path, join(this.folder, free));
  }

  /** The latest first. */
  list(): ReplacedMod[] {
    return this.names()
      .map((file) => {
        const pack = readPack(new PackReader(join(this.folder, file)).read());
        const { name, manifest, source } = pack;
        const time = lstatSync(source.location).ctimeMs;
        return { file, name, version: manifest.Version, author: manifest.Author, holds: definitionNames(pack), time };
      })
      .sort((a, b) => b.time - a.time);
  }

  read(file: string): PackSource {
    if (!this.names().includes(file)) throw new Error(`It is no longer in ${this.folder}.`);
    return new PackReader(join(this.folder, file)).read();
  }

  /** For a mod that is back in `mods/`. If it cannot be removed here, the spare copy does no harm. */
  remove(file: string): void {
    try {
      remove(join(this.folder, file));
    } catch {}
  }

  private names(): string[] {
    return existsSync(this.folder) ? readdirSync(this.folder).filter((name) => !isIgnoredName(name)) : [];
  }
}
