import type { JSX } from 'preact';
import type { Forecast } from '../../../engine/view/types';
import { Button, Dialog } from '../../ui';
import { forecastSentence } from '../common/wording';
import type { Controls } from '../input/controls';

/** Asks before a turn is ended that kills the hero, while something can still be played. */
export function LastTurn({ forecast, controls }: { forecast: Forecast; controls: Controls }): JSX.Element {
  const playOn = (): void => {
    controls.doubtsEnding.value = false;
  };
  const actions = (
    <>
      <Button autofocus onClick={playOn}>
        Keep playing
      </Button>
      <Button kind="primary" onClick={() => controls.send({ type: 'EndTurn' })}>
        End it anyway
      </Button>
    </>
  );
  return (
    <Dialog title="This may be your last turn" class="confirm" onClose={playOn} actions={actions}>
      <p>{forecastSentence(forecast)} You still have something to play.</p>
    </Dialog>
  );
}
