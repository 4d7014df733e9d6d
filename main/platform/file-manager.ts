import { mkdirSync } from 'node:fs';
import { dialog, shell } from 'electron';

/**
 * Opens a file or folder in its default program. It does not wait, because on Linux that takes until the program exits.
 */
export function openWithSystem(path: string): void {
  void shell.openPath(path).then((failure) => {
    if (failure) void dialog.showMessageBox({ type: 'warning', message: `Could not open ${path}`, detail: failure });
  });
}

export function showFolder(path: string): void {
  // macOS would run a mod's folder that is named like an application.
  if (process.platform === 'darwin' && /\.[^/]*$/.test(path)) shell.showItemInFolder(path);
  else {
    mkdirSync(path, { recursive: true });
    openWithSystem(path);
  }
}
