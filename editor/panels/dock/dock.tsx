import { useComputed } from '@preact/signals';
import { timeline } from '../../playtest/timeline';
import { type PanelName, panel } from '../../state/layout';
import { labelOf } from '../../state/library';
import { activeFile, problems } from '../../state/tabs';
import { ErrorBoundary } from '../../widgets/controls';
import { TablePanel } from '../table';
import { BalancePanel } from './balance';
import { MatchPanel } from './match';
import { ProblemsPanel } from './problems';
import { TestsPanel } from './tests';
import { UsesPanel } from './uses';

const PANELS = {
  Problems: ProblemsPanel,
  Uses: UsesPanel,
  Match: MatchPanel,
  Tests: TestsPanel,
  Balance: BalancePanel,
  Table: TablePanel,
};

function CursorPosition() {
  const file = activeFile.value;
  if (!file) return null;
  const { lineNumber, column } = file.model.getPositionAt(file.cursor.value);
  return (
    <span class="aside cursor-position">
      {labelOf(file.ref)} · line {lineNumber}, column {column}
    </span>
  );
}

export function Dock() {
  const count = useComputed(() => problems.value.length).value;
  const hasErrors = useComputed(() => problems.value.some(({ severity }) => severity === 'error')).value;
  const Panel = panel.value && PANELS[panel.value];
  return (
    <section class={Panel ? 'dock open' : 'dock'}>
      <header>
        <div role="tablist" aria-label="Panels">
          {(Object.keys(PANELS) as PanelName[]).map((name) => (
            <button
              type="button"
              role="tab"
              key={name}
              aria-selected={name === panel.value}
              onClick={() => (panel.value = name === panel.value ? undefined : name)}
            >
              {name}
              {name === 'Problems' && count > 0 && <span class={hasErrors ? 'count bad' : 'count'}>{count}</span>}
              {name === 'Match' && timeline.value.place !== 'none' && <span class="live" title="A match is on" />}
            </button>
          ))}
        </div>
        <CursorPosition />
        {Panel && (
          <button type="button" class="close" aria-label="Hide the panel" onClick={() => (panel.value = undefined)}>
            ×
          </button>
        )}
      </header>
      {Panel && (
        <div role="tabpanel" aria-label={panel.value} key={panel.value}>
          <ErrorBoundary retryOn={timeline.value}>
            <Panel />
          </ErrorBoundary>
        </div>
      )}
    </section>
  );
}
