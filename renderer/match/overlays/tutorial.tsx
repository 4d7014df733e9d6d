import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { MatchState } from '../../../engine/match/state/state';
import { announce, Button, useKeys } from '../../ui';

interface Lesson {
  /** The part of the screen that is highlighted during this lesson. */
  subject: 'hand' | 'intents' | 'forecast' | 'end-turn' | 'undo';
  title: string;
  text: string;
  /** Whether the player has done what the lesson asks. If so, the next lesson starts. */
  learnt?(state: MatchState): boolean;
}

const LESSONS: readonly Lesson[] = [
  {
    subject: 'hand',
    title: 'Play a card',
    text: 'Click one, drag it onto the stage, or press its number. The coin in its corner is the energy it costs.',
    learnt: (state) => state.played.length > 0 || state.turn > 1,
  },
  {
    subject: 'intents',
    title: 'They follow a script',
    text: 'The sign over an enemy is its next move. A sword is physical damage and a comet is magical.',
  },
  {
    subject: 'forecast',
    title: 'Guard the right way',
    text: 'Defense stops physical damage and Magical Defense stops magical, until your next turn. The sign over you shows what would get through.',
  },
  {
    subject: 'end-turn',
    title: 'Give them their cue',
    text: 'When your energy is spent, end your turn. What is left in your hand is discarded, and you draw afresh.',
    learnt: (state) => state.turn > 1,
  },
  {
    subject: 'undo',
    title: 'It is only a rehearsal',
    text: 'Undo takes back a move that showed you nothing new. Point at anything, or reach it with Tab, to have it explained.',
  },
];

interface TutorialProps {
  state: MatchState;
  /** A choice is open, so the player can’t do what a lesson asks. */
  paused: boolean;
  onDone?: () => void;
}

/** Tips for the first match. They never block input. */
export function Tutorial({ state, paused, onDone }: TutorialProps): JSX.Element | null {
  const [step, setStep] = useState(0);
  const lesson = LESSONS[step];
  const learnt = lesson?.learnt?.(state) ?? false;
  const over = !lesson || state.outcome !== 'Ongoing';
  const next = (): void => setStep(step + 1);
  useKeys({ n: next });
  useEffect(() => {
    if (over) onDone?.();
    else if (learnt) next();
    else if (!paused) announce(`${lesson.title}. ${lesson.text}`);
  }, [step, learnt, over, paused]);
  if (over || paused) return null;

  const last = step === LESSONS.length - 1;
  return (
    <aside class="tutorial parchment" aria-label="Tutorial" data-subject={lesson.subject}>
      <h2 class="heading">{lesson.title}</h2>
      <p>{lesson.text}</p>
      <div class="dialog-actions">
        <span class="flavour">
          {step + 1} of {LESSONS.length}
        </span>
        {!last && (
          <Button kind="quiet" onClick={() => setStep(LESSONS.length)}>
            Skip tutorial
          </Button>
        )}
        <Button shortcut="N" onClick={next}>
          {last ? 'Done' : 'Next'}
        </Button>
      </div>
    </aside>
  );
}
