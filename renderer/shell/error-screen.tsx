import type { JSX } from 'preact';
import { Interval } from '../screens/parts/message-screen';
import { endRehearsal } from '../session/playtest';
import { leaveRun } from '../session/run';
import { page } from '../state/route';
import { Button } from '../ui';

/** Stands in for a screen that could not be drawn, so that the window is never blank. */
export function Mishap({ error, recover }: { error: unknown; recover(): void }): JSX.Element {
  const toTitle = (): void => {
    page.value = null;
    endRehearsal();
    leaveRun();
    recover();
  };
  return (
    <Interval title="The scenery has fallen over" art="broken-wall">
      <p>This screen could not be shown. Your run is saved up to its last move, and the log has the details.</p>
      <p class="flavour">{error instanceof Error ? error.message : String(error)}</p>
      <div class="row">
        <Button kind="primary" onClick={recover}>
          Try again
        </Button>
        <Button onClick={toTitle}>Back to the title</Button>
      </div>
    </Interval>
  );
}
