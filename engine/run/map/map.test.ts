import { expect, test } from 'vitest';
import { mapView } from '../../view/run';
import type { MapNode } from '../state';
import { Player } from '../testing/player';
import { corridor, enemy, world } from '../testing/world';
import { mapOf } from './map';

const book = world({ Kind: 'Act', ID: 'ACT_1', Name: 'Wide', Position: 1 });
const maps = Array.from({ length: 100 }, (_, seed) => mapOf(book, Player.start(book, { seed: `${seed}` }).state).nodes);
const edgesOf = (nodes: readonly MapNode[]) =>
  nodes.flatMap((from) => from.next.map((to) => ({ from, to: nodes[to] as MapNode })));

test('every room can be reached, and leads on to the boss', () => {
  for (const nodes of maps) {
    const edges = edgesOf(nodes);
    expect(nodes.filter(({ next }) => next.length === 0)).toMatchObject([{ room: 'Boss', row: 14 }]);
    expect(edges.every(({ from, to }) => to.row === from.row + 1)).toBe(true);
    expect(nodes.every((node) => node.row === 0 || edges.some(({ to }) => to === node))).toBe(true);
  }
});

test('routes branch and never cross', () => {
  for (const nodes of maps) {
    const edges = edgesOf(nodes);
    expect(nodes.some(({ next }) => next.length > 1)).toBe(true);
    expect(
      edges.some((a) =>
        edges.some((b) => a.from.row === b.from.row && a.from.lane < b.from.lane && a.to.lane > b.to.lane),
      ),
    ).toBe(false);
  }
});

test("rooms keep to the act's rules, and no sort is left out", () => {
  for (const nodes of maps) {
    const roomsIn = (row: number) => [...new Set(nodes.filter((node) => node.row === row).map(({ room }) => room))];
    expect([0, 7, 13].map(roomsIn)).toEqual([['Fight'], ['Treasure'], ['Rest']]);
    expect([0, 1, 2, 3].flatMap(roomsIn)).not.toContain('Elite');
    expect(
      edgesOf(nodes).filter(({ from, to }) => from.room === to.room && ['Elite', 'Rest', 'Shop'].includes(to.room)),
    ).toEqual([]);
    expect(new Set(nodes.map(({ room }) => room)).size).toBe(7);
  }
});

test('each seed has a map of its own', () => {
  expect(new Set(maps.map((nodes) => JSON.stringify(nodes))).size).toBe(100);
});

test('an edit redraws the map only until the hero steps onto it', () => {
  const player = Player.start(world());
  player.session.reload(world(corridor(['Shop', 'Rest'])));
  player.travel().session.reload(world());
  expect(mapView(player.session.book, player.state).nodes.map(({ room }) => room)).toEqual(['Shop', 'Rest', 'Boss']);
});

test('an act without encounters borrows those of the nearest act', () => {
  const encounter = (ID: string, Act: string, Enemies: string[]) => ({ Kind: 'Encounter', ID, Act, Enemies });
  const acts = [corridor(['Fight'], 1), corridor([], 2), corridor([], 9)];
  const borrowing = world(
    ...acts,
    enemy('NEAR', 1, 1),
    encounter('RATS', 'ACT_9', ['RAT']),
    encounter('NEXT_DOOR', 'ACT_2', ['NEAR']),
  );
  expect(Player.start(borrowing).travel().scene('Match').name).toBe('NEAR');
});

test('the map warns of the damage that a fight deals', () => {
  const Moves = [{ Name: 'Hex', Components: [{ Type: 'Damage', Amount: 5, DamageType: 'Magical' }] }];
  const magical = world({ ...enemy('RAT', 10, 1), Moves });
  expect(mapView(magical, Player.start(magical).state).nodes.map(({ damageTypes }) => damageTypes)).toEqual([
    ['Magical'],
    ['Physical'],
  ]);
});
