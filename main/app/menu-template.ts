import type { MenuItemConstructorOptions as Item } from 'electron';
import type { EditCommand } from '../../engine/messages/app';
import type { WindowName } from '../../engine/messages/define';

export interface MenuActions {
  about(): void;
  install(form: 'file' | 'folder'): void;
  openFolder(folder: 'home' | 'mods' | 'replays'): void;
  openLog(): void;
  edit(command: EditCommand): void;
  show(window: WindowName): void;
}

const SEPARATOR: Item = { type: 'separator' };

/**
 * Electron's roles for undo, redo and select all do not reach Monaco, so these items send a message to the window. Only
 * macOS needs the menu to handle the shortcuts. On other systems it only shows them.
 */
function editMenu(onMac: boolean, actions: MenuActions): Item {
  const item = (label: string, keys: string, command: EditCommand): Item => ({
    label,
    accelerator: `CommandOrControl+${keys}`,
    registerAccelerator: onMac,
    click: () => actions.edit(command),
  });
  return {
    label: '&Edit',
    submenu: [
      item('Undo', 'Z', 'undo'),
      item('Redo', 'Shift+Z', 'redo'),
      SEPARATOR,
      ...(['cut', 'copy', 'paste'] as const).map((role) => ({ role, registerAccelerator: onMac })),
      item('Select All', 'A', 'selectAll'),
    ],
  };
}

/** Few items have accelerators: a menu takes its keys before the editor can. */
export function menuTemplate(platform: NodeJS.Platform, packaged: boolean, actions: MenuActions): Item[] {
  const onMac = platform === 'darwin';
  const forMac = (...items: Item[]): Item[] => (onMac ? items : []);
  const about: Item = { label: 'About Cardwright', click: () => actions.about() };
  return [
    ...forMac({
      label: 'Cardwright',
      submenu: [
        about,
        SEPARATOR,
        { role: 'hide' },
        { role: 'hideOthers' },
        { role: 'unhide' },
        SEPARATOR,
        { role: 'quit' },
      ],
    }),
    {
      label: '&File',
      submenu: [
        { label: 'Install a Mod…', click: () => actions.install('file') },
        { label: 'Install a Mod from a Folder…', click: () => actions.install('folder') },
        SEPARATOR,
        { label: 'Open the Mods Folder', click: () => actions.openFolder('mods') },
        { label: 'Open the Replays Folder', click: () => actions.openFolder('replays') },
        { label: 'Open the User-Data Folder', click: () => actions.openFolder('home') },
        SEPARATOR,
        { role: 'close', accelerator: 'CommandOrControl+Shift+W' },
        { role: 'quit', visible: !onMac },
      ],
    },
    editMenu(onMac, actions),
    {
      label: '&Window',
      submenu: [
        ...forMac({ role: 'minimize' }, { role: 'zoom' }, SEPARATOR),
        { label: 'Game', click: () => actions.show('game') },
        { label: 'Editor', click: () => actions.show('editor') },
        SEPARATOR,
        { role: 'togglefullscreen' },
        { role: 'toggleDevTools', visible: !packaged, enabled: !packaged },
      ],
    },
    {
      label: '&Help',
      submenu: [{ label: 'Open the Log', click: () => actions.openLog() }, ...(onMac ? [] : [about])],
    },
  ];
}
