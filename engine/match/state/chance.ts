import { advance, fractionAt, scramble, weightedIndex } from '../../random';
import type { MatchState } from './state';

/** Call it whenever the player learns something that was hidden. Nothing before it can be taken back. */
export function reveal(state: { reveals: number }, count = 1): void {
  state.reveals += count;
}

export function shuffle(state: MatchState, cards: number[]): void {
  let stream = state.shuffleStream;
  for (let last = cards.length - 1; last > 0; last--) {
    stream = advance(stream);
    const other = (scramble(stream) >>> 2) % (last + 1);
    const card = cards[last] as number;
    cards[last] = cards[other] as number;
    cards[other] = card;
  }
  state.shuffleStream = stream;
}

/**
 * A number in [0, 1) whose result the player will see, which undo can't take back. Use it only for a place in the draw
 * pile. Every other roll picks an index, so that a dry run can try each outcome.
 */
export function chance(state: MatchState): number {
  reveal(state);
  state.chanceStream = advance(state.chanceStream);
  return fractionAt(state.chanceStream);
}

export function enemyChance(state: MatchState): number {
  reveal(state);
  state.enemyStream = advance(state.enemyStream);
  return fractionAt(state.enemyStream);
}

/** Says which of `count` possible outcomes a roll has. */
export type Decide = (count: number) => number;

const deciders = new WeakMap<MatchState, Decide>();

/** For dry runs: `decide` settles the rolls of this one copy of a state. */
export function decideRolls(state: MatchState, decide: Decide): void {
  deciders.set(state, decide);
}

/** One of `count` equally likely indexes. */
export function rollIndex(state: MatchState, count: number, stream = chance): number {
  const fraction = stream(state);
  return deciders.get(state)?.(count) ?? Math.floor(fraction * count);
}

/** An index, each as likely as its weight, or -1 if none has any. */
export function rollWeighted(state: MatchState, weights: readonly number[], stream = chance): number {
  const fraction = stream(state);
  const decide = deciders.get(state);
  if (decide === undefined) return weightedIndex(weights, fraction);
  const possible = weights.flatMap((weight, index) => (weight > 0 ? [index] : []));
  return possible[decide(possible.length)] ?? -1;
}

/** Up to `count` of the options. Where there is no choice to make, nothing is rolled. */
export function sample<Option>(state: MatchState, options: readonly Option[], count: number): Option[] {
  if (count >= options.length) return options.slice();
  if (count === 1) return [options[rollIndex(state, options.length)] as Option];
  const left = options.slice();
  return Array.from({ length: count }, () => left.splice(rollIndex(state, left.length), 1)[0] as Option);
}
