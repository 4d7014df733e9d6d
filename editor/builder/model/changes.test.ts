import { expect, test } from 'vitest';
import { type Change, withChanges } from './changes';

const CARD = `{
  // Mine.
  "cost":1,
  "Components": [
    // The hit.
    { "Type": "Damage",   "amount": 6 }, // Keep it low.
    { "Type": "Repeat", "Amount": 2, "Components": [] },
    { "Type": "Exhaust" }
  ]
}`;

const after = (...changes: Change[]) => withChanges(CARD, changes);

test('a value is replaced where it stands, under its name as the author spelt it', () => {
  expect(after({ type: 'set', path: ['Components', 0, 'Amount'], value: 9 })).toBe(CARD.replace(': 6', ': 9'));
  expect(after({ type: 'set', path: ['Cost'], value: 'X' })).toBe(CARD.replace(':1', ':"X"'));
});

test('a missing object on the way to a value is made', () => {
  expect(after({ type: 'set', path: ['Components', 0, 'Upgrade', 'Amount'], value: 9 })).toBe(
    CARD.replace(': 6', ': 6, "Upgrade": { "Amount": 9 }'),
  );
});

test('a line moves with its own spacing and its comments', () => {
  expect(after({ type: 'move', from: ['Components', 0], path: ['Components', 3] })).toBe(`{
  // Mine.
  "cost":1,
  "Components": [
    { "Type": "Repeat", "Amount": 2, "Components": [] },
    { "Type": "Exhaust" },
    // The hit.
    { "Type": "Damage",   "amount": 6 } // Keep it low.
  ]
}`);
});

test('a line moves into a list that comes after it', () => {
  expect(after({ type: 'move', from: ['Components', 0], path: ['Components', 1, 'Components', 0] })).toBe(`{
  // Mine.
  "cost":1,
  "Components": [
    { "Type": "Repeat", "Amount": 2, "Components": [
      // The hit.
      { "Type": "Damage",   "amount": 6 } // Keep it low.
    ] },
    { "Type": "Exhaust" }
  ]
}`);
});

test('a new first line goes above the comment of the old one', () => {
  expect(after({ type: 'insert', path: ['Components', 0], value: { Type: 'Retain' } })).toBe(
    CARD.replace('// The hit.', '{ "Type": "Retain" },\n    // The hit.'),
  );
});

test('line endings stay as they are', () => {
  const change: Change = { type: 'copy', from: ['Components', 2], path: ['Components', 3] };
  expect(withChanges(CARD.replaceAll('\n', '\r\n'), [change])).toBe(after(change).replaceAll('\n', '\r\n'));
});

test('any text can be a value or a name', () => {
  const text = 'He said "no" \\ // ]}\n';
  const result = withChanges('{ "A": { "B": 1 } }', [
    { type: 'set', path: ['A', 'B'], value: text },
    { type: 'rename', path: ['A', 'B'], name: text },
  ]);
  expect(JSON.parse(result)).toEqual({ A: { [text]: text } });
});
