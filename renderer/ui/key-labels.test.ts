import { afterEach, expect, test, vi } from 'vitest';
import { holdsCtrl, keyLabel } from './key-labels';

afterEach(() => vi.unstubAllGlobals());

const KEYS = ['Ctrl+Shift+S', 'Shift+Alt+F', 'Control+Space', 'Ctrl+.', 'F5'];
const held = () => [holdsCtrl({ ctrlKey: true, metaKey: false }), holdsCtrl({ ctrlKey: false, metaKey: true })];

test('a Mac shows its own signs, and its shortcuts use Command', () => {
  vi.stubGlobal('navigator', { userAgent: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)' });
  expect(KEYS.map(keyLabel)).toEqual(['⇧⌘S', '⌥⇧F', '⌃Space', '⌘.', 'F5']);
  expect(held()).toEqual([false, true]);
});

test('Windows shows names, and its shortcuts use Ctrl', () => {
  vi.stubGlobal('navigator', { userAgent: 'Mozilla/5.0 (Windows NT 10.0; Win64; x64)' });
  expect(KEYS.map(keyLabel)).toEqual(['Ctrl+Shift+S', 'Shift+Alt+F', 'Ctrl+Space', 'Ctrl+.', 'F5']);
  expect(held()).toEqual([true, false]);
});
