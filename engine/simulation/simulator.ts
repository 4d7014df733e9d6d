import { LookaheadError } from '../bots/planner';
import type { Rulebook } from '../rulebook';
import { runGame } from '../run/game';
import { writeSave } from '../saves/save';
import { Session } from '../session';
import { makeReplay } from '../session/replay';
import { matchSeries } from './matches';
import { runSeries } from './runs';
import type { Job, Series, Trace } from './series';
import { MISHAPS_KEPT, type Mishap, newTally, type Tally } from './tally';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Plays stretches of a job's games. An error ends one game, not the job. */
export class Simulator {
  private readonly series: Series;
  private readonly explained = { error: 0, stalemate: 0 };

  constructor(
    private readonly book: Rulebook,
    job: Job,
  ) {
    this.series = 'scenario' in job ? matchSeries(book, job) : runSeries(book, job);
  }

  /** Stretches must be asked for in rising order, or the first mishaps may go unexplained. */
  play(first: number, count: number): Tally {
    const tally = newTally();
    for (let game = first; game < first + count; game++) {
      try {
        const stalemate = this.series.play(game, tally);
        if (stalemate === null) continue;
        tally.totals.stalemates++;
        this.explain(tally, { type: 'stalemate', game, message: stalemate });
      } catch (error) {
        tally.totals.games++;
        tally.totals.errors++;
        this.explain(tally, { type: 'error', game, message: messageOf(error) });
      }
    }
    return tally;
  }

  private explain(tally: Tally, mishap: Mishap): void {
    if (this.explained[mishap.type]++ < MISHAPS_KEPT)
      tally.mishaps.push({ ...mishap, evidence: this.evidence(mishap.game) });
  }

  /** Nothing is recorded the first time, so the game is played again. */
  private evidence(game: number): Mishap['evidence'] {
    const { book } = this;
    const trace: Trace = {};
    try {
      this.series.play(game, newTally(), trace);
    } catch (error) {
      if (error instanceof LookaheadError) trace.match = error;
    }
    if (trace.match)
      return { type: 'replay', text: JSON.stringify(makeReplay(book, trace.match.start, trace.match.commands)) };
    return trace.run && { type: 'save', text: writeSave(new Session(runGame, book, trace.run), [], 0) };
  }
}
