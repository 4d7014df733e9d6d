import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { WindowBoundsStore } from './bounds';

const folder = mkdtempSync(join(tmpdir(), 'places '));
const path = join(folder, 'windows.json');
afterAll(() => rmSync(folder, { recursive: true }));

const laptop = { x: 0, y: 0, width: 1440, height: 900 };
const monitor = { x: 1440, y: 0, width: 2560, height: 1440 };

test('a window returns to its place only while that screen is there', () => {
  const place = { x: 1600, y: 100, width: 2000, height: 1200, maximized: false };
  new WindowBoundsStore(path).set('editor', place);
  expect(new WindowBoundsStore(path).get('editor', [laptop, monitor])).toEqual(place);
  expect(new WindowBoundsStore(path).get('editor', [laptop])).toBeUndefined();
});

test('a damaged file is no place', () => {
  writeFileSync(path, '{"game":{"x":"left"}}');
  expect(new WindowBoundsStore(path).get('game', [laptop])).toBeUndefined();
});
