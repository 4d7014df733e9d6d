import type { Range } from '../kinds/run-fields';
import { advance, fractionAt, seedStream, weightedIndex } from '../random';
import type { RunState } from './state';

/** Draws random numbers from one stream. */
export class Dice {
  constructor(private stream: number) {}

  fraction(): number {
    this.stream = advance(this.stream);
    return fractionAt(this.stream);
  }

  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  within(range: Range): number {
    const [min = 0, max = 0] = typeof range === 'number' ? [range, range] : range;
    return min + this.below(max - min + 1);
  }

  /** A seed for a match, or for components that run between matches. */
  seed(): number {
    return this.below(2 ** 30);
  }

  pick<T>(options: readonly T[]): T | undefined {
    return options[this.below(options.length)];
  }

  /** Nothing, if no option has any weight. */
  weighted<T>(options: readonly T[], weightOf: (option: T) => number): T | undefined {
    return options[weightedIndex(options.map(weightOf), this.fraction())];
  }

  shuffled<T>(options: readonly T[]): T[] {
    const left = [...options];
    return options.flatMap(() => left.splice(this.below(left.length), 1));
  }
}

/** The stream with this name for the current attempt at the current act. It rolls the same whenever it is asked for. */
export const actDice = (state: RunState, name: string): Dice =>
  new Dice(seedStream(state.options.seed, `${state.acts.length}/${state.stats.retries}/${name}`));

/** A stream that belongs to this room and purpose alone, so that nothing done elsewhere changes what it rolls. */
function roomStream(state: RunState, name: string): Dice {
  const opened = state.streams[name] ?? 0;
  state.streams = { ...state.streams, [name]: opened + 1 };
  return actDice(state, `${state.path.length}/${name}/${opened}`);
}

/** Dice for something that the player will see, so the step that rolls them cannot be taken back. */
export function roomDice(state: RunState, name: string): Dice {
  state.reveals++;
  return roomStream(state, name);
}

/** A seed reveals nothing by itself: the match that uses it counts its own rolls. */
export const roomSeed = (state: RunState, name: string): number => roomStream(state, name).seed();
