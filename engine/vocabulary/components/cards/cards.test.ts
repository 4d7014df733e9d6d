import { describe, expect, test } from 'vitest';
import { cast, copies, eventsOf, gold, outcomes, part, posts, table } from '../../../testing/audited-table';
import { card, damage, defense, draw, item, modifier } from '../../../testing/table';

const LETTERS = [...'ABCDE'].map((id, Cost) => card(id, [damage(1, { Upgrade: { Amount: 5 } }), defense(1)], { Cost }));
const spell = (components, given = {}, ...more) => cast(components, given, ...LETTERS, ...more);
const word = (pile) => pile.map((entry) => (entry.ID ? `${entry.ID}+` : entry)).join('');
const piles = { Hand: [...'ABCD'], DrawPile: [...'ECA'], DiscardPile: [...'BD'] };

describe('picking cards', () => {
  const exhaust = (fields, given = {}) => spell([part('ExhaustCards', fields), gold('Result')], { ...piles, ...given });

  test.each([
    [{ Select: 'All' }, 'ABCD'],
    [{ Select: 'All', Where: 'PrintedCost >= 2' }, 'CD'],
    [{ Select: 'Top' }, 'A'],
    [{ Select: 'Top', Amount: 2, Where: 'PrintedCost > 0' }, 'BC'],
    [{ Select: 'Bottom', Amount: 3 }, 'BCD'],
    [{ Select: 'Bottom', Amount: 5 }, 'ABCD'],
    [{ Select: 'Top', From: 'DrawPile', Amount: 2 }, 'EC'],
    [{ Select: 'Bottom', From: 'DrawPile' }, 'A'],
    [{ Select: 'All', From: 'DrawPile', LookAt: 2 }, 'EC'],
    [{ Select: 'Top', From: 'DiscardPile' }, 'D'],
    [{ Select: 'Random', Amount: 4 }, 'ABCD'],
    [{ Amount: 4 }, 'ABCD'],
    [{ Amount: 'Turn - 1' }, ''],
    [{ Select: 'Any', Amount: 'Turn - 1' }, ''],
    [{ Select: 'Any', Where: 'PrintedCost > 9' }, ''],
  ])('%j needs no choice', (fields, taken) => {
    const game = exhaust(fields);
    expect([game.session.choice, word(game.now.ExhaustPile), game.hero.Gold]).toEqual([null, taken, taken.length]);
  });

  test.each([
    [{}, 1, 1, 'Exhaust 1 card'],
    [{ Amount: 3 }, 3, 3, 'Exhaust 3 cards'],
    [{ Select: 'Any', Amount: 2 }, 0, 2, 'Exhaust up to 2 cards'],
    [{ Select: 'Any', Amount: 9 }, 0, 4, 'Exhaust any cards'],
    [{ Select: 'Any' }, 0, 4, 'Exhaust any cards'],
  ])('%j asks', (fields, min, max, prompt) => {
    expect(exhaust(fields).session.choice).toMatchObject({ min, max, prompt, purpose: 'lose' });
  });

  test.each([
    [part('MoveCards', { From: 'DiscardPile', To: 'Hand' }), 'gain'],
    [part('MoveCards', { From: 'DiscardPile', To: 'BottomOfDrawPile' }), 'lose'],
    [part('MoveCards', { To: 'TopOfDrawPile' }), 'lose'],
    [part('AddKeyword', { Keyword: 'Retain' }), 'gain'],
    [part('AddKeyword', { Keyword: 'Innate' }), 'gain'],
    [part('AddKeyword', { Keyword: 'Ethereal' }), 'lose'],
  ])('%j tells a bot whether a pick is welcome', (component, purpose) => {
    expect(spell([component], piles).session.choice.purpose).toBe(purpose);
  });

  test('chosen cards go in hand order, and random ones can be any', () => {
    expect(word(exhaust({ Amount: 2 }).choose('D', 'B').now.ExhaustPile)).toBe('BD');
    const random = (Amount) => (Seed) =>
      word(exhaust({ Select: 'Random', Amount }, { Seed, Hand: [...'ABC'] }).now.ExhaustPile);
    expect([outcomes(random(1), 12), outcomes(random(2), 12)]).toEqual([[...'ABC'], ['AB', 'AC', 'BC']]);
  });

  test('a choice from the draw pile does not give away its order', () => {
    const search = card('SEARCH', [part('ExhaustCards', { From: 'DrawPile' })]);
    const shuffleIn = part('MoveCards', { Select: 'All', From: 'DiscardPile', To: 'DrawPile' });
    const offered = (Seed) =>
      spell([shuffleIn], { Seed, Hand: ['SEARCH'], DiscardPile: [...'ABCD'] }, search)
        .play('SEARCH')
        .session.choice.options.map(({ copy }) => copy.id)
        .join();
    expect(outcomes(offered, 4)).toHaveLength(1);
  });

  test('a trace marks a look at the draw pile, so that a preview can keep it secret', () => {
    const looks = ['DrawPile', 'Hand'].map((From) => part('PickCards', { Select: 'Top', From }));
    const game = table({ Hand: ['PEEK', 'JAB'], DrawPile: ['JAB'] }, card('PEEK', looks));
    game.session.trace = true;
    expect(eventsOf(game.play('PEEK'), 'Ran').map(({ looked }) => looked)).toEqual([true, undefined]);
  });

  test('the top of an empty draw pile is the shuffled discard pile', () => {
    expect(exhaust({ Select: 'Top', From: 'DrawPile' }, { DrawPile: [], DiscardPile: ['B'] }).now.ExhaustPile).toEqual([
      'B',
    ]);
  });

  test('Then runs for each card, and the card in question is this one again afterwards', () => {
    const each = part('PickCards', { Select: 'All', Then: [gold('PrintedCost')] });
    expect(spell([each, gold('100 * PrintedCost')], { ...piles, Card: { Cost: 1 } }).hero.Gold).toBe(106);
    expect(spell([draw(2, { Then: [gold('PrintedCost')] }), gold('100 * Result')], piles).hero.Gold).toBe(206);
    const loop = (fields) =>
      spell([part('ForEachCard', { ...fields, Components: [gold('PrintedCost')] }), gold('100 * Result')], piles).hero
        .Gold;
    expect([loop({}), loop({ From: 'DrawPile', Where: 'PrintedCost > 0' })]).toEqual([406, 206]);
  });

  test.each([
    [draw(1), false],
    [part('PickCards', { Select: 'Top', From: 'DrawPile' }), false],
    [part('Discard', { Select: 'Random' }), false],
    [part('Discard', { Select: 'Random', Amount: 4 }), true],
    [part('Discard', { Select: 'Top' }), true],
  ])('%j can be undone only if it showed nothing hidden', (component, canUndo) => {
    expect(spell([component], piles).session.canUndo).toBe(canUndo);
  });
});

describe('where cards go', () => {
  const given = { Hand: ['A'], DrawPile: [...'BC'], DiscardPile: ['D'], Card: { Targets: 'NoTarget' } };
  const layout = ({ now }) => [now.Hand, now.DrawPile, now.DiscardPile.slice(0, -1)].map(word).join('/');

  test.each([
    ['Hand', 'AE/BC/D'],
    ['TopOfDrawPile', 'A/EBC/D'],
    ['BottomOfDrawPile', 'A/BCE/D'],
    ['DiscardPile', 'A/BC/DE'],
  ])('%s', (Pile, expected) => {
    const added = spell([part('AddCard', { CardID: 'E', Pile })], given);
    const moved = spell([part('MoveCards', { From: 'ExhaustPile', To: Pile })], { ...given, ExhaustPile: ['E'] });
    expect([layout(added), layout(moved), added.now.Deck.length]).toEqual([expected, expected, 5]);
  });

  test('DrawPile is any place in it', () => {
    const place = (Seed) =>
      word(spell([part('AddCard', { CardID: 'E', Pile: 'DrawPile' })], { ...given, Seed }).now.DrawPile);
    expect(outcomes(place, 12)).toEqual(['BCE', 'BEC', 'EBC']);
  });

  test('the deck gains and loses cards for good', () => {
    const game = spell(
      [part('AddCard', { CardID: 'E', Pile: 'Deck', Upgraded: true }), part('RemoveCards', { Where: 'CardNamed B' })],
      given,
    );
    expect([layout(game), word(game.now.Deck)]).toEqual(['A/C/DE+', 'SPELLACDE+']);
  });

  test('a hand holds ten', () => {
    const full = { Hand: copies(9, 'A'), DrawPile: [...'BC'] };
    expect(layout(spell([part('AddCard', { CardID: 'E', Amount: 2 })], full))).toBe('AAAAAAAAAE/BC/E');
    expect(layout(spell([draw(2)], full))).toBe('AAAAAAAAAB/C/');
    const kept = table({ Hand: copies(7, 'KEEP'), DrawPile: copies(6, 'JAB') }, card('KEEP', [part('Retain')]));
    expect(kept.endTurn().now.Hand).toHaveLength(10);
  });

  test('a match holds 2,000', () => {
    const game = spell([
      part('AddCard', { CardID: 'A', Amount: 1998, Pile: 'DiscardPile' }),
      part('CopyCards', { Select: 'This', Copies: 3 }),
      gold('Result'),
      part('AddCard', { CardID: 'A' }),
      gold('Result'),
    ]);
    expect(game.hero.Gold).toBe(1);
  });

  test('a shuffle can give any order, with Innate cards on top', () => {
    expect(outcomes((Seed) => word(table({ Seed, Deck: [...'ABC'] }, ...LETTERS).now.Hand), 30)).toHaveLength(6);
    expect(outcomes((Seed) => word(spell([draw(2)], { Seed, DiscardPile: [...'AB'] }).now.Hand), 8)).toEqual([
      'AB',
      'BA',
    ]);
    const first = (Seed) =>
      table({ Seed, Deck: ['FIRST', ...copies(20, 'JAB')] }, card('FIRST', [part('Innate')])).now.Hand[0];
    expect(outcomes(first, 3)).toEqual(['FIRST']);
  });

  test('a turn draws five, through a reshuffle if need be, and counts them', () => {
    for (const size of [0, 2, 5, 7]) {
      const game = table(
        { DrawPile: copies(size, 'COUNT'), Hand: copies(5, 'COUNT') },
        card('COUNT', [gold('Times Self Draw Turn')]),
      );
      expect([game.endTurn().now.Hand.length, game.play('COUNT').hero.Gold]).toEqual([5, 5]);
    }
  });
});

describe('changes to a copy', () => {
  const onHand = (Type, fields) => part(Type, { Select: 'All', ...fields });
  const bonus = (Stat, fields) => onHand('AddBonus', { Stat, ...fields });

  test.each([
    [
      [bonus('DamageDealt', { Add: 2 }), bonus('DamageDealt', { Add: 3 })],
      [6, 1, 2],
    ],
    [
      [bonus('DefenseGained', { Add: 2 }), bonus('DefenseGained', { Add: 1, For: 'Turn' })],
      [1, 4, 2],
    ],
    [[bonus('CardCost', { Add: -1 })], [1, 1, 1]],
    [
      [bonus('CardCost', { Set: 0 }), bonus('CardCost', { Set: 3, For: 'Turn' }), bonus('CardCost', { Add: -1 })],
      [1, 1, 3],
    ],
    [[onHand('UpgradeCards')], [5, 1, 2]],
  ])('%j give its damage, Defense and cost', (components, expected) => {
    const game = spell(components, { Hand: ['C'] });
    expect(eventsOf(game, 'CardChanged')).toHaveLength(components.length);
    expect([100 - game.play('C').healths[0], game.hero.Defense.Physical, 3 - game.hero.Energy]).toEqual(expected);
  });

  test.each([
    ['Turn', 1],
    ['Match', 7],
    ['Run', 7],
  ])('for the %s', (For, dealt) => {
    const game = spell([bonus('DamageDealt', { Add: 2, For }), onHand('UpgradeCards', { For })], { Hand: ['A'] });
    expect([eventsOf(game, 'CardChanged').length, game.endTurn().play('A').healths]).toEqual([2, [100 - dealt]]);
  });

  test('are copied with it', () => {
    const game = spell([bonus('DamageDealt', { Add: 2 }), onHand('CopyCards', { Copies: 2 }), gold('Result')], {
      Hand: ['A'],
    });
    expect([game.hero.Gold, game.play('A').play('A').play('A').healths]).toEqual([2, [91]]);
  });

  test('an upgrade passes over cards that have none, or have it already', () => {
    const Hand = ['A', 'JAB', { ID: 'B', Upgraded: true }];
    const upgrades = (...periods) =>
      spell([...periods.map((For) => onHand('UpgradeCards', { For })), gold('Result')], { Hand }).hero.Gold;
    expect([upgrades('Match'), upgrades('Run'), upgrades('Match', 'Match'), upgrades('Match', 'Run')]).toEqual([
      1, 1, 0, 1,
    ]);
  });

  test('keywords come and go one by one', () => {
    const odd = card('ODD', [part('Exhaust'), part('Retain')]);
    const nextTurn = (Type, Keyword) =>
      spell([onHand(Type, { Keyword })], { Hand: ['ODD'], DrawPile: copies(5, 'A') }, odd).endTurn();
    expect(nextTurn('RemoveKeyword', 'Exhaust').play('ODD').now.DiscardPile).toContain('ODD');
    expect(nextTurn('RemoveKeyword', 'Retain').now.DiscardPile).toContain('ODD');
    expect(nextTurn('AddKeyword', 'Ethereal').now.ExhaustPile).toEqual(['ODD']);
    expect(nextTurn('AddKeyword', 'Inert').attempt({ Play: 'ODD' })).toMatch(/can't be played/);
  });

  test('a counter is kept by name on that copy, never below 0', () => {
    const count = (fields, Name = 'Beat') => part('ChangeCounter', { Name, ...fields });
    const read = (...changes) => spell([...changes, gold('Counter Beat')]).hero.Gold;
    expect([
      read(count({ Add: 2 }), count({ Add: 3 }), count({ Add: 9 }, 'Other')),
      read(count({ Add: 5 }), count({ Set: 2 })),
      read(count({ Add: -5 }), count({ Add: 1 })),
    ]).toEqual([5, 2, 1]);
  });
});

describe('AddRandomCard', () => {
  const pool = [
    card('MINE', [damage(1, { Upgrade: { Amount: 2 } })], { ClassRestrictions: ['ME'], Rarity: 'Rare' }),
    card('YOURS', [], { ClassRestrictions: ['YOU'], Tags: ['Blade'], Classification: 'Attack' }),
    card('HEX', [], { Classification: 'Curse' }),
    card('SECRET', [], { Group: 'Restricted', Tags: ['Blade'] }),
    ...['ME', 'YOU'].map((ID) => ({ Kind: 'Class', ID, Name: ID, Health: 50, Deck: ['JAB'] })),
  ];
  const add = (fields, Hero = { Class: 'ME' }) =>
    cast(
      [part('AddRandomCard', fields), gold('Result')],
      { Hero: { ...Hero, Gold: 0 }, Card: { Group: 'Restricted' } },
      ...pool,
    );
  const offered = ({ session, now }) =>
    (session.choice?.options.map(({ copy }) => copy.id) ?? now.Hand).sort().join(' ');

  test.each([
    [{}, 'MINE'],
    [{ Pool: 'Neutral' }, 'BLANK JAB'],
    [{ Pool: 'Any' }, 'BLANK JAB MINE YOURS'],
    [{ Pool: 'Any', Rarity: 'Rare' }, 'MINE'],
    [{ Pool: 'Neutral', Classification: 'Attack' }, 'JAB'],
    [{ Classification: 'Curse' }, 'HEX'],
    [{ Tag: 'Blade' }, 'SECRET YOURS'],
    [{ Rarity: 'Epic' }, ''],
  ])('%j picks from', (fields, expected) => expect(offered(add({ Options: 5, ...fields }))).toBe(expected));

  test('gives a bare hero neutral cards, and the one that is chosen', () => {
    const game = add({ Options: 2, Upgraded: true }, {});
    expect(game.session.choice).toMatchObject({ min: 1, max: 1, options: copies(2, { card: -1 }) });
    expect(game.choose('JAB').now.Hand).toEqual(['JAB']);
  });

  test('adds as many as it says, upgraded if it says so', () => {
    const game = add({ Amount: 2, Upgraded: true, Then: [gold(10)] });
    expect([word(game.now.Hand), game.hero.Gold]).toEqual(['MINE+MINE+', 22]);
  });
});

describe('playing cards', () => {
  const playTop = part('PlayCards', { Select: 'Top', From: 'DrawPile' });

  test('for free keeps the aim, or finds a living enemy', () => {
    const given = { DrawPile: ['JAB'], Enemies: posts(9, 9), Target: 1 };
    expect(cast([playTop], given).now).toMatchObject({
      Hero: { Energy: 3 },
      DiscardPile: ['JAB', 'SPELL'],
      Enemies: [{ Health: 9 }, { Health: 3 }],
    });
    expect(cast([damage(9), playTop], given).healths).toEqual([3, 0]);
    expect(cast([playTop], { DrawPile: ['JAB'], Card: { Targets: 'Self' } }).healths).toEqual([94]);
    expect(cast([damage(500), playTop], { DrawPile: ['JAB'] }).now.DrawPile).toEqual(['JAB']);
  });

  test('for free spends no X, and leaves an Inert card where it is', () => {
    expect(cast([playTop], { DrawPile: ['ALL'] }, card('ALL', [gold('X + 1')], { Cost: 'X' })).hero.Gold).toBe(1);
    expect(cast([playTop], { DrawPile: ['LUMP'] }, card('LUMP', [part('Inert')])).now.DrawPile).toEqual(['LUMP']);
  });

  test.each([
    ['SingleOpponent', 1],
    ['AllOpponents', -1],
  ])('again repeats its X and its hand, and is no second card (%s)', (Targets, target) => {
    const echo = item('ECHO', [part('PlayCards', { Trigger: 'CardPlay', Select: 'That' })]);
    const components = [gold('X'), part('EvenOdd', { Even: [gold(10)], Odd: [gold(100)] })];
    const game = cast(components, { Hero: { Items: ['ECHO'] }, Hand: ['JAB'], Card: { Cost: 'X', Targets } }, echo);
    expect([game.hero.Gold, game.now.DiscardPile]).toEqual([26, ['SPELL']]);
    expect(eventsOf(game, 'CardPlayed')).toMatchObject(copies(2, { target }));
  });

  test('a card that has moved itself stays there', () => {
    const { now } = cast([part('MoveCards', { Select: 'This', To: 'Hand' })]);
    expect([now.Hand, now.DiscardPile]).toEqual([['SPELL'], []]);
  });

  test('is forbidden by what is in the hand or worn, after so many that fit', () => {
    const ban = part('ForbidPlay', { Where: 'CardIs Attack', After: 1 });
    for (const given of [
      { Hand: ['BAN', 'JAB', 'JAB', 'BLANK', 'BLANK'] },
      { Hero: { Items: ['CHAIN'] }, Hand: ['JAB', 'JAB', 'BLANK', 'BLANK'] },
    ]) {
      const game = table(given, card('BAN', [ban]), item('CHAIN', [ban]))
        .play('BLANK')
        .play('JAB');
      expect([game.attempt({ Play: 'JAB' }), game.attempt({ Play: 'BLANK' })]).toEqual([
        expect.stringMatching(/^(Ban|Chain) forbids/),
        null,
      ]);
      expect(game.endTurn().attempt({ Play: 'JAB' })).toBeNull();
    }
  });

  test('a ban on a target binds only cards that are aimed at it', () => {
    const chain = item('CHAIN', [part('ForbidPlay', { Condition: 'Health Target > 50' })]);
    const game = table({ Hero: { Items: ['CHAIN'] }, Hand: ['JAB', 'BLANK'], Enemies: posts(60, 40) }, chain);
    expect(
      [{ Play: 'JAB', Target: 0 }, { Play: 'JAB', Target: 1 }, { Play: 'BLANK' }].map(
        (step) => game.attempt(step) === null,
      ),
    ).toEqual([false, true, true]);
  });

  test('a cost of X is not modified', () => {
    const tax = item('TAX', [modifier('CardCost', { Add: 1 })]);
    expect(cast([gold('X')], { Hero: { Items: ['TAX'] }, Card: { Cost: 'X' } }, tax).hero).toMatchObject({
      Gold: 3,
      Energy: 0,
    });
  });

  test('ChooseOne runs the one mode that is picked', () => {
    const game = cast([part('ChooseOne', { Options: [1, 2].map((amount) => ({ Components: [gold(amount)] })) })]);
    expect(game.session.choice).toMatchObject({ min: 1, max: 1 });
    expect(game.choose(1).hero.Gold).toBe(2);
  });
});
