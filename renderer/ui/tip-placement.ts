// Lays out the tooltips and puts them where they hide nothing that the player is comparing. Each shape of the layer is
// measured and given its best place, until one fits close to the anchor. The cheapest wins.

import { type Box, freeSpot, type Obstacle } from './free-spot';

const NEVER = 100;
/** No distance or shape costs this much. */
const HIDES_SOMETHING = 60 * NEVER;

/** What a tooltip keeps clear of in the game, and what each hidden square pixel costs. */
const KEEP_CLEAR: readonly (readonly [selector: string, weight: number])[] = [
  [
    `.card, .intent, .vitals, .status, .energy, .top-bar-figure, .price, [data-resource], [data-orb], input, select,
     label, button:not(.combatant-body, .hand-card)`,
    NEVER,
  ],
  ['.tutorial, .tile, .combatant-name', 0.05],
  ['.combatant-body, .event-page, h1, h2, legend', 0.004],
];

/** `wide` boxes are long and low, with the text beside the name. `cost` makes the plainer shapes win. */
const SHAPES = [
  { columns: 1, look: '', cost: 0 },
  { columns: 2, look: '', cost: 30 },
  { columns: 3, look: '', cost: 60 },
  { columns: 1, look: 'wide', cost: 120 },
  { columns: 4, look: '', cost: 150 },
  { columns: 1, look: 'narrow', cost: 200 },
  { columns: 2, look: 'wide', cost: 250 },
  { columns: 1, look: 'strip', cost: 400 },
  { columns: 2, look: 'strip', cost: 500 },
];

/** The part of an element that its scrolling box leaves in view. */
function shownBox(element: Element): Box {
  const own = element.getBoundingClientRect();
  const frame = element.parentElement?.closest('.scrolls, .dialog-body')?.getBoundingClientRect() ?? own;
  const [x, y] = [Math.max(own.left, frame.left), Math.max(own.top, frame.top)];
  return { x, y, width: Math.min(own.right, frame.right) - x, height: Math.min(own.bottom, frame.bottom) - y };
}

function obstaclesAround(anchor: Element): Obstacle[] {
  // The editor is all controls, so its tooltips just stay beside their anchor.
  if (!document.documentElement.classList.contains('scaled')) return [];
  // A dialog dims what is behind it. A choice in a match does not.
  const scope = anchor.closest('dialog:modal:not(.match .choice)') ?? document;
  return KEEP_CLEAR.flatMap(([selector, weight]) =>
    [...scope.querySelectorAll(selector)]
      .filter((element) => !element.closest('.tooltips, .gone'))
      .map((element) => ({ ...shownBox(element), weight }))
      .filter(({ width, height }) => width > 0 && height > 0),
  );
}

type Shape = (typeof SHAPES)[number];

function wear(layer: HTMLElement, { columns, look }: Shape): void {
  layer.style.setProperty('--columns', String(columns));
  layer.dataset.look = look;
}

/** Gives the layer its best shape and place, and returns what they cost. */
function settle(layer: HTMLElement, count: number, from: Box, obstacles: readonly Obstacle[]): number {
  const room = { width: innerWidth, height: innerHeight };
  let best = { shape: SHAPES[0] as Shape, x: 0, y: 0, cost: Number.POSITIVE_INFINITY };
  for (const shape of SHAPES) {
    if (shape.columns > count || shape.cost >= best.cost) continue;
    wear(layer, shape);
    const size = layer.getBoundingClientRect();
    const spot = freeSpot(size, from, obstacles, room);
    const outside =
      Math.max(0, size.height - room.height) * size.width + Math.max(0, size.width - room.width) * size.height;
    const cost = spot.cost + shape.cost + outside * NEVER * 10;
    if (cost < best.cost) best = { ...spot, shape, cost };
  }
  wear(layer, best.shape);
  layer.style.left = `${best.x}px`;
  layer.style.top = `${best.y}px`;
  return best.cost;
}

/** Unless `whole` is asked for, the last boxes are held back until the rest hide nothing. */
export function placeTips(layer: HTMLElement, anchor: Element, whole: boolean): void {
  const from = shownBox(anchor.querySelector('[data-tip-anchor]') ?? anchor);
  const obstacles = [...obstaclesAround(anchor), { ...from, weight: NEVER }];
  const boxes = [...layer.querySelectorAll<HTMLElement>('.tooltip')];
  for (let count = boxes.length; count > 0; count -= Math.ceil(count / 4)) {
    for (const [index, box] of boxes.entries()) box.hidden = index >= count;
    layer.dataset.more = count < boxes.length ? `${boxes.length - count} more: stay to read` : '';
    if (settle(layer, count, from, obstacles) < HIDES_SOMETHING || whole) return;
  }
}
