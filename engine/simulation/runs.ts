import { bots } from '../bots';
import type { Bot } from '../bots/bot';
import { evaluatorOfClass } from '../bots/card-evaluator';
import { copyState } from '../match/state/copy';
import { scramble, seedStream } from '../random';
import type { Rulebook } from '../rulebook';
import { newRun, runGame } from '../run/game';
import { encounterName } from '../run/map/encounters';
import { sceneAs } from '../run/scenes';
import { seedFrom } from '../run/seed';
import type { RunState, RunStep } from '../run/state';
import { playMatch, stalemateOf } from './play';
import { RunRecord } from './run-record';
import type { Job, RunSetup, Series, Trace } from './series';

const MAX_STEPS = 20_000;

function takeStep(book: Rulebook, state: RunState, step: RunStep, bot: Bot): void {
  const refusal = runGame.refusal(book, state, step);
  if (refusal !== null) throw new Error(`The run is at a dead end: ${refusal}`);
  runGame.apply(book, state, step, bot);
}

/** Plays a new run in place until it ends. Returns the reason if it was a stalemate, or else `null`. */
export function playRun(book: Rulebook, state: RunState, bot: Bot, record?: RunRecord, trace?: Trace): string | null {
  for (let steps = 0; state.outcome === 'Ongoing'; steps++) {
    if (steps > MAX_STEPS) return `The run had not ended after ${MAX_STEPS} steps.`;
    const { match } = state;
    if (match) {
      if (trace) trace.match = { start: copyState(match), commands: [] };
      bot.prepare?.(state);
      const played = playMatch(book, match, bot, trace?.match?.commands);
      record?.noteMatch(played);
      const stalemate = stalemateOf(match);
      if (stalemate) return `${encounterName(book, sceneAs(state, 'Match')?.encounter ?? '')}: ${stalemate}`;
    }
    if (trace) Object.assign(trace, { match: undefined, run: runGame.copy(state) });
    const step = state.acts.length === 0 ? ({ type: 'Start' } as const) : bot.step(state);
    record?.noteStep(state, step);
    takeStep(book, state, step, bot);
  }
  return null;
}

/** Whole runs of one class. */
export function runSeries(whole: Rulebook, job: Job & RunSetup): Series {
  const book = job.withoutPasting ? whole.without('PasteRules') : whole;
  const classId = book.get('Class', job.classId).ID;
  const { level, forgiving = false, modifiers, favour } = job;
  const origin = seedStream(job.seed, 'runs');
  return {
    play(game, tally, trace) {
      const entropy = scramble((origin + game) | 0);
      const state = newRun(book, { classId, seed: seedFrom(entropy), level, forgiving, modifiers });
      const record = new RunRecord();
      const bot = bots[job.bot](evaluatorOfClass(book, classId), entropy, favour);
      const stalemate = playRun(book, state, bot, record, trace);
      record.close(state, tally);
      return stalemate;
    },
  };
}
