import { bots } from '../../engine/bots';
import { evaluatorOfClass } from '../../engine/bots/card-evaluator';
import type { Rulebook } from '../../engine/rulebook';
import { newRun, runGame } from '../../engine/run/game';
import type { RunState } from '../../engine/run/state';
import { writeSave } from '../../engine/saves/save';
import { Session } from '../../engine/session';
import { playMatch } from '../../engine/simulation/play';
import { runView } from '../../engine/view/run';
import type { RunView } from '../../engine/view/run/types';

const MOST_SEEDS = 40;
const SECONDS_A_ROOM = 65;

export interface Moment {
  state: RunState;
  view: RunView;
}

/** Yields every state of a bot's run. The bot uses forgiving mode when it must reach the later acts. */
function* momentsOf(book: Rulebook, classId: string, seed: number, forgiving: boolean): Generator<Moment> {
  const state = newRun(book, { classId, seed: `MATINEE${seed}`, level: 0, forgiving });
  const bot = bots.greedy(evaluatorOfClass(book, classId), seed);
  const now = (): Moment => ({ state: structuredClone(state), view: runView(book, state) });
  runGame.apply(book, state, { type: 'Start' }, bot);
  while (state.outcome === 'Ongoing' && state.stats.retries < 10) {
    yield now();
    if (state.match) {
      bot.prepare?.(state);
      playMatch(book, state.match, bot);
      if (state.match.outcome === 'Ongoing') return;
      yield now();
    }
    runGame.apply(book, state, bot.step(state), bot);
  }
}

/** Plays runs of a class until one comes to the moment wanted, and gives its save. */
export function saveFinder(book: Rulebook, classId: string): (wanted: (moment: Moment) => boolean) => string {
  const seen: Moment[] = [];
  let seeds = 0;
  return (wanted) => {
    for (; !seen.some(wanted) && seeds < MOST_SEEDS; seeds++)
      seen.push(...momentsOf(book, classId, seeds, seeds % 3 === 2));
    const state = seen.find(wanted)?.state;
    if (!state) throw new Error(`None of ${MOST_SEEDS} runs came to this moment: ${wanted}`);
    return writeSave(new Session(runGame, book, state), [], state.stats.rooms * SECONDS_A_ROOM);
  };
}
