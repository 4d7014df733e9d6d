import { bridge } from '../bridge/bridge';
import { notify, reportFailure } from '../state/notices';

export function saveReplay(name: string, replay: unknown): void {
  bridge.call('saveReplay', { name: name.slice(0, 100), text: JSON.stringify(replay) }).then((path) => {
    const action = {
      label: 'Open the folder',
      run: () => void bridge.call('openFolder', { folder: 'replays' }).catch(reportFailure),
    };
    notify({ severity: 'info', text: `The replay is saved as ${path}. "cardwright replay" plays it.`, action });
  }, reportFailure);
}
