// Keyboard shortcuts. Each mounted component adds its handlers to a stack. A key press goes to the top handler first,
// and moves down until one takes it.

import type { EditCommand } from '../../engine/messages/app';
import { Layers, useLayer } from './layers';

/** By key: `m`, `Escape`, `Ctrl+z`. A handler that returns `false` passes the key on. */
export type KeyHandlers = Readonly<Record<string, ((event: KeyboardEvent) => unknown) | undefined>>;

const TYPING = 'input:not([type=range], [type=checkbox], [type=radio]), textarea, select';

const listeners = new Layers<KeyHandlers>();

function keyName({ key, code, ctrlKey, metaKey, altKey }: KeyboardEvent): string {
  // Some layouts give the number row other characters unless Shift is held.
  const name = /^Digit(\d)$/.exec(code)?.[1] ?? (key.length === 1 ? key.toLowerCase() : key);
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${name}`;
}

/** Returns whether a handler took the key. */
function dispatchKey(name: string, event: KeyboardEvent): boolean {
  if (document.querySelector('dialog[open]')) return false;
  return [...listeners.topFirst()].some((handlers) => handlers[name] && handlers[name](event) !== false);
}

addEventListener('keydown', (event) => {
  const typing = event.target instanceof Element && event.target.matches(TYPING) && event.key !== 'Escape';
  const heldDown = event.repeat && !event.key.startsWith('Arrow');
  if (!event.defaultPrevented && !typing && !heldDown && dispatchKey(keyName(event), event)) event.preventDefault();
});

/** The Edit menu acts on the focused text field. If there is none, Undo goes to the screen's own shortcut. */
export function runEditCommand(command: EditCommand): void {
  if (document.activeElement?.matches(TYPING)) document.execCommand(command);
  else if (command === 'undo') dispatchKey('Ctrl+z', new KeyboardEvent('keydown'));
}

/** Registers shortcuts while the component is mounted. They are off under a dialog and while typing. */
export function useKeys(handlers: KeyHandlers): void {
  useLayer(listeners, handlers);
}
