import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { listed } from '../../format';
import { savedRun } from '../../saves/run';
import { continueWithoutMissing, type LiveRun, leaveRun, resumeRun } from '../../session/run';
import { openPage } from '../../state/route';
import { Button } from '../../ui';
import { MessageScreen } from '../parts/message-screen';

/**
 * Shown when a run needs content that was deleted or switched off. The player can wait or continue without it. `run`
 * is absent when the player came from the title.
 */
export function MissingContent({ run }: { run?: LiveRun }): JSX.Element {
  const [leaving, setLeaving] = useState(false);
  const saved = savedRun.value;
  const waiting = saved?.status === 'missing' ? saved : undefined;
  const isBack = !run && saved?.status === 'ok';
  useEffect(() => (isBack ? resumeRun() : undefined), [isBack]);
  const ids = run?.missing.value.map(({ id }) => id) ?? [];
  const goOn = (): void => {
    setLeaving(true);
    void continueWithoutMissing().finally(() => setLeaving(false));
  };
  return (
    <MessageScreen title="An unscheduled interval" art="hourglass">
      <p>{waiting?.message ?? (ids.length > 0 && `This run needs ${listed(ids)}.`)}</p>
      <div class="message-options">
        <section aria-labelledby="way-wait">
          <h2 class="subheading" id="way-wait">
            Wait for it
          </h2>
          <p>The run is saved, and goes on from here as soon as nothing is missing.</p>
          <Button kind="primary" onClick={() => openPage('mods')}>
            Mods
          </Button>
        </section>
        {waiting?.without && (
          <section aria-labelledby="way-without">
            <h2 class="subheading" id="way-without">
              Or do without
            </h2>
            <p>{waiting.cost.join(' ')} The save from before is kept.</p>
            <Button onClick={leaving ? undefined : goOn}>Go on without it</Button>
          </section>
        )}
      </div>
      <Button onClick={() => leaveRun()}>Back to the title</Button>
    </MessageScreen>
  );
}
