import pluralize from 'pluralize';
import { exportCsv, exportImages, imageProgress } from '../../actions/export-table';
import {
  allRows,
  setFilter,
  shownRows,
  showTable,
  tableFilters,
  tableKind,
  tableQuery,
  tickedRows,
} from '../../state/table';
import { type Column, HEADINGS, valuesOf } from '../../table/rows';
import { ToolButton } from '../../widgets/controls';
import { BulkBar } from './bulk-bar';
import { Curves } from './curves';
import { Grid } from './grid';

function Filter({ column }: { column: Column }) {
  const chosen = tableFilters.value[column] ?? '';
  return (
    <select
      aria-label={`Filter by ${HEADINGS[column].toLowerCase()}`}
      class={chosen ? 'chosen' : undefined}
      value={chosen}
      onChange={(event) => setFilter(column, event.currentTarget.value)}
    >
      <option value="">{HEADINGS[column]}: any</option>
      {[...new Set([...valuesOf(allRows.value, column), chosen])].filter(Boolean).map((value) => (
        <option key={value} value={value}>
          {value}
        </option>
      ))}
    </select>
  );
}

function Exports() {
  const [kind, rows] = [tableKind.value, tickedRows.value.length > 0 ? tickedRows.value : shownRows.value];
  const what = pluralize(kind.toLowerCase(), rows.length, true);
  if (imageProgress.value)
    return <ToolButton onClick={() => (imageProgress.value = undefined)}>Stop at {imageProgress.value}</ToolButton>;
  return (
    <>
      <ToolButton
        title={`Export ${what} for a spreadsheet`}
        disabled={rows.length === 0}
        onClick={() => exportCsv(rows, kind)}
      >
        Export CSV
      </ToolButton>
      {kind === 'Card' && (
        <ToolButton
          title={`Export ${what} as images`}
          disabled={rows.length === 0}
          onClick={() => exportImages(rows.map(({ id }) => id))}
        >
          Export PNG
        </ToolButton>
      )}
    </>
  );
}

export const TablePanel = () => (
  <div class="sheet">
    <div class="sheet-bar">
      <fieldset class="view-switch" aria-label="List">
        {(['Card', 'Item'] as const).map((kind) => (
          <button type="button" key={kind} aria-pressed={kind === tableKind.value} onClick={() => showTable(kind)}>
            {kind}s
          </button>
        ))}
      </fieldset>
      <input
        type="search"
        placeholder="Name, rules or tag"
        aria-label="Search the table"
        value={tableQuery.value}
        onInput={(event) => (tableQuery.value = event.currentTarget.value)}
      />
      {(['pack', 'classes', 'type', 'offered'] as const).map((column) => (
        <Filter key={column} column={column} />
      ))}
    </div>
    <Grid />
    <Curves />
    <div class="sheet-bar sheet-foot">
      <BulkBar key={tableKind.value} />
      <div class="sheet-exports">
        <Exports />
      </div>
    </div>
  </div>
);
