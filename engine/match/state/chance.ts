import { advance, fractionAt, scramble } from '../../random';
import type { MatchState } from './state';

/** Call it whenever the player learns something that was hidden. Nothing before it can be taken back. */
export function reveal(state: { reveals: number }): void {
  state.reveals++;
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

/** A number in [0, 1) whose result the player will see, which undo can't take back. */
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

/** Up to `count` of the options. Where there is no choice to make, nothing is rolled. */
export function sample<Option>(state: MatchState, options: readonly Option[], count: number): Option[] {
  if (count >= options.length) return options.slice();
  if (count === 1) return [options[(chance(state) * options.length) | 0] as Option];
  const left = options.slice();
  return Array.from({ length: count }, () => left.splice((chance(state) * left.length) | 0, 1)[0] as Option);
}
