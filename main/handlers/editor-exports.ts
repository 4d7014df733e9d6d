import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog } from 'electron';
import type { Handlers } from '../../engine/messages/define';
import type { editorCalls } from '../../engine/messages/editor';
import { freeName, safeFileName } from '../storage/file-names';
import { saveFile } from '../storage/write';
import type { Windows } from '../windows/windows';

type ExportCalls = Pick<typeof editorCalls, 'exportCsv' | 'pickImageFolder' | 'exportImage'>;

/** A name has at most 255 bytes, and a letter can take four. */
const LONGEST_NAME = 58;

/** The table's exports. They are written only where the author says, in the system's own dialog. */
export function exportHandlers(windows: Windows): Handlers<ExportCalls> {
  let imageFolder: string | undefined;
  return {
    async exportCsv({ name, text }) {
      const { filePath } = await dialog.showSaveDialog(windows.open('editor'), {
        title: 'Export the table',
        buttonLabel: 'Export',
        defaultPath: join(app.getPath('documents'), `${safeFileName(name)}.csv`),
        filters: [{ name: 'Spreadsheets', extensions: ['csv'] }],
      });
      if (filePath) saveFile(filePath, text);
      return filePath || null;
    },
    async pickImageFolder() {
      const { filePaths } = await dialog.showOpenDialog(windows.open('editor'), {
        title: 'Pick a folder for the images',
        buttonLabel: 'Export here',
        defaultPath: imageFolder ?? app.getPath('documents'),
        properties: ['openDirectory', 'createDirectory'],
      });
      [imageFolder] = filePaths;
      return imageFolder ?? null;
    },
    exportImage({ name, bytes }) {
      const folder = imageFolder;
      if (!folder) throw new Error('No folder has been picked for the images.');
      const wanted = `${safeFileName([...name].slice(0, LONGEST_NAME).join(''))}.png`;
      saveFile(
        join(
          folder,
          freeName(wanted, (each) => existsSync(join(folder, each))),
        ),
        bytes,
      );
    },
  };
}
