import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { Loader } from '../../engine/loading/loader';
import type { Library, PackSource } from '../../engine/loading/types';
import { replaceFileAsync } from '../storage/disk';

/** Of all that a first load depends on: the packs, and the code that loads them. */
function fingerprint(sources: readonly PackSource[]): string {
  const hash = createHash('sha256').update(readFileSync(import.meta.filename));
  for (const { files, ...pack } of sources) {
    hash.update(JSON.stringify([pack, [...files].map(([path, bytes]) => [path, bytes.length])]));
    for (const bytes of files.values()) hash.update(bytes);
  }
  return hash.digest('hex');
}

function recall(path: string, key: string): Library | undefined {
  try {
    const kept = deserialize(readFileSync(path));
    return kept.key === key ? kept.library : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Checking every pack takes as long as the rest of start-up. So the result of the first load is kept in a file, and a
 * start on the same bytes puts the work off until a pack changes or the loader is asked something.
 */
export class RememberingLoader {
  private readonly real = new Loader();
  private started = false;
  private putOff: { sources: readonly PackSource[]; library: Library } | undefined;

  /** Losing the file costs only time, so a failure to read or write it passes in silence. */
  constructor(private readonly path: string) {}

  /** The loader, having seen all that `load` has: a file that breaks now still has a last good version. */
  get caughtUp(): Loader {
    if (this.putOff) this.real.load(this.putOff.sources);
    this.putOff = undefined;
    return this.real;
  }

  load(sources: readonly PackSource[]): Library {
    if (!this.started) return this.loadFirst(sources);
    const { putOff } = this;
    const same = putOff?.sources.length === sources.length && sources.every((each, at) => each === putOff.sources[at]);
    return same ? putOff.library : this.caughtUp.load(sources);
  }

  private loadFirst(sources: readonly PackSource[]): Library {
    this.started = true;
    const key = fingerprint(sources);
    const recalled = recall(this.path, key);
    if (recalled) {
      this.putOff = { sources, library: recalled };
      return recalled;
    }
    const library = this.real.load(sources);
    replaceFileAsync(this.path, serialize({ key, library }), { durable: false }).catch(() => {});
    return library;
  }
}
