import type { Match } from '../match/match';
import { limitToSight } from '../match/special-rules';
import { hideFuture } from '../match/state/copy';
import { END_TURN } from './bot';
import { GreedyBot } from './greedy';
import { type Line, Planner } from './planner';
import type { PositionScorer } from './position-scorer';

const WIDTH = 5;
const CANDIDATES = 5;
const FUTURES = 5;
/** A line that scores this much less than the best is not worth a closer look. */
const MARGIN = 8;

/** Finds more lines than `greedy`, and tries the best few against several guesses at the next turn. */
export class SearchBot extends GreedyBot {
  protected override bestLine(match: Match, scorer: PositionScorer): Line {
    const planner = new Planner(scorer, { ...this.style, width: WIDTH });
    const lines = planner.lines(this.forkWithGuesses(match, planner));
    const best = lines[0] as Line;
    const candidates = lines
      .filter((line, index) => line.score > best.score - MARGIN && line.score !== lines[index - 1]?.score)
      .slice(0, CANDIDATES);
    if (candidates.length < 2 || best.match.state.outcome !== 'Ongoing') return best;

    const next = new Planner(scorer, { ...this.style, width: 1 });
    const seeds = Array.from({ length: FUTURES }, () => this.dice.seed());
    const outlooks = candidates.map((line) => seeds.reduce((sum, seed) => sum + outlook(line, next, seed), 0));
    return candidates[outlooks.indexOf(Math.max(...outlooks))] ?? best;
  }
}

/** The score after this line and the best play of the turn that follows. */
function outlook(line: Line, planner: Planner, seed: number): number {
  if (line.match.state.outcome !== 'Ongoing') return line.score;
  const guess = line.match.fork(planner);
  hideFuture(guess.state, seed);
  limitToSight(guess, line.match.state.drawPile);
  return line.credit + (planner.lines(planner.after(guess, END_TURN))[0] as Line).score;
}
