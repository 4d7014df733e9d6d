// Keyboard shortcuts. Each mounted component adds its handlers to a stack. A key press goes to the top handler first,
// and moves down until one takes it.

import type { EditCommand } from '../../engine/messages/app';
import { bindings, shortcutFor } from './input/bindings';
import { keyNameOf } from './input/key-names';
import { Layers, useLayer } from './layers';

/** By default key: `m`, `Escape`, `Ctrl+z`. A handler that returns `false` passes the key on. */
export type KeyHandlers = Readonly<Record<string, ((event: KeyboardEvent) => unknown) | undefined>>;

const TYPING = 'input:not([type=range], [type=checkbox], [type=radio]), textarea, select';

const listeners = new Layers<KeyHandlers>();

function keyName(event: KeyboardEvent): string | undefined {
  const held = `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.altKey ? 'Alt+' : ''}`;
  return held ? held + keyNameOf(event) : shortcutFor(keyNameOf(event), bindings.peek());
}

/** Returns whether a handler took the key. */
function dispatchKey(name: string, event: KeyboardEvent): boolean {
  if (document.querySelector('dialog[open]')) return false;
  return [...listeners.topFirst()].some((handlers) => handlers[name] && handlers[name](event) !== false);
}

addEventListener('keydown', (event) => {
  const typing = event.target instanceof Element && event.target.matches(TYPING) && event.key !== 'Escape';
  const heldDown = event.repeat && !event.key.startsWith('Arrow');
  const name = keyName(event);
  if (name && !event.defaultPrevented && !typing && !heldDown && dispatchKey(name, event)) event.preventDefault();
});

/** Does what a shortcut's key would, and returns whether a screen took it. */
export const runShortcut = (name: string): boolean => dispatchKey(name, new KeyboardEvent('keydown'));

/** The Edit menu acts on the focused text field. If there is none, Undo goes to the screen's own shortcut. */
export function runEditCommand(command: EditCommand): void {
  if (document.activeElement?.matches(TYPING)) document.execCommand(command);
  else if (command === 'undo') runShortcut('Ctrl+z');
}

/** Registers shortcuts while the component is mounted. They are off under a dialog and while typing. */
export function useKeys(handlers: KeyHandlers): void {
  useLayer(listeners, handlers);
}
