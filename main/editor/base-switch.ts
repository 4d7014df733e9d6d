import { existsSync } from 'node:fs';
import { remove } from '../storage/disk';
import { diskError } from '../storage/errors';
import { saveFile } from '../storage/write';

/**
 * Whether the editor writes into the base pack. It is on while a marker file exists; the file's text does not matter.
 */
export class BaseSwitch {
  constructor(private readonly path: string) {}

  get isOn(): boolean {
    return existsSync(this.path);
  }

  set(on: boolean): void {
    try {
      if (!on) remove(this.path);
    } catch (error) {
      throw diskError('remove', this.path, error);
    }
    if (on) saveFile(this.path, "While this file exists, the editor saves into the base game's own files.\n");
  }
}
