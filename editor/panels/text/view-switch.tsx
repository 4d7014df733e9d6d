import { keyLabel } from '../../../renderer/ui/key-labels';
import { switchView } from '../../actions/edit-text';
import { commands } from '../../commands';
import { type View, view } from '../../state/layout';

const NAMES: Record<View, string> = { builder: 'Builder', both: 'Both', json: 'JSON' };

export const ViewSwitch = () => (
  <fieldset class="view-switch" aria-label="View" title={`${commands.view.title} (${keyLabel(commands.view.keys)})`}>
    {(Object.keys(NAMES) as View[]).map((each) => (
      <button type="button" key={each} aria-pressed={view.value === each} onClick={() => switchView(each)}>
        {NAMES[each]}
      </button>
    ))}
  </fieldset>
);
