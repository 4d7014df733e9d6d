import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, type BrowserContext, type ElectronApplication, type Page } from '@playwright/test';
import type { WindowName } from '../../engine/messages/define';
import { sandboxFlags } from '../../main/runtime/electron';
import { copy } from '../../main/storage/disk';
import { prepareElectron } from '../../scripts/commands';
import { inProject, ROOT } from '../../scripts/project';
import { displayVariables } from './display';
import { type Files, writeFiles } from './files';
import { connectTo, killGroup, startInGroup } from './process';
import { type Size, sizePage, windowIn } from './windows';

const USUAL_SIZE: Size = { width: 1280, height: 720 };

export interface LaunchOptions {
  /** Such as `['--scenario', 'S_JAB', '--editor']`. */
  args?: string[];
  /** Put in `mods/`. */
  mods?: Files;
  /** Put in the user-data folder, such as `settings.json` or `saves/run.json`. */
  home?: Files;
  /** Put in the app's private copy of the base pack. */
  base?: Files;
  /** Starts that copy empty, for a test that brings all its own content. */
  emptyBase?: boolean;
  /** The editor opens as it does for a new author, with the builder. Otherwise it shows the JSON. */
  newAuthor?: boolean;
  /** The size of each window's page. */
  size?: Size;
  /** Starts the app as a user would, by a command, and so leaves `electron` unset. `args` follow the command. */
  command?(app: App): { words: string[] } & Pick<SpawnOptions, 'env' | 'uid' | 'gid'>;
}

/** The last build of the real app, with its own user-data folder and its own copy of the base pack. */
export class App {
  readonly home: string;
  readonly mods: string;
  readonly base: string;
  /** Uncaught errors from the windows. */
  readonly errors: string[] = [];
  electron!: ElectronApplication;
  context!: BrowserContext;
  game!: Page;
  child: ChildProcess | undefined;
  /** The parent of the other folders. Tests may put their own files here. */
  readonly folder = mkdtempSync(join(tmpdir(), 'cardwright test '));

  constructor(private readonly options: LaunchOptions) {
    this.home = join(this.folder, 'home');
    this.mods = join(this.home, 'mods');
    this.base = join(this.folder, 'content');
    for (const folder of [this.mods, this.base]) mkdirSync(folder, { recursive: true });
    if (!options.emptyBase) copy(inProject('content'), this.base);
    const place = { x: 0, y: 0, ...(options.size ?? USUAL_SIZE), maximized: false };
    if (!options.newAuthor) writeFiles(this.home, { 'editor.json': { version: 1, tabs: [], view: 'json' } });
    writeFiles(this.home, { 'windows.json': { game: place, editor: place }, ...options.home });
    writeFiles(this.mods, options.mods ?? {});
    writeFiles(this.base, options.base ?? {});
  }

  async variables(): Promise<Record<string, string>> {
    const inherited = process.env as Record<string, string>;
    return { ...inherited, ...(await displayVariables()), CARDWRIGHT_HOME: this.home, CARDWRIGHT_BASE_PACK: this.base };
  }

  /** Also starts it again, on the same folders, after `quit` or `kill`. */
  async start(args: string[] = this.options.args ?? []): Promise<this> {
    prepareElectron();
    const variables = await this.variables();
    if (this.options.command) {
      const { words, env, ...user } = this.options.command(this);
      this.child = startInGroup([...words, ...args], { ...user, cwd: this.folder, env: { ...variables, ...env } });
      this.context = await connectTo(this.child);
    } else {
      this.electron = await _electron.launch({ args: [...sandboxFlags(), ROOT, ...args], env: variables });
      this.child = this.electron.process();
      this.context = this.electron.context();
    }
    this.context.on('weberror', (thrown) => this.errors.push(thrown.error().stack ?? thrown.error().message));
    this.game = await this.page('game');
    return this;
  }

  /** Waits for the editor's window. Something else must open it: `--editor`, a key or a button. */
  editor(): Promise<Page> {
    return this.page('editor');
  }

  private async page(name: WindowName): Promise<Page> {
    const page = await windowIn(this.context, name);
    await sizePage(page, this.options.size ?? USUAL_SIZE);
    return page;
  }

  writeMods(files: Files): void {
    writeFiles(this.mods, files);
  }

  log(): string {
    return readFileSync(join(this.home, 'logs', 'cardwright.log'), 'utf8');
  }

  /** Quits as a player would, so that saves are finished. */
  async quit(): Promise<void> {
    await this.electron.close();
  }

  /** Ends the app with no warning, like a power cut. */
  async kill(): Promise<void> {
    if (this.child) await killGroup(this.child);
  }

  /** Ends the app and removes its folders. */
  async close(): Promise<void> {
    await this.kill();
    await rm(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** For scripts, which must `close` it. Specs use the `launch` fixture. */
export async function launchApp(options: LaunchOptions = {}): Promise<App> {
  const app = new App(options);
  try {
    return await app.start();
  } catch (error) {
    await app.close();
    throw error;
  }
}
