import { useSignal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { bridge } from '../../../renderer/bridge/bridge';
import { commands } from '../../commands';
import { replayTurn, turnsOf } from '../../playtest/replay';
import { matchBook, pickedStep, timeline } from '../../playtest/timeline';
import { stepTitle } from '../../playtest/trace';
import { say } from '../../state/notices';
import { Empty, Row, Tool } from '../../widgets/controls';
import { Comparison, Position, Trace } from './step-view';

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
        <Row key={index} current={index === at} onClick={() => (pickedStep.value = index)}>
          <span class="name">{stepTitle(matchBook.value, steps, index)}</span>
          {turns[index] !== (turns[index - 1] ?? 0) && <span class="aside">turn {turns[index]}</span>}
        </Row>
      ))}
    </section>
  );
}

/** The inspector, and Rewind. */
export function MatchPanel() {
  const replaying = useSignal(false);
  const { steps, place } = timeline.value;
  const at = Math.min(pickedStep.value ?? Infinity, steps.length - 1);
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
        <Tool
          icon="previous-button"
          label="Step back"
          disabled={at === 0}
          onClick={() => (pickedStep.value = at - 1)}
        />
        <Tool
          icon="next-button"
          label="Step forward"
          disabled={at === steps.length - 1}
          onClick={() => (pickedStep.value = at + 1)}
        />
        <Tool
          icon="backward-time"
          title="Start a playtest from the position after this step"
          disabled={step.choosing}
          onClick={async () => say(await bridge.call('askGame', { type: 'PlayFrom', step: at }))}
        >
          Play from here
        </Tool>
        <Tool
          icon="cycle"
          title="Play this turn again under your edits, saved or not, and show what differs"
          primary={replayed !== undefined}
          disabled={at === 0}
          onClick={() => (replaying.value = !replaying.value)}
        >
          Replay the turn
        </Tool>
        <Tool icon="film-projector" title={commands.record.title} onClick={commands.record.run}>
          Record
        </Tool>
        <span class="aside">{PLACES[place]}</span>
      </div>
      <div class="columns">
        <Steps at={at} />
        <Trace step={replayed?.now ?? step} title={replayed ? 'What happens now' : 'What ran, and why'} />
        {replayed ? <Comparison replayed={replayed} /> : <Position step={step} before={steps[at - 1]} />}
      </div>
    </>
  );
}
