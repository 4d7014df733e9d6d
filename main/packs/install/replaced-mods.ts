import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isIgnoredName } from '../../../engine/loading/read/file-names';
import { readPack } from '../../../engine/loading/read/pack';
import type { PackSource } from '../../../engine/loading/types';
import type { ReplacedMod } from '../../../engine/messages/content';
import { moveAnywhere, remove } from '../../storage/disk';
import { freeName } from '../../storage/names';
import { PackReader } from '../read/reader';
import { holdingsOf } from './versions';

/** `replaced-mods/`, which keeps every version that an install replaced: one may hold the player's own edits. */
export class Attic {
  constructor(private readonly folder: string) {}

  shelve(path: string, name: string): void {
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
        return { file, name, version: manifest.Version, author: manifest.Author, holds: holdingsOf(pack), time };
      })
      .sort((a, b) => b.time - a.time);
  }

  read(file: string): PackSource {
    if (!this.names().includes(file)) throw new Error(`It is no longer in ${this.folder}.`);
    return new PackReader(join(this.folder, file)).read();
  }

  /** For a mod that is back in `mods/`. If it cannot be removed here, the spare copy does no harm. */
  forget(file: string): void {
    try {
      remove(join(this.folder, file));
    } catch {}
  }

  private names(): string[] {
    return existsSync(this.folder) ? readdirSync(this.folder).filter((name) => !isIgnoredName(name)) : [];
  }
}
