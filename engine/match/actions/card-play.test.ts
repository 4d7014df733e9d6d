import { describe, expect, test } from 'vitest';
import {
  apply,
  card,
  damage,
  defense,
  draw,
  EXPOSED,
  effect,
  enemy,
  energy,
  item,
  repeat,
  table,
  when,
} from '../../testing/table';

const two = [{ ID: 'POST' }, { ID: 'POST', Effects: { [EXPOSED]: 1 } }];

describe('a played card', () => {
  test('is paid for and out of the hand while it runs', () => {
    const game = table(
      { Hand: ['COUNT', 'BLANK', 'BLANK'] },
      card('COUNT', [damage('HandSize * 10 + Energy'), defense('X')], { Cost: 2 }),
    ).play('COUNT');
    expect([game.healths, game.hero.Defense.Physical]).toEqual([[79], 2]);
  });

  test('counts itself for EvenOdd, whatever it draws first; a trigger counts the hand as it is', () => {
    const parity = { Type: 'EvenOdd', Even: [defense(10)], Odd: [defense(1)] };
    const game = table(
      { Hero: { Items: ['COIN'] }, Hand: ['STANCE', 'BLANK'], DrawPile: ['JAB', 'JAB'] },
      card('STANCE', [draw(2), parity]),
      item('COIN', [{ ...parity, Trigger: 'CardPlay' }]),
    );
    expect(game.play('STANCE').hero.Defense.Physical).toBe(11);
  });

  test('fires CardPlay only on holders that were there before it', () => {
    const game = table(
      { Hand: ['POWER', 'POWER'] },
      effect('ECHO', [defense(1, { Trigger: 'OnCardPlay' })]),
      card('POWER', [apply('ECHO', 1, { Trigger: 'CardPlay' })], { Targets: 'Self' }),
    );
    expect([game.play('POWER').fired.length, game.play('POWER').fired.length]).toEqual([0, 1]);
  });

  test("gives a CardPlay trigger the card's target, or each enemy", () => {
    const game = table(
      { Hero: { Items: ['BARB'] }, Hand: ['JAB', 'WAVE'], Enemies: [{ ID: 'POST' }, { ID: 'POST' }] },
      item('BARB', [damage(1, { Trigger: 'CardPlay' })]),
      card('WAVE', [], { Targets: 'AllOpponents' }),
    );
    expect([game.play('JAB', 1).healths, game.play('WAVE').healths]).toEqual([
      [100, 93],
      [99, 92],
    ]);
  });

  test('on all enemies runs once for each only what mentions Target', () => {
    const wave = card(
      'WAVE',
      [
        damage(4),
        energy(1),
        when(`HasEffect Target ${EXPOSED}`, [damage(10), defense(3)]),
        defense('Health Target / 40'),
      ],
      { Targets: 'AllOpponents' },
    );
    // 96 and 79 health are left, which give 2 and 1 Defense.
    expect(table({ Hand: ['WAVE'], Enemies: two }, wave).play('WAVE').now).toMatchObject({
      Hero: { Energy: 4, Defense: { Physical: 6 } },
      Enemies: [{ Health: 96 }, { Health: 79 }],
    });
  });

  test('that uses a weapon does nothing without one', () => {
    expect(table({ Hand: ['SWING'] }, card('SWING', [{ Type: 'Weapon' }])).play('SWING').healths).toEqual([100]);
  });

  test('upgraded has only the stated changes', () => {
    const combo = card(
      'COMBO',
      [
        repeat(2, damage(3, { Upgrade: { Amount: 5 } })),
        defense(4, { Upgrade: 'Add' }),
        { Type: 'Exhaust', Upgrade: 'Remove' },
      ],
      { Cost: 2, Upgrade: { Cost: 1 } },
    );
    const play = (Upgraded) => table({ Hand: [{ ID: 'COMBO', Upgraded }] }, combo).play('COMBO').now;
    expect(play(false)).toMatchObject({
      Hero: { Energy: 1, Defense: { Physical: 0 } },
      Enemies: [{ Health: 94 }],
      DiscardPile: [],
    });
    expect(play(true)).toMatchObject({
      Hero: { Energy: 2, Defense: { Physical: 4 } },
      Enemies: [{ Health: 90 }],
      ExhaustPile: [],
    });
  });
});

describe('triggers', () => {
  const onHeal = [energy(1, { Trigger: 'Heal' })];
  const mend = card('MEND', [{ Type: 'Heal', Amount: 1 }]);

  test('resolve class, items, effects and then cards, each in its order', () => {
    const game = table(
      {
        Hero: { Class: 'CLASS', Health: 9, Items: ['I2', 'I1'], Effects: { E2: 1, E1: 1 } },
        Hand: ['C2', 'MEND', 'C1'],
        DiscardPile: ['C1'],
      },
      { Kind: 'Class', ID: 'CLASS', Name: 'Class', Health: 50, Deck: ['JAB'], Components: onHeal },
      mend,
      ...['1', '2'].flatMap((n) => [item(`I${n}`, onHeal), effect(`E${n}`, onHeal), card(`C${n}`, onHeal)]),
    );
    expect(game.play('MEND').fired.map((each) => each.slice(5))).toEqual(['CLASS', 'I2', 'I1', 'E2', 'E1', 'C2', 'C1']);
  });

  test('resolve depth first, and a running component does not fire again on its own copy', () => {
    const game = table(
      { Hero: { Health: 9, Items: ['ECHO', 'ECHO'] }, Hand: ['MEND'] },
      mend,
      item('ECHO', [{ Type: 'Heal', Trigger: 'Heal', Amount: 1 }]),
    );
    // The card heals 1; each copy heals 1 and sets off the other once.
    expect(game.play('MEND').hero.Health).toBe(14);
  });

  test('with Of have whoever it happened to as their Target', () => {
    const game = table(
      { Hand: ['JAB'], Enemies: [{ ID: 'MEDIC' }, { ID: 'POST' }] },
      enemy('MEDIC', [], {
        Components: [
          defense(2, { Trigger: 'HealthLost', Of: 'Allies', AppliesTo: 'Target' }),
          damage(1, { Trigger: 'CardPlay', Of: 'Opponents' }),
        ],
      }),
    );
    expect(game.play('JAB', 1).now).toMatchObject({
      Hero: { Health: 79 },
      Enemies: [{ Defense: { Physical: 0 } }, { Defense: { Physical: 2 } }],
    });
  });

  test('give DebuffApplied its source and its stacks', () => {
    const spite = effect('SPITE', [damage('EventAmount', { Trigger: 'DebuffApplied' })]);
    expect(
      table(
        { Hand: ['HEX'], Enemies: [{ ID: 'POST', Effects: { SPITE: 1 } }] },
        spite,
        card('HEX', [apply(EXPOSED, 3)]),
      ).play('HEX').hero.Health,
    ).toBe(77);
  });

  test('on a card can watch other cards from another pile', () => {
    const boomerang = card('BOOMERANG', [
      {
        Type: 'MoveCards',
        Trigger: 'CardPlay',
        Of: 'OtherCards',
        In: 'DiscardPile',
        When: 'CardIs Attack',
        Select: 'This',
        To: 'Hand',
      },
    ]);
    const game = table({ Hand: ['BLANK', 'JAB'], DiscardPile: ['BOOMERANG'] }, boomerang);
    expect([game.play('BLANK').now.Hand, game.play('JAB').now.Hand]).toEqual([['JAB'], ['BOOMERANG']]);
  });
});

describe('discarding', () => {
  const toss = card('TOSS', [{ Type: 'Discard', Amount: 2 }]);
  const bait = (id) => card(id, [defense('HandSize', { Trigger: 'Discard' })]);

  test('moves all the cards, then fires their triggers in hand order', () => {
    const game = table({ Hand: ['TOSS', 'A', 'JAB', 'B'] }, toss, bait('A'), bait('B'))
      .play('TOSS')
      .choose('B', 'A');
    expect([game.fired, game.hero.Defense.Physical]).toEqual([['Discard A', 'Discard B'], 2]);
  });

  test('asks nothing when there are no more cards than it wants', () => {
    const game = table({ Hand: ['TOSS', 'JAB', 'BLANK'] }, toss).play('TOSS');
    expect([game.session.choice, game.now.Hand]).toEqual([null, []]);
  });
});

describe('a refused command', () => {
  test.each([
    [{ Play: 'HEAVY' }, 'Not enough Energy: Heavy costs 4, and you have 3.'],
    [{ Play: 'STONE' }, "Stone can't be played."],
    [{ Play: 'JAB', Target: 0 }, 'That enemy is dead.'],
    [{ Play: 'JAB', Target: 7 }, 'It must be aimed at an enemy.'],
    [{ Play: 'BLANK' }, 'That card is not in your hand.'],
    [{ Choose: ['JAB'] }, 'There is no choice to make.'],
    [{ Use: 'RING' }, 'Ring is not a consumable.'],
  ])('%j changes nothing and says why', (step, reason) => {
    const game = table(
      {
        Hero: { Items: ['RING'] },
        Hand: ['HEAVY', 'STONE', 'JAB'],
        Enemies: [{ ID: 'POST', Health: 0 }, { ID: 'POST' }],
      },
      card('HEAVY', [], { Cost: 4 }),
      card('STONE', [{ Type: 'Inert' }]),
      item('RING', []),
    );
    const before = JSON.stringify(game.session.state);
    expect(game.attempt(step)).toBe(reason);
    expect(JSON.stringify(game.session.state)).toBe(before);
  });
});
