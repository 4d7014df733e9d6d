import type { Definition } from '../../../engine/kinds';
import { playtestOptions } from '../../actions/playtest';
import { commands, tooltipOf } from '../../commands';
import { timeline } from '../../playtest/timeline';
import { savedBook } from '../../state/library';
import { ToolButton } from '../../widgets/controls';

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
        value={playtestOptions.value[field] ?? ''}
        onChange={(event) =>
          (playtestOptions.value = { ...playtestOptions.value, [field]: event.currentTarget.value || undefined })
        }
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

export function PlaytestBar({ definition: { Kind } }: { definition: Definition }) {
  const action = ACTIONS[Kind];
  if (!action) return null;
  const { place } = timeline.value;
  const joins = ['Card', 'Item', 'Effect', 'Enemy'].includes(Kind);
  return (
    <div class="playtest-bar">
      {(joins || Kind === 'Event' || Kind === 'Story') && (
        <div class="setup">
          <Choice label="As" field="classId" kind="Class" />
          {joins && Kind !== 'Enemy' && <Choice label="against" field="opponent" kind="Enemy" />}
          {Kind === 'Card' && (
            <label>
              <input
                type="checkbox"
                checked={playtestOptions.value.upgraded}
                onChange={(event) =>
                  (playtestOptions.value = { ...playtestOptions.value, upgraded: event.currentTarget.checked })
                }
              />
              Upgraded
            </label>
          )}
        </div>
      )}
      <div class="go">
        <ToolButton primary title={tooltipOf(commands.try)} onClick={commands.try.run}>
          {action} <kbd>F5</kbd>
        </ToolButton>
        {joins && place !== 'none' && (
          <ToolButton title={tooltipOf(commands.playtest)} onClick={commands.playtest.run}>
            New playtest
          </ToolButton>
        )}
      </div>
      {joins && place === 'run' && (
        <p class="hint">F5 changes your run, and its history will say so. A playtest leaves it alone.</p>
      )}
    </div>
  );
}
