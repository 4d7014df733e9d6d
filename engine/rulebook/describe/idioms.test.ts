import { describe, expect, test } from 'vitest';
import { plainText } from '../../spans';
import {
  apply,
  bookWithProps,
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
  table,
  when,
} from '../../testing/table';
import { describeId, effectView, matchView } from '../../view';
import { eventPagesView } from '../../view/run/events';

const textOf = (definition, ...others) => describeId(bookWithProps(definition, ...others), definition.ID).text;
const gain = (id, amount = 1, more = {}) => apply(id, amount, { AppliesTo: 'Self', ...more });
const spend = (Trigger, more = {}) => ({ Type: 'Sequence', Components: [], Trigger, SpendsStack: true, ...more });

describe('an effect with no bearer at hand', () => {
  const sting = effect('STING', [
    damage(2, { Trigger: 'TurnEnd', AppliesTo: 'AllOpponents' }),
    draw(1, { Trigger: 'Attacked' }),
  ]);
  const forHero = 'At the end of your turn, deal 2 damage to all enemies. Whenever you are attacked, draw 1 card.';
  const forEnemy =
    "At the end of the bearer's turn, it deals 2 damage to you. Whenever the bearer is attacked, you draw 1 card.";
  const forEither = forEnemy.replace('to you', 'to all opponents');
  const relay = effect('RELAY', [apply('STING', 1, { Trigger: 'Attacked' })]);
  const fight = { Kind: 'Encounter', ID: 'FIGHT', Enemies: [{ ID: 'RAT', Effects: { STING: 1 } }] };

  test.each([
    ['a card gives it to its player', [card('A', [gain('STING')])], forHero],
    ['a move gives it to you', [enemy('A', [apply('STING', 1)])], forHero],
    ['a card gives it to its target', [card('A', [apply('STING', 1)])], forEnemy],
    ['an enemy takes it', [enemy('A', [gain('STING')])], forEnemy],
    ['an encounter starts with it', [fight, enemy('RAT', [])], forEnemy],
    ["the hero's effect gives it to attackers", [relay, card('A', [gain('RELAY')])], forEnemy],
    [
      'only an upgrade turns it round',
      [card('A', [gain('STING', 1, { Upgrade: { AppliesTo: 'Target' } })])],
      forEither,
    ],
    ['a card only takes it away from its target', [card('A', [gain('STING'), apply('STING', -1)])], forHero],
    ['nothing gives it', [], forEither],
  ])('has the right person when %s', (_, givers, text) => {
    expect(textOf(sting, ...givers)).toBe(text);
  });

  test('is placed by a trigger that only the hero has', () => {
    const onPlay = (more) => effect('A', [defense(1, { Trigger: 'CardPlay', ...more })]);
    expect(textOf(onPlay({}))).toBe('Whenever you play a card, gain 1 Defense.');
    expect(textOf(onPlay({ Of: 'Opponents' }))).toBe('Whenever you play a card, the bearer gains 1 Defense.');
  });
});

describe('spending stacks', () => {
  const onHero = (components, stacks) =>
    plainText(effectView(bookWithProps(effect('A', components)), 'A', stacks, 'hero').text);
  const guard = (amount, more = {}) => defense(amount, { Trigger: 'Attacked', SpendsStack: true, ...more });

  test.each([
    [[spend('Heal')], 2, 'Whenever you heal, this loses 1 stack.'],
    [[guard(4)], 2, 'The next 2 times you are attacked, gain 4 Defense.'],
    [[guard(4)], undefined, 'Whenever you are attacked, gain 4 Defense. Then this loses 1 stack.'],
    [[guard('Stacks')], 2, 'Whenever you are attacked, gain 2 Defense. Then this loses 1 stack.'],
    [[guard(4, { Every: 2 })], 2, 'Every second time you are attacked, gain 4 Defense. Then this loses 1 stack.'],
  ])('is always said, case %#', (components, stacks, text) => {
    expect(onHero(components, stacks)).toBe(text);
  });
});

describe('an effect that is spelled out', () => {
  const spelled = (id, components, more = {}) => effect(id, components, { SpellOut: true, ...more });
  const cheap = modifier('CardCost', { Multiply: 0, Condition: 'CardIs Curse' });
  const fierce = modifier('DamageDealt', { Add: 3, Condition: 'CardIs Attack' });

  test.each([
    [1, [cheap, spend('CardPlay', { When: 'CardIs Curse' })], {}, 'Your next Curse costs 0. Repeating this adds uses.'],
    [
      2,
      [fierce, spend('CardPlay', { When: 'CardIs Attack' })],
      {},
      'Your next 2 Attacks deal 3 more damage. Repeating this adds uses.',
    ],
    [
      1,
      [modifier('CardCost', { Add: -1 }), { Type: 'Expire', Trigger: 'CardPlay' }],
      { Decay: 'TurnEnd' },
      'Your next card costs 1 less this turn. Repeating this adds turns.',
    ],
    [1, [cheap, spend('CardPlay', { When: 'CardIs Attack' })], {}, 'Gain 1 Trick.'],
    [
      5,
      [defense('Stacks', { Trigger: 'Heal' })],
      { MaxStacks: 3 },
      "From now on, whenever you heal, gain 3 Defense. This doesn't stack.",
    ],
    [
      1,
      [energy(1, { Trigger: 'TurnStart', When: 'Gold > 0' })],
      { Decay: 'TurnStart' },
      'Next turn, if you have any gold, gain 1 Energy. Repeating this adds turns.',
    ],
  ])('case %#', (stacks, components, more, text) => {
    expect(textOf(card('A', [gain('TRICK', stacks)]), spelled('TRICK', components, more))).toBe(text);
  });

  test('can spell out another, and keeps what happens at once apart', () => {
    const later = spelled('LATER', [gain('SOLID', 1, { Trigger: 'TurnStart' })], { Decay: 'TurnStart' });
    const solid = spelled('SOLID', [modifier('DefenseGained', { Multiply: 2 })], { Decay: 'TurnEnd' });
    expect(textOf(card('A', [gain('LATER'), draw(1)]), later, solid)).toBe(
      'Next turn, you gain double Defense. Repeating this adds turns. Draw 1 card now.',
    );
  });
});

describe('a card', () => {
  const atEnd = defense(2, { Trigger: 'TurnEnd' });
  const pick = (...lists) => ({ Type: 'PickAtRandom', Options: lists.map((Components) => ({ Components })) });

  test.each([
    [[draw('7 - HandSize')], 'Draw until you have 7 cards in your hand.'],
    [[{ Type: 'Discard', Amount: 'HandSize - 2' }], 'Discard cards until you have 2 left.'],
    [[energy('3 - Energy')], 'Set your Energy to 3.'],
    [[atEnd, { Type: 'Retain' }], 'When retained, gain 2 Defense. Retain.'],
    [
      [atEnd, { Type: 'Retain' }, { Type: 'Ethereal' }],
      'At the end of your turn, if this is in your hand, gain 2 Defense. Retain. Ethereal.',
    ],
    [[{ Type: 'AddKeyword', Keyword: 'Retain', For: 'Turn', Select: 'All' }], 'Retain your hand this turn.'],
    [[{ Type: 'AddKeyword', Keyword: 'Exhaust' }], 'Give Exhaust to a card in your hand.'],
    [[{ Type: 'Discard', Select: 'All', From: 'AllPiles', Where: 'CardIs Curse' }], 'Discard all your Curses.'],
    [[damage('PileSize AllPiles')], 'Deal 1 damage for each card outside your exhaust pile.'],
    [[{ Type: 'Discard', Where: 'Cost % 2 != 0' }], 'Discard 1 card that has an odd cost.'],
    [[damage('(Gold + 9) / 10')], 'Deal 1 damage for every 10 gold you have, rounded up.'],
    [[when('Turn % 4 == 0', [draw(1)])], 'On every fourth turn, draw 1 card.'],
    [[when('(Turn + 1) % 3 != 0', [draw(1)])], 'Except on every third turn from turn 2, draw 1 card.'],
    [
      [when('Turn % 3 == 1 and Gold > 0', [draw(1)])],
      'If it is turn 1, 4, 7 and so on and you have any gold, draw 1 card.',
    ],
    [[pick([defense(3)], [gain(MIGHT)])], 'Gain 3 Defense or 1 Might at random.'],
    [[repeat(2, pick([defense(3)], [draw(1)]))], 'Twice, at random: gain 3 Defense; or draw 1 card.'],
    [
      [{ Type: 'PlayableIf', Condition: 'HandSize > 2' }, damage('HandSize')],
      'Playable only if you have more than 2 cards in your hand. Deal 1 damage for each other card in your hand.',
    ],
    [
      [damage(2), { Type: 'EvenOdd', Odd: [damage(3)] }, modifier('DamageDealt', { Add: 1 })],
      'Each hit deals 1 more damage. Deal 2 damage. Odd hand: deal 3 damage.',
    ],
  ])('case %#', (components, text) => {
    expect(textOf(card('A', components))).toBe(text);
  });

  test('is described with its upgrade, a new cost included', () => {
    const book = bookWithProps(
      card('A', [damage(4, { Upgrade: { Amount: 6 } })], { Cost: 2, Upgrade: { Cost: 1 } }),
      card('B', [draw(1)]),
    );
    expect(describeId(book, 'A', true)).toEqual({ id: 'A', name: 'A+', text: 'Deal 6 damage. Costs 1 instead of 2.' });
    expect(describeId(book, 'B', true)).toEqual(describeId(book, 'B'));
  });
});

test('a card in hand says when its number includes its own modifier', () => {
  const thrust = card('THRUST', [{ Type: 'Weapon' }, modifier('DamageDealt', { Multiply: 1.5 })]);
  const lash = card('LASH', [damage(4), modifier('DamageDealt', { Add: 2, Condition: 'Turn > 1' })]);
  const pike = item('PIKE', [damage(6)], { Slot: 'Weapon' });
  const game = table({ Hand: ['THRUST', 'LASH'], Hero: { Items: ['PIKE'] } }, thrust, lash, pike);
  expect(matchView(game.book, game.session.state).hand.map(({ text }) => plainText(text))).toEqual([
    'Use your weapon (9). Each hit deals 50% more damage (included).',
    'Deal 4 damage. If it is not the first turn, each hit deals 2 more damage.',
  ]);
});

test('a move says on which turns, and how, it is picked', () => {
  const Moves = [
    { Name: 'Ring', Condition: 'Turn % 4 != 0', Weight: 3, Components: [] },
    { Name: 'Hush', Condition: 'Turn % 2 == 0', Components: [] },
  ];
  expect(textOf(enemy('A', [], { Moves, Order: 'Random' }))).toBe(
    'Ring: Does nothing. Picked at random, with a weight of 3. Except on every fourth turn. ' +
      'Hush: Does nothing. Picked at random, with a weight of 1. Only on even turns.',
  );
});

test('an enemy that helps an ally says that it helps itself when alone', () => {
  expect(textOf(enemy('A', [defense(3, { AppliesTo: 'RandomAlly' })]))).toBe(
    'Move: A random ally (or this enemy, if alone) gains 3 Defense.',
  );
});

test("the words of an event's options know their place in the event", () => {
  const gold = [{ Type: 'GainGold', Amount: 5 }];
  const Pages = [
    {
      Name: 'Deeper',
      Text: 'On.',
      Options: [{ Name: 'Stop' }, { Name: 'Bet', Outcomes: [{ Weight: 0 }, { Components: gold }] }],
    },
  ];
  const book = bookWithProps({
    Kind: 'Event',
    ID: 'A',
    Name: 'A',
    Text: 'Hm.',
    Options: [{ Name: 'Go', Components: gold, Next: 'Deeper' }],
    Pages,
  });
  const spans = eventPagesView(book, 'A').flatMap(({ options }) => options.flatMap(({ text }) => text.flat()));
  expect(spans.filter(({ role }) => role === 'number').map(({ source }) => source.path.join('/'))).toEqual([
    'Options/0/Components/0/Amount',
    'Pages/0/Options/1/Outcomes/1/Components/0/Amount',
  ]);
});

describe('an item', () => {
  const set = (value) => ({ Type: 'ChangeCounter', Name: 'Primed', Set: value });
  const tests = [when('Gold > 5', [draw(1)]), when('Energy > 0', [defense(1)])];

  test.each([
    [[draw(1, { Trigger: 'TurnStart', When: 'Turn % 3 == 0' })], 'At the start of every third turn, draw 1 card.'],
    [
      [draw(1, { Trigger: 'Death', Of: 'Opponents', When: 'RankIs Target Minion' })],
      'Whenever a minion dies, draw 1 card.',
    ],
    [
      [{ Type: 'Sequence', Trigger: 'Shuffle', Components: tests }],
      'Whenever you reshuffle, if you have more than 5 gold, draw 1 card. If you have any Energy, gain 1 Defense.',
    ],
    [
      [
        { ...set(1), Trigger: 'Heal' },
        { ...when('Counter Primed == 1', [set(0)]), Trigger: 'Shuffle' },
      ],
      'Whenever you heal, this becomes Primed. Whenever you reshuffle, if this is Primed, this is no longer Primed.',
    ],
    [[draw(1, { Trigger: 'MatchStart', Of: 'Opponents' })], 'Whenever an enemy starts the match, draw 1 card.'],
    [
      [{ Type: 'ExhaustCards', Trigger: 'Draw', Select: 'That', Where: 'CardIs Curse' }],
      'Whenever you draw a card, if it is a Curse, exhaust it.',
    ],
    [[{ ...set(3), Trigger: 'Heal' }], "Whenever you heal, set this item's Primed to 3."],
  ])('case %#', (components, text) => {
    expect(textOf(item('A', components))).toBe(text);
  });
});

test('rests are described, by the rules and by the items that change them', () => {
  const RestOptions = [
    { Name: 'Nap', Healing: 0.25, Condition: 'not HasItem DRUM' },
    { Name: 'Busk', Condition: 'HasItem DRUM and Gold < 9', Components: [{ Type: 'GainGold', Amount: 20 }] },
  ];
  const [rules, drum] = [{ Kind: 'RunRules', ID: 'RULES', RestOptions }, item('DRUM', [])];
  expect(textOf(drum, rules)).toBe(
    "At rests, you can't choose Nap. At rests, if you have less than 9 gold, you can choose Busk: gain 20 gold.",
  );
  expect(textOf(rules, drum)).toContain(
    "Nap: Heal 25% of your maximum health. Only if you don't carry Drum. Busk: Gain 20 gold. Only if you carry Drum and",
  );
});
