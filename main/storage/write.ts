import { replaceFile } from './disk';
import { diskError } from './errors';

/** `replaceFile`, with a failure in words for a player. */
export function saveFile(path: string, data: string | Uint8Array): void {
  try {
    replaceFile(path, data);
  } catch (error) {
    throw diskError('save', path, error);
  }
}
