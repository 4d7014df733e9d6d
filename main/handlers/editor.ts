import { basename, join, sep } from 'node:path';
import { app } from 'electron';
import { examineImage } from '../../engine/loading/art/images';
import { isError } from '../../engine/loading/diagnostics/source-problem';
import type { FileRef } from '../../engine/loading/types';
import type { Handlers } from '../../engine/messages/define';
import type { ContentIndex, editorCalls } from '../../engine/messages/editor';
import { BaseSwitch } from '../editor/base-switch';
import { PackFiles } from '../editor/pack-files';
import { TabsFile } from '../editor/tabs-file';
import { WorkingVersions } from '../editor/working-versions';
import { OWN_FOLDER } from '../packs/names';
import { canWrite } from '../storage/access';
import { messageOf } from '../storage/errors';
import { safeFileName } from '../storage/file-names';
import { exportHandlers } from './editor-exports';
import { modHandlers } from './editor-mods';
import { gameLinkHandlers } from './game-link';
import type { Services } from './services';

export function editorHandlers(services: Services): Handlers<typeof editorCalls> {
  const { content, log, paths, trash, windows } = services;
  // An update would replace the base pack of an installed app, so edits there would be lost.
  const installed = app.isPackaged || paths.base.split(sep).includes('node_modules');
  const own = join(paths.mods, OWN_FOLDER);
  const baseSwitch = new BaseSwitch(join(paths.home, 'edit-base-in-place.txt'));
  const inPlace = (): ContentIndex['inPlace'] => {
    if (installed || !canWrite(paths.base)) return 'impossible';
    return baseSwitch.isOn ? 'on' : 'off';
  };
  const files = new PackFiles(
    () => content.snapshot.packs,
    () => inPlace() !== 'on',
  );
  const tabsFile = new TabsFile(join(paths.home, 'editor.json'), (error) => {
    log.error("The editor's unsaved text", error);
    windows.push('editor', 'notice', { severity: 'warning', text: messageOf(error) });
  });
  const working = new WorkingVersions(join(paths.home, 'working-versions.json'), (error) =>
    log.error("The editor's last working versions", error),
  );
  app.on('will-quit', () => {
    tabsFile.flush();
    working.flush();
  });
  content.onRefresh(() => windows.push('editor', 'filesRead', undefined));

  /** Runs a write and reloads the content at once, without waiting for the watcher. */
  function writeAndRefresh<Result>(write: () => Result): Result {
    try {
      return write();
    } finally {
      content.refresh();
    }
  }

  /** Notes the mods' saved files that have no error. The editor asks for the index after every change on disk. */
  function noteWorkingFiles(): void {
    const { packs, problems } = content.snapshot;
    const broken = new Set(problems.filter(isError).map(({ pack, file }) => `${pack}\n${file}`));
    working.keepOnly(packs.map(({ location }) => location));
    for (const { location: pack, files: names, base, form, status } of packs) {
      if (base || form === 'zip' || status !== 'loaded') continue;
      for (const file of names) {
        const text = content.loader.text({ pack, file });
        if (text !== undefined && !broken.has(`${pack}\n${file}`)) working.noteSaved({ pack, file }, text);
      }
    }
  }

  const bytesOf = ({ pack, file }: FileRef): Uint8Array | undefined =>
    content.store
      .scan()
      .find((source) => source.location === pack)
      ?.files.get(file);

  return {
    ...gameLinkHandlers(windows),
    ...modHandlers(services, files),
    ...exportHandlers(windows),
    toggleSideBySide: () => windows.toggleSideBySide(),

    getIndex() {
      noteWorkingFiles();
      return {
        readOnly: content.snapshot.packs.filter((pack) => files.isReadOnly(pack)).map((pack) => pack.location),
        origins: content.loader.origins(),
        own,
        inPlace: inPlace(),
      };
    },
    editBaseInPlace: ({ on }) => writeAndRefresh(() => baseSwitch.set(on)),
    findUses: ({ id }) => content.loader.uses(id),
    readFile: (file) => content.loader.text(file) ?? null,
    checkDraft({ text, ...file }) {
      const draft = content.loader.checkDraft(
        file,
        text,
        file.pack === paths.base && inPlace() !== 'on' ? own : undefined,
      );
      if (!draft.problems.some(isError)) working.noteDraft(file, text);
      return draft;
    },
    readWorkingVersion: (file) => working.read(file),

    saveFiles: (edits) => writeAndRefresh(() => files.save(edits)),
    createFile: ({ text, ...file }) => writeAndRefresh(() => files.create(file, text)),
    async trashFile({ part, ...file }) {
      const path = files.pathOf(file);
      if (part !== undefined) return trash.text(`part of ${basename(path)}`, part);
      return trash.file(path).finally(() => content.refresh());
    },
    importImage({ pack, name, bytes }) {
      const examined = examineImage(bytes);
      if ('refusal' in examined) throw new Error(`${name} ${examined.refusal}`);
      return writeAndRefresh(() => files.addImage({ pack, file: `art/${safeFileName(name)}` }, bytes));
    },
    readImage(file) {
      const examined = examineImage(bytesOf(file) ?? new Uint8Array());
      if ('refusal' in examined) return null;
      return `data:${examined.image.mime};base64,${Buffer.from(examined.image.bytes).toString('base64')}`;
    },
    copyImage({ pack, file, to }) {
      const [bytes, copy] = [bytesOf({ pack, file }), { pack: to, file }];
      if (bytes && !bytesOf(copy)) writeAndRefresh(() => files.addImage(copy, bytes));
    },

    readTabs: () => tabsFile.read(),
    storeTabs: (latest) => tabsFile.store(latest),
  };
}
