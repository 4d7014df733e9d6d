import { useSignal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { bridge } from '../../../renderer/bridge/bridge';
import { commands } from '../../commands';
import { replayTurn, turnsOf } from '../../playtest/replay';
import { matchBook, selectedStep, timeline } from '../../playtest/timeline';
import { stepTitle } from '../../playtest/trace';
import { notifyInfo } from '../../state/notices';
import { Empty, Row, ToolButton } from '../../widgets/controls';
import { Comparison, StateTable, Trace } from './step-view';

const PLACES = { run: 'Your run', playtest: 'A playtest', none: 'The last match' };

function Steps({ at }: { at: number }) {
  const list = useRef<HTMLElement>(null);
  useLayoutEffect(
    () => void list.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' }),
    [at],
  );
  const { steps } = timeline.value;
  const turns = turnsOf(steps);
  return (
    <section ref={list} class="column steps" aria-label="Steps">
      <h3>Steps</h3>
      {steps.map((_, index) => (
        <Row key={index} current={index === at} onClick={() => (selectedStep.value = index)}>
          <span class="name">{stepTitle(matchBook.value, steps, index)}</span>
          {turns[index] !== (turns[index - 1] ?? 0) && <span class="aside">turn {turns[index]}</span>}
        </Row>
      ))}
    </section>
  );
}

/** Shows the steps of the match in the game window, and lets the author play again from any of them. */
export function MatchPanel() {
  const replaying = useSignal(false);
  const { steps, place } = timeline.value;
  const at = Math.min(selectedStep.value ?? Infinity, steps.length - 1);
  const step = steps[at];
  if (!step) {
    return (
      <Empty icon="theater-curtains">
        No match is on. Press <kbd>F5</kbd> to try what you have open, and every step of the match shows here.
      </Empty>
    );
  }
  const replayed = replaying.value ? replayTurn(matchBook.value, steps, at) : undefined;
  return (
    <>
      <div class="bar">
        <ToolButton
          icon="previous-button"
          label="Step back"
          disabled={at === 0}
          onClick={() => (selectedStep.value = at - 1)}
        />
        <ToolButton
          icon="next-button"
          label="Step forward"
          disabled={at === steps.length - 1}
          onClick={() => (selectedStep.value = at + 1)}
        />
        <ToolButton
          icon="backward-time"
          title="Start a playtest from the position after this step"
          disabled={step.choosing}
          onClick={async () => notifyInfo(await bridge.call('askGame', { type: 'PlayFrom', step: at }))}
        >
          Play from here
        </ToolButton>
        <ToolButton
          icon="cycle"
          title="Play this turn again under your edits, saved or not, and show what differs"
          primary={replayed !== undefined}
          disabled={at === 0}
          onClick={() => (replaying.value = !replaying.value)}
        >
          Replay the turn
        </ToolButton>
        <ToolButton icon="film-projector" title={commands.record.title} onClick={commands.record.run}>
          Record
        </ToolButton>
        <span class="aside">{PLACES[place]}</span>
      </div>
      <div class="columns">
        <Steps at={at} />
        <Trace step={replayed?.now ?? step} title={replayed ? 'What happens now' : 'What ran, and why'} />
        {replayed ? <Comparison replayed={replayed} /> : <StateTable step={step} before={steps[at - 1]} />}
      </div>
    </>
  );
}
