/** Replays and saves hold seeds, not rolls, so a seed must go on giving what it gave. The values are those of version 0.1.0. */
import { expect, test } from 'vitest';
import { gold, part } from '../testing/audited-table';
import { card, enemy, table } from '../testing/table';
import { mapOf } from './map/map';
import { Player } from './testing/player';
import { world } from './testing/world';

test('a seed gives the same shuffles, rolls and enemies', () => {
  const game = table(
    { Seed: 5_000_000_007, Deck: [...'ABCDE'], Enemies: [{ ID: 'IMP' }, { ID: 'IMP' }] },
    ...[...'ABCDE'].map((id) => card(id, [part('Roll', { Max: 1000 }), gold('Result')])),
    enemy('IMP', [], { Health: [1, 1000] }),
  );
  game.play('A').endTurn().play('A');
  expect([game.now.Hand, game.hero.Gold, game.healths]).toEqual([[...'ECDB'], 389, [352, 751]]);
});

test.each([
  ['ONE', '0y1z3R0R1S3E1E2R3E1S2x3z2E3y3R2E3x1z3y1E2z3S0x1z2E1y2x3z0z1R2R3x0x3S1.5T'],
  ['TWO', '0z1x2y0y3x0R2E3z0z1S2E1y0x1E2R0R3z0z2x3E0S1y3x0x1R2E0z1R2S3y0E2E0S2x3z1.5T'],
  ['THREE', '1y2x3z1E2y2z3R3E2x3E1y2x3z0z2R1R2y3E2E3S1x2y3E0z1E3y0y2S0S1z2x1.5T'],
])('the seed %s gives the same lanes, rooms and encounters', (seed, expected) => {
  const Rooms = [
    { Room: 'Fight', Weight: 6 },
    { Room: 'Event', Weight: 2, FromRow: 2 },
    { Room: 'Shop', Weight: 1, Repeats: false },
  ];
  const book = world(
    { Kind: 'Act', ID: 'ACT_1', Name: 'Act', Position: 1, Map: { Rows: 13, Lanes: 4, Paths: 4, FixedRows: [], Rooms } },
    ...[...'xyz'].map((ID, index) => ({ Kind: 'Encounter', ID, Enemies: ['RAT'], Weight: index + 1 })),
  );
  const { nodes } = mapOf(book, Player.start(book, { seed }).state);
  expect(nodes.map(({ lane, room, encounter }) => `${lane}${(encounter ?? room)[0]}`).join('')).toBe(expected);
});
