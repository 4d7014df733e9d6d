import { expect, test } from 'vitest';
import { canBind, rebound, shortcutFor } from './bindings';
import { keyNameOf } from './key-names';
import { PadState } from './pad-state';

test.each([
  ['Russian', 'у', 'KeyE', 'e'],
  ['Russian, with Shift', 'Я', 'KeyZ', 'z'],
  ['Greek', 'μ', 'KeyM', 'm'],
  ['Greek', ';', 'KeyQ', 'q'],
  ['Hebrew', 'ג', 'KeyD', 'd'],
  ['Hebrew', "'", 'KeyW', 'w'],
  ['Arabic', 'لا', 'KeyB', 'b'],
  ['Japanese', 'Process', 'KeyE', 'e'],
  ['AZERTY', 'a', 'KeyQ', 'a'],
  ['AZERTY', '&', 'Digit1', '1'],
  ['Dvorak', '.', 'KeyE', '.'],
  ['Turkish F', 'ğ', 'KeyE', 'ğ'],
  ['any', 'Escape', 'Escape', 'Escape'],
])('on a %s layout, %s on %s is the key %s', (_, key, code, name) => {
  expect(keyNameOf({ key, code })).toBe(name);
});

test('a rebound shortcut leaves its old key, and other keys pass through', () => {
  const own = rebound({}, 'e', 't');
  expect(['t', 'e', 'z', 'Escape'].map((key) => shortcutFor(key, own))).toEqual(['e', undefined, 'z', 'Escape']);
});

test('binding a key that is in use swaps the two, and swapping back stores nothing', () => {
  const own = rebound({}, 'e', 'z');
  expect(own).toEqual({ e: 'z', z: 'e' });
  expect(rebound(own, 'e', 'e')).toEqual({});
  expect(rebound({ e: 't' }, 'z', 'e')).toEqual({ e: 't', z: 'e' });
});

test('the keys that move, choose and pick cannot be bound', () => {
  expect(['Enter', ' ', 'Tab', 'Escape', 'ArrowUp', '1', 'F1', 'F2', 'Shift'].filter(canBind)).toEqual([]);
  expect(['t', 'ö', ',', 'End', 'F5'].every(canBind)).toBe(true);
});

const pad = (pressed: number[], axes = [0, 0]) => [
  { axes, buttons: Array.from({ length: 16 }, (_, index) => ({ pressed: pressed.includes(index) })) },
];

test('a held button is pressed once, and a held direction repeats after a pause', () => {
  const state = new PadState();
  const at = (now: number) => state.presses(pad([0, 15]), now);
  expect([0, 300, 400, 450, 540].map(at)).toEqual([['A', 'Right'], [], ['Right'], [], ['Right']]);
  state.presses(pad([]), 550);
  expect(at(560)).toEqual(['A', 'Right']);
});

test('the stick gives its strongest direction, and none near the middle', () => {
  const direction = (axes: number[]) => new PadState().presses(pad([], axes), 0);
  expect(
    [
      [0.3, -0.4],
      [0.6, -0.9],
      [-0.8, 0.7],
    ].map(direction),
  ).toEqual([[], ['Up'], ['Left']]);
});
