import { existsSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { moveAnywhere } from './disk';
import { diskError } from './errors';
import { freeName } from './file-names';
import { saveFile } from './write';

const SYSTEM_TRASH = 'the trash';

/**
 * Moves files to the system's trash, or to a folder in the user's data if that fails. Each method returns which it was.
 */
export class Trash {
  constructor(
    private readonly folder: string,
    private readonly toSystemTrash: (path: string) => Promise<void>,
  ) {}

  private placeFor(name: string): string {
    mkdirSync(this.folder, { recursive: true });
    return join(
      this.folder,
      freeName(name, (free) => existsSync(join(this.folder, free))),
    );
  }

  private accepts(path: string): Promise<boolean> {
    return this.toSystemTrash(path).then(
      () => !existsSync(path),
      () => false,
    );
  }

  async file(path: string): Promise<string> {
    if (await this.accepts(path)) return SYSTEM_TRASH;
    try {
      moveAnywhere(path, this.placeFor(basename(path)));
    } catch (error) {
      throw diskError('delete', path, error);
    }
    return this.folder;
  }

  async text(name: string, text: string): Promise<string> {
    const path = this.placeFor(name);
    saveFile(path, text);
    return (await this.accepts(path)) ? SYSTEM_TRASH : this.folder;
  }
}
