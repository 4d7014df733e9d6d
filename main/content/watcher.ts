import { statSync } from 'node:fs';
import { type FSWatcher, watch } from 'chokidar';

/** After this long with no event, the watcher checks that its folders have not been replaced. */
const QUIET_MS = 300;
/** How often to check the roots. A missing folder sends no event when it is created again. */
const POLL_MS = 1000;

/**
 * Identifies a folder, to notice when another one replaces it. The inode number alone is not enough: it gets reused.
 */
function identityOf(folder: string): string {
  try {
    const { ino, birthtimeNs } = statSync(folder, { bigint: true });
    return `${ino}/${birthtimeNs}`;
  } catch {
    return 'missing';
  }
}

export interface WatchOptions {
  /** The folders to watch, with all that is in them. It is asked again from time to time. */
  roots(): readonly string[];
  /** Something may have changed. This may be called many times for one change. */
  onHint(): void;
  onError(error: unknown): void;
}

/**
 * Watches folders, not single files. A folder's watch also reports its files, still works after a save by rename, and
 * needs only one handle. chokidar stops reporting a folder that is replaced, so it is restarted then.
 */
export class FolderWatcher {
  private watcher: FSWatcher | undefined;
  private roots: readonly string[] = [];
  private identities = new Map<string, string>();
  private restarting: Promise<void> | undefined;
  private quiet: NodeJS.Timeout | undefined;
  private poll: NodeJS.Timeout | undefined;

  constructor(private readonly options: WatchOptions) {}

  /** Resolves when the watcher is ready. */
  async start(): Promise<void> {
    clearInterval(this.poll);
    this.poll = setInterval(() => this.restartIfReplaced(this.roots), POLL_MS);
    await this.restart();
  }

  async stop(): Promise<void> {
    clearInterval(this.poll);
    await this.restarting;
    clearTimeout(this.quiet);
    await this.watcher?.close();
  }

  /** Windows will not rename a folder while one inside it is watched. */
  async whileStopped<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    await this.stop();
    try {
      return await work();
    } finally {
      void this.start();
    }
  }

  private readonly hint = (): void => {
    this.options.onHint();
    clearTimeout(this.quiet);
    this.quiet = setTimeout(() => {
      this.options.onHint();
      if (this.options.roots().join() !== this.roots.join()) void this.restart();
      else this.restartIfReplaced(this.identities.keys());
    }, QUIET_MS);
  };

  private restartIfReplaced(folders: Iterable<string>): void {
    if ([...folders].some((folder) => identityOf(folder) !== this.identities.get(folder))) void this.restart();
  }

  private restart(): Promise<void> {
    this.restarting ??= this.createWatcher()
      .catch(this.options.onError)
      .finally(() => {
        this.restarting = undefined;
      });
    return this.restarting;
  }

  private async createWatcher(): Promise<void> {
    // Close the old watcher first. chokidar's watchers share one handle for each path, even if it no longer works.
    await this.watcher?.close();
    this.roots = this.options.roots();
    this.identities = new Map(this.roots.map((root) => [root, identityOf(root)]));
    const watcher = watch([...this.roots], {
      followSymlinks: false,
      ignorePermissionErrors: true,
      ignored: (path, stats) =>
        stats?.isDirectory() === false || (/[\\/](\.git|node_modules)$/.test(path) && !this.roots.includes(path)),
    });
    this.watcher = watcher;
    watcher.on('raw', this.hint).on('error', this.options.onError);
    watcher.on('addDir', (folder) => {
      if (!this.identities.has(folder)) this.identities.set(folder, identityOf(folder));
      // Files may have been put in it before its watch began.
      this.hint();
    });
    await new Promise<void>((resolve) => watcher.once('ready', resolve));
    this.hint();
  }
}
