import { type MatchCommand, refusal } from '../match/commands';
import type { Choice } from '../match/events';
import type { Match } from '../match/match';
import { limitToSight } from '../match/special-rules';
import { hideFuture } from '../match/state/copy';
import type { CardCopy } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { Dice } from '../run/dice';
import { perBook } from '../run/per-book';
import { sceneAs } from '../run/scenes';
import type { RunState, RunStep } from '../run/state';
import { type Bot, END_TURN } from './bot';
import type { CardEvaluator } from './card-evaluator';
import { leftmostMove } from './leftmost';
import { picksFor } from './picks';
import { type Line, Planner, type Style } from './planner';
import { PositionScorer } from './position-scorer';
import { RunPolicy } from './run-policy';

/** The bot ends its turn after this many plays, so that an endless combination does not hold it for ever. */
const MOST_PLAYS = 150;
/** Past this turn the bot's caution is what holds the match up, so it plays whatever it can. */
const LAST_CAREFUL_TURN = 30;
/** How many lines are followed. Ordinary fights are most of a run, so they get the quicker search. */
const WIDTH = { Easy: 1, Normal: 1, Elite: 2, Boss: 2 };
const CONSUMABLE_THRESHOLD = { Easy: 12, Normal: 11, Elite: 7, Boss: 2 };

const paysToLose = perBook((book: Rulebook, id: string) =>
  book.get('Card', id).Components.some(({ Trigger }) => Trigger === 'Discard' || Trigger === 'Exhaust'),
);

/** Plays the best sequence it can find for this turn, and plans again whenever something hidden is shown. */
export class GreedyBot implements Bot {
  protected readonly dice: Dice;
  protected readonly style: Style;
  protected policy: RunPolicy;
  /** What is left of the line being played, next move last. */
  private plan: Line[] = [];
  private revealsAtPlan = -1;
  private playsThisTurn = 0;
  private variant = 0;
  private inMatch = false;

  constructor(
    protected evaluator: CardEvaluator,
    protected readonly seed: number,
    favour?: string,
  ) {
    this.dice = new Dice(seed);
    this.policy = new RunPolicy(evaluator, seed, favour);
    const liking = (copy: CardCopy): number => (paysToLose(evaluator.book, copy.id) ? -1 : this.evaluator.card(copy));
    this.style = { width: WIDTH.Boss, liking, consumableThreshold: CONSUMABLE_THRESHOLD.Boss };
  }

  move(match: Match): MatchCommand {
    this.inMatch = true;
    const command = match.state.turn > LAST_CAREFUL_TURN ? leftmostMove(match) : this.plannedMove(match);
    if (command !== END_TURN && ++this.playsThisTurn <= MOST_PLAYS) return command;
    this.forget();
    return END_TURN;
  }

  private plannedMove(match: Match): MatchCommand {
    const next = this.plan.at(-1);
    if (!next || match.state.reveals !== this.revealsAtPlan || refusal(match, next.command) !== null) this.think(match);
    const { command, variant } = this.plan.pop() as Line;
    this.variant = variant;
    return command;
  }

  choose(choice: Choice): readonly number[] {
    if (!this.inMatch) return picksFor(choice, this.policy.liking);
    const picks = picksFor(choice, this.style.liking, this.variant);
    this.variant = 0;
    return picks;
  }

  step(state: RunState): RunStep {
    this.inMatch = false;
    this.forget();
    return this.policy.step(state);
  }

  prepare(state: RunState): void {
    const tier = sceneAs(state, 'Match')?.tier ?? 'Boss';
    this.style.consumableThreshold = CONSUMABLE_THRESHOLD[tier];
    this.style.width = WIDTH[tier];
  }

  /** A copy of the match in which the draw pile and the dice are the bot's own guess. */
  protected forkWithGuesses(match: Match, planner: Planner): Match {
    const guessed = match.fork(planner);
    hideFuture(guessed.state, this.dice.seed());
    limitToSight(guessed, match.state.drawPile);
    return guessed;
  }

  protected bestLine(match: Match, scorer: PositionScorer): Line {
    const planner = new Planner(scorer, this.style);
    return planner.lines(this.forkWithGuesses(match, planner))[0] as Line;
  }

  private think(match: Match): void {
    this.plan = [];
    this.revealsAtPlan = match.state.reveals;
    const best = this.bestLine(match, new PositionScorer(this.evaluator.effects, match.state));
    // With energy left over, the line may only have been cut short: the turn ends once nothing is found to play.
    if (!best.before || best.match.state.energy === 0) this.plan.push({ ...best, command: END_TURN, variant: 0 });
    for (let line = best; line.before; line = line.before) this.plan.push(line);
  }

  private forget(): void {
    this.plan = [];
    this.playsThisTurn = 0;
    this.variant = 0;
  }
}
