import type { JSX } from 'preact';
import { Puppet } from '../../../stage';
import { Button } from '../../../ui';
import { Screen } from '../../parts/screen';
import { goOn } from '../command';
import type { SceneProps } from '../run';
import { useDesk } from './desk';

/** A desk that an option has opened. */
export function DeskScene({ run, view }: SceneProps<'Desk'>): JSX.Element {
  const [desk, openDesk] = useDesk(run, view, true);
  const isOpen = view.desk?.refusal === null;
  const heading = isOpen ? 'Scissors, paste, and nobody looking' : 'The paste dries';
  return (
    <Screen label="Desk" class="rewards" announcement={`${heading}.`} scenery={view.act.scenery}>
      <div class="stage-area">
        <h1 class="shadow-title">{heading}</h1>
        <Puppet art={view.hero.art} flip={view.hero.flipArt} class="figure rewards-hero" />
        <Puppet art="scissors" lit class="figure rewards-chest" />
      </div>
      <div class="floor-area">
        {isOpen && (
          <Button kind="primary" icon="scissors" data-first onClick={openDesk}>
            Go to the desk
          </Button>
        )}
        <span class="push-right">
          <Button kind={isOpen ? 'plain' : 'primary'} data-first={!isOpen || undefined} onClick={goOn}>
            {isOpen ? 'Leave without pasting' : 'Continue'}
          </Button>
        </span>
      </div>
      {desk}
    </Screen>
  );
}
