import { describe, expect, test } from 'vitest';
import { cast, copies, eventsOf, gold, part, posts, table } from '../../testing/audited-table';
import {
  apply,
  card,
  damage,
  defense,
  draw,
  effect,
  enemy,
  energy,
  item,
  MIGHT,
  modifier,
  repeat,
  when,
} from '../../testing/table';

const self = { AppliesTo: 'Self' };
const Hero = { Items: ['RING'] };
const ring = (...components) => item('RING', components);
/** Appends a digit to the gold, so that the gold spells out the order. */
const digit = (value, more) => gold(`9 * Gold + ${value}`, more);

describe('a holder that arrives in the middle of a command takes its place in the order', () => {
  const heard = (value) => [digit(value, { Trigger: 'HealthLost' })];
  const definitions = [
    effect('OLD', heard(3)),
    effect('NEW', heard(4)),
    item('RING', heard(2)),
    enemy('FOE', [], {
      Components: heard(1),
      Moves: [
        { Name: 'Idle', Components: [] },
        { Name: 'Hear', Components: heard(2) },
      ],
    }),
  ];

  test.each([
    [{}, 124],
    [{ OLD: 1 }, 1234],
  ])('a move and an effect, beside %j', (Effects, order) => {
    const components = [part('ChangeMove', { Move: 'Hear', AppliesTo: 'Target' }), apply('NEW', 1), damage(1)];
    expect(cast(components, { Enemies: [{ ID: 'FOE', Effects }] }, ...definitions).hero.Gold).toBe(order);
  });

  test('an item', () => {
    const game = table(
      { Hero: { Effects: { OLD: 1 } }, Hand: ['CUT'] },
      card('CUT', [damage(1, self)]),
      ...definitions,
    );
    game.session.send({ type: 'Tamper', id: 'RING' });
    expect(game.play('CUT').hero.Gold).toBe(23);
  });
});

test('a hit fires its triggers in order', () => {
  const order = ['BeforeHit', 'BeforeHealthLost', 'Attacked', 'DamageTaken', 'HealthLost', 'DamageDealt'];
  const listeners = order.map((Trigger, place) => digit(place + 1, { Trigger })).reverse();
  expect(cast([damage(1, self)], { Hero }, ring(...listeners)).hero.Gold).toBe(123456);
});

test('cards hear from left to right, and what a trigger starts from is blank', () => {
  const ear = (id, value) => card(id, [digit(value, { Trigger: 'TurnEnd' })]);
  expect(table({ Hand: ['TWO', 'ONE', 'TWO'] }, ear('ONE', 1), ear('TWO', 2)).endTurn().hero.Gold).toBe(212);
  const loop = part('Sequence', {
    Trigger: 'TurnEnd',
    Components: [repeat(0), when('Killed', [gold(1)]), gold('Result')],
  });
  expect(table({ Hero }, ring(loop)).endTurn().hero.Gold).toBe(0);
});

test('each round of a loop, and each of all opponents, sees the Killed from before it', () => {
  const given = { Enemies: posts(1, 1, 50), Card: { Targets: 'AllOpponents' } };
  const slay = damage(1, { AppliesTo: 'FirstOpponent' });
  expect(cast([energy(0), repeat(2, when('Killed', [gold(1)]), slay)], given).hero.Gold).toBe(0);
  expect(cast([slay, repeat(2, when('Killed', [gold(1)]))], given).hero.Gold).toBe(2);
  expect(cast([energy(0), when('Killed and Health Target > 0', [gold(1)], [damage(1)])], given).hero.Gold).toBe(0);
});

test('those who die while a component works through a group are passed over', () => {
  const twin = enemy('TWIN', [], {
    Health: 1,
    Components: [part('LoseHealth', { Trigger: 'Death', Amount: 9, AppliesTo: 'AllAllies' })],
  });
  const given = { Enemies: [{ ID: 'TWIN' }, ...posts(5, 50)], Card: { Targets: 'AllOpponents' } };
  const both = [damage(1), gold(1)];
  expect(cast([part('ForEach', { Components: both })], given, twin).hero.Gold).toBe(2);
  expect(cast([when('Health Target >= 0', both)], given, twin).hero.Gold).toBe(2);
});

test('an aura is for those whom it names, with that one as the Target', () => {
  const aura = (Of) => modifier('DefenseGained', { Of, Add: 'Health Target' });
  const guard = (id, Components = []) => enemy(id, [defense(1)], { Components });
  const defenses = (Of) => {
    const game = cast(
      [defense(1)],
      {
        Enemies: [
          { ID: 'CHIEF', Health: 20 },
          { ID: 'GUARD', Health: 30 },
        ],
      },
      guard('CHIEF', [aura(Of)]),
      guard('GUARD'),
    );
    return [game.hero, ...game.endTurn().now.Enemies].map(({ Defense }) => Defense.Physical);
  };
  expect(['Allies', 'Opponents'].map(defenses)).toEqual([
    [1, 1, 31],
    [81, 1, 1],
  ]);
});

test('a modifier that counts stacks counts them however it is written', () => {
  const dealt = (fields) =>
    100 -
    cast([damage(10)], { Hero: { Effects: { GLOW: 3 } } }, effect('GLOW', [modifier('DamageDealt', fields)]))
      .healths[0];
  expect(
    [{ Add: 'Stacks' }, { Add: '2 * Stacks' }, { Add: 1 }, { Add: 'Stacks', Multiply: 2 }, { Multiply: 'Stacks' }].map(
      dealt,
    ),
  ).toEqual([13, 16, 11, 26, 30]);
});

test('a loss or a healing that is changed to nothing does not happen', () => {
  const none = (Trigger) => part('ChangeAmount', { Trigger, Set: 0 });
  const game = cast(
    [
      damage(5, self),
      part('Heal', { Amount: 5 }),
      apply(MIGHT, 1, self),
      gold('Times Self HealthLost Match + Times Self Heal Match'),
    ],
    { Hero: { ...Hero, Health: 9 } },
    ring(...['BeforeHealthLost', 'BeforeHeal', 'BeforeBuff'].map(none), gold(1, { Trigger: 'BuffApplied' })),
  );
  expect([game.hero.Health, game.hero.Gold]).toEqual([9, 0]);
});

test('a blow that is softened and still kills has no excess below 0, and Defense is not excess', () => {
  const brittle = enemy('BRITTLE', [], {
    Health: 5,
    Components: [part('ChangeAmount', { Trigger: 'BeforeHealthLost', Multiply: 9 })],
  });
  const excess = (amount, first) =>
    cast([damage(amount), gold('Excess + 1')], { Enemies: [first, ...posts(9)] }, brittle).hero.Gold - 1;
  expect([
    excess(1, { ID: 'BRITTLE' }),
    excess(5, posts(5)[0]),
    excess(9, { ...posts(5)[0], Defense: { Physical: 3 } }),
  ]).toEqual([0, 0, 1]);
});

test('the log tells a hit in full, and who is behind it', () => {
  const game = cast(
    [damage(5, { DamageType: 'Magical' })],
    { Hero, Enemies: [{ ID: 'POST', Defense: { Magical: 2 } }] },
    ring(damage(1, { Trigger: 'CardPlay' })),
  );
  expect(eventsOf(game, 'Hit')).toMatchObject([
    {
      source: 0,
      who: 1,
      attack: true,
      amount: 5,
      absorbed: 2,
      lost: 3,
      cause: { kind: 'Card', id: 'SPELL', owner: 0 },
    },
    { attack: false, cause: { kind: 'Item', id: 'RING' } },
  ]);
  expect(eventsOf(cast([draw(1)], { DiscardPile: copies(3, 'JAB') }), 'Shuffled')).toMatchObject([{ count: 3 }]);
});

test('in a trigger that is about no card, the card in question is the holder', () => {
  const dear = card('DEAR', [gold('PrintedCost', { Trigger: 'TurnEnd' })], { Cost: 7 });
  expect(table({ Hand: ['JAB', 'DEAR'] }, dear).endTurn().hero.Gold).toBe(7);
});

test('each of all opponents starts from the same Result, whatever ran for the one before', () => {
  const each = when('Health Target > 0', [damage('Result'), energy(9)]);
  expect(cast([energy(2), each], { Enemies: posts(20, 20), Card: { Targets: 'AllOpponents' } }).healths).toEqual([
    18, 18,
  ]);
});

test.each([
  part('EndTurn'),
  part('ChangeMove', { AppliesTo: 'Everyone', Move: 'Lunge' }),
  apply(MIGHT, -1),
  part('LoseMaxHealth', { Amount: 'Turn - 1' }),
  part('RemoveDefense'),
  draw(1),
])('what changes no number adds nothing to a Result: %j', (deed) => {
  const fencer = enemy('FENCER', [], { Moves: [{ Name: 'Lunge', Components: [] }] });
  expect(cast([repeat(2, deed), gold('Result')], {}, fencer).hero.Gold).toBe(0);
});

test('triggers that do not run, and effects that are copied, still count towards the step limit', () => {
  const deaf = ring(...copies(40, gold(1, { Trigger: 'DefenseGained', When: 'Turn > 1' })));
  expect(eventsOf(cast([repeat(600, defense(1))], { Hero }, deaf), 'ChainCut')).toHaveLength(1);
  const full = Array.from({ length: 40 }, (_, index) => effect(`GLOW_${index}`, [], { MaxStacks: 1 }));
  const given = { Hero: { Effects: Object.fromEntries(full.map(({ ID }) => [ID, 1])) } };
  expect(eventsOf(cast([repeat(600, part('CopyEffects', { From: 'Self' }))], given, ...full), 'ChainCut')).toHaveLength(
    1,
  );
});

test('a negative amount is rounded down too', () => {
  expect(cast([energy('0 - 1.5')]).hero.Energy).toBe(1);
});

test('the last card in the hand makes an odd hand', () => {
  expect(cast([part('EvenOdd', { Even: [gold(2)], Odd: [gold(1)] })]).hero.Gold).toBe(1);
});

test("an enemy summoned in the enemies' turn has no Defense, and picks its move in the next round", () => {
  const Moves = [
    { Name: 'Early', Condition: 'Turn == 1', Components: [] },
    { Name: 'Late', Components: [] },
  ];
  const game = table(
    { Enemies: [{ ID: 'HOST' }] },
    enemy('HOST', [part('Summon', { EnemyID: 'IMP' })]),
    enemy('IMP', [], { Moves }),
  );
  expect(game.endTurn().now.Enemies[1]).toMatchObject({ Intent: 'Late', Defense: { Physical: 0, Magical: 0 } });
});
