/** The table's rows and columns, and what is worked out from them: the order, the curve and the CSV. */
import { csvLines } from '../../engine/csv';
import type { Definition } from '../../engine/kinds';
import { newCard, newHeld } from '../../engine/match/state/state';
import type { Rulebook } from '../../engine/rulebook';
import { plainText } from '../../engine/spans';
import { cardView, itemView } from '../../engine/view';

export type TableKind = 'Card' | 'Item';
export type Listed = Extract<Definition, { Kind: TableKind }>;

export const RARITIES = ['Normal', 'Rare', 'Epic', 'Legendary'] as const;

export interface Row {
  definition: Listed;
  id: string;
  name: string;
  art: string;
  /** A dash for an item, or a card that can't be played. */
  cost: number | 'X' | '–';
  type: string;
  rarity: string;
  classes: string;
  offered: 'Yes' | 'No';
  pack: string;
  tags: string;
  text: string;
}

export type Column = Exclude<keyof Row, 'definition' | 'art'>;

export const HEADINGS: Record<Column, string> = {
  name: 'Name',
  cost: 'Cost',
  type: 'Type',
  rarity: 'Rarity',
  classes: 'Class',
  offered: 'Offered',
  pack: 'Pack',
  text: 'Rules',
  tags: 'Tags',
  id: 'ID',
};

export const columnsOf = (kind: TableKind): Column[] =>
  (Object.keys(HEADINGS) as Column[]).filter((column) => kind === 'Card' || column !== 'cost');

export function rowOf(book: Rulebook, definition: Listed, pack: string): Row {
  const { ID, Name, Rarity, Group, ClassRestrictions, Tags, Classification } = definition;
  const view = definition.Kind === 'Card' ? cardView(book, newCard(ID)) : itemView(book, newHeld(ID));
  const isCurse = definition.Kind === 'Card' && Classification === 'Curse';
  return {
    definition,
    id: ID,
    name: Name,
    art: view.art,
    cost: ('cost' in view ? view.cost : null) ?? '–',
    type:
      definition.Kind === 'Item'
        ? definition.Slot
        : (book.find('CardType', definition.CardType ?? '')?.Name ?? definition.Classification),
    rarity: Rarity,
    classes: ClassRestrictions.map((id) => book.find('Class', id)?.Name ?? id).join(', ') || 'All',
    offered: Group === 'Standard' && !isCurse ? 'Yes' : 'No',
    pack,
    tags: Tags.join(', '),
    text: plainText(view.text),
  };
}

/** The value that each filtered column must have. */
export type Filters = Partial<Record<Column, string>>;

export function filtered(rows: readonly Row[], query: string, filters: Filters): Row[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const wanted = Object.entries(filters).filter(([, value]) => value) as [Column, string][];
  return rows.filter((row) => {
    const texts = `${row.name} ${row.text} ${row.tags} ${row.id}`.toLowerCase();
    return (
      wanted.every(([column, value]) => String(row[column]) === value) && words.every((word) => texts.includes(word))
    );
  });
}

const byText = new Intl.Collator('en', { numeric: true }).compare;

function rankOf(row: Row, column: Column): number {
  if (column === 'rarity') return (RARITIES as readonly string[]).indexOf(row.rarity);
  return column === 'cost' ? ['X', '–'].indexOf(String(row.cost)) : 0;
}

/** Rarities go from common to rare, and X follows the numbers. Equal rows stay in the order of their names. */
export const sorted = (rows: readonly Row[], column: Column, descending = false): Row[] =>
  rows.toSorted((a, b) => {
    const order = rankOf(a, column) - rankOf(b, column) || byText(String(a[column]), String(b[column]));
    return (descending ? -order : order) || byText(a.name, b.name);
  });

/** The values that occur in a column, in order. */
export const valuesOf = (rows: readonly Row[], column: Column): string[] =>
  sorted([...new Map(rows.map((row) => [row[column], row])).values()], column).map((row) => String(row[column]));

export interface Bar {
  value: string;
  total: number;
  /** How many there are of each of `RARITIES`. */
  parts: number[];
}

export const barsOf = (rows: readonly Row[], column: Column, values = valuesOf(rows, column)): Bar[] =>
  values.map((value) => {
    const here = rows.filter((row) => String(row[column]) === value);
    const parts = RARITIES.map((rarity) => here.filter((row) => row.rarity === rarity).length);
    return { value, total: here.length, parts };
  });

/** It starts with a byte order mark, without which Excel does not read it as UTF-8. */
export function csvOfRows(rows: readonly Row[], kind: TableKind): string {
  const columns = columnsOf(kind);
  const headings = columns.map((column) => HEADINGS[column]);
  return `\uFEFF${csvLines([headings, ...rows.map((row) => columns.map((column) => row[column]))])}`;
}
