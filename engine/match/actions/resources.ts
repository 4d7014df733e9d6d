import type { Match } from '../match';
import { capped } from '../numbers';
import type { RunRequest } from '../state/state';

/** Returns the size of the change. */
export function changeEnergy(match: Match, change: number): number {
  const { state } = match;
  const amount = capped(state.energy + change) - state.energy;
  state.energy += amount;
  if (match.events !== null && amount !== 0) match.emit({ type: 'EnergyChanged', amount, energy: state.energy });
  return Math.abs(amount);
}

/** Returns the size of the change. */
export function changeGold(match: Match, change: number): number {
  const { state } = match;
  const amount = capped(state.gold + change) - state.gold;
  state.gold += amount;
  if (match.events !== null && amount !== 0) match.emit({ type: 'GoldChanged', amount, gold: state.gold });
  return Math.abs(amount);
}

const REQUEST_LIMIT = 50;

export function request({ state }: Match, wanted: RunRequest): number {
  if (state.requests.length >= REQUEST_LIMIT) return 0;
  state.requests = [...state.requests, wanted];
  return 1;
}
