import { describe, expect, it } from 'vitest';
import { bookOf } from '../../engine/testing/load';
import { bulkEdits, withField } from './bulk-edits';
import { barsOf, csvOfRows, filtered, rowOf, sorted } from './rows';

const card = (ID, Name, Cost, more = {}) => ({
  ID,
  Name,
  Cost,
  Targets: 'SingleOpponent',
  Components: [{ Type: 'Damage', Amount: 3 }],
  ...more,
});
const book = bookOf(
  card('A', '=SUM(A1) "é"', 10, { Rarity: 'Legendary' }),
  card('B', 'Blow', 'X', { Rarity: 'Rare', Components: [{ Type: 'Damage', Amount: 'X' }] }),
  card('C', 'Cuff', 2, { Rarity: 'Epic', Tags: ['Fist'] }),
  card('D', '1-2', 2),
);
const rows = book.all('Card').map((each) => rowOf(book, each, 'Mine'));
const ids = (list) => list.map(({ id }) => id).join('');

describe('the table', () => {
  it('sorts costs as numbers, and rarities by rank', () => {
    expect(ids(sorted(rows, 'cost'))).toBe('DCAB');
    expect(ids(sorted(rows, 'rarity', true))).toBe('ACBD');
  });

  it('filters by words and by columns together', () => {
    expect(ids(filtered(rows, '', { cost: '2' }))).toBe('CD');
    expect(ids(filtered(rows, 'fist DAMAGE', { cost: '2', pack: '' }))).toBe('C');
  });

  it('counts each cost by rarity', () => {
    expect(barsOf(rows, 'cost')).toEqual([
      { value: '2', total: 2, parts: [1, 0, 1, 0] },
      { value: '10', total: 1, parts: [0, 0, 0, 1] },
      { value: 'X', total: 1, parts: [0, 1, 0, 0] },
    ]);
  });

  it('exports numbers as numbers and text as text', () => {
    const lines = csvOfRows(rows, 'Card').split('\r\n');
    expect(lines[1]).toBe(`"'=SUM(A1) ""é""",10,"Effect","Legendary","All","Yes","Mine","Deal 3 damage.","","A"`);
    expect(lines[4]).toMatch(/^"'1-2",2,/);
  });

  it('lowers no cost below 0, leaves X alone, and adds a tag once', () => {
    const edited = (label, value) =>
      rows.map((row) => bulkEdits.find((each) => each.label === label).next(row.definition, value));
    expect(edited('Lower the cost by', '3')).toEqual([7, 'X', 0, 0]);
    expect(edited('Add the tag', 'fist')).toEqual([['fist'], ['fist'], ['Fist'], ['fist']]);
    expect(withField({ cost: 1 }, 'Cost', 2)).toEqual({ cost: 2 });
  });
});
