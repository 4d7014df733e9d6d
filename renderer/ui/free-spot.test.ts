import { expect, test } from 'vitest';
import { freeSpot } from './free-spot';

const room = { width: 1000, height: 600 };
const card = (place) => ({ x: 100 + place * 160, y: 400, width: 160, height: 200, weight: 100 });
const hand = [0, 1, 2, 3, 4].map(card);
const size = { width: 200, height: 100 };

test('a tooltip in a row of cards goes above its own, centred', () => {
  expect(freeSpot(size, card(2), hand, room)).toMatchObject({ x: 400, y: 296 });
});

test('it steps aside for what is above the card', () => {
  const bar = { x: 380, y: 0, width: 160, height: 390, weight: 100 };
  expect(freeSpot(size, card(2), [...hand, bar], room)).toMatchObject({ x: 544, y: 296 });
});

test('where nothing is free, it hides what matters least, and stays in the window', () => {
  const half = (x, weight) => ({ x, y: 0, width: 500, height: 400, weight });
  const { x, y } = freeSpot(size, card(0), [...hand, half(0, 100), half(500, 0.01)], room);
  expect({ x, y }).toEqual({ x: 504, y: 296 });
  expect(freeSpot({ width: 2000, height: 900 }, card(0), hand, room)).toMatchObject({ x: 4, y: 4 });
});
