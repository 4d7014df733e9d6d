import { app } from 'electron';
import type { Calls } from '../../engine/messages';
import type { Handlers } from '../../engine/messages/define';
import { showAbout } from '../platform/about';
import { showFolder } from '../platform/file-manager';
import type { Flags } from '../platform/flags';
import type { Documents } from '../storage/documents';
import { contentHandlers } from './content';
import { editorHandlers } from './editor';
import { repertoireHandlers } from './repertoire';
import type { Services } from './services';

export function allHandlers(services: Services, documents: Documents, flags: Flags): Handlers<Calls> {
  const { windows, paths, log } = services;
  return {
    ...contentHandlers(services, documents),
    ...editorHandlers(services),
    ...repertoireHandlers(services),

    readDocument: ({ name }) => documents.read(name),
    writeDocument: ({ name, text }) => documents.write(name, text),
    removeDocument: ({ name }) => documents.remove(name),
    setDocumentAside: ({ name, backup }) => documents.setAside(name, backup),
    saveReplay: ({ name, text }) => documents.saveReplay(name, text),

    launchOptions: (_none, from) =>
      // After a crash, do not start `--scenario` again: it may be the cause, or the player may be in a run by now.
      windows.hasCrashed(from) ? { editor: flags.editor, recovered: true } : { ...flags, recovered: false },
    openEditor(target) {
      windows.show('editor');
      if (target) windows.push('editor', 'reveal', target);
    },
    setFullScreen({ on }, from) {
      const window = windows.open(from);
      const wanted = on ?? !window.isFullScreen();
      window.setFullScreen(wanted);
      return wanted;
    },
    openFolder: ({ folder }) => showFolder(paths[folder]),
    showAbout: (_none, from) => void showAbout(windows.open(from), paths),
    log: ({ level, text }, from) => log.write(level, `[${from}] ${text}`),
    quit: () => void setImmediate(() => app.quit()),
  };
}
