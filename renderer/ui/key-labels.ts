/** Shortcuts are written as on a PC, such as `Ctrl+Shift+S`. On a Mac, `Ctrl` stands for the Command key. */

export const onMac = (): boolean => navigator.userAgent.includes('Macintosh');

/** In the order in which a Mac shows them. `Control` is the key of that name on any keyboard. */
const MAC_SIGNS = { Control: '⌃', Alt: '⌥', Shift: '⇧', Ctrl: '⌘' };

/** A shortcut as this system's own menus would show it. */
export function keyLabel(keys: string): string {
  if (!onMac()) return keys.replace('Control', 'Ctrl');
  const parts = keys.split('+');
  const signs = Object.entries(MAC_SIGNS).flatMap(([name, sign]) => (parts.includes(name) ? sign : []));
  return `${signs.join('')}${parts.at(-1)}`;
}

/** Whether Ctrl (Command on a Mac) is held. A Mac's Control key does not count, because the system uses it. */
export const holdsCtrl = ({ ctrlKey, metaKey }: { ctrlKey: boolean; metaKey: boolean }): boolean =>
  onMac() ? metaKey : ctrlKey;

export const FN_HINT = 'On a Mac keyboard, hold Fn to press F1 to F12.';
