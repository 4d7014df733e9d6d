// Finds where a tooltip hides the least. The best place always touches an edge: of the window, of the anchor, or of
// something to keep clear of. So only those places are tried, and each gets a cost for what it hides and how far it is.

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

/** `weight` is what each hidden square pixel costs. One pixel of distance from the anchor costs 1. */
export interface Obstacle extends Box {
  weight: number;
}

export interface Spot {
  x: number;
  y: number;
  cost: number;
}

const GAP = 4;
/** Among places that touch the anchor, one that is centred on it is better. */
const OFF_CENTRE = 0.15;

const shared = (start: number, length: number, otherStart: number, otherLength: number): number =>
  Math.min(start + length, otherStart + otherLength) - Math.max(start, otherStart);

/** The starts along one axis that are worth trying, inside `room`. */
function startsAlong(length: number, room: number, anchor: [number, number], others: [number, number][]): number[] {
  const beside = [anchor, ...others].flatMap(([start, size]) => [start - GAP - length, start + size + GAP]);
  const inside = (start: number): number => Math.round(Math.max(GAP, Math.min(room - GAP - length, start)));
  return [...new Set([anchor[0] + (anchor[1] - length) / 2, ...beside, 0, room].map(inside))];
}

export function freeSpot({ width, height }: Size, anchor: Box, obstacles: readonly Obstacle[], room: Size): Spot {
  let best: Spot = { x: GAP, y: GAP, cost: Number.POSITIVE_INFINITY };
  const rows = obstacles.map((each): [number, number] => [each.y, each.height]);
  for (const y of startsAlong(height, room.height, [anchor.y, anchor.height], rows)) {
    const gapY = Math.max(0, -shared(y, height, anchor.y, anchor.height));
    if (gapY >= best.cost) continue;
    const level = obstacles.filter((each) => shared(y, height, each.y, each.height) > 0);
    const columns = level.map((each): [number, number] => [each.x, each.width]);
    for (const x of startsAlong(width, room.width, [anchor.x, anchor.width], columns)) {
      const gapX = Math.max(0, -shared(x, width, anchor.x, anchor.width));
      const offX = x + width / 2 - anchor.x - anchor.width / 2;
      const offY = y + height / 2 - anchor.y - anchor.height / 2;
      let cost = Math.hypot(gapX, gapY) + OFF_CENTRE * Math.hypot(offX, offY);
      for (const each of level) {
        const across = shared(x, width, each.x, each.width);
        if (across > 0) cost += each.weight * across * shared(y, height, each.y, each.height);
      }
      if (cost < best.cost) best = { x, y, cost };
    }
  }
  return best;
}
