import { describe, expect, test } from 'vitest';
import {
  apply,
  card,
  damage,
  defense,
  ENFEEBLED,
  EXPOSED,
  effect,
  enemy,
  energy,
  item,
  MIGHT,
  modifier,
  repeat,
  table,
} from '../../testing/table';

const thorns = effect('THORNS', [damage('Stacks', { Trigger: 'Attacked' })]);

describe('modifiers', () => {
  test('add first, multiply after, and round once', () => {
    // (6 + 1) × 0.75 × 1.5 = 7.875
    const game = table({
      Hero: { Effects: { [ENFEEBLED]: 1, [MIGHT]: 1 } },
      Hand: ['JAB'],
      Enemies: [{ ID: 'POST', Effects: { [EXPOSED]: 1 } }],
    });
    expect(game.play('JAB').healths).toEqual([93]);
  });

  test.each([
    [100, 0.29, 29],
    [100, 0.57, 57],
    [30, 1.1, 33],
    [1, 0.999999999, 0],
    [6, -2, 0],
  ])('%d × %d is %d, as in decimal arithmetic', (base, Multiply, dealt) => {
    const game = table({ Hand: ['HIT'] }, card('HIT', [damage(base), modifier('DamageDealt', { Multiply })]));
    expect(game.play('HIT').healths).toEqual([100 - dealt]);
  });

  test('on a card change only that card, with the weapon that it uses', () => {
    const game = table(
      { Hero: { Items: ['KNIFE'] }, Hand: ['JAB', 'SWING'] },
      item('KNIFE', [damage(4)], { Slot: 'Weapon' }),
      card('SWING', [{ Type: 'Weapon' }, modifier('DamageDealt', { Add: 10 })]),
    );
    expect([game.play('JAB').healths, game.play('SWING').healths]).toEqual([[94], [80]]);
  });

  test('leave other types, triggers and consumables alone', () => {
    const game = table(
      {
        Hero: { Effects: { [MIGHT]: 5 }, Items: ['BOMB'] },
        Hand: ['SPARK'],
        Enemies: [{ ID: 'POST', Effects: { [EXPOSED]: 1, THORNS: 1 } }],
      },
      item('BOMB', [damage(10)], { Slot: 'Consumable' }),
      card('SPARK', [damage(4, { DamageType: 'Magical' })]),
      thorns,
    );
    expect(game.use('BOMB').play('SPARK').now).toMatchObject({
      Hero: { Health: 79, Items: [] },
      Enemies: [{ Health: 86 }],
    });
  });

  test('change each pool of Defense by its own type, and never take a cost below 0', () => {
    const ring = item('RING', [
      modifier('DefenseGained', { Add: 2, DamageType: 'Magical' }),
      modifier('CardCost', { Add: -5, Condition: 'CardIs Attack' }),
    ]);
    const game = table(
      { Hero: { Items: ['RING'] }, Hand: ['WARD', 'JAB'] },
      ring,
      card('WARD', [defense(3, { DamageType: 'Both' })], { Cost: 1 }),
    );
    expect(game.play('WARD').play('JAB').hero).toMatchObject({ Energy: 2, Defense: { Physical: 3, Magical: 5 } });
  });
});

describe('amounts', () => {
  test('are rounded down and never negative', () => {
    const game = table(
      { Hero: { Health: 50 }, Hand: ['ODD'] },
      card('ODD', [damage('7 / 2'), damage(-4), { Type: 'Heal', Amount: '0 - 9' }, defense(2.9)]),
    );
    expect(game.play('ODD').now).toMatchObject({
      Hero: { Health: 50, Defense: { Physical: 2 } },
      Enemies: [{ Health: 97 }],
    });
  });

  test('below 0 remove stacks or energy, and fire nothing', () => {
    const watcher = item('WATCHER', [defense(1, { Trigger: 'BuffApplied' })]);
    const game = table(
      { Hero: { Effects: { [MIGHT]: 2 }, Items: ['WATCHER'] }, Hand: ['SAP'] },
      watcher,
      card('SAP', [apply(MIGHT, -5), energy(-9)], { Targets: 'Self' }),
    ).play('SAP');
    expect([game.hero.Effects, game.hero.Energy, game.fired]).toEqual([{}, 0, []]);
  });

  test('are worked out once for AllOpponents', () => {
    const game = table(
      { Hand: ['SWEEP'], Enemies: [{ ID: 'POST', Health: 1 }, { ID: 'POST' }] },
      card('SWEEP', [damage('OpponentCount', { AppliesTo: 'AllOpponents' })]),
    );
    expect(game.play('SWEEP').healths).toEqual([0, 98]);
  });
});

describe('a hit', () => {
  const listener = (id, ...triggers) =>
    effect(
      id,
      triggers.map((Trigger) => energy(1, { Trigger })),
    );
  const spies = [
    listener('VICTIM', 'Death', 'HealthLost', 'DamageTaken', 'Attacked'),
    listener('STRIKER', 'DamageDealt'),
  ];
  const strike = (post) =>
    table(
      {
        Hero: { Effects: { STRIKER: 1 } },
        Hand: ['JAB'],
        Enemies: [{ ID: 'POST', Effects: { VICTIM: 1 }, ...post }, { ID: 'POST' }],
      },
      ...spies,
    ).play('JAB');

  test('fires its triggers in order', () => {
    expect(strike({}).fired).toEqual([
      'Attacked VICTIM',
      'DamageTaken VICTIM',
      'HealthLost VICTIM',
      'DamageDealt STRIKER',
    ]);
  });

  test('that Defense absorbs fires only Attacked, and Defense of the other type is no help', () => {
    expect(strike({ Defense: { Physical: 6 } }).fired).toEqual(['Attacked VICTIM']);
    expect(strike({ Defense: { Magical: 6 } }).healths[0]).toBe(94);
  });

  test('that kills lets the dead fire only Death', () => {
    expect(strike({ Health: 6 }).fired).toEqual(['DamageDealt STRIKER', 'Death VICTIM']);
  });

  test('gives EventAmount as the health really lost', () => {
    const leech = item('LEECH', [{ Type: 'Heal', Trigger: 'DamageDealt', Amount: 'EventAmount' }]);
    expect(
      table(
        { Hero: { Health: 50, Items: ['LEECH'] }, Hand: ['JAB'], Enemies: [{ ID: 'POST', Health: 2 }] },
        leech,
      ).play('JAB').hero.Health,
    ).toBe(52);
  });

  test('is not what LoseHealth is: that ignores Defense and modifiers', () => {
    const game = table(
      { Hand: ['DRAIN'], Enemies: [{ ID: 'POST', Defense: { Physical: 9 }, Effects: { [EXPOSED]: 1, VICTIM: 1 } }] },
      ...spies,
      card('DRAIN', [{ Type: 'LoseHealth', Amount: 4 }]),
    );
    expect([game.play('DRAIN').healths, game.fired]).toEqual([[96], ['HealthLost VICTIM']]);
  });
});

describe('death', () => {
  test('stops a move', () => {
    const game = table(
      { Hero: { Effects: { THORNS: 3 } }, Enemies: [{ ID: 'FLAIL', Health: 6 }, { ID: 'POST' }] },
      thorns,
      enemy('FLAIL', [repeat(5, damage(2)), apply(EXPOSED, 1)]),
    );
    expect(game.endTurn().hero).toMatchObject({ Health: 76, Effects: { THORNS: 3 } });
  });

  test('of the last enemy lets the card finish', () => {
    const game = table(
      { Hero: { Health: 50 }, Hand: ['FINISH'], Enemies: [{ ID: 'POST', Health: 1 }] },
      card('FINISH', [damage(5), damage(5), { Type: 'Heal', Amount: 4 }]),
    );
    expect(game.play('FINISH').now).toMatchObject({
      Hero: { Health: 54 },
      Outcome: 'Victory',
      DiscardPile: ['FINISH'],
    });
    expect(game.events.filter(({ type }) => type === 'Hit')).toHaveLength(1);
  });

  test('of the hero ends everything at once, and is a defeat even with all enemies dead', () => {
    const game = table(
      { Hero: { Health: 3, Items: ['MEDIC'] }, Hand: ['JAB'], Enemies: [{ ID: 'BOMB', Health: 1 }] },
      enemy('BOMB', [], { Components: [damage(9, { Trigger: 'Death', AppliesTo: 'AllOpponents' })] }),
      item(
        'MEDIC',
        ['HealthLost', 'CardPlay', 'MatchEnd'].map((Trigger) => ({ Type: 'Heal', Trigger, Amount: 9 })),
      ),
    ).play('JAB');
    expect([game.now.Outcome, game.hero.Health, game.fired]).toEqual(['Defeat', 0, ['Death BOMB']]);
    expect(game.attempt({ EndTurn: true })).toBe('The match is over.');
  });

  test('uses up only one of two things that prevent it', () => {
    const charm = item(
      'CHARM',
      [{ Type: 'Sequence', Trigger: 'BeforeDeath', Components: [{ Type: 'Heal', Amount: 7 }, { Type: 'Expire' }] }],
      { Slot: 'Consumable' },
    );
    expect(
      table({ Hero: { Health: 1, Items: ['CHARM', 'CHARM'] }, Enemies: [{ ID: 'BRUTE' }] }, charm).endTurn().hero,
    ).toMatchObject({ Health: 7, Items: ['CHARM'] });
  });
});
