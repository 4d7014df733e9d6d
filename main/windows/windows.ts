import { join } from 'node:path';
import { BrowserWindow, dialog, screen, type WebFrameMain } from 'electron';
import type { Pushes } from '../../engine/messages';
import { PUSH_CHANNEL } from '../../engine/messages/channels';
import type { WindowName } from '../../engine/messages/define';
import type { Paths } from '../platform/paths';
import type { Log } from '../storage/log';
import { type WindowBounds, WindowBoundsStore } from './bounds';
import { ORIGIN } from './protocol';
import { recoverFromCrashes } from './recovery';
import { halvesOf, LEAST_SIZES, moveTo, placeOf } from './side-by-side';

const KINDS = {
  game: { page: 'renderer', title: 'Cardwright', width: 1600, height: 900 },
  editor: { page: 'editor', title: 'Cardwright Editor', width: 1440, height: 900 },
} as const;

interface OpenWindow {
  window: BrowserWindow;
  /** Pushes that wait for the page to load; `undefined` once it has. */
  waiting: [string, unknown][] | undefined;
  crashed: boolean;
}

/** The game's window and the editor's: at most one of each. */
export class Windows {
  private readonly opened = new Map<WindowName, OpenWindow>();
  private readonly boundsStore: WindowBoundsStore;
  /** While the windows are side by side: where they were before. */
  private ownPlaces: Record<WindowName, WindowBounds> | undefined;

  constructor(
    private readonly paths: Paths,
    private readonly log: Log,
  ) {
    this.boundsStore = new WindowBoundsStore(join(paths.home, 'windows.json'));
  }

  find(name: WindowName): BrowserWindow | undefined {
    return this.opened.get(name)?.window;
  }

  /** The window of that name, made first if it is not open. */
  open(name: WindowName): BrowserWindow {
    return this.find(name) ?? this.create(name);
  }

  /** Opens the window and brings it to the front. */
  show(name: WindowName): void {
    const window = this.open(name);
    if (window.isMinimized()) window.restore();
    window.show();
  }

  toggleSideBySide(): void {
    if (this.ownPlaces && this.find('game')) {
      this.endSideBySide();
      return;
    }
    const [game, editor] = [this.open('game'), this.open('editor')];
    const halves = halvesOf(screen.getDisplayMatching(editor.getBounds()).workArea);
    this.ownPlaces ??= { game: placeOf(game), editor: placeOf(editor) };
    moveTo(game, halves.game);
    moveTo(editor, halves.editor);
    game.showInactive();
    editor.show();
  }

  private endSideBySide(): void {
    for (const [name, { window }] of this.opened)
      if (this.ownPlaces && !window.isDestroyed()) moveTo(window, this.ownPlaces[name]);
    this.ownPlaces = undefined;
  }

  /** Sends a message to a window. It waits if the window is loading, and is dropped if the window is closed. */
  push<Name extends keyof Pushes>(to: WindowName, name: Name, payload: Pushes[Name]): void {
    const open = this.opened.get(to);
    if (open?.waiting) open.waiting.push([name, payload]);
    else if (open && !open.window.webContents.isDestroyed()) open.window.webContents.send(PUSH_CHANNEL, name, payload);
  }

  pushToAll<Name extends keyof Pushes>(name: Name, payload: Pushes[Name]): void {
    for (const to of this.opened.keys()) this.push(to, name, payload);
  }

  /** The window whose main frame this is, if any. */
  nameOf(frame: WebFrameMain | null): WindowName | undefined {
    if (!frame?.url.startsWith(`${ORIGIN}/`)) return undefined;
    return [...this.opened].find(([, { window }]) => window.webContents.mainFrame === frame)?.[0];
  }

  focused(): WindowName {
    return this.find('editor')?.isFocused() || (this.find('editor') && !this.find('game')) ? 'editor' : 'game';
  }

  hasCrashed(name: WindowName): boolean {
    return this.opened.get(name)?.crashed ?? false;
  }

  private create(name: WindowName): BrowserWindow {
    const window = this.newBrowserWindow(name);
    const open: OpenWindow = { window, waiting: [], crashed: false };
    this.opened.set(name, open);
    const load = (): void => {
      open.waiting ??= [];
      window
        .loadURL(`${ORIGIN}/${KINDS[name].page}/index.html`)
        .catch((error: unknown) => this.log.error(`The ${name} window did not load`, error));
    };

    window.webContents.on('dom-ready', () => {
      for (const push of open.waiting ?? []) window.webContents.send(PUSH_CHANNEL, ...push);
      open.waiting = undefined;
    });
    window.webContents.on('will-prevent-unload', (event) => {
      const buttons = ['Keep editing', 'Close anyway'];
      const message = 'There are changes that have not been saved.';
      if (dialog.showMessageBoxSync(window, { type: 'question', message, buttons, cancelId: 0 }) === 1) {
        event.preventDefault();
      }
    });
    window.on('enter-full-screen', () => this.push(name, 'fullScreenChanged', { on: true }));
    window.on('leave-full-screen', () => this.push(name, 'fullScreenChanged', { on: false }));
    const tellVisibility = (hidden: boolean) => (): void => this.push(name, 'visibilityChanged', { hidden });
    window.on('hide', tellVisibility(true)).on('minimize', tellVisibility(true));
    // Focus too, since some window managers bring a window back without saying so.
    window.on('show', tellVisibility(false)).on('restore', tellVisibility(false)).on('focus', tellVisibility(false));
    window.on('close', () => this.boundsStore.set(name, this.ownPlaces?.[name] ?? placeOf(window)));
    window.on('closed', () => {
      this.opened.delete(name);
      if (name === 'editor') this.endSideBySide();
    });
    recoverFromCrashes(window, this.log, () => {
      open.crashed = true;
      load();
    });
    load();
    return window;
  }

  private newBrowserWindow(name: WindowName): BrowserWindow {
    const { title, width, height } = KINDS[name];
    const room = screen.getPrimaryDisplay().workArea;
    const screens = screen.getAllDisplays().map((display) => display.workArea);
    const { maximized, ...bounds } = this.boundsStore.get(name, screens) ?? {
      width: Math.min(width, room.width),
      height: Math.min(height, room.height),
      maximized: false,
    };
    const window = new BrowserWindow({
      ...bounds,
      title,
      minWidth: LEAST_SIZES[name].width,
      minHeight: LEAST_SIZES[name].height,
      backgroundColor: '#140d0a',
      autoHideMenuBar: true,
      ...(process.platform === 'linux' && { icon: join(this.paths.dist, 'icon.png') }),
      webPreferences: {
        preload: join(this.paths.dist, 'main', 'preload.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
        // The game must keep up with edits while the editor covers it.
        backgroundThrottling: name !== 'game',
      },
    });
    if (maximized) window.maximize();
    return window;
  }
}
