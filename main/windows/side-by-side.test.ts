import { expect, test } from 'vitest';
import { halvesOf } from './side-by-side';

test.each([
  { x: 0, y: 0, width: 1366, height: 728 },
  { x: 72, y: 27, width: 1294, height: 741 },
  { x: -1920, y: 0, width: 1920, height: 1040 },
])('the two windows fill a work area $width wide, and do not overlap', (area) => {
  const { editor, game } = halvesOf(area);
  expect([editor.x, editor.x + editor.width, game.x + game.width]).toEqual([area.x, game.x, area.x + area.width]);
  expect(editor.width).toBeGreaterThanOrEqual(726);
  expect(game.height).toBeLessThan(game.width);
});
