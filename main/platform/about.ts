import { join } from 'node:path';
import { app, type BrowserWindow, dialog, nativeImage } from 'electron';
import { openWithSystem } from './file-manager';
import type { Paths } from './paths';

const CREDITS = [
  'A roguelike deckbuilder with its content editor built in. Free software under the MIT licence.',
  'Its design follows the one that Jared Jackson published for Tragic.',
  'Silhouettes: Lorc, Delapouite and the other artists of game-icons.net, under CC BY 3.0, recoloured.',
  'Type: Cinzel, Alegreya Sans, Fira Sans and JetBrains Mono, under the SIL Open Font License 1.1.',
  'Built on Electron, PixiJS, Monaco, Preact, Ajv and chokidar.',
];

export async function showAbout(parent: BrowserWindow, paths: Paths): Promise<void> {
  const { electron, chrome } = process.versions;
  const { response } = await dialog.showMessageBox(parent, {
    title: 'About Cardwright',
    icon: nativeImage.createFromPath(join(paths.dist, 'icon.png')).resize({ width: 96 }),
    message: `Cardwright ${app.getVersion()}`,
    detail: [...CREDITS, `Electron ${electron}, Chromium ${chrome}`].join('\n\n'),
    buttons: ['Close', 'Licences'],
    cancelId: 0,
    noLink: true,
  });
  if (response === 1) openWithSystem(join(app.isPackaged ? process.resourcesPath : paths.dist, 'licences.txt'));
}
