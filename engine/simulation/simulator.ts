import { LookaheadError } from '../bots/planner';
import type { Rulebook } from '../rulebook';
import { runGame } from '../run/game';
import { writeSave } from '../saves/save';
import { Session } from '../session';
import { makeReplay } from '../session/replay';
import { matchSeries } from './matches';
import { runSeries } from './runs';
import type { Job, Series, Trace } from './series';
import { type FailedGame, MAX_FAILED_GAMES, newTally, type Tally } from './tally';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/**
 * Plays batches of a job's games. An error ends only that game. For speed, games are not recorded: the first few that
 * fail are played again to make a replay or a save.
 */
export class Simulator {
  private readonly series: Series;
  private readonly explained = { error: 0, stalemate: 0 };

  constructor(
    private readonly book: Rulebook,
    job: Job,
  ) {
    this.series = 'scenario' in job ? matchSeries(book, job) : runSeries(book, job);
  }

  /** Ask for batches in rising order. Otherwise the first failed games may not be the ones that are recorded. */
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

  private explain(tally: Tally, failed: FailedGame): void {
    if (this.explained[failed.type]++ < MAX_FAILED_GAMES)
      tally.failedGames.push({ ...failed, evidence: this.evidence(failed.game) });
  }

  /** Nothing is recorded the first time, so the game is played again. */
  private evidence(game: number): FailedGame['evidence'] {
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
