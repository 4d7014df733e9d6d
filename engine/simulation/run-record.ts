import { sceneOf } from '../run/scenes';
import type { Reward, RunState, RunStep } from '../run/state';
import { idKey } from '../schema/ids';
import type { Played } from './play';
import { addAt, addGame, pairKey, type Tally, usageOf } from './tally';

const idsOf = (reward: Reward): readonly string[] =>
  reward.type === 'Cards' ? reward.cards.map(({ id }) => id) : reward.items;

/** Notes what one run was offered, took and used, until its result is known. */
export class RunRecord {
  private actions = 0;
  private readonly used: string[] = [];
  private readonly bought: string[] = [];
  private readonly offers: { id: string; act: number; taken: boolean }[] = [];

  noteMatch({ actions, used }: Played): void {
    this.actions += actions;
    this.used.push(...used);
  }

  /** Call this before the step is applied. */
  noteStep(state: RunState, step: RunStep): void {
    const scene = sceneOf(state);
    if (scene?.type === 'Shop' && step.type === 'Buy') {
      const entry = scene.wares[step.ware];
      if (entry) this.bought.push('card' in entry ? entry.card.id : entry.item);
    } else if (scene?.type === 'Rewards' && step.type === 'Continue') {
      for (const reward of scene.rewards) {
        for (const [option, id] of idsOf(reward).entries())
          this.offers.push({ id, act: state.acts.length, taken: option === reward.taken });
      }
    }
  }

  close({ outcome, stats, acts, endedBy }: RunState, tally: Tally): void {
    const won = outcome === 'Victory';
    let [allTurns, allLost] = [0, 0];
    for (const { encounter, turns, healthLost } of stats.fights) {
      addAt(tally.encounters, encounter, { fights: 1, turns, healthLost });
      allTurns += turns;
      allLost += healthLost;
    }
    addGame(tally, won, allTurns, this.actions, allLost);
    tally.totals.rooms += stats.rooms;
    tally.totals.pastes += stats.pastes ?? 0;
    if (outcome === 'Defeat') addAt(tally.defeats, pairKey(acts.length, endedBy ?? ''), { count: 1 });
    for (const [id, times] of stats.plays) usageOf(tally, id).played += times;
    for (const id of this.used) usageOf(tally, idKey(id)).played++;
    for (const id of this.bought) usageOf(tally, idKey(id)).bought++;

    const seen = new Set<string>();
    for (const { id, act, taken } of this.offers) {
      const usage = usageOf(tally, idKey(id));
      usage.offered++;
      if (taken) usage.taken++;
      if (seen.has(id)) continue;
      seen.add(id);
      const [took, passed, wins] = [Number(taken), Number(!taken), Number(won)];
      addAt(tally.contrasts, pairKey(idKey(id), act), {
        with: took,
        winsWith: took * wins,
        without: passed,
        winsWithout: passed * wins,
      });
    }
  }
}
