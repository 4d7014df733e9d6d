import type { Room } from '../kinds/run-fields';
import type { Hero } from '../match/state/state';
import type { ActMap, MapNode } from '../run/state';
import { WORTH } from './worth';

/** What a room is worth to a hero with this share of their health and this much gold. */
const APPEAL: Record<Room, (health: number, gold: number) => number> = {
  Fight: (health) => 7 * health - 3,
  Elite: (health) => WORTH.elite - 40 * (1 - health),
  Event: () => 3,
  Shop: (_, gold) => Math.min(10, gold / 25 - 1),
  Rest: (health) => 14 - 7 * health,
  Treasure: () => 10,
  Boss: () => 0,
};

/** Later rooms count for less, because the hero will not be in the same state by then. */
const DISCOUNT = 0.8;

/** The open node from which the most appealing route leads on. It goes by rooms alone, as the map shows them. */
export function bestNode({ nodes }: ActMap, open: readonly number[], { health, maxHealth, gold }: Hero): number {
  const values: number[] = [];
  for (let index = nodes.length - 1; index >= (open[0] ?? 0); index--) {
    const { room, next } = nodes[index] as MapNode;
    const onward = next.length > 0 ? Math.max(...next.map((node) => values[node] ?? 0)) : 0;
    values[index] = APPEAL[room](health / maxHealth, gold) + DISCOUNT * onward;
  }
  return open.reduce((best, node) => ((values[node] ?? 0) > (values[best] ?? 0) ? node : best));
}
