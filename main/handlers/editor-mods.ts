import { basename, join } from 'node:path';
import { app, dialog } from 'electron';
import type { Handlers } from '../../engine/messages/define';
import type { editorCalls } from '../../engine/messages/editor';
import { labelMod, makeOwnMod } from '../editor/own-mod';
import type { PackFiles } from '../editor/pack-files';
import { exportPack } from '../packs/export';
import { OWN_FOLDER, slugOf } from '../packs/names';
import { createMod } from '../packs/scaffold';
import { safeFileName } from '../storage/file-names';
import type { Services } from './services';

type ModCalls = Pick<typeof editorCalls, 'createMod' | 'ownMod' | 'labelMod' | 'exportMod'>;

export function modHandlers({ content, paths, windows }: Services, files: PackFiles): Handlers<ModCalls> {
  return {
    createMod({ name }) {
      const location = createMod(paths.mods, name);
      content.refresh();
      return location;
    },
    ownMod() {
      const location = makeOwnMod(paths.mods);
      const others = content.refresh().packs.filter((pack) => !pack.base && pack.location !== location);
      content.store.setEnabled(location, true);
      content.store.setOrder([...others.map((pack) => pack.location), location]);
      content.refresh();
      return location;
    },
    labelMod({ pack, label }) {
      // This refuses a pack that is read-only or a single file.
      files.pathOf({ pack, file: 'mod.json' });
      const sources = content.store.scan();
      const source = sources.find(({ location }) => location === pack);
      if (source) labelMod(source, label, sources);
      content.refresh();
    },
    async exportMod({ pack }) {
      const { location, base, name } = files.pack(pack);
      if (base) throw new Error('The base game is not a mod. Make a mod of your own to share your changes.');
      const file = basename(location).replace(/\.(json|zip)$/i, '');
      const stem = file === OWN_FOLDER ? safeFileName(slugOf(name)) : file;
      const { filePath } = await dialog.showSaveDialog(windows.open('editor'), {
        title: 'Export the mod',
        buttonLabel: 'Export',
        defaultPath: join(app.getPath('documents'), `${stem}.zip`),
        filters: [{ name: 'Mods', extensions: ['zip'] }],
      });
      if (!filePath) return null;
      const { written, problems } = exportPack(location, filePath, content.store.scan());
      return { path: written ? filePath : undefined, problems };
    },
  };
}
