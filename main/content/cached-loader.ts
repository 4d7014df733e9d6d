import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { Loader } from '../../engine/loading/loader';
import type { Library, PackSource } from '../../engine/loading/types';
import { replaceFileAsync } from '../storage/disk';

/** A hash of everything that the first load depends on: the packs, and the code that loads them. */
function fingerprint(sources: readonly PackSource[]): string {
  const hash = createHash('sha256').update(readFileSync(import.meta.filename));
  for (const { files, ...pack } of sources) {
    hash.update(JSON.stringify([pack, [...files].map(([path, bytes]) => [path, bytes.length])]));
    for (const bytes of files.values()) hash.update(bytes);
  }
  return hash.digest('hex');
}

function readCache(path: string, key: string): Library | undefined {
  try {
    const kept = deserialize(readFileSync(path));
    return kept.key === key ? kept.library : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Checking every pack takes as long as the rest of start-up, so the result of the first load is cached in a file. If
 * the packs are the same at the next start, the real load waits until a pack changes or the loader is needed.
 */
export class CachedLoader {
  private readonly real = new Loader();
  private started = false;
  private deferred: { sources: readonly PackSource[]; library: Library } | undefined;

  /** The file is only a cache, so errors in reading or writing it are ignored. */
  constructor(private readonly path: string) {}

  /** The real loader, after any deferred load. It must see those packs to know the last valid version of each file. */
  get upToDate(): Loader {
    if (this.deferred) this.real.load(this.deferred.sources);
    this.deferred = undefined;
    return this.real;
  }

  load(sources: readonly PackSource[]): Library {
    if (!this.started) return this.loadFirst(sources);
    const { deferred } = this;
    const same =
      deferred?.sources.length === sources.length && sources.every((each, at) => each === deferred.sources[at]);
    return same ? deferred.library : this.upToDate.load(sources);
  }

  private loadFirst(sources: readonly PackSource[]): Library {
    this.started = true;
    const key = fingerprint(sources);
    const cached = readCache(this.path, key);
    if (cached) {
      this.deferred = { sources, library: cached };
      return cached;
    }
    const library = this.real.load(sources);
    replaceFileAsync(this.path, serialize({ key, library }), { durable: false }).catch(() => {});
    return library;
  }
}
