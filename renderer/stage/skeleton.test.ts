import { expect, test } from 'vitest';
import { placedX, placedY, Skeleton, type Weights } from './skeleton';

const REST: Weights = { idle: 0, windup: 0, strike: 0, guard: 0, flinch: 0, fall: 0 };

/** An arm that lies along y = 10, with its shoulder at x = 10, its elbow at 20 and its hand at 30. */
function handAt(weights: Partial<Weights>, seconds = 0): number[] {
  const skeleton = new Skeleton([
    { parent: -1, joint: [10, 10], moves: { strike: [90, 0, 0], fall: [0, 0, 8], idle: [90, 0, 0] } },
    { parent: 0, joint: [20, 10], moves: { strike: [90, 0, 0], guard: [-180, 0, 0], flinch: [0, 5, 0] } },
  ]);
  skeleton.pose({ ...REST, ...weights }, seconds);
  return [placedX, placedY].map((placed) => Math.round(placed(skeleton.placementOf(1), [30, 10])) + 0);
}

test.each([
  [{}, [30, 10]],
  [{ strike: 1 }, [0, 20]],
  [{ guard: 0.5 }, [20, 0]],
  [{ fall: 1, guard: 1 }, [10, 18]],
  [{ strike: 1, flinch: 1 }, [0, 25]],
])('parts turn clockwise, carry each other, and add poses up: %j', (weights, hand) => {
  expect(handAt(weights)).toEqual(hand);
});

test('the idle swing goes both ways, and stops without its weight', () => {
  expect(handAt({ idle: 1 }, Math.PI / 3)).toEqual([10, 30]);
  expect(handAt({ idle: 1 }, Math.PI)).toEqual([10, -10]);
  expect(handAt({}, Math.PI)).toEqual([30, 10]);
});
