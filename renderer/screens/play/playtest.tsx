import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { stagedMatch } from '../../session/current-match';
import { endRehearsal, type Rehearsal } from '../../session/playtest';
import { run } from '../../session/run';
import { Button, useKeys } from '../../ui';
import { MatchHost } from './match-host';
import { HouseButtons, PauseMenu, usePauseMenu } from './pause-menu';

/** A scenario or a playtest. */
export function RehearsalScreen({ rehearsal }: { rehearsal: Rehearsal }): JSX.Element | null {
  const [paused, setPaused] = useState(false);
  usePauseMenu(() => setPaused(true));
  useKeys({ r: rehearsal.restart });
  const match = stagedMatch.value;
  if (!match) return null;

  const leave = {
    name: run.value ? 'Back to the run' : 'Back to the title',
    art: 'theater-curtains',
    act: endRehearsal,
  };
  const menu = (
    <>
      <Button kind="quiet" icon="cycle" aria-keyshortcuts="R" onClick={rehearsal.restart}>
        Restart
      </Button>
      <HouseButtons onPause={() => setPaused(true)} />
    </>
  );
  const ending = (
    <>
      <Button kind="primary" onClick={rehearsal.restart}>
        Play again
      </Button>
      <Button onClick={leave.act}>{leave.name}</Button>
    </>
  );
  return (
    <>
      <MatchHost key={match.key} match={match} title={rehearsal.title} menu={menu} ending={ending} />
      {paused && (
        <PauseMenu exits={[leave]} replayName={rehearsal.title} onClose={() => setPaused(false)}>
          <p class="hint">This match is not saved, and leaves your run and history alone.</p>
        </PauseMenu>
      )}
    </>
  );
}
