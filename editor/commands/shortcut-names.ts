import { keyNameOf } from '../../renderer/ui/input/key-names';
import { holdsCtrl } from '../../renderer/ui/key-labels';

type Press = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

/** A key press as the list of commands writes it, such as `Ctrl+Shift+S`, on any layout. */
export function keysOf(press: Press): string {
  // With Alt, a Mac types a sign and not the letter of the shortcut.
  const letter = press.altKey && !/^[ -~]$/.test(press.key) ? /^Key(.)$/.exec(press.code)?.[1] : undefined;
  const name = letter ?? keyNameOf(press);
  const key = name === ' ' ? 'Space' : name.length === 1 ? name.toUpperCase() : name;
  // Where Shift is needed to type a punctuation mark, it is no part of the shortcut.
  const shift = press.shiftKey && !/^\p{P}$/u.test(key);
  return [holdsCtrl(press) && 'Ctrl', shift && 'Shift', press.altKey && 'Alt', key].filter(Boolean).join('+');
}
