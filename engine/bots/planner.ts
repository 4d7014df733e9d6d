import { execute, type MatchCommand } from '../match/commands';
import type { Choice, Io } from '../match/events';
import type { Match } from '../match/match';
import { isEnemy } from '../match/state/sides';
import type { MatchState } from '../match/state/state';
import type { Answer } from '../session';
import { END_TURN } from './bot';
import { plays, uses } from './moves';
import { type Liking, picksFor, variantsOf } from './picks';
import type { PositionScorer } from './position-scorer';

/** Some plays in a row, as the last of them and the line before it. */
export interface Line {
  before?: Line;
  command: MatchCommand;
  /** Which answer the command's first choice gets. */
  variant: number;
  /** After the command. */
  match: Match;
  /** The part of the score that comes from the plays made, not from the position. */
  credit: number;
  /** If the turn ended here. */
  score: number;
  /** The score, with something for the energy and cards that are left. */
  estimate: number;
}

export interface Style {
  /** How many lines are followed at each depth. */
  width: number;
  liking: Liking;
  /** What a consumable must gain to be used now rather than kept. */
  consumableThreshold: number;
}

/** An error in a line that the bot only tried on a copy, with the commands that reproduce it. */
export class LookaheadError extends Error {
  constructor(
    cause: unknown,
    readonly start: MatchState,
    readonly commands: (MatchCommand | Answer)[],
  ) {
    super(cause instanceof Error ? cause.message : String(cause), { cause });
  }
}

const DEEPEST = 12;
/** A line is dropped after this many plays that led to nothing better. */
const PATIENCE = 2;
/** Of two lines that score the same, the shorter wins. */
const EFFORT = 0.001;
/** A line that leaves the enemies no more than this share of their health may yet finish them. */
const WITHIN_REACH = 0.6;

function healthLeft({ combatants }: MatchState): number {
  let total = 0;
  for (const each of combatants) if (isEnemy(each) && each.presence === 'alive') total += each.health;
  return total;
}

/** Lines that defend look better until the last blow lands, and would crowd this one out. */
function nearestToWinning(lines: readonly Line[], mostLeft: number): Line | undefined {
  let nearest: Line | undefined;
  let least = Math.floor(mostLeft) + 1;
  for (const line of lines) {
    const left = healthLeft(line.match.state);
    if (left < least && line.match.state.energy > 0) [nearest, least] = [line, left];
  }
  return nearest;
}

/** A beam search through the rest of one turn. The match it is given must have had its future hidden. */
export class Planner implements Io {
  private variant = 0;
  private variants = 1;
  private answers: Answer[] = [];
  private trying: Match | undefined;
  private revealsBefore = 0;

  constructor(
    private readonly scorer: PositionScorer,
    private readonly style: Style,
  ) {}

  choose(choice: Choice): readonly number[] {
    const first = this.answers.length === 0;
    // Once something hidden has come up, the real choice will not be this one.
    if (first && this.trying?.state.reveals === this.revealsBefore) this.variants = variantsOf(choice);
    const picks = picksFor(choice, this.style.liking, first ? this.variant : 0);
    this.answers.push({ type: 'Choose', picks });
    return picks;
  }

  /** Every line that was followed, best first. The one that plays nothing has no `before`. */
  lines(match: Match): Line[] {
    const score = this.scoreOf(match);
    const root: Line = { command: END_TURN, variant: 0, match, credit: 0, score, estimate: score };
    const found = [root];
    let best = score;
    let frontier = match.state.outcome === 'Ongoing' ? [root] : [];
    for (let depth = 0, idle = 0; depth < DEEPEST && idle <= PATIENCE && frontier.length > 0; depth++, idle++) {
      const longer: Line[] = [];
      for (const line of frontier) this.extend(line, depth === 0, longer);
      for (const line of longer) {
        found.push(line);
        if (line.score > best) [best, idle] = [line.score, 0];
      }
      const open = longer
        .sort((a, b) => b.estimate - a.estimate)
        .filter(
          (line, index) => line.match.state.outcome === 'Ongoing' && line.estimate !== longer[index - 1]?.estimate,
        );
      frontier = open.slice(0, this.style.width);
      const closestToWin = nearestToWinning(open, WITHIN_REACH * healthLeft(match.state));
      if (closestToWin && !frontier.includes(closestToWin)) frontier.push(closestToWin);
    }
    return found.sort((a, b) => b.score - a.score);
  }

  /** A copy of the match after a command. */
  after(match: Match, command: MatchCommand, variant = 0): Match {
    const next = match.fork(this);
    this.trying = next;
    this.revealsBefore = next.state.reveals;
    this.variant = variant;
    this.variants = 1;
    if (this.answers.length > 0) this.answers = [];
    try {
      execute(next, command);
    } catch (error) {
      throw error instanceof LookaheadError
        ? error
        : new LookaheadError(error, match.state, [command, ...this.answers]);
    }
    return next;
  }

  private extend(before: Line, withItems: boolean, into: Line[]): void {
    const commands = withItems ? [...plays(before.match), ...uses(before.match)] : plays(before.match);
    for (const command of commands) {
      for (let variant = 0, variants = 1; variant < variants; variant++) {
        const match = this.after(before.match, command, variant);
        variants = this.variants;
        const { state } = match;
        const spent = EFFORT + (command.type === 'Use' ? this.style.consumableThreshold : 0);
        const credit = before.credit + this.scorer.credit(before.match.state, state) - spent;
        const score = this.scoreOf(match) + credit;
        const estimate = score + this.scorer.potential(state);
        into.push({ before, command, variant, match, credit, score, estimate });
      }
    }
  }

  private scoreOf(match: Match): number {
    const { state } = match;
    return this.scorer.score(
      state.outcome === 'Ongoing' ? this.after(match, END_TURN).state : state,
      state.combatants.length,
    );
  }
}
