import { describe, expect, test } from 'vitest';
import { cast, copies, eventsOf, gold, outcomes, part, posts, table } from '../../testing/audited-table';
import {
  apply,
  card,
  damage,
  defense,
  EXPOSED,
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
const all = { AppliesTo: 'AllOpponents' };

describe('AppliesTo', () => {
  const line = [0, 30, 50, 0, 40, 10, 20];
  /** The places of those who were hit, with the hero at 0. */
  const reached = (game) => eventsOf(game, 'Hit').map(({ who }) => who);

  test.each([
    ['Self', [0]],
    ['Target', [5]],
    ['AllOpponents', [2, 3, 5, 6, 7]],
    ['WeakestOpponent', [6]],
    ['StrongestOpponent', [3]],
    ['FirstOpponent', [2]],
    ['LastOpponent', [7]],
    ['AdjacentOpponents', [3, 6]],
    ['OtherOpponents', [2, 3, 6, 7]],
    ['WholeSide', [0]],
    ['Everyone', [0, 2, 3, 5, 6, 7]],
  ])('%s, on a card', (AppliesTo, places) => {
    expect(reached(cast([damage(1, { AppliesTo })], { Enemies: posts(...line), Target: 4 }))).toEqual(places);
  });

  const moved = (AppliesTo, others, Seed = 0) =>
    reached(
      table(
        { Seed, Enemies: [{ ID: 'ACTOR', Health: 5 }, ...others] },
        enemy('ACTOR', [damage(1, { AppliesTo })]),
      ).endTurn(),
    );

  test.each([
    ['AllOpponents', [0], [0]],
    ['AllAllies', [3, 4], []],
    ['WeakestAlly', [4], [1]],
    ['WholeSide', [1, 3, 4], [1]],
  ])('%s, in a move', (AppliesTo, inCompany, alone) => {
    expect([moved(AppliesTo, posts(0, 30, 20)), moved(AppliesTo, [])]).toEqual([inCompany, alone]);
  });

  test('a random pick can be any of the living', () => {
    const opponent = (Seed) => cast([damage(1, { AppliesTo: 'RandomOpponent' })], { Seed, Enemies: posts(9, 0, 9) });
    expect(outcomes((seed) => reached(opponent(seed)).join(), 8)).toEqual(['1', '3']);
    expect(outcomes((seed) => moved('RandomAlly', posts(9, 0, 9), seed).join(), 8)).toEqual(['2', '4']);
  });

  test('Summons are only its own', () => {
    const caller = enemy('CALLER', [part('Summon', { EnemyID: 'POST' }), damage(1, { AppliesTo: 'Summons' })]);
    expect(reached(table({ Enemies: [...copies(2, { ID: 'CALLER' }), ...posts(9)] }, caller).endTurn())).toEqual([
      4, 5,
    ]);
  });

  test('on a card for all opponents, only what mentions the Target runs for each', () => {
    const game = cast(
      [
        energy(2),
        damage('Result'),
        gold('Result'),
        gold('Health Target'),
        part('ForEach', { Components: [damage(1)] }),
        damage(1),
      ],
      { Card: { Targets: 'AllOpponents' }, Enemies: posts(10, 20) },
    );
    expect([game.healths, game.hero.Energy, game.hero.Gold]).toEqual([[6, 16], 5, 4 + 8 + 18]);
    expect(eventsOf(game, 'CardPlayed')).toMatchObject([{ id: 'SPELL', target: -1 }]);
  });

  test('ForEach gives the Target back', () => {
    const each = part('ForEach', { Components: [damage(1)] });
    expect(cast([each, damage(5)], { Enemies: posts(10, 20) }).healths).toEqual([4, 19]);
  });
});

describe('Result', () => {
  const given = {
    Hero: { Health: 75, Gold: 0, Defense: { Physical: 1 }, Effects: { [MIGHT]: 2, [EXPOSED]: 3 } },
    Enemies: [
      { ID: 'POST', Health: 20, Defense: { Physical: 4, Magical: 6 }, Effects: { [MIGHT]: 5, [EXPOSED]: 1 } },
      ...posts(9),
    ],
  };
  const lose = (Amount, more = {}) => part('LoseHealth', { Amount, ...more });
  test.each([
    [energy(2), 2],
    [energy(-7), 3],
    [damage(4), 5],
    [damage(4, { IgnoresDefense: true }), 9],
    [damage(10, { DamageType: 'Magical' }), 4],
    [lose(30), 20],
    [lose(10, all), 19],
    [defense(3, { DamageType: 'Both' }), 3],
    [part('Heal', { Amount: 9 }), 5],
    [apply(MIGHT, 3), 3],
    [apply(MIGHT, -9), 5],
    [apply(MIGHT, -1, all), 1],
    [apply(MIGHT, 0), 0],
    [part('RemoveDefense'), 10],
    [part('RemoveDefense', { Amount: 5 }), 9],
    [part('RemoveDefense', { DamageType: 'Magical' }), 6],
    [part('RemoveDefense', { DamageType: 'Physical' }), 4],
    [part('RemoveEffects'), 5],
    [part('RemoveEffects', { Classification: 'Debuff' }), 3],
    [part('RemoveEffects', { EffectID: MIGHT }), 2],
    [part('CopyEffects'), 6],
    [part('CopyEffects', { Classification: 'Buff' }), 5],
    [part('CopyEffects', { From: 'Self', Classification: 'Debuff', AppliesTo: 'Target' }), 3],
    [part('Summon', { EnemyID: 'POST', Amount: 2 }), 2],
    [part('Summon', { EnemyID: 'POST', Amount: 9 }), 3],
    [part('Summon', { EnemyID: 'POST', Health: '0 * Turn' }), 0],
    [part('Weapon'), 0],
    [part('Roll', { Min: 4, Max: 4 }), 4],
    [part('ChangeCounter', { Name: 'Beat', Add: -4 }), 0],
    [part('ChangeCounter', { Name: 'Beat', Set: 4 }), 4],
    [repeat(3, lose(2)), 6],
    [repeat(0, lose(2)), 0],
    [when('Turn > 1', [lose(2)]), 0],
    [part('Sequence', { Components: [lose(2), repeat(3, lose('Result'))] }), 6],
  ])('of %j', (component, result) => {
    expect(cast([component, gold('Result')], given).hero.Gold).toBe(result);
  });

  test('is 0 for what is done to the dead, who stay as they are', () => {
    const deeds = [
      damage(1),
      lose(1),
      apply(MIGHT, 1),
      defense(1, { AppliesTo: 'Target' }),
      part('Heal', { Amount: 1, AppliesTo: 'Target' }),
      part('GainMaxHealth', { Amount: 1, AppliesTo: 'Target' }),
      part('Flee', { AppliesTo: 'Target' }),
    ];
    const game = cast([damage(9), ...deeds.flatMap((deed) => [deed, gold('Result')])], { Enemies: posts(9, 9) });
    expect([game.hero.Gold, game.now.Outcome]).toEqual([0, 'Ongoing']);
    expect(game.now.Enemies[0]).toMatchObject({ Health: 0, MaxHealth: 100, Fled: false, Defense: { Physical: 0 } });
  });

  test('of LoseGold is what there was to lose', () => {
    const game = cast([part('LoseGold', { Amount: 9 }), damage('Result')], { Hero: { Gold: 4 } });
    expect([game.hero.Gold, game.healths]).toEqual([0, [96]]);
  });

  test.each([
    [[damage(14)], 104],
    [[lose(13)], 103],
    [[damage(12)], 102],
    [[damage(9)], 0],
    [[damage(14), energy(1)], 0],
    [[], 0],
  ])('Killed and Excess tell of the previous component: %j', (components, expected) => {
    const tell = [when('Killed', [gold('100 + Excess')], [gold('Excess')])];
    expect(cast([energy(0), ...components, ...tell], { Enemies: posts(10, 10) }).hero.Gold).toBe(expected);
  });
});

describe('modifiers', () => {
  const worn = (components, spell, given = {}) =>
    cast(spell, { ...given, Hero: { Health: 40, Items: ['RING'] } }, item('RING', components));

  test.each([
    [[{ Add: 2 }, { Multiply: 1.5 }, { Add: 1 }, { Multiply: 2 }], 39],
    [[{ Add: 'Turn' }, { Multiply: 'Turn + 1' }], 22],
    [[{ AtMost: 7 }, { AtMost: 9 }, { Multiply: 3 }], 7],
    [[{ Add: 5, Condition: 'Turn > 1' }], 10],
    [[{ Add: 5, Condition: 'CardNamed SPELL and Health Target == 100' }], 15],
    [[{ Add: 5, DamageType: 'Magical' }], 10],
    [[{ Add: 5, From: 'OtherDamage' }], 10],
    [[{ Add: 5, From: 'AnyDamage' }], 15],
    [[{ Add: -50 }], 0],
  ])('%j, on an item or on the card', (changes, dealt) => {
    const modifiers = changes.map((change) => modifier('DamageDealt', change));
    expect(worn(modifiers, [damage(10)]).healths).toEqual([100 - dealt]);
    if (!changes[0].From) expect(cast([...modifiers, damage(10)]).healths).toEqual([100 - dealt]);
  });

  test('each changes its own stat and no other', () => {
    const stats = {
      DamageDealt: 1,
      DefenseGained: 2,
      HealingReceived: 3,
      CardCost: 1,
      DamageTaken: 5,
      EnergyPerTurn: 2,
      CardsPerTurn: -2,
    };
    const game = worn(
      Object.entries(stats).map(([stat, Add]) => modifier(stat, { Add })),
      [damage(10), defense(10), part('Heal', { Amount: 10 })],
      { Enemies: [{ ID: 'BRUTE' }], DrawPile: copies(9, 'JAB') },
    );
    expect([game.healths, game.hero]).toMatchObject([[89], { Health: 53, Energy: 4, Defense: { Physical: 12 } }]);
    expect([game.endTurn().hero, game.now.Hand.length]).toMatchObject([{ Health: 50, Energy: 5 }, 3]);
  });

  test('one on a card changes that card alone, and sees its X', () => {
    const own = [
      modifier('DefenseGained', { Add: 'X' }),
      modifier('DamageDealt', { Add: '2 * X' }),
      defense(1),
      damage(1),
    ];
    const game = cast(own, { Card: { Cost: 'X' }, Hand: ['POKE'] }, card('POKE', [defense(1), damage(1)])).play('POKE');
    expect([game.hero.Defense.Physical, game.healths]).toEqual([5, [92]]);
    expect(
      cast([modifier('CardCost', { Add: -2 })], { Card: { Cost: 3 }, Hand: ['JAB'] }).play('JAB').hero.Energy,
    ).toBe(1);
  });

  test('damage from a trigger is no attack', () => {
    const thorn = damage(10, { Trigger: 'CardPlay' });
    const dealt = (From) => 100 - worn([thorn, modifier('DamageDealt', { Add: 1, From })], []).healths[0];
    expect(['Attacks', 'OtherDamage', 'AnyDamage'].map(dealt)).toEqual([10, 11, 11]);
  });
});

describe('the limits of a match', () => {
  test('a chain is cut after 20,000 steps, the log names its holders, and play goes on', () => {
    const game = cast(
      [repeat(1e6, part('ChangeCounter', { Name: 'Beat', Add: 1, ...self })), gold(1)],
      { Hand: ['READ'] },
      card('READ', [gold('CounterOf Self Beat')]),
    );
    expect([eventsOf(game, 'ChainCut'), game.hero.Gold]).toMatchObject([[{ holders: ['SPELL'] }], 0]);
    // The loop takes a step, and each round two.
    expect(game.play('READ').hero.Gold).toBe(9999);
  });

  test('cards inside one another are cut at a depth of 100', () => {
    const game = cast([gold(1), part('PlayCards', { Select: 'Top', From: 'DrawPile' })], {
      DrawPile: copies(110, 'SPELL'),
    });
    expect([game.hero.Gold, eventsOf(game, 'ChainCut').length]).toEqual([101, 1]);
  });

  test('no number passes a billion', () => {
    const huge = [
      gold(6e8),
      energy(6e8),
      defense(6e8),
      apply(MIGHT, 6e8, self),
      part('GainMaxHealth', { Amount: 6e8 }),
    ];
    expect(cast([repeat(2, ...huge)]).hero).toMatchObject({
      Gold: 1e9,
      Energy: 1e9,
      MaxHealth: 1e9,
      Defense: { Physical: 1e9 },
      Effects: { [MIGHT]: 1e9 },
    });
    expect(cast([gold('1000000 * 1000000'), energy('0 - 1000000 * 1000000')]).hero).toMatchObject({
      Gold: 1e9,
      Energy: 0,
    });
  });

  test('an effect holds no more than its MaxStacks', () => {
    const game = cast([repeat(3, apply('GLOW', 2)), gold('Result')], {}, effect('GLOW', [], { MaxStacks: 3 }));
    expect([game.now.Enemies[0].Effects, game.hero.Gold, eventsOf(game, 'EffectChanged').length]).toEqual([
      { GLOW: 3 },
      3,
      2,
    ]);
  });

  test('maximum health stops at 1', () => {
    expect(cast([part('LoseMaxHealth', { Amount: 500 })]).hero).toMatchObject({ Health: 1, MaxHealth: 1 });
  });
});

test('a trace gives each amount, before and after modifiers, and each branch taken', () => {
  const components = [
    damage(4, all),
    defense(2),
    part('Heal', { Amount: 3 }),
    when('Turn > 1', [], []),
    part('EvenOdd', { Odd: [part('Weapon')] }),
  ];
  const game = table(
    { Hero: { Effects: { [MIGHT]: 1 }, Items: ['CLUB'] }, Hand: ['SPELL'], Enemies: posts(50, 50) },
    card('SPELL', components),
    item('CLUB', [damage(2), gold(7), damage(3)], { Slot: 'Weapon' }),
  );
  game.session.trace = true;
  expect(eventsOf(game.play('SPELL'), 'Ran').slice(0, 7)).toMatchObject([
    { component: 'Damage', value: 4, modified: [5, 5], card: 0, target: 1 },
    { value: 2, modified: [2] },
    { value: 3, modified: [3] },
    { branch: 'Else' },
    { branch: 'Odd' },
    { component: 'Weapon', value: 5, modified: [7] },
    { component: 'Damage', card: -1 },
  ]);
});
