import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Puppet } from '../../../stage';
import { Button, Rules, useKeys } from '../../../ui';
import { Confirm } from '../../parts/confirm';
import { Cutout } from '../../parts/cutout';
import { Screen } from '../../parts/screen';
import { Changes, changesText } from '../changes';
import { goOn } from '../command';
import { useDesk } from '../desk/desk';
import { pickOption, termTips, useOptionKeys } from '../options';
import type { SceneProps } from '../run';
import './rest.css';

const FIRELIGHT = { Light: '#ffbf6b', Glow: '#4a1c22' };

export function Rest({ run, view, scene: { options, changes } }: SceneProps<'Rest'>): JSX.Element {
  const { act, hero } = view;
  const [desk, openDesk] = useDesk(run, view);
  const offer = changes ? undefined : view.desk;
  useOptionKeys(options);
  useKeys(offer && options.length < 9 ? { [options.length + 1]: openDesk } : {});
  const [leaving, setLeaving] = useState(false);
  const canRest = options.some(({ refusal }) => refusal === null);
  const announcement = changes ? `Rested. ${changesText(changes)}` : 'A rest. There is time for one thing.';
  return (
    <Screen
      label="Rest"
      class="rest"
      announcement={announcement}
      scenery={{ ...act.scenery, ...FIRELIGHT }}
      floorSize="deep"
    >
      <div class="stage-area">
        <h1 class="shadow-title">{changes ? 'The fire burns low' : 'A fire, and time for one thing'}</h1>
        <Puppet art={hero.art} flip={hero.flipArt} class="figure rest-hero" />
        <Puppet art="campfire" lit class="figure rest-fire" />
      </div>
      <div class="rest-options">
        {options.map((option) => (
          <Cutout
            key={option.option}
            art={option.art ?? 'candle-light'}
            name={option.name}
            aria-disabled={option.refusal !== null}
            {...termTips(option)}
            onClick={() => pickOption(option)}
          >
            <Rules text={option.text} />
            {option.refusal && <em class="refusal">{option.refusal}</em>}
          </Cutout>
        ))}
        {offer && (
          <Cutout art={offer.art} name={offer.name} aria-disabled={offer.refusal !== null} onClick={openDesk}>
            Move a line to another card.
            {offer.refusal ? <em class="refusal">{offer.refusal}</em> : offer.pots && ' Uses a pot of paste.'}
          </Cutout>
        )}
      </div>
      <div class="rest-after">
        {changes && <Changes changes={changes} />}
        {changes ? (
          <Button kind="primary" data-first onClick={goOn}>
            Continue
          </Button>
        ) : (
          <Button kind="quiet" onClick={canRest ? () => setLeaving(true) : goOn}>
            Move on without resting
          </Button>
        )}
      </div>
      {desk}
      {leaving && (
        <Confirm title="Move on without resting?" verb="Move on" onConfirm={goOn} onCancel={() => setLeaving(false)}>
          <p>Resting costs nothing, and you can’t come back.</p>
        </Confirm>
      )}
    </Screen>
  );
}
