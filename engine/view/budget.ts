/**
 * Legal content can take 20,000 steps a chain, and one view makes many dry runs. So each part of a view has a budget of
 * steps, and a dry run that overdraws it is abandoned. It counts steps, not time, so every machine shows the same.
 */

import { STEP_LIMIT } from '../match/limits';

export const PREVIEW_STEPS = {
  /** All the dry runs for one card in the hand. */
  card: 1500,
  /** For the one card that is held or pointed at: its numbers, and again for everybody's health. */
  play: 6000,
  /** All the futures of ending the turn, which give the intents and the forecast. */
  turn: 24_000,
  /** The futures of one move that is run by itself. */
  move: 3000,
};

/** Thrown through the rules, to stop a dry run. */
export class Overdrawn extends Error {}

export class Budget {
  constructor(public left: number) {}

  get isOverdrawn(): boolean {
    return this.left < 0;
  }

  /** An `Io.meter` for one dry run. Work on big piles counts as it does in a chain. */
  meter(): (stepsLeft: number) => void {
    let before = STEP_LIMIT;
    return (stepsLeft) => {
      // A count that has not fallen belongs to a new chain.
      this.left -= Math.max(1, (stepsLeft < before ? before : STEP_LIMIT) - stepsLeft);
      before = stepsLeft;
      if (this.isOverdrawn) throw new Overdrawn();
    };
  }
}
