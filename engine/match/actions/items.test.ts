import { describe, expect, test } from 'vitest';
import { cast, copies, eventsOf, gold, part, posts, table } from '../../testing/audited-table';
import { card, damage, defense, EXPOSED, effect, item, MIGHT } from '../../testing/table';

const potion = (components, more = {}) => item('POTION', components, { Slot: 'Consumable', ...more });
const club = item('CLUB', [damage(4)], { Slot: 'Weapon' });

test('a weapon attacks for its owner, is counted, and is not used on the dead', () => {
  const game = cast(
    [part('Weapon'), gold('Result'), part('Weapon'), part('Weapon'), gold('1000 * Times Self WeaponUsed Turn')],
    { Hero: { Items: ['RING', 'CLUB'], Effects: { [MIGHT]: 1 } }, Enemies: posts(8, 8) },
    club,
    item('RING', [gold(100, { Trigger: 'WeaponUsed' })]),
  );
  expect([game.healths, game.hero.Gold]).toEqual([[0, 8], 2205]);
  expect(eventsOf(game, 'ItemUsed')).toMatchObject(copies(2, { id: 'CLUB', target: 1 }));
});

describe('a consumable', () => {
  const given = { Hero: { Items: ['RING', 'POTION', 'POTION'], Effects: { [MIGHT]: 5 } }, Enemies: posts(9, 9, 0) };
  const ring = item('RING', [gold(1, { Trigger: 'ConsumableUsed' })]);

  test.each([
    [potion([damage(2)]), [9, 7, 0], 2],
    [potion([damage(2)], { Targets: 'AllOpponents' }), [7, 7, 0], -1],
    [potion([part('ForEach', { Components: [damage(2)] })]), [7, 7, 0], 0],
    [potion([part('Repeat', { Amount: 2, Components: [damage(2)] })]), [9, 5, 0], 2],
    [potion([defense(2), damage(2, { Trigger: 'Attacked' })]), [9, 9, 0], 0],
  ])('is aimed only if it needs to be, is no attack, and is used up (%#)', (definition, healths, target) => {
    const game = table(given, ring, definition).use('POTION', 1);
    expect([game.healths, game.hero.Items, game.hero.Gold]).toEqual([healths, ['RING', 'POTION'], 1]);
    expect(eventsOf(game, 'ItemUsed')).toMatchObject([{ id: 'POTION', target }]);
  });

  test('is refused if it is none, is not carried, works by itself, or is aimed at the dead', () => {
    const game = table(given, ring, potion([damage(2)]));
    expect(game.attempt({ Use: 'RING' })).toMatch(/not a consumable/);
    expect(game.attempt({ Use: 'CLUB' })).toMatch(/do not carry/);
    expect(game.attempt({ Use: 'POTION', Target: 2 })).toMatch(/dead/);
    expect(table(given, ring, potion([gold(1, { Trigger: 'TurnEnd' })])).attempt({ Use: 'POTION' })).toMatch(
      /by itself/,
    );
  });

  test('can end the turn, or the match', () => {
    expect(table(given, ring, potion([part('EndTurn')])).use('POTION').session.state.turn).toBe(2);
    expect(
      table(given, ring, potion([damage(9)]))
        .use('POTION')
        .use('POTION').now.Outcome,
    ).toBe('Victory');
  });

  test('leaves the turn going, though a trigger asked to end the last one', () => {
    const late = item('RING', [part('EndTurn', { Trigger: 'TurnStart' })]);
    const game = () => table({ ...given, Hand: ['BLANK'] }, late, potion([gold(1)])).endTurn();
    expect([game().use('POTION'), game().play('BLANK')].map(({ session }) => session.state.turn)).toEqual([2, 2]);
  });
});

test('Expire removes the item or the whole effect that holds it', () => {
  const once = [gold(1, { Trigger: 'TurnEnd' }), part('Expire', { Trigger: 'TurnEnd' })];
  const game = table(
    { Hero: { Items: ['RING', 'CLUB'], Effects: { GLOW: 3 } } },
    club,
    item('RING', once),
    effect('GLOW', once),
  );
  const { Items, Effects, Gold } = game.endTurn().endTurn().hero;
  expect([Items, Effects, Gold]).toEqual([['CLUB'], {}, 2]);
});

describe('the editor puts into a match', () => {
  const onStart = [gold(1, { Trigger: 'MatchStart' }), gold(0, { Trigger: 'TurnEnd' })];
  const things = [
    club,
    item('AXE', [damage(9)], { Slot: 'Weapon' }),
    item('COAT', [], { Slot: 'Armor' }),
    item('CAPE', [], { Slot: 'Armor' }),
    item('RING', onStart),
    effect('GLOW', onStart),
    card('CUT', [damage(1, { Upgrade: { Amount: 2 } })]),
  ];
  const put = (game, id, more = {}) => game.session.send({ type: 'Tamper', id, ...more }).refusal;

  test('cards, effects and enemies, each where it belongs', () => {
    const game = table({}, ...things);
    expect(game.session.state.tampered).toBe(false);
    for (const id of [MIGHT, EXPOSED, 'BRUTE']) put(game, id);
    put(game, 'CUT', { upgraded: true });
    put(game, MIGHT, { target: 2 });
    expect(game.now).toMatchObject({
      Hand: [{ ID: 'CUT', Upgraded: true }],
      Hero: { Effects: { [MIGHT]: 1 } },
      Enemies: [{ Effects: { [EXPOSED]: 1 } }, { ID: 'BRUTE', Effects: { [MIGHT]: 1 } }],
    });
    expect(game.session.state.tampered).toBe(true);
  });

  test('an item as if the match had just begun, in place of a weapon or armor', () => {
    const game = table({ Hero: { Items: ['CLUB', 'COAT', 'RING'], Effects: { GLOW: 1 } } }, ...things);
    for (const id of ['AXE', 'CAPE', 'RING']) put(game, id);
    expect(game.hero).toMatchObject({ Items: ['RING', 'AXE', 'CAPE', 'RING'], Gold: 1 });
    expect(game.endTurn().fired).toEqual(['TurnEnd RING', 'TurnEnd RING', 'TurnEnd GLOW']);
  });

  test('nothing that has no place there', () => {
    const game = table({ Hand: copies(10, 'JAB'), Enemies: posts(1, 1, 1, 1, 1, 0) });
    expect([
      put(game, 'JAB'),
      put(game, 'POST'),
      put(game, MIGHT, { target: 6 }),
      put(game, 'TABLE'),
      put(game, 'NONE'),
    ]).toEqual(
      [/full/, /no room/, /not there/, /Only a/, /nothing with/].map((pattern) => expect.stringMatching(pattern)),
    );
  });
});
