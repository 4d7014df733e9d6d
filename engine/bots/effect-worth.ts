import { copyState } from '../match/state/copy';
import type { Lasting } from '../match/state/lasting';
import { type CombatantState, type HeldCopy, type MatchState, newHeld } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { usesLeft } from '../rulebook/lasting/compile-lasting';
import { sameId } from '../schema/ids';
import { livingEnemies } from './moves';
import { ResourceWorth } from './resource-worth';
import { rollOut, trialCopy } from './rollout';

/** The most rounds ahead that an effect is credited for. */
export const HORIZON = 7;
const STACKS = [0, 1, 3, 9] as const;

/** What an effect gains the hero in all, by step of `STACKS` and then by rounds to go. */
type Table = number[][];

/** Adds one of `trials` rollouts to the mean of what has been gained after each count of rounds. */
function addGains(byRounds: number[], gains: readonly number[], without: readonly number[], trials: number): void {
  let sum = 0;
  for (const [round, gain] of gains.entries()) {
    sum += (gain - (without[round] ?? 0)) / trials;
    byRounds[round + 1] = (byRounds[round + 1] ?? 0) + sum;
  }
}

const keys = new WeakMap<Lasting, string>();

function keyOf(lasting: Lasting): string {
  const key = keys.get(lasting) ?? JSON.stringify([lasting.component, Math.sign(lasting.target)]);
  keys.set(lasting, key);
  return key;
}

/** Learns what effects are worth by rollouts with and without them, from the same positions. */
export class EffectWorth {
  readonly resources: ResourceWorth;
  private readonly onHero = new Map<string, Table>();
  private readonly onEnemy = new Map<string, Table>();
  private readonly exact = new Map<string, number[]>();
  private readonly usual = new Map<MatchState, number[]>();

  constructor(
    private readonly book: Rulebook,
    private readonly positions: () => readonly MatchState[],
  ) {
    this.resources = new ResourceWorth(book, positions, HORIZON);
  }

  /** What these effects gain the hero over the rounds to go, whoever bears them. */
  of(effects: readonly HeldCopy[], heroBears: boolean, rounds: number): number {
    let total = 0;
    for (const copy of effects) total += this.ofCopy(copy, heroBears, rounds);
    return total;
  }

  /** An effect that was written in place, or is below 0, is measured just as it is. */
  ofCopy(copy: HeldCopy, heroBears: boolean, rounds: number): number {
    const { id, stacks, lasting } = copy;
    if (lasting === undefined && stacks >= 0) return this.ofOne(id, stacks, heroBears, rounds);
    const key = `${heroBears} ${stacks} ${usesLeft(copy)} ${lasting ? keyOf(lasting) : id}`;
    const byRounds = this.exact.get(key) ?? this.measureExactly(copy, heroBears);
    this.exact.set(key, byRounds);
    return byRounds[rounds] ?? 0;
  }

  private measureExactly({ id, stacks, marks, lasting }: HeldCopy, heroBears: boolean): number[] {
    const positions = this.positions();
    const byRounds = new Array<number>(HORIZON + 1).fill(0);
    for (const position of positions) {
      const enemy = livingEnemies(position)[0] ?? 1;
      const state = copyState(position);
      const bearer = state.combatants[heroBears ? 0 : enemy] as CombatantState;
      // The enemy that it is aimed at is one of another match.
      const aimed = lasting && lasting.target > 0 ? { ...lasting, target: enemy } : lasting;
      const others = bearer.effects.filter((effect) => lasting || effect.lasting || !sameId(effect.id, id));
      bearer.effects = [...others, { id, stacks, marks, lasting: aimed }];
      addGains(
        byRounds,
        rollOut(trialCopy(this.book, state), HORIZON, true),
        this.usualGains(position),
        positions.length,
      );
    }
    return byRounds;
  }

  ofOne(id: string, stacks: number, heroBears: boolean, rounds: number): number {
    const tables = heroBears ? this.onHero : this.onEnemy;
    let table = tables.get(id);
    if (!table) {
      table = this.measure(id, heroBears);
      tables.set(id, table);
    }
    const step = stacks <= STACKS[1] ? 1 : stacks <= STACKS[2] ? 2 : 3;
    const [fewer, more] = [STACKS[step - 1] as number, STACKS[step]];
    const low = table[step - 1]?.[rounds] ?? 0;
    const high = table[step]?.[rounds] ?? 0;
    return low + ((high - low) * (stacks - fewer)) / (more - fewer);
  }

  private measure(id: string, heroBears: boolean): Table {
    const positions = this.positions();
    const table = STACKS.map(() => new Array<number>(HORIZON + 1).fill(0));
    for (const position of positions) {
      const bearer = heroBears ? 0 : (livingEnemies(position)[0] ?? 1);
      const isBorne = position.combatants[bearer]?.effects.some((effect) => sameId(effect.id, id));
      const without = isBorne ? this.gains(position, bearer, id, 0) : this.usualGains(position);
      for (const [step, byRounds] of table.entries()) {
        if (step === 0) continue;
        addGains(byRounds, this.gains(position, bearer, id, STACKS[step] ?? 0), without, positions.length);
      }
    }
    return table;
  }

  private usualGains(position: MatchState): number[] {
    const gains = this.usual.get(position) ?? rollOut(trialCopy(this.book, position), HORIZON, true);
    this.usual.set(position, gains);
    return gains;
  }

  /** What each round gains once a combatant has exactly this many stacks. */
  private gains(position: MatchState, who: number, id: string, stacks: number): number[] {
    const state = copyState(position);
    const bearer = state.combatants[who] as CombatantState;
    bearer.effects = [
      ...bearer.effects.filter((effect) => !sameId(effect.id, id)),
      ...(stacks > 0 ? [newHeld(id, stacks)] : []),
    ];
    return rollOut(trialCopy(this.book, state), HORIZON, true);
  }
}
