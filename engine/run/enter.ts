/** A scenario's way to any place in a run, without the map. */
import { openEvent } from './rooms/events';
import { offerRewards } from './rooms/rewards';
import { enterShop } from './rooms/shop';
import type { Run, RunStep } from './state';

const REWARDS = { Treasure: 'Treasure', FightReward: 'Fight', EliteReward: 'Elite', BossReward: 'Boss' } as const;

export function enter(run: Run, { place, event, encounter, stock }: Extract<RunStep, { type: 'Enter' }>): void {
  const { state } = run;
  state.stack = [];
  if (event !== undefined) openEvent(run, event);
  else if (encounter !== undefined) state.stack.push({ type: 'Fight', encounter });
  else if (place === 'Rest') state.stack.push({ type: 'Rest' });
  else if (place === 'Shop') enterShop(run, stock);
  else if (place === 'NextAct') state.stack.push({ type: 'NextAct' });
  else if (place !== undefined && place !== 'Map') offerRewards(run, REWARDS[place], [], stock);
}
