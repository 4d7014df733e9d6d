import type { JSX } from 'preact';
import { mapView } from '../../../../engine/view/run';
import type { RunView } from '../../../../engine/view/run/types';
import { actTitle, counted } from '../../../format';
import type { LiveRun } from '../../../session/run';
import { Dialog } from '../../../ui';
import { Screen } from '../../parts/screen';
import { command } from '../command';
import type { SceneProps } from '../run';
import { Chart } from './chart';
import './scene.css';

export function MapScene({ run, view: { act, hero } }: SceneProps<'Map'>): JSX.Element {
  const map = mapView(run.book.value, run.state.value);
  const open = map.nodes.filter(({ status }) => status === 'open').length;
  return (
    <Screen
      label="Map"
      class="map"
      announcement={`The map of ${act.name}. ${counted(open, 'way')} on.`}
      scenery={act.scenery}
    >
      <h1 class="shadow-title">{act.name}</h1>
      <Chart
        map={map}
        hero={hero}
        flavour={act.flavour}
        onTravel={(node) => command({ type: 'Travel', node }, 'step')}
      />
    </Screen>
  );
}

/** A look at the map from another scene. */
export function MapViewer({
  run,
  view: { act, hero },
  onClose,
}: {
  run: LiveRun;
  view: RunView;
  onClose(): void;
}): JSX.Element {
  return (
    <Dialog title={`${actTitle(act.number)}: ${act.name}`} onClose={onClose}>
      <div class="map-viewer">
        <Chart map={mapView(run.book.value, run.state.value)} hero={hero} flavour={act.flavour} />
      </div>
    </Dialog>
  );
}
