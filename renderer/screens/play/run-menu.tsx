import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RunView } from '../../../engine/view/run/types';
import { savingBlockedReason } from '../../saves/run';
import { playtestExit } from '../../session/playtest';
import { type LiveRun, leaveRun } from '../../session/run';
import { Button, useKeys } from '../../ui';
import { Confirm } from '../parts/confirm';
import { RunSetup } from '../parts/run-report';
import { command } from './command';
import { DeckViewer } from './deck';
import { MapViewer } from './map/scene';
import { CommonButtons, type MenuItem, PauseMenu, usePauseMenu } from './pause-menu';

type Open = 'map' | 'deck' | 'pause' | 'abandon' | null;

/** The top bar's buttons during a run, their keys, and whichever of their dialogs is open. */
export function useRunMenu(run: LiveRun, view: RunView): { buttons: JSX.Element; dialog: JSX.Element | null } {
  const [open, setOpen] = useState<Open>(null);
  const close = (): void => setOpen(null);
  const { playtest } = run;
  const ongoing = view.scene.type !== 'Ending';
  const hasMap = ongoing && view.scene.type !== 'Map';
  useKeys({
    m: () => setOpen(hasMap ? 'map' : null),
    d: () => setOpen('deck'),
    ...(playtest && { r: playtest.restart }),
  });
  usePauseMenu(() => setOpen('pause'));

  const buttons = (
    <>
      {hasMap && (
        <Button kind="quiet" icon="treasure-map" shortcut="M" keyInTitle onClick={() => setOpen('map')}>
          Map
        </Button>
      )}
      <Button kind="quiet" icon="card-random" shortcut="D" keyInTitle onClick={() => setOpen('deck')}>
        Deck {view.hero.deckSize}
      </Button>
      {playtest && (
        <Button kind="quiet" icon="cycle" shortcut="R" keyInTitle onClick={playtest.restart}>
          Restart
        </Button>
      )}
      <CommonButtons onPause={() => setOpen('pause')} />
    </>
  );

  const abandon = (): void => {
    close();
    command({ type: 'Abandon' }, 'curtain');
  };
  const exits: MenuItem[] = [
    ...(ongoing ? [{ name: 'Abandon the run', art: 'flying-flag', act: () => setOpen('abandon') }] : []),
    { name: 'Back to the title', art: 'theater-curtains', act: () => leaveRun() },
  ];
  const dialogs = {
    map: () => <MapViewer run={run} view={view} onClose={close} />,
    deck: () => <DeckViewer run={run} view={view} onClose={close} />,
    pause: () => (
      <PauseMenu
        exits={playtest ? [playtestExit()] : exits}
        replayName={`${view.seed} act ${view.act.number} scene ${view.floor}`}
        onClose={close}
      >
        <RunSetup {...view} />
        <p class="hint">
          {playtest
            ? 'This scenario is not saved, and leaves your run and history alone.'
            : savingBlockedReason()
              ? 'This run is not being saved.'
              : 'The run is saved after every move.'}
        </p>
      </PauseMenu>
    ),
    abandon: () => (
      <Confirm title="Abandon the run?" verb="Abandon it" onConfirm={abandon} onCancel={close}>
        <p>It goes into the history, and cannot be continued.</p>
      </Confirm>
    ),
  };
  return { buttons, dialog: open && dialogs[open]() };
}
