import { realpathSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { changesBetween, type Loader } from '../../engine/loading/loader';
import type { Library } from '../../engine/loading/types';
import type { ContentSnapshot, ContentUpdate } from '../../engine/messages/content';
import { PackStore } from '../packs/store';
import { CachedLoader } from './cached-loader';
import { FolderWatcher } from './watcher';

const REPORT_LISTS = ['stale', 'problems', 'packs', 'conflicts'] as const;

/** One save causes several file events, so the scan waits this long for all of them. */
const DEBOUNCE_MS = 8;
/**
 * A file can look broken or deleted in the middle of a save. So new errors and removals wait this long for a rescan.
 */
const GRACE_MS = 100;

const errorsIn = ({ problems }: Library): number => problems.filter(({ severity }) => severity === 'error').length;

function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/**
 * Holds the app's loaded library and keeps it the same as the disk. When the watcher reports activity, it scans all
 * packs, loads them, and sends the difference from the last snapshot to its listeners.
 */
export class ContentHost {
  readonly store: PackStore;
  private readonly loading: CachedLoader;
  private readonly watcher: FolderWatcher;
  private published: ContentSnapshot | undefined;
  private readonly updateListeners: ((update: ContentUpdate) => void)[] = [];
  private readonly refreshListeners: (() => void)[] = [];
  private nextScan: NodeJS.Timeout | undefined;
  private grace: NodeJS.Timeout | undefined;
  private moves: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly places: { base: string; home: string; mods: string; caches: string },
    private readonly onError: (error: unknown) => void,
  ) {
    this.store = new PackStore(places);
    this.loading = new CachedLoader(join(places.caches, 'library.cache'));
    this.watcher = new FolderWatcher({ roots: () => this.foldersToWatch(), onHint: () => this.scanSoon(), onError });
  }

  /** The library that was last sent to the windows. The first use loads it. */
  get snapshot(): ContentSnapshot {
    this.published ??= { ...this.load(), revision: 0 };
    return this.published;
  }

  get loader(): Loader {
    return this.loading.upToDate;
  }

  onUpdate(listener: (update: ContentUpdate) => void): void {
    this.updateListeners.push(listener);
  }

  /** Called after every scan, even if the library is the same, because a file's comments may have changed. */
  onRefresh(listener: () => void): void {
    this.refreshListeners.push(listener);
  }

  /** Makes `mods/` too, so that a player who goes looking for it finds it. */
  async watch(): Promise<void> {
    await mkdir(this.places.mods, { recursive: true }).catch(this.onError);
    await this.watcher.start();
  }

  /** Reads what has changed on disk, and tells the listeners at once. */
  refresh(): Library {
    const library = this.load();
    this.publish(library);
    return library;
  }

  /** Runs work that renames or removes folders in `mods/`, one piece at a time, and then refreshes. */
  moveFolders<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const done = this.moves.then(() => this.watcher.whileStopped(work)).finally(() => this.refresh());
    this.moves = done.catch(() => {});
    return done;
  }

  private load(): Library {
    return this.loading.load(this.store.scan());
  }

  /** The watcher does not follow links, so a linked pack is watched at its real path. */
  private foldersToWatch(): string[] {
    const mods = realPath(this.places.mods);
    const packs = this.snapshot.packs.filter((pack) => pack.form === 'folder').map((pack) => realPath(pack.location));
    return [...new Set([mods, realPath(this.places.base), ...packs.filter((path) => !path.startsWith(mods + sep))])];
  }

  private scanSoon(): void {
    this.nextScan ??= setTimeout(() => {
      this.nextScan = undefined;
      this.guarded(() => this.scan());
    }, DEBOUNCE_MS);
  }

  private scan(): void {
    const before = this.snapshot;
    const after = this.load();
    if (errorsIn(after) <= errorsIn(before) && after.definitions.length >= before.definitions.length)
      this.publish(after);
    else this.grace ??= setTimeout(() => this.guarded(() => this.refresh()), GRACE_MS);
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.grace = undefined;
      this.onError(error);
    }
  }

  private publish(after: Library): void {
    clearTimeout(this.grace);
    this.grace = undefined;
    const before = this.snapshot;
    const changes = changesBetween(before.definitions, after.definitions);
    const lists = REPORT_LISTS.filter((list) => !isDeepStrictEqual(before[list], after[list]));
    const differs = lists.length + changes.added.length + changes.changed.length + changes.removed.length > 0;
    const revision = before.revision + (differs ? 1 : 0);
    this.published = { ...after, revision };
    if (differs) {
      const update = { revision, ...changes, ...Object.fromEntries(lists.map((list) => [list, after[list]])) };
      for (const listener of this.updateListeners) listener(update);
    }
    for (const listener of this.refreshListeners) listener();
  }
}
