import { expect, test } from 'vitest';
import { csvCell } from './csv';

test.each([
  ['Quick Jab', '"Quick Jab"'],
  ['Say "Ah", please', '"Say ""Ah"", please"'],
  ['=1+1', `"'=1+1"`],
  ['+5 Sword', `"'+5 Sword"`],
  [' -x', `"' -x"`],
  ['@home', `"'@home"`],
  ['\t=A1', `"' =A1"`],
  ['007', `"'007"`],
  ['1/2', `"'1/2"`],
  ['March 1', `"'March 1"`],
  ['TRUE', `"'TRUE"`],
  ['\u001b[31mRed', '" [31mRed"'],
])('the name %j stays text', (name, cell) => {
  expect(csvCell(name)).toBe(cell);
});

test('numbers stay numbers, and nothing stays empty', () => {
  expect([-0.5, 0, null, undefined].map(csvCell)).toEqual(['-0.5', '0', '', '']);
});
