import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { listed } from '../../format';
import { savedRun } from '../../saves/run';
import { goOnWithout, type LiveRun, leaveRun, resumeRun } from '../../session/run';
import { openPage } from '../../state/route';
import { Button } from '../../ui';
import { Interval } from '../parts/message-screen';

/**
 * Holds a run while something that it needs has been deleted or switched off, and lets the player go on without it.
 * `run` is absent when the player has come from the title.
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
    void goOnWithout().finally(() => setLeaving(false));
  };
  return (
    <Interval title="An unscheduled interval" art="hourglass">
      <p>{waiting?.message ?? (ids.length > 0 && `This run needs ${listed(ids)}.`)}</p>
      <div class="interval-ways">
        <section aria-labelledby="way-wait">
          <h2 class="rubric" id="way-wait">
            Wait for it
          </h2>
          <p>The run is saved, and goes on from here as soon as nothing is missing.</p>
          <Button kind="primary" onClick={() => openPage('mods')}>
            Mods
          </Button>
        </section>
        {waiting?.without && (
          <section aria-labelledby="way-without">
            <h2 class="rubric" id="way-without">
              Or do without
            </h2>
            <p>{waiting.cost.join(' ')} The save from before is kept.</p>
            <Button onClick={leaving ? undefined : goOn}>Go on without it</Button>
          </section>
        )}
      </div>
      <Button onClick={() => leaveRun()}>Back to the title</Button>
    </Interval>
  );
}
