import type { JSX } from 'preact';
import { MessageScreen } from '../screens/parts/message-screen';
import { endPlaytest } from '../session/playtest';
import { leaveRun } from '../session/run';
import { page } from '../state/route';
import { Button } from '../ui';

/** Shown in place of a screen that threw an error, so that the window is never blank. */
export function ErrorScreen({ error, recover }: { error: unknown; recover(): void }): JSX.Element {
  const toTitle = (): void => {
    page.value = null;
    endPlaytest();
    leaveRun();
    recover();
  };
  return (
    <MessageScreen title="The scenery has fallen over" art="broken-wall">
      <p>This screen could not be shown. Your run is saved up to its last move, and the log has the details.</p>
      <p class="flavour">{error instanceof Error ? error.message : String(error)}</p>
      <div class="row">
        <Button kind="primary" onClick={recover}>
          Try again
        </Button>
        <Button onClick={toTitle}>Back to the title</Button>
      </div>
    </MessageScreen>
  );
}
