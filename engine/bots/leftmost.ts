import { buttonRefusal, buttonsOf } from '../match/actions/buttons';
import { canPlay, type MatchCommand } from '../match/commands';
import type { Choice } from '../match/events';
import type { Match } from '../match/match';
import { aimsFor, firstEnemy } from '../match/runtime/target-groups';
import type { Rulebook } from '../rulebook';
import type { RunState, RunStep } from '../run/state';
import { type Bot, CONTINUE, END_TURN } from './bot';
import { canWalkOut, openSteps } from './steps';

/** The leftmost playable card at the first living enemy or ally, then the first button with a limit, or else the end of the turn. */
export function leftmostMove(match: Match): MatchCommand {
  const { hand } = match.state;
  for (let i = 0; i < hand.length; i++) {
    const card = hand[i] as number;
    if (!canPlay(match, card)) continue;
    const { targets } = match.cardRules(card);
    const target = (targets === 'SingleAlly' ? aimsFor(match, targets)[0] : firstEnemy(match))?.state.index;
    if (!match.hasBans || canPlay(match, card, target)) return { type: 'Play', card, target };
  }
  return buttonsOf(match).length === 0 ? END_TURN : leftmostButton(match);
}

function leftmostButton(match: Match): MatchCommand {
  const button = buttonsOf(match).findIndex(
    (held) => Number.isFinite(held.button.limit) && buttonRefusal(match, held) === null,
  );
  return button < 0 ? END_TURN : { type: 'Press', button };
}

export const leftmostPicks = ({ options, min, max }: Choice): number[] =>
  [...options.keys()].slice(0, Math.max(min, Math.min(1, max)));

/** Takes the first of whatever is offered. */
export class LeftmostBot implements Bot {
  readonly move = leftmostMove;
  readonly choose = leftmostPicks;

  constructor(private readonly book: Rulebook) {}

  step(state: RunState): RunStep {
    return canWalkOut(state) ? CONTINUE : (openSteps(this.book, state)[0] ?? CONTINUE);
  }
}
