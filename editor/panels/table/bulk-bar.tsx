import { useSignal } from '@preact/signals';
import pluralize from 'pluralize';
import { editMany } from '../../actions/edit-many';
import { history, travel } from '../../actions/history';
import { savedBook } from '../../state/library';
import { shownRows, tableKind, tickedRows } from '../../state/table';
import { type BulkEdit, bulkEdits } from '../../table/bulk-edits';
import { ToolButton } from '../../widgets/controls';

function EditControls() {
  const edits = bulkEdits.filter(({ only = tableKind.value }) => only === tableKind.value);
  const [edit, typed, busy] = [
    useSignal(edits[0] as BulkEdit),
    useSignal<string | undefined>(undefined),
    useSignal(false),
  ];
  const choices = edit.value.choices?.(savedBook.value);
  const value = typed.value ?? choices?.[0]?.[0] ?? '';
  const apply = (): Promise<void> => {
    busy.value = true;
    const definitions = tickedRows.value.map(({ definition }) => definition);
    return editMany(definitions, edit.value, value.trim()).finally(() => (busy.value = false));
  };
  return (
    <>
      <select
        aria-label="Change"
        value={edit.value.label}
        onChange={(event) => {
          edit.value = edits[event.currentTarget.selectedIndex] as BulkEdit;
          typed.value = undefined;
        }}
      >
        {edits.map(({ label }) => (
          <option key={label}>{label}</option>
        ))}
      </select>
      {choices ? (
        <select aria-label="Value" value={value} onChange={(event) => (typed.value = event.currentTarget.value)}>
          {choices.map(([choice, label]) => (
            <option key={choice} value={choice}>
              {label}
            </option>
          ))}
        </select>
      ) : (
        <input
          aria-label="Value"
          size={10}
          value={value}
          onInput={(event) => (typed.value = event.currentTarget.value)}
        />
      )}
      <ToolButton primary disabled={busy.value || (!choices && value.trim() === '')} onClick={apply}>
        Apply
      </ToolButton>
    </>
  );
}

export function BulkBar() {
  const count = tickedRows.value.length;
  const last = history.undo.value.at(-1);
  const shown = pluralize(tableKind.value.toLowerCase(), shownRows.value.length, true);
  return (
    <>
      <span class="hint">{count > 0 ? `${count} of ${shown}` : `${shown}. Tick some to change them together.`}</span>
      {count > 0 && <EditControls />}
      {last && (
        <ToolButton icon="anticlockwise-rotation" title={`Undo ${last.label}`} onClick={() => travel('undo')}>
          Undo
        </ToolButton>
      )}
    </>
  );
}
