/**
 * The shortcuts that a player can rebind. Screens name each by its default key. A key press is turned into that name
 * before any screen sees it, and a label is made from the name when it is shown.
 */
import { signal } from '@preact/signals';

/** The buttons of a standard controller, in the order of the Gamepad API. */
export const PAD_BUTTONS = 'A B X Y LB RB LT RT View Menu L3 R3 Up Down Left Right'.split(' ');

interface Shortcut {
  does: string;
  where: 'run' | 'match';
  pad?: string;
}

export const SHORTCUTS: Readonly<Record<string, Shortcut>> = {
  m: { does: 'Map', where: 'run', pad: 'L3' },
  d: { does: 'Deck', where: 'run', pad: 'View' },
  u: { does: 'Show upgrades', where: 'run', pad: 'Y' },
  e: { does: 'End the turn', where: 'match', pad: 'Y' },
  z: { does: 'Undo', where: 'match', pad: 'X' },
  a: { does: 'Draw pile', where: 'match', pad: 'LT' },
  s: { does: 'Discard pile', where: 'match', pad: 'RT' },
  x: { does: 'Exhausted cards', where: 'match' },
  l: { does: 'Log', where: 'match', pad: 'R3' },
  q: { does: 'First button of a class or item', where: 'match' },
  w: { does: 'Second button', where: 'match' },
  f: { does: 'Third button', where: 'match' },
  g: { does: 'Fourth button', where: 'match' },
  n: { does: 'Next hint of the tutorial', where: 'match' },
  r: { does: 'Restart a playtest', where: 'match' },
};

/** The player's own keys, by the default key that each replaces. */
export type Bindings = Readonly<Record<string, string>>;

export const bindings = signal<Bindings>({});

/** Whether the last input came from a controller. */
export const usingPad = signal(false);

/** Digits, and the keys that move and choose, keep their meaning, so that no binding can lock the player out. */
export const canBind = (name: string): boolean =>
  /^(?:[^\d\s]|Backspace|Delete|Insert|Home|End|PageUp|PageDown|F[3-9]|F10)$/u.test(name);

const isShortcut = (name: string): boolean => Object.hasOwn(SHORTCUTS, name);

export const keyOf = (shortcut: string, own: Bindings): string => own[shortcut] ?? shortcut;

/** What screens call the key that was pressed. A default key that has been rebound means nothing. */
export function shortcutFor(name: string, own: Bindings): string | undefined {
  return Object.keys(SHORTCUTS).find((each) => keyOf(each, own) === name) ?? (isShortcut(name) ? undefined : name);
}

/** Gives a shortcut another key. The shortcut that had that key gets this one's, so that none is left without. */
export function rebound(own: Bindings, shortcut: string, key: string): Bindings {
  const other = shortcutFor(key, own);
  const swapped = other !== undefined && isShortcut(other) ? { [other]: keyOf(shortcut, own) } : {};
  return Object.fromEntries(
    Object.entries({ ...own, ...swapped, [shortcut]: key }).filter(([from, to]) => from !== to),
  );
}

/** The key to show for a shortcut, which is written as its default key in either case. */
export function shownKey(shortcut: string): string {
  const name = shortcut.toLowerCase();
  const key = isShortcut(name) ? keyOf(name, bindings.value) : shortcut;
  return key.length === 1 ? key.toUpperCase() : key;
}

export const padButtonOf = (shortcut: string): string | undefined =>
  ({ Esc: 'B', Escape: 'Menu' })[shortcut] ?? SHORTCUTS[shortcut.toLowerCase()]?.pad;
