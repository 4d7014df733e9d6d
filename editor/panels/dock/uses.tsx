import pluralize from 'pluralize';
import { keyLabel } from '../../../renderer/ui/key-labels';
import { foundUses } from '../../actions/ids';
import { labelOf, originOf } from '../../state/library';
import { reveal } from '../../state/tabs';
import { Empty, Row } from '../../widgets/controls';

/** Characters of the line that are shown on each side of the ID. */
const AROUND = 44;

export function UsesPanel() {
  const found = foundUses.value;
  if (!found)
    return (
      <Empty icon="magnifying-glass">
        Put the cursor on an ID and press <kbd>{keyLabel('Shift+F12')}</kbd> to list what uses it.
      </Empty>
    );
  if (found.uses.length === 0) return <Empty icon="magnifying-glass">No saved file mentions {found.id}.</Empty>;
  return (
    <ul class="list">
      <li class="hint">
        {found.id} is used in {pluralize('place', found.uses.length, true)}.
      </li>
      {found.uses.map((use) => (
        <li key={`${labelOf(use)}:${use.line}:${use.column}`}>
          <Row onClick={() => reveal(use)}>
            <b class="user">{originOf(use.by)?.name ?? use.by}</b>
            <code class="name">
              {use.text
                .slice(0, use.column - 1)
                .trimStart()
                .slice(-AROUND)}
              <mark>{use.text.slice(use.column - 1, use.endColumn - 1)}</mark>
              {use.text.slice(use.endColumn - 1, use.endColumn + AROUND)}
            </code>
            <span class="aside">
              {labelOf(use)}:{use.line}
            </span>
          </Row>
        </li>
      ))}
    </ul>
  );
}
