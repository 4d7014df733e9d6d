import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { currentMatch } from '../../session/current-match';
import { type Playtest, playtestExit } from '../../session/playtest';
import { Button, useKeys } from '../../ui';
import { MatchHost } from './match-host';
import { CommonButtons, PauseMenu, usePauseMenu } from './pause-menu';

/** A scenario or a playtest. */
export function PlaytestScreen({ playtest }: { playtest: Playtest }): JSX.Element | null {
  const [paused, setPaused] = useState(false);
  usePauseMenu(() => setPaused(true));
  useKeys({ r: playtest.restart });
  const match = currentMatch.value;
  if (!match) return null;

  const leave = playtestExit();
  const menu = (
    <>
      <Button kind="quiet" icon="cycle" shortcut="R" keyInTitle onClick={playtest.restart}>
        Restart
      </Button>
      <CommonButtons onPause={() => setPaused(true)} />
    </>
  );
  const ending = (
    <>
      <Button kind="primary" onClick={playtest.restart}>
        Play again
      </Button>
      <Button onClick={leave.act}>{leave.name}</Button>
    </>
  );
  return (
    <>
      <MatchHost key={match.key} match={match} title={playtest.title} menu={menu} ending={ending} />
      {paused && (
        <PauseMenu exits={[leave]} replayName={playtest.title} onClose={() => setPaused(false)}>
          <p class="hint">This match is not saved, and leaves your run and history alone.</p>
        </PauseMenu>
      )}
    </>
  );
}
