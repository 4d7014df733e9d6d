import type { MatchCommand } from '../match/commands';
import type { Choice } from '../match/events';
import type { Match } from '../match/match';
import type { Rulebook } from '../rulebook';
import { Dice } from '../run/dice';
import type { RunState, RunStep } from '../run/state';
import { type Bot, CONTINUE, END_TURN } from './bot';
import { plays, uses } from './moves';
import { randomPastes } from './pasting';
import { openSteps } from './steps';

/** It seldom ends a turn while it has something to play, so that it lives to see more of the content. */
const IDLE_CHANCE = 0.03;

export class RandomBot implements Bot {
  private readonly dice: Dice;

  constructor(
    private readonly book: Rulebook,
    seed: number,
  ) {
    this.dice = new Dice(seed);
  }

  move(match: Match): MatchCommand {
    if (this.dice.chance(IDLE_CHANCE)) return END_TURN;
    return this.dice.pick([...plays(match), ...uses(match)]) ?? END_TURN;
  }

  choose({ options, min, max }: Choice): number[] {
    return this.dice.shuffled([...options.keys()]).slice(0, this.dice.within([min, max]));
  }

  step(state: RunState): RunStep {
    return this.dice.pick([...randomPastes(this.book, state, this.dice), ...openSteps(this.book, state)]) ?? CONTINUE;
  }
}
