import { app, BrowserWindow, Menu } from 'electron';
import type { Calls } from '../../engine/messages';
import type { Handlers } from '../../engine/messages/define';
import type { Services } from '../handlers/services';
import { openWithSystem } from '../platform/file-manager';
import { menuTemplate } from './menu-template';

export function installMenu(handlers: Handlers<Calls>, { windows, log }: Services): void {
  const template = menuTemplate(process.platform, app.isPackaged, {
    about: () => handlers.showAbout(undefined, windows.focused()),
    async install(form) {
      const from = windows.focused();
      for (const notice of await handlers.chooseMod({ form }, from)) windows.push(from, 'notice', notice);
    },
    openFolder: (folder) => handlers.openFolder({ folder }, windows.focused()),
    openLog: () => openWithSystem(log.path),
    edit(command) {
      // On a Mac the menu also serves the text fields of the system's file dialogs.
      const inSystemDialog = process.platform === 'darwin' && !BrowserWindow.getFocusedWindow();
      if (inSystemDialog) Menu.sendActionToFirstResponder(`${command}:`);
      else windows.push(windows.focused(), 'edit', command);
    },
    show: (name) => windows.show(name),
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
