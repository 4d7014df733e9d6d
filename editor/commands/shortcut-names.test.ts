import { expect, test, vi } from 'vitest';
import { keysOf } from './shortcut-names';

vi.stubGlobal('navigator', { userAgent: 'Linux' });

test.each([
  ['US', { key: '.', code: 'Period' }, 'Ctrl+.'],
  ['AZERTY', { key: '.', code: 'Comma', shiftKey: true }, 'Ctrl+.'],
  ['US', { key: 'S', code: 'KeyS', shiftKey: true }, 'Ctrl+Shift+S'],
  ['Russian', { key: 'ы', code: 'KeyS' }, 'Ctrl+S'],
  ['Hebrew', { key: "'", code: 'KeyW' }, 'Ctrl+W'],
  ['Mac', { key: 'ƒ', code: 'KeyF', altKey: true }, 'Ctrl+Alt+F'],
  ['US', { key: ' ', code: 'Space' }, 'Ctrl+Space'],
])('on a %s layout, %j is %s', (_, press, keys) => {
  expect(keysOf({ ctrlKey: true, ...press })).toBe(keys);
});
