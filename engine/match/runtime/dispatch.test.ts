import { describe, expect, test } from 'vitest';
import { cast, copies, eventsOf, gold, part, posts, table } from '../../testing/audited-table';
import { apply, card, damage, defense, draw, EXPOSED, effect, enemy, item, MIGHT, repeat } from '../../testing/table';

const self = { AppliesTo: 'Self' };
const wearing = (Hero = {}) => ({ Health: 50, Items: ['RING'], ...Hero });
const ring = (...components) => item('RING', components);

describe('a trigger fires once for what it names, with its amount, and not when nothing happens', () => {
  const armored = { Defense: { Physical: 3 } };
  test.each([
    ['DefenseGained', [defense(0), defense(4, { DamageType: 'Both' }), defense(2, { DamageType: 'Magical' })], 206],
    ['Heal', [part('Heal', { Amount: 0 }), part('Heal', { Amount: 99 }), part('Heal', { Amount: 5 })], 130],
    ['Heal', [part('GainMaxHealth', { Amount: 1 }), part('LoseMaxHealth', { Amount: 1 })], 101],
    ['HealthLost', [damage(3, self), damage(1, self), part('LoseHealth', { Amount: 1, ...self })], 202],
    ['HealthLost', [30, 4].map((Amount) => part('LoseMaxHealth', { Amount })), 104],
    ['Attacked', [damage(2, self), damage(5, self), damage(5)], 204],
    ['DamageTaken', [damage(3, self), damage(5, self), part('LoseHealth', { Amount: 2, ...self })], 105],
    ['DamageDealt', [damage(0), damage(7)], 107],
    [
      'BuffApplied',
      [apply(MIGHT, 0, self), apply(MIGHT, 3, self), apply(MIGHT, -1, self), apply(EXPOSED, 1, self)],
      103,
    ],
    ['DebuffApplied', [apply(EXPOSED, 2, self), apply(EXPOSED, 5), apply(MIGHT, 1, self)], 102],
    ['DebuffGiven', [apply(EXPOSED, 2, self), apply(EXPOSED, 5), apply(MIGHT, 1)], 105],
    ['BeforeHit', [damage(2, self)], 102],
    ['BeforeHealthLost', [damage(3, self), damage(5, self), part('LoseHealth', { Amount: 0, ...self })], 105],
    ['BeforeHeal', [0, 40, 5].map((Amount) => part('Heal', { Amount })), 140],
    ['BeforeBuff', [apply(MIGHT, 0, self), apply(MIGHT, 2, self), apply(EXPOSED, 1, self)], 102],
    ['BeforeDebuff', [apply(MIGHT, 2, self), apply(EXPOSED, 1, self)], 101],
  ])('%s (%#)', (Trigger, components, expected) => {
    const game = cast(components, { Hero: wearing(armored) }, ring(gold('100 + EventAmount', { Trigger })));
    expect(game.hero.Gold).toBe(expected);
  });

  test.each([
    ['Draw', [draw(5)], 2],
    ['BeforeDraw', [draw(5)], 2],
    ['Shuffle', [draw(5)], 1],
    ['Discard', [part('Discard', { Select: 'All' }), part('Discard', { Select: 'All', From: 'DiscardPile' })], 2],
    ['Exhaust', [part('ExhaustCards', { Select: 'Top' }), part('Exhaust')], 2],
    ['CardAdded', [part('AddCard', { CardID: 'JAB', Amount: 3 })], 3],
    ['Kill', [damage(500), damage(500), part('LoseHealth', { Amount: 500, AppliesTo: 'AllOpponents' })], 2],
    ['MatchEnd', [damage(500, { AppliesTo: 'AllOpponents' })], 1],
    ['MatchEnd', [damage(500, { AppliesTo: 'AllOpponents' }), damage(500, self)], 0],
  ])('%s (%#)', (Trigger, components, times) => {
    const piles = { Hand: ['JAB', 'JAB'], DrawPile: ['JAB'], DiscardPile: ['JAB'], Enemies: posts(9, 9) };
    expect(cast(components, { Hero: wearing(), ...piles }, ring(gold(1, { Trigger }))).hero.Gold).toBe(times);
  });

  test('each type of Defense that is held clears apart', () => {
    const cleared = (Defense) =>
      table(
        { Hero: wearing({ Defense }) },
        ring(gold('100 + EventAmount', { Trigger: 'BeforeDefenseClears' })),
      ).endTurn().hero;
    expect(cleared({ Physical: 1, Magical: 1 })).toMatchObject({ Gold: 202, Defense: { Physical: 0, Magical: 0 } });
    expect([cleared({ Physical: 4 }).Gold, cleared({ Magical: 5 }).Gold]).toEqual([104, 105]);
  });
});

describe('Every, Limit and Per', () => {
  const firings = (fields) => {
    const game = table(
      { Hero: wearing(), Hand: copies(5, 'BLANK') },
      ring(gold(1, { Trigger: 'CardPlay', ...fields })),
    );
    const turn = () => Array.from({ length: 5 }, () => game.play('BLANK').hero.Gold).join('');
    const first = turn();
    game.endTurn();
    return `${first} ${turn()}`;
  };
  test.each([
    [{ Limit: 2 }, '12222 22222'],
    [{ Every: 3 }, '00111 22233'],
    [{ Every: 2, Limit: 3 }, '01122 33333'],
    [{ Every: 3, Per: 'Turn' }, '00111 11222'],
    [{ Every: 2, Limit: 1, Per: 'Turn' }, '01111 12222'],
    [{ Every: 2, When: 'HandSize < 3' }, '00011 11223'],
  ])('%j', (fields, expected) => expect(firings(fields)).toBe(expected));

  test('a count for the turn restarts on a card, an effect, an enemy and the hero', () => {
    const once = (Amount, more = {}) => gold(Amount, { Trigger: 'TurnEnd', Limit: 1, Per: 'Turn', ...more });
    const definitions = [
      card('KEEP', [once(1), part('Retain')]),
      effect('GLOW', [once(1)]),
      enemy('MISER', [], { Components: [once(1)] }),
    ];
    for (const given of [{ Hand: ['KEEP'] }, { Hero: { Effects: { GLOW: 1 } } }, { Enemies: [{ ID: 'MISER' }] }])
      expect(
        table(given, ...definitions)
          .endTurn()
          .endTurn().hero.Gold,
      ).toBe(2);
    const count = (For, Add) => part('ChangeCounter', { Name: 'Beat', Add, For, ...self });
    const game = cast([gold('CounterOf Self Beat'), count('Turn', 5), count('Match', 2)]);
    expect(game.endTurn().play('SPELL').hero.Gold).toBe(2);
  });

  test('a trace says why a component did not run, and only a trace does', () => {
    const watch = ring(gold(1, { Trigger: 'CardPlay', Every: 3 }));
    const game = table({ Hero: wearing(), Hand: copies(5, 'BLANK') }, watch).play('BLANK');
    expect([...eventsOf(game, 'Skipped'), ...eventsOf(game, 'Ran')]).toEqual([]);
    game.session.trace = true;
    game.play('BLANK').play('BLANK').play('BLANK');
    expect(eventsOf(game, 'Skipped').map(({ reason }) => reason.match(/\d of \d/)[0])).toEqual(['2 of 3', '1 of 3']);
    expect(game.fired).toEqual(['CardPlay RING']);
  });
});

describe('who hears', () => {
  test('its own components, its move, its effects, then the hero and the other enemies who watch', () => {
    const hear = (Of) => gold(1, { Trigger: 'HealthLost', Of });
    const game = cast(
      [damage(1)],
      { Hero: wearing(), Hand: ['EAR'], Enemies: [{ ID: 'PAL' }, { ID: 'MARK', Effects: { GLOW: 1 } }], Target: 1 },
      ring(hear('Opponents'), hear('Self')),
      card('EAR', [hear('Opponents')]),
      effect('GLOW', [hear('Self')]),
      enemy('MARK', [hear('Self')], { Components: [hear('Self'), hear('Allies')] }),
      enemy('PAL', [], { Components: [hear('Allies'), hear('Opponents')] }),
    );
    const order = ['Enemy MARK', 'Move MARK', 'Effect GLOW', 'Item RING', 'Card EAR', 'Enemy PAL'];
    expect(eventsOf(game, 'Fired').map(({ cause }) => `${cause.kind} ${cause.id}`)).toEqual(order);
  });

  test("a move's triggers come before effects, and end with its turn", () => {
    const Moves = [
      { Name: 'Wait', Components: [] },
      { Name: 'Spikes', Components: [gold(1, { Trigger: 'TurnStart' }), gold(10, { Trigger: 'TurnEnd' })] },
    ];
    const game = table(
      { Enemies: [{ ID: 'URCHIN', Effects: { GLOW: 1 } }] },
      enemy('URCHIN', [], { Moves }),
      effect('GLOW', [gold(0, { Trigger: 'TurnStart' })]),
    );
    expect([1, 2, 3].map(() => game.endTurn().hero.Gold)).toEqual([0, 11, 11]);
    expect(game.fired.slice(1, 3)).toEqual(['TurnStart URCHIN', 'TurnStart GLOW']);
  });

  test.each([
    [{}, 1],
    [{ In: 'DrawPile' }, 2],
    [{ In: 'DiscardPile' }, 4],
    [{ In: 'ExhaustPile' }, 3],
    [{ In: 'AllPiles' }, 7],
    [{ In: 'Deck' }, 10],
  ])('a card listens from its pile: %j', (fields, expected) => {
    const [Hand, DrawPile, ExhaustPile, DiscardPile] = [1, 2, 3, 4].map((count) => copies(count, 'EAR'));
    const ear = card('EAR', [gold(1, { Trigger: 'DefenseGained', ...fields })]);
    expect(cast([defense(1)], { Hand, DrawPile, DiscardPile, ExhaustPile }, ear).hero.Gold).toBe(expected);
  });

  test('a card hears the start and the end of the match in any pile', () => {
    const ear = card('EAR', [damage(500), gold(1, { Trigger: 'MatchStart' }), gold(10, { Trigger: 'MatchEnd' })]);
    expect(table({ Deck: copies(7, 'EAR') }, ear).play('EAR').hero.Gold).toBe(77);
  });

  test('a card tells itself from other cards', () => {
    const ear = card('EAR', [gold(1, { Trigger: 'Discard' }), gold(10, { Trigger: 'Discard', Of: 'OtherCards' })]);
    expect(cast([part('Discard', { Select: 'Top' })], { Hand: copies(3, 'EAR') }, ear).hero.Gold).toBe(21);
  });

  test('CardPlay tells the energy spent, the card, and each of its targets', () => {
    const echo = ring(damage('EventAmount', { Trigger: 'CardPlay', When: 'CardNamed SPELL' }));
    const healths = (Targets) =>
      cast([], { Hero: wearing(), Enemies: posts(9, 9), Card: { Cost: 2, Targets } }, echo).healths;
    expect([healths('SingleOpponent'), healths('AllOpponents')]).toEqual([
      [7, 9],
      [7, 7],
    ]);
  });

  test('a component that is running does not fire itself, but does fire its twin', () => {
    const echo = ring(defense(1, { Trigger: 'DefenseGained' }));
    const gained = (Items) => cast([defense(10)], { Hero: { Items } }, echo).hero.Defense.Physical;
    expect([gained(['RING']), gained(['RING', 'RING'])]).toEqual([11, 14]);
  });

  test('an effect that has ended hears no more, and the dead hear only their death', () => {
    const on = { Trigger: 'DefenseGained' };
    const brief = effect('BRIEF', [gold(1, { ...on, SpendsStack: true }), gold(10, on)]);
    expect(cast([repeat(3, defense(1))], { Hero: { Effects: { BRIEF: 2 } } }, brief).hero.Gold).toBe(12);
    const Components = [
      gold(1, { Trigger: 'Death' }),
      gold(10, { Trigger: 'Death', Of: 'Allies' }),
      gold(100, { Trigger: 'Attacked' }),
    ];
    const Enemies = copies(3, { ID: 'GHOST' });
    const slay = damage(500, { AppliesTo: 'FirstOpponent' });
    expect(cast([slay, slay], { Enemies }, enemy('GHOST', [], { Components })).hero.Gold).toBe(21 + 11);
  });
});

describe('an early trigger', () => {
  test.each([
    [{ Add: -3 }, 7, 3],
    [{ Multiply: 1.55 }, 15, 5],
    [{ AtMost: 4 }, 4, 6],
    [{ Set: 2, Add: 1, Multiply: 3, AtMost: 20 }, 9, 1],
    [{ Add: -30 }, 0, 10],
  ])('can change the amount: %j', (fields, lost, difference) => {
    const change = part('Sequence', {
      Trigger: 'BeforeHit',
      Components: [part('ChangeAmount', fields), gold('Result')],
    });
    expect(cast([damage(10, self)], { Hero: wearing() }, ring(change)).hero).toMatchObject({
      Health: 50 - lost,
      Gold: difference,
    });
  });

  test.each([
    ['BeforeHit', damage(5, self)],
    ['BeforeHealthLost', part('LoseHealth', { Amount: 5, ...self })],
    ['BeforeHeal', part('Heal', { Amount: 5 })],
    ['BeforeBuff', apply(MIGHT, 5, self)],
    ['BeforeDebuff', apply(EXPOSED, 5, self)],
    ['BeforeDraw', draw(1)],
  ])('%s can cancel, and then nobody else hears', (Trigger, component) => {
    const guard = ring(part('Cancel', { Trigger }), gold(100, { Trigger }));
    const game = cast(
      [component, gold('Result')],
      { Hero: wearing({ Defense: { Physical: 2 } }), DrawPile: ['JAB'] },
      guard,
    );
    expect(game.hero).toMatchObject({ Health: 50, Gold: 0, Defense: { Physical: 2 } });
    expect([game.hero.Effects, game.now.Hand]).toEqual([{}, []]);
    expect(eventsOf(game, 'Prevented')).toMatchObject([{ who: 0, trigger: Trigger }]);
  });

  test('once one has saved the hero from death, the next is not spent', () => {
    const rescue = ring(part('Heal', { Trigger: 'BeforeDeath', Amount: 1 }));
    expect(cast([damage(99, self)], { Hero: { Items: ['RING', 'RING'] } }, rescue).hero.Health).toBe(1);
  });

  test('that kills its victim stops the hit', () => {
    const frail = enemy('FRAIL', [], {
      Components: [part('LoseHealth', { Trigger: 'BeforeHit', Amount: 500, ...self })],
    });
    expect(eventsOf(cast([damage(5)], { Enemies: [{ ID: 'FRAIL' }] }, frail), 'Hit')).toEqual([]);
  });
});
