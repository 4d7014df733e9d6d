/**
 * What New can start from. Each starting point makes everything that its definition needs in order to turn up in a real
 * run, such as an enemy's encounter, with the IDs already filled in.
 */
import { attack, curse, ifElse, power } from './cards';
import { countingItem, heroClass, phasedEnemy, storyEvent } from './others';
import type { StartingPoint } from './starting-point';

export type { Draft, Naming, StartingPoint } from './starting-point';

export const startingPoints: readonly StartingPoint[] = [
  attack,
  power,
  ifElse,
  curse,
  countingItem,
  phasedEnemy,
  storyEvent,
  heroClass,
];
