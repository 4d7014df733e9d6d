/**
 * All the ways in which something can go. Each roll, and each choice of one option, is a fork. A future is a dry run
 * that takes given ways at its first forks and the first way after that; trying the other ways of each fork in turn
 * finds every future. Where there are too many, or the draw order has a part, a few made-up ones stand in for them.
 * None of this reads the real random streams.
 */
import { takeFirst } from '../../match/commands';
import type { Choice, MatchEvent } from '../../match/events';
import type { Match } from '../../match/match';
import type { Book } from '../../match/rules';
import { type Decide, decideRolls } from '../../match/state/chance';
import { hideFuture } from '../../match/state/copy';
import type { MatchState } from '../../match/state/state';
import { advance, fractionAt, seedStream } from '../../random';
import { Budget } from '../budget';
import { type DryRun, dryRun } from '../dry-run';

/** The most futures that are tried one by one. They may use half of the budget, so that some is left for samples. */
const MOST_FUTURES = 128;
const SAMPLES = 12;

interface Future extends DryRun {
  /** `at` is how many events came before. */
  forks: { at: number; ways: number; taken: number }[];
  /** How many events came before the first thing whose outcomes can't be listed. */
  blindAt: number;
}

export interface Outcomes {
  runs: readonly DryRun[];
  /** Nothing else can happen. */
  isComplete: boolean;
}

/** How many of a future's events matter. */
export type Horizon = (events: readonly MatchEvent[]) => number;

/** Up to the end of this combatant's turn, or of the last turn before it. Allies act before enemies. */
export const endOfTurn =
  (who: number, isAlly = false): Horizon =>
  (events) => {
    const next = events.findIndex(
      (event) =>
        event.type === 'TurnStarted' &&
        (event.who === 0 || (Boolean(event.isAlly) === isAlly ? event.who > who : isAlly)),
    );
    return next < 0 ? events.length : next;
  };

const showsDrawOrder = (event: MatchEvent): boolean =>
  event.type === 'Ran' ? event.looked === true : event.type === 'CardMoved' && event.reason === 'draw';

export class Futures {
  /** By the ways that they take. */
  private readonly tried = new Map<string, Future>();
  private samples: DryRun[] | undefined;
  readonly budget: Budget;

  constructor(
    private readonly book: Book,
    private readonly state: MatchState,
    private readonly steps: number,
    private readonly act: (match: Match) => void,
  ) {
    this.budget = new Budget(steps);
  }

  /** The futures that differ before the horizon. There are none if even the first is too long to finish. */
  until(horizon: Horizon = (events) => events.length): Outcomes {
    const runs: Future[] = [];
    const paths: number[][] = [[]];
    for (const path of paths) {
      if (this.budget.left < this.steps / 2 && !this.tried.has(path.join())) return this.guess(runs);
      const future = this.taking(path);
      const end = horizon(future.events);
      if (future.unfinished && end === future.events.length) return this.guess(runs);
      runs.push(future);
      const forks = future.forks.filter(({ at }) => at <= end);
      const likelyCount = forks.reduce((count, { ways }) => count * ways, 1);
      if (future.blindAt <= end || likelyCount > MOST_FUTURES) return this.guess(runs);
      for (const [index, { ways }] of forks.entries()) {
        if (index < path.length) continue;
        const before = forks.slice(0, index).map(({ taken }) => taken);
        for (let way = 1; way < ways; way++) paths.push([...before, way]);
      }
      if (paths.length > MOST_FUTURES) return this.guess(runs);
    }
    return { runs, isComplete: true };
  }

  /** The first future has the lowest of every roll, and the first sample has the highest. */
  private guess(runs: readonly DryRun[]): Outcomes {
    this.samples ??= Array.from({ length: SAMPLES }, (_, index) => {
      if (this.budget.isOverdrawn) return [];
      let stream = seedStream(index, 'sample');
      return this.run(index + 1, (ways) => {
        stream = advance(stream);
        return index === 0 ? ways - 1 : Math.floor(fractionAt(stream) * ways);
      });
    })
      .flat()
      .filter(({ unfinished }) => !unfinished);
    return { runs: [...runs, ...this.samples], isComplete: false };
  }

  private taking(path: readonly number[]): Future {
    let fork = 0;
    const future = this.tried.get(path.join()) ?? this.run(0, () => path[fork++] ?? 0);
    this.tried.set(path.join(), future);
    return future;
  }

  private run(seed: number, pick: Decide): Future {
    const events: MatchEvent[] = [];
    const forks: Future['forks'] = [];
    let blindAt = Number.POSITIVE_INFINITY;
    const decide: Decide = (ways) => {
      if (ways < 2) return 0;
      const taken = pick(ways);
      forks.push({ at: events.length, ways, taken });
      return taken;
    };
    const choose = (choice: Choice): readonly number[] => {
      const { min, max, options } = choice;
      if (max === 1) {
        const way = decide(options.length + 1 - min);
        return way < options.length ? [way] : [];
      }
      blindAt = Math.min(blindAt, events.length);
      return takeFirst.choose({ ...choice, min: min + pick(max - min + 1) });
    };
    const prepare = (copy: MatchState): void => decideRolls(copy, decide);
    const act = (match: Match): void => {
      if (seed !== 0) hideFuture(match.state, seed);
      this.act(match);
    };
    const run = dryRun(this.book, this.state, this.budget, act, prepare, { events, choose, sparesHero: true });
    const shown = events.findIndex(showsDrawOrder);
    return { ...run, forks, blindAt: shown < 0 ? blindAt : Math.min(blindAt, shown + 1) };
  }
}
