import type { Definition } from '../../../engine/kinds';
import { setup } from '../../actions/playtest';
import { commands, tipOf } from '../../commands';
import { timeline } from '../../playtest/timeline';
import { savedBook } from '../../state/library';
import { Tool } from '../../widgets/controls';

const ACTIONS: Partial<Record<Definition['Kind'], string>> = {
  Card: 'Put it in the hand',
  Item: 'Equip it',
  Effect: 'Apply it',
  Enemy: 'Fight it',
  Encounter: 'Fight them',
  Class: 'Play as this class',
  Scenario: 'Play it',
  Event: 'Meet it',
  Story: 'Tell it',
};

function Choice({ label, field, kind }: { label: string; field: 'classId' | 'opponent'; kind: 'Class' | 'Enemy' }) {
  const options = savedBook.value.all(kind).toSorted((a, b) => a.Name.localeCompare(b.Name));
  return (
    <label>
      {label}
      <select
        value={setup.value[field] ?? ''}
        onChange={(event) => (setup.value = { ...setup.value, [field]: event.currentTarget.value || undefined })}
      >
        <option value="">any {kind.toLowerCase()}</option>
        {options.map(({ ID, Name }) => (
          <option key={ID} value={ID}>
            {Name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function TryBar({ definition: { Kind } }: { definition: Definition }) {
  const action = ACTIONS[Kind];
  if (!action) return null;
  const { place } = timeline.value;
  const joins = ['Card', 'Item', 'Effect', 'Enemy'].includes(Kind);
  return (
    <div class="try-bar">
      {joins && (
        <div class="setup">
          <Choice label="As" field="classId" kind="Class" />
          {Kind !== 'Enemy' && <Choice label="against" field="opponent" kind="Enemy" />}
          {Kind === 'Card' && (
            <label>
              <input
                type="checkbox"
                checked={setup.value.upgraded}
                onChange={(event) => (setup.value = { ...setup.value, upgraded: event.currentTarget.checked })}
              />
              Upgraded
            </label>
          )}
        </div>
      )}
      <div class="go">
        <Tool primary title={tipOf(commands.try)} onClick={commands.try.run}>
          {action} <kbd>F5</kbd>
        </Tool>
        {joins && place !== 'none' && (
          <Tool title={tipOf(commands.playtest)} onClick={commands.playtest.run}>
            New playtest
          </Tool>
        )}
      </div>
      {joins && place === 'run' && (
        <p class="hint">F5 changes your run, and its history will say so. A playtest leaves it alone.</p>
      )}
    </div>
  );
}
