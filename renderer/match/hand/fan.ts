/** All in rem. `RESERVED` is the room on each side for the energy, the piles and the buttons. */
export const CARD_WIDTH = 9.75;
export const ZOOM = 1.32;
const RESERVED = 12.25;
const GAP = -0.2;
const STEEPEST = 5;
const SAG = 0.35;

/** `left` and `width` give the uncovered strip of the card, measured from the middle of the window. */
export interface Placement {
  left: number;
  width: number;
  drop: number;
  degrees: number;
}

/** Lays out `count` cards. `windowWidth` is in rem. Each card overlaps the one to its left. */
export function fan(count: number, windowWidth: number): Placement[] {
  const room = windowWidth - 2 * RESERVED - CARD_WIDTH;
  const step = Math.min(CARD_WIDTH + GAP, room / Math.max(1, count - 1));
  const middle = (count - 1) / 2;
  return Array.from({ length: count }, (_, place) => {
    const out = (place - middle) / Math.max(middle, 2.5);
    return {
      left: (place - middle) * step - CARD_WIDTH / 2,
      width: place === count - 1 ? CARD_WIDTH : step,
      drop: out ** 2 * SAG,
      degrees: out * STEEPEST,
    };
  });
}
