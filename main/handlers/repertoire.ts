import { join } from 'node:path';
import { app, dialog } from 'electron';
import type { Handlers } from '../../engine/messages/define';
import type { repertoireCalls } from '../../engine/messages/repertoire';
import { sameId } from '../../engine/schema/ids';
import { slugOf } from '../packs/names';
import { keepCard, shareCard } from '../packs/repertoire';
import { remove } from '../storage/disk';
import { safeFileName } from '../storage/file-names';
import type { Services } from './services';

export function repertoireHandlers({ content, paths, windows }: Services): Handlers<typeof repertoireCalls> {
  return {
    keepCard({ card }) {
      const { id, pack, path } = keepCard(paths.mods, card, content.loader);
      content.store.setEnabled(pack, true);
      const { definitions, problems } = content.refresh();
      if (definitions.some(({ ID }) => ID === id)) return id;
      remove(path);
      content.refresh();
      const problem = problems.find(
        (each) => each.pack === pack && each.severity === 'error' && (each.id ?? id) === id,
      );
      throw new Error(
        `${card.Name} could not be kept. ${problem?.message ?? 'Your repertoire does not load: see Mods.'}`,
      );
    },
    async shareCard({ id }, from) {
      const card = content.snapshot.definitions.find(({ ID }) => sameId(ID, id));
      const stem = (card?.Kind === 'Card' && slugOf(card.Name)) || 'card';
      const { filePath } = await dialog.showSaveDialog(windows.open(from), {
        title: 'Share the card as a mod',
        defaultPath: join(app.getPath('documents'), `${safeFileName(stem)}.zip`),
        filters: [{ name: 'Mods', extensions: ['zip'] }],
      });
      if (!filePath) return null;
      const loaded = { loader: content.loader, library: content.snapshot, sources: content.store.scan() };
      return { path: filePath, needs: shareCard(id, filePath, loaded) };
    },
  };
}
