import { join } from 'node:path';
import { app, dialog, Menu, shell } from 'electron';
import { handleCalls } from './app/calls';
import { installMenu } from './app/menu';
import { ContentHost } from './content/host';
import { allHandlers } from './handlers';
import { type Flags, helpOrVersion, parseFlags, refuseCommand } from './platform/flags';
import { findPaths } from './platform/paths';
import { browserProfile } from './platform/profile';
import { Documents } from './storage/documents';
import { messageOf } from './storage/errors';
import { Log } from './storage/log';
import { Trash } from './storage/trash';
import { appServer } from './windows/protocol';
import { confineApp, confineSession } from './windows/security';
import { Windows } from './windows/windows';

/**
 * The watcher starts late, so that it does not slow the first screen. It scans once when ready, so nothing is missed.
 */
const WATCH_DELAY_MS = 500;

const paths = findPaths();
const log = new Log(paths.logs);

/** Quitting waits for the last move to reach the disk. */
function saveBeforeQuitting(documents: Documents): void {
  app.once('will-quit', (event) => {
    event.preventDefault();
    void documents.idle().then(() => setImmediate(() => app.quit()));
  });
}

async function run(flags: Flags): Promise<void> {
  process.on('uncaughtException', (error) => log.error('Uncaught in main', error));
  process.on('unhandledRejection', (error) => log.error('Unhandled in main', error));
  // Without a graphics card, current Chromium gives no WebGL unless it may draw in software.
  app.commandLine.appendSwitch('enable-unsafe-swiftshader');
  Menu.setApplicationMenu(null);
  confineApp();
  await app.whenReady();

  const content = new ContentHost(paths, (error) => log.error('Watching the packs failed', error));
  const windows = new Windows(paths, log);
  const documents = new Documents(paths.home);
  const trash = new Trash(join(paths.home, 'trash'), (path) => shell.trashItem(path));
  const services = { paths, log, content, trash, windows };
  const handlers = allHandlers(services, documents, flags);
  confineSession(appServer(paths.dist, (path) => content.loader.image(path)));
  handleCalls(handlers, services);
  installMenu(handlers, services);
  saveBeforeQuitting(documents);
  content.onUpdate((update) => windows.pushToAll('contentUpdated', update));

  app.on('window-all-closed', () => app.quit());
  app.on('second-instance', (_event, _args, _folder, data) => {
    const { scenario, editor } = data as Flags;
    if (scenario || !editor) windows.show('game');
    if (scenario) windows.push('game', 'playScenario', { id: scenario });
    if (editor) windows.show('editor');
  });

  windows
    .open('game')
    .webContents.once('did-stop-loading', () => setTimeout(() => void content.watch(), WATCH_DELAY_MS));
  if (flags.editor) windows.open('editor');
  log.write('info', `Cardwright ${app.getVersion()} on Electron ${process.versions.electron}, ${process.platform}`);
  if (app.commandLine.hasSwitch('no-sandbox'))
    log.write('info', "Started with --no-sandbox: Chromium's sandbox is off.");
}

function start(flags: Flags): void {
  app.setPath('userData', browserProfile(paths));
  if (app.requestSingleInstanceLock(flags)) {
    run(flags).catch((error: unknown) => {
      log.error('Cardwright could not start', error);
      dialog.showErrorBox('Cardwright could not start', `${messageOf(error)}\n\nThe log is ${log.path}.`);
      app.exit(1);
    });
  } else {
    console.log(`Cardwright is already running on ${paths.home}, so that copy takes over.`);
    app.exit(0);
  }
}

try {
  const args = process.argv.slice(1);
  const answer = helpOrVersion(args, app.getVersion());
  if (answer) {
    console.log(answer);
    app.exit(0);
  } else {
    if (app.isPackaged) refuseCommand(args);
    start(parseFlags(args));
  }
} catch (error) {
  console.error(messageOf(error));
  app.exit(2);
}
