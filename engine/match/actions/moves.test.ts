import { describe, expect, test } from 'vitest';
import { cast, copies, eventsOf, gold, outcomes, part, posts, table } from '../../testing/audited-table';
import { apply, card, damage, defense, EXPOSED, effect, enemy, item, MIGHT } from '../../testing/table';

const move = (Name, more = {}) => ({ Name, Components: [], ...more });
const facing = (fields, given = {}, ...more) =>
  table({ Enemies: [{ ID: 'FOE' }], ...given }, enemy('FOE', [], fields), ...more);

function movesMade(game, turns) {
  for (let turn = 0; turn < turns; turn++) game.endTurn();
  return eventsOf(game, 'MoveMade')
    .map(({ name }) => name)
    .join('');
}

describe('an enemy picks its moves', () => {
  const never = { Condition: 'Turn > 99' };
  const change = (Move) => ({ Components: [part('ChangeMove', { Move })] });
  test.each([
    [{ Moves: [move('a'), move('b'), move('c')] }, 'abcabc'],
    [{ Opening: [move('x'), move('y')], Moves: [move('a'), move('b'), move('c')] }, 'xyabca'],
    [{ Opening: [move('x'), move('y', never), move('z')], Moves: [move('a'), move('b')] }, 'xzabab'],
    [{ Moves: [move('a'), move('b', { Condition: 'Turn > 3' }), move('c', { Weight: 0 })] }, 'aaabab'],
    [{ Moves: [move('a', { MaxInARow: 1 }), move('b', never)] }, 'aaaaaa'],
    [{ Moves: [move('a', never)] }, ''],
    [{ Moves: [move('a', change('c')), move('b'), move('c', { Weight: 0 })] }, 'acbacb'],
    [
      { Order: 'Random', Opening: [move('x')], Moves: [move('a'), move('b', never), move('c', { Weight: 0 })] },
      'xaaaaa',
    ],
    [{ Order: 'Random', Moves: [move('a', { Weight: 1e6, MaxInARow: 2 }), move('b', { Weight: 0.01 })] }, 'aabaab'],
    [{ Order: 'Random', Moves: [move('a', { MaxInARow: 1 })] }, 'aaaaaa'],
    [{ Moves: [move('a'), move('b')], Components: [part('Cancel', { Trigger: 'BeforeMove', Every: 3 })] }, 'abba'],
  ])('%j', (fields, expected) => expect(movesMade(facing(fields), 6)).toBe(expected));

  test.each([
    [{ Moves: [move('a'), move('b', { Components: [part('ChangeMove', { Move: 'a' })] }), move('c')] }, 'abac'],
    [
      {
        Moves: [move('a', { Weight: 0 }), move('b')],
        Components: [part('ChangeMove', { Trigger: 'MatchStart', Move: 'a' })],
      },
      'abbb',
    ],
    [{ Opening: [move('x', { Condition: 'Turn == 1' })], Moves: [move('a')] }, 'xaaa'],
  ])('alike if it is there from the start or summoned then, and keeps one that was set: %j', (fields, expected) => {
    expect(movesMade(facing(fields, { Deck: ['JAB'] }), 4)).toBe(expected);
    const host = enemy('HOST', [], {
      Moves: [move('h', never)],
      Components: [part('Summon', { Trigger: 'MatchStart', EnemyID: 'FOE' })],
    });
    expect(movesMade(facing(fields, { Deck: ['JAB'], Enemies: [{ ID: 'HOST' }] }, host), 4)).toBe(expected);
  });

  test('by chance, in Random order', () => {
    const intent = (Seed) => facing({ Order: 'Random', Moves: [move('a'), move('b')] }, { Seed }).now.Enemies[0].Intent;
    expect(outcomes(intent, 10)).toEqual(['a', 'b']);
  });

  test.each([
    [{}, 'bca'],
    [{ Move: 'c' }, 'cbc'],
    [{ Move: 'a' }, 'abc'],
  ])('again, when a card changes its move: %j', (fields, expected) => {
    const jolt = card('JOLT', [part('ChangeMove', { AppliesTo: 'Target', ...fields })]);
    const game = facing({ Moves: [move('a'), move('b'), move('c')] }, { Hand: ['JOLT'] }, jolt);
    expect(movesMade(game.play('JOLT'), 3)).toBe(expected);
  });
});

describe('enemies come and go', () => {
  test('with any health in their range', () => {
    expect(outcomes((Seed) => facing({ Health: [4, 6] }, { Seed }).healths[0])).toEqual([4, 5, 6]);
  });

  test("one that is summoned in the enemies' turn hears MatchStart, and waits for the next round", () => {
    const imp = enemy('IMP', [damage(3)], { Components: [gold(1, { Trigger: 'MatchStart' })] });
    const Opening = [move('Call', { Components: [part('Summon', { EnemyID: 'IMP', Health: 7 })] })];
    const game = facing({ Opening }, {}, imp).endTurn();
    expect(game.now).toMatchObject({
      Hero: { Health: 80, Gold: 1 },
      Enemies: [{}, { Health: 7, MaxHealth: 7, Intent: 'Move' }],
    });
    expect([eventsOf(game, 'Summoned'), game.endTurn().hero.Health]).toMatchObject([[{ who: 2, id: 'IMP' }], 77]);
  });

  test("one that is summoned in the hero's turn shows its move, makes it, and must be beaten too", () => {
    const game = cast([part('Summon', { EnemyID: 'BRUTE' }), damage(500)]);
    expect(game.now).toMatchObject({ Outcome: 'Ongoing', Enemies: [{ Health: 0 }, { Intent: 'Move' }] });
    expect(game.endTurn().hero.Health).toBe(70);
  });

  test('one that flees stops its move, is not killed, and is no target', () => {
    const coward = enemy('COWARD', [part('Flee'), damage(5)], { Components: [gold(1, { Trigger: 'Death' })] });
    const game = table({ Hand: ['JAB'], Enemies: [{ ID: 'COWARD' }, ...posts(6, 0)] }, coward).endTurn();
    expect(game.now).toMatchObject({ Hero: { Health: 80, Gold: 0 }, Enemies: [{ Fled: true, Health: 100 }, {}, {}] });
    expect([0, 2, 3].map((Target) => game.attempt({ Play: 'JAB', Target }))).toEqual(
      [/fled/, /dead/, /aimed at an enemy/].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(game.play('JAB').now.Outcome).toBe('Victory');
  });

  test.each([
    ['TurnStart', 80],
    ['TurnEnd', 70],
  ])('one that dies at its %s leaves the others their turn, and the last ends the match there', (Trigger, Health) => {
    const doom = effect('DOOM', [part('LoseHealth', { Trigger, Amount: 500, AppliesTo: 'Self' })]);
    const doomed = { ID: 'BRUTE', Effects: { DOOM: 1 } };
    expect(table({ Enemies: [doomed, { ID: 'BRUTE' }] }, doom).endTurn().hero.Health).toBe(Health - 10);
    const last = table({ Enemies: [doomed] }, doom).endTurn();
    expect([last.now.Outcome, last.hero.Health, last.session.state.turn]).toEqual(['Victory', Health, 1]);
    expect(eventsOf(last, 'MatchEnded')).toHaveLength(1);
  });

  test.each(['MatchStart', 'Draw', 'TurnStart', 'TurnEnd', 'BeforeSweep'])(
    "a win at the hero's %s ends the match once",
    (Trigger) => {
      const bomb = item('BOMB', [
        damage(500, { Trigger, AppliesTo: 'AllOpponents' }),
        gold(1, { Trigger: 'MatchEnd' }),
      ]);
      const game = table({ Hero: { Items: ['BOMB'] }, Deck: ['JAB'], Enemies: [{ ID: 'BRUTE' }] }, bomb);
      if (/End|Sweep/.test(Trigger)) game.endTurn();
      expect(game.now).toMatchObject({ Outcome: 'Victory', Hero: { Health: 80, Gold: 1 } });
      expect(game.attempt({ EndTurn: true })).toMatch(/over/);
    },
  );

  test("every enemy's Defense clears before the first of them moves", () => {
    const guard = enemy('GUARD', [defense(3, { AppliesTo: 'WholeSide' })]);
    const Enemies = copies(2, { ID: 'GUARD', Defense: { Physical: 9, Magical: 9 } });
    const game = table({ Enemies }, guard).endTurn();
    expect(game.now.Enemies.map(({ Defense }) => Defense)).toEqual(copies(2, { Physical: 6, Magical: 0 }));
    expect(eventsOf(game, 'TurnStarted').map(({ who }) => who)).toEqual([1, 2, 0]);
  });
});

describe('an effect decays', () => {
  test.each([
    ['One', [6, 5, 4]],
    ['Half', [3, 1, 0]],
    ['All', [0, 0, 0]],
  ])('by %s', (DecayBy, left) => {
    for (const Decay of ['TurnStart', 'TurnEnd', 'RoundEnd']) {
      const Effects = { FADE: 7, [MIGHT]: 2 };
      const game = table(
        { Hero: { Effects }, Enemies: [{ ID: 'POST', Effects }] },
        effect('FADE', [], { Decay, DecayBy }),
      );
      for (const stacks of left) {
        const expected = { FADE: stacks || undefined, [MIGHT]: 2 };
        expect([game.endTurn().hero.Effects, game.now.Enemies[0].Effects]).toEqual([expected, expected]);
      }
    }
  });

  test("in the round that the hero gave it, but not in the round that an enemy's move did", () => {
    const game = cast([apply(EXPOSED, 2)], { Enemies: [{ ID: 'HEX' }] }, enemy('HEX', [apply(EXPOSED, 2)])).endTurn();
    expect([game.now.Enemies[0].Effects, game.hero.Effects]).toEqual([{ [EXPOSED]: 1 }, { [EXPOSED]: 2 }]);
  });
});
