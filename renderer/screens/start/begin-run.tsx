import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RunOptions } from '../../../engine/run/state';
import { savedRun, savingBlockedReason } from '../../saves/run';
import { startRun } from '../../session/run';
import { playSound } from '../../sound';
import { Confirm } from '../parts/confirm';

/** `begin` starts a run. If that would cost the saved run, or could not be saved, it shows `question` first. */
export function useBeginRun(options: () => RunOptions): { begin(): void; question: JSX.Element | false } {
  const [asking, setAsking] = useState(false);
  const start = (): void => {
    playSound('curtain');
    startRun(options());
  };
  const blocked = savingBlockedReason();
  return {
    begin: () => (savedRun.peek() || blocked ? setAsking(true) : start()),
    question: asking && (
      <Confirm
        title={blocked ? 'Play without saving?' : 'Abandon your saved run?'}
        verb={blocked ? 'Play anyway' : 'Abandon it and begin'}
        onConfirm={start}
        onCancel={() => setAsking(false)}
      >
        <p>
          {blocked
            ? `${blocked} It is left alone, so this run will not be saved.`
            : 'One run is saved at a time. The old one goes into the history, and cannot be continued.'}
        </p>
      </Confirm>
    ),
  };
}
