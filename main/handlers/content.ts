import { dialog, shell } from 'electron';
import type { PackSummary } from '../../engine/loading/types';
import type { Notice } from '../../engine/messages/app';
import type { Choice, contentCalls, Question } from '../../engine/messages/content';
import type { Handlers, WindowName } from '../../engine/messages/define';
import { install, nameOfSource } from '../content/installing';
import { runLosses } from '../content/run-losses';
import type { InstallSource } from '../packs/install/installer';
import { showFolder } from '../platform/file-manager';
import type { Documents } from '../storage/documents';
import { messageOf } from '../storage/errors';
import type { Services } from './services';

export function contentHandlers(
  { content, log, paths, trash, windows }: Services,
  documents: Documents,
): Handlers<typeof contentCalls> {
  const waiting = new Map<number, (choice?: Choice) => void>();
  let serials = 0;

  /** Windows name packs by path. Only the paths of packs in the library are accepted. */
  function packAt(location: string): PackSummary {
    const pack = content.snapshot.packs.find((each) => each.location === location);
    if (!pack) throw new Error(`There is no mod at ${location}.`);
    return pack;
  }

  function modAt(location: string): string {
    if (packAt(location).base) throw new Error('The base game cannot be switched off, moved or removed.');
    return location;
  }

  /** An unreadable save must not block an install. The game reports that problem itself. */
  const savedRun = (): Promise<string | null> =>
    documents.read('run').then(
      ({ text, backup }) => text ?? backup,
      () => null,
    );

  /** Asks a question in a window. Closing the window counts as Cancel. */
  const askAt = (from: WindowName, question: Question): Promise<Choice | undefined> =>
    new Promise((resolve) => {
      const [serial, window] = [serials++, windows.find(from)];
      if (!window) return resolve(undefined);
      const cancel = (): void => settle();
      const settle = (choice?: Choice): void => {
        waiting.delete(serial);
        window.off('closed', cancel);
        resolve(choice);
      };
      waiting.set(serial, settle);
      window.on('closed', cancel);
      windows.push(from, 'question', { ...question, serial });
    });

  async function installFor(installSource: InstallSource, from: WindowName): Promise<Notice> {
    try {
      return await install(content, installSource, { savedRun, ask: (question) => askAt(from, question) });
    } catch (error) {
      const text = `${nameOfSource(installSource)} was not installed. ${messageOf(error)}`;
      log.write('warning', text);
      return { severity: 'error', text };
    }
  }

  return {
    getContent: () => content.snapshot,
    installMod: installFor,
    listReplacedMods: () => content.store.replacedMods.list(),
    bringBackMod: ({ file }, from) => installFor({ replaced: file }, from),
    answerQuestion: ({ serial, choice }) => waiting.get(serial)?.(choice),
    async askRunLosses({ location, enabled }) {
      const mod = modAt(location);
      const after = content.store
        .scan()
        .map((each) => (each.location === mod ? { ...each, disabled: !enabled } : each));
      return runLosses(await savedRun(), content.snapshot, after);
    },
    async chooseMod({ form }, from) {
      const { filePaths } = await dialog.showOpenDialog(windows.open(from), {
        title: 'Install a mod',
        buttonLabel: 'Install',
        properties: [form === 'file' ? 'openFile' : 'openDirectory', 'multiSelections'],
        filters: form === 'file' ? [{ name: 'Mods', extensions: ['zip', 'json', 'ZIP', 'JSON'] }] : [],
      });
      const notices: Notice[] = [];
      for (const path of filePaths) notices.push(await installFor({ path }, from));
      return notices;
    },
    setModEnabled({ location, enabled }) {
      content.store.setEnabled(modAt(location), enabled);
      content.refresh();
    },
    reorderMods({ locations }) {
      content.store.setOrder(locations.filter((location) => !packAt(location).base));
      content.refresh();
    },
    async removeMod({ location }) {
      await content.moveFolders(() =>
        content.store.remove(modAt(location), async (path) => void (await trash.file(path))),
      );
    },
    showMod({ location }) {
      if (location === undefined) showFolder(paths.mods);
      else if (packAt(location).form === 'folder') showFolder(location);
      else shell.showItemInFolder(location);
    },
  };
}
