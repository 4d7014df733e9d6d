import type { RowDefinition } from '../kinds/own/resources';
import { addEnemy } from '../match/actions/enemies';
import { rowNamed, setSlots, slotsIn } from '../match/actions/orbs';
import { untouchedAmount, withStock } from '../match/actions/resource-pools';
import { copyState } from '../match/state/copy';
import { type CombatantState, type MatchState, newHeld } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { rollOut, trialCopy } from './rollout';
import { heroOf } from './worth';

type Change = (state: MatchState) => void;

/** A resource is measured by this much, because a single point may buy nothing. */
const SAMPLE_AMOUNT = 3;
/** What is kept for later may never be used, so it counts for less than what spending it gains. */
const KEPT_SHARE = 0.7;
/** The sample deck may have nothing to spend a resource on, though the real one has. */
const LEAST_POINT = 0.15;

/** How much of an ally's worth lies in its health. Few things hit one that does not guard. */
const GUARD_HEALTH_SHARE = 0.8;
const ALLY_HEALTH_SHARE = 0.15;

/** Learns what resources, orbs, slots and allies are worth by rollouts with and without them, from the same positions. */
export class ResourceWorth {
  private readonly measured = new Map<string, number[]>();

  constructor(
    private readonly book: Rulebook,
    private readonly positions: () => readonly MatchState[],
    private readonly horizon: number,
  ) {}

  /** What the hero's resources, orbs and extra slots gain over the rounds to go. */
  of(state: MatchState, rounds: number): number {
    const { orbs } = heroOf(state);
    if (orbs.length + state.resources.length + state.slots.length === 0) return 0;
    let total = 0;
    for (const { id } of orbs) total += this.ofOrb(id)[rounds] ?? 0;
    for (const { id, amount } of state.slots) total += amount * (this.ofSlot(rowNamed(this.book, id))[rounds] ?? 0);
    for (const { id, amount } of state.resources) {
      const resource = this.book.find('Resource', id);
      if (!resource) continue;
      const set =
        (to: number): Change =>
        (each) => {
          each.resources = withStock(each.resources, id, to);
        };
      const gain = this.measure(`resource ${id}`, set(0), set(SAMPLE_AMOUNT))[rounds] ?? 0;
      const point = Math.max(LEAST_POINT, (KEPT_SHARE * gain) / SAMPLE_AMOUNT);
      total += point * (amount - untouchedAmount(state.turn, resource));
    }
    return total;
  }

  /** What a living ally gains over the rounds to go. A hurt one counts for less, since it may not last. */
  ofAlly({ id, health }: CombatantState, rounds: number): number {
    const definition = this.book.get('Enemy', id);
    const usual = Math.max(...[definition.Health].flat());
    const join: Change = (state) => {
      Object.assign(addEnemy(state, definition, usual), { isAlly: true, move: 0, movesPicked: 1 });
    };
    const gain = this.measure(`ally ${id}`, () => {}, join)[rounds] ?? 0;
    const share = definition.Guards ? GUARD_HEALTH_SHARE : ALLY_HEALTH_SHARE;
    return gain * (1 - share + share * Math.min(2, health / usual));
  }

  private ofOrb(id: string): number[] {
    const hold =
      (...ids: string[]): Change =>
      (state) => {
        heroOf(state).orbs = ids.map((each) => newHeld(each));
      };
    return this.measure(`orb ${id}`, hold(), hold(id));
  }

  private ofSlot(row: RowDefinition): number[] {
    return this.measure(
      `slot ${row.ID}`,
      () => {},
      (state) => setSlots(state, row, slotsIn(state, row) + 1),
    );
  }

  /** What `more` gains over `less` in all, by rounds to go. */
  private measure(key: string, less: Change, more: Change): number[] {
    const known = this.measured.get(key);
    if (known) return known;
    const positions = this.positions();
    const byRounds = new Array<number>(this.horizon + 1).fill(0);
    for (const position of positions) {
      const [without = [], gains = []] = [less, more].map((change) => {
        const state = copyState(position);
        change(state);
        return rollOut(trialCopy(this.book, state), this.horizon, true);
      });
      let sum = 0;
      for (const [round, gain] of gains.entries()) {
        sum += (gain - (without[round] ?? 0)) / positions.length;
        byRounds[round + 1] = (byRounds[round + 1] ?? 0) + sum;
      }
    }
    this.measured.set(key, byRounds);
    return byRounds;
  }
}
