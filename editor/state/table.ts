/** What the table shows, and what is ticked in it. It outlasts the panel, so that hiding the panel loses nothing. */
import { computed, signal } from '@preact/signals';
import { idKey } from '../../engine/schema/ids';
import { type Column, type Filters, filtered, rowOf, sorted, type TableKind } from '../table/rows';
import { panel } from './layout';
import { origins, packAt, savedBook } from './library';

export const tableKind = signal<TableKind>('Card');
export const tableQuery = signal('');
export const tableFilters = signal<Filters>({});
export const tableOrder = signal<{ column: Column; descending: boolean }>({ column: 'name', descending: false });
export const ticked = signal<ReadonlySet<string>>(new Set());

export const allRows = computed(() => {
  const homes = origins.value.filter(({ kind, status }) => kind === tableKind.value && status !== 'replaced');
  const packOf = new Map(homes.map(({ id, pack }) => [idKey(id), packAt(pack)?.name]));
  const book = savedBook.value;
  return book.all(tableKind.value).map((each) => rowOf(book, each, packOf.get(idKey(each.ID)) ?? ''));
});

export const shownRows = computed(() =>
  sorted(
    filtered(allRows.value, tableQuery.value, tableFilters.value),
    tableOrder.value.column,
    tableOrder.value.descending,
  ),
);

/** A ticked row that a filter hides is left alone. */
export const tickedRows = computed(() => shownRows.value.filter(({ id }) => ticked.value.has(id)));

export function setFilter(column: Column, value: string): void {
  tableFilters.value = { ...tableFilters.value, [column]: value };
}

export function showTable(kind: TableKind, pack = tableFilters.value.pack): void {
  tableKind.value = kind;
  tableFilters.value = { pack };
  panel.value = 'Table';
}
