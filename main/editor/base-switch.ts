import { existsSync } from 'node:fs';
import { remove } from '../storage/disk';
import { diskError } from '../storage/errors';
import { writeWhole } from '../storage/write';

/** Whether the editor writes into the base pack. It is on for as long as a file exists, which cannot be damaged. */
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
    if (on) writeWhole(this.path, "While this file exists, the editor saves into the base game's own files.\n");
  }
}
