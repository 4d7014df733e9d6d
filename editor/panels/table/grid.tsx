import { useSignal } from '@preact/signals';
import { useRef } from 'preact/hooks';
import { Icon } from '../../../renderer/ui';
import { attempt } from '../../state/notices';
import { shownRows, tableKind, tableOrder, ticked, tickedRows } from '../../state/table';
import { revealId } from '../../state/tabs';
import { type Column, columnsOf, HEADINGS, type Row } from '../../table/rows';

/** Rows are of one height, so only those on screen need to be drawn. */
const ROW_HEIGHT = 26;

function tick(rows: readonly Row[], on: boolean): void {
  const ids = new Set(ticked.value);
  for (const { id } of rows) ids[on ? 'add' : 'delete'](id);
  ticked.value = ids;
}

function Heading({ column }: { column: Column }) {
  const { descending } = tableOrder.value;
  const isSorted = tableOrder.value.column === column;
  return (
    <th class={`of-${column}`} aria-sort={isSorted ? (descending ? 'descending' : 'ascending') : undefined}>
      <button type="button" onClick={() => (tableOrder.value = { column, descending: isSorted && !descending })}>
        {HEADINGS[column]}
      </button>
    </th>
  );
}

const Cell = ({ row, column }: { row: Row; column: Column }) => (
  <td class={`of-${column}`} title={String(row[column])} data-rarity={column === 'rarity' ? row.rarity : undefined}>
    {column === 'name' ? (
      <button type="button" onClick={() => attempt(() => revealId(row.id))}>
        <Icon art={row.art} /> {row.name}
      </button>
    ) : (
      row[column]
    )}
  </td>
);

export function Grid() {
  const top = useSignal(0);
  const lastTicked = useRef<string | undefined>(undefined);
  const rows = shownRows.value;
  const columns = columnsOf(tableKind.value).filter((column) => column !== 'id' && column !== 'tags');
  const onScreen = Math.ceil(screen.height / ROW_HEIGHT) + 10;
  const first = Math.max(0, Math.min(Math.floor(top.value / ROW_HEIGHT) - 5, rows.length - onScreen));
  const drawn = rows.slice(first, first + onScreen);
  const onTick = (row: Row, withShift: boolean): void => {
    const [here, last] = [rows.indexOf(row), rows.findIndex(({ id }) => id === lastTicked.current)];
    const range = withShift && last >= 0 ? rows.slice(Math.min(here, last), Math.max(here, last) + 1) : [row];
    tick(range, !ticked.value.has(row.id));
    lastTicked.current = row.id;
  };
  const count = tickedRows.value.length;
  return (
    <div class="sheet-grid" onScroll={(event) => (top.value = event.currentTarget.scrollTop)}>
      <table aria-label={`${tableKind.value}s`} aria-rowcount={rows.length + 1}>
        <thead>
          <tr>
            <th class="of-tick">
              <input
                type="checkbox"
                aria-label="Tick all"
                checked={count > 0 && count === rows.length}
                indeterminate={count > 0 && count < rows.length}
                onClick={() => tick(rows, count < rows.length)}
              />
            </th>
            {columns.map((column) => (
              <Heading key={column} column={column} />
            ))}
          </tr>
        </thead>
        <tbody
          style={{
            '--above': `${first * ROW_HEIGHT}px`,
            '--below': `${(rows.length - first - drawn.length) * ROW_HEIGHT}px`,
          }}
        >
          {drawn.map((row, index) => (
            <tr key={row.id} aria-rowindex={first + index + 2} style={{ height: `${ROW_HEIGHT}px` }}>
              <td class="of-tick">
                <input
                  type="checkbox"
                  aria-label={`Tick ${row.name}`}
                  checked={ticked.value.has(row.id)}
                  onClick={(event) => onTick(row, event.shiftKey)}
                />
              </td>
              {columns.map((column) => (
                <Cell key={column} row={row} column={column} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && <p class="empty">Nothing matches.</p>}
    </div>
  );
}
