import { describe, expect, test } from 'vitest';
import { newCard } from '../../match/state/state';
import {
  apply,
  bookWithProps,
  card,
  damage,
  defense,
  draw,
  ENFEEBLED,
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
import { cardView, describeId, tooltips } from '../../view';

const textOf = (definition, ...others) => describeId(bookWithProps(definition, ...others), definition.ID).text;

describe('a card', () => {
  test.each([
    [[repeat(3, damage(4))], 'Deal 4 damage 3 times.'],
    [[{ Type: 'Weapon' }, { Type: 'Weapon' }], 'Use your weapon twice.'],
    [
      [when(`HasEffect Target ${ENFEEBLED}`, [energy(1), draw(1)])],
      'If the target is Enfeebled, gain 1 Energy and draw 1 card.',
    ],
    [
      [when(`not HasEffect Self ${MIGHT}`, [draw(2)], [defense(3)])],
      'If you have no Might, draw 2 cards. Otherwise, gain 3 Defense.',
    ],
    [[when('Health Self * 2 < MaxHealth Self', [damage(9)])], 'If you are below half health, deal 9 damage.'],
    [
      [when('not (HandSize < 3 or Energy == 0)', [draw(1)])],
      'If you have at least 3 other cards in your hand and you have any Energy, draw 1 card.',
    ],
    [[when('HandSize % 2 == 1', [draw(1)])], 'If the number of other cards in your hand is odd, draw 1 card.'],
    [
      [{ Type: 'EvenOdd', Even: [apply(MIGHT, 2, { AppliesTo: 'Self' })], Odd: [defense(7, { DamageType: 'Both' })] }],
      'Even hand: gain 2 Might. Odd hand: gain 7 Physical and Magical Defense.',
    ],
    [[damage('MissingHealth Self / 2')], 'Deal damage equal to half your missing health.'],
    [[damage('3 * HandSize', { DamageType: 'Magical' })], 'Deal 3 magical damage for each other card in your hand.'],
    [[damage('Min (2 * HandSize) 10')], 'Deal 2 damage for each other card in your hand (at most 10).'],
    [[damage('12 - HandSize')], 'Deal 12 damage, minus 1 for each other card in your hand.'],
    [[energy(-1), apply(MIGHT, -2)], 'Lose 1 Energy. The target loses 2 Might.'],
    [
      [when('Turn == 1', [{ Type: 'LoseHealth', Amount: 3 }, defense(2)])],
      'If it is the first turn, the target loses 3 health and you gain 2 Defense.',
    ],
    [[{ Type: 'Discard', Amount: 2, Select: 'Random' }], 'Discard 2 random cards.'],
    [
      [{ Type: 'ExhaustCards', Select: 'All', Where: 'not CardIs Attack and Cost == 0' }],
      'Exhaust all non-Attack cards that cost 0 in your hand.',
    ],
    [[{ Type: 'AddCard', CardID: 'JAB', Amount: 2, Pile: 'DrawPile' }], 'Shuffle 2 Jabs into your draw pile.'],
    [[draw(1, { Trigger: 'Discard' }), { Type: 'Inert' }], 'Inert. When you discard this, draw 1 card.'],
    [
      [
        { Type: 'Exhaust' },
        damage(5),
        modifier('DamageDealt', { Multiply: 2, Condition: `HasEffect Target ${EXPOSED}` }),
      ],
      'Deal 5 damage. If the target is Exposed, each hit deals double damage. Exhaust.',
    ],
    [
      [when('Turn > 1', [{ Type: 'GainGold', Amount: 2 }, defense(1)])],
      'If it is not the first turn, gain 2 gold and gain 1 Defense.',
    ],
    [
      [
        when('Turn > 1', [
          apply(EXPOSED, 1, { AppliesTo: 'AllOpponents' }),
          apply(ENFEEBLED, 2, { AppliesTo: 'AllOpponents' }),
        ]),
      ],
      'If it is not the first turn, apply 1 Exposed and 2 Enfeebled to all enemies.',
    ],
    [[damage(`${'Floor '.repeat(60)}4.5`)], 'Deal 4 damage.'],
    [
      [
        when(`HasEffect Target ${ENFEEBLED} and HasEffect Target ${EXPOSED}`, [
          { Type: 'LoseHealth', Amount: 'Health Target' },
        ]),
      ],
      'If the target is Enfeebled and Exposed, it loses all its health.',
    ],
    [
      [when('Health Self / MaxHealth Self < 0.5', [damage('MaxHealth Target - Health Target')])],
      "If you are below half health, deal damage equal to the target's missing health.",
    ],
    [[damage('MaxHealth Target - Health Self')], "Deal damage equal to the target's maximum health minus your health."],
    [
      [when('Turn == 1', [when('Energy == 0', [draw(1)])])],
      'If it is the first turn and you have no Energy, draw 1 card.',
    ],
    [
      [when('Turn == 1', [when('Energy == 0', [draw(1)])], [draw(2)])],
      'If it is the first turn, then if you have no Energy, draw 1 card. Otherwise, draw 2 cards.',
    ],
    [
      [
        repeat(
          2,
          apply(EXPOSED, 1, { AppliesTo: 'RandomOpponent' }),
          apply(ENFEEBLED, 1, { AppliesTo: 'RandomOpponent' }),
        ),
      ],
      'Twice: apply 1 Exposed to a random enemy and apply 1 Enfeebled to a random enemy.',
    ],
    [[energy('-Energy'), repeat(0, damage(1))], 'Lose all Energy.'],
    [[modifier('CardCost', { Add: `-EffectStacks Self ${MIGHT}` })], 'Costs 1 less for each Might you have.'],
    [
      [{ Type: 'Discard', Select: 'All', Where: 'Cost == 0 or IsUpgraded' }],
      'Discard all cards that cost 0 or are upgraded in your hand.',
    ],
    [[{ Type: 'RemoveCards', Select: 'All', Where: 'CardIs Curse' }], 'Remove all Curses from your deck.'],
    [
      [{ Type: 'Discard', From: 'DrawPile', LookAt: 1, Select: 'Any' }],
      'Look at the top card of your draw pile; you may discard it.',
    ],
    [
      [{ Type: 'Discard', From: 'DrawPile', LookAt: 'Energy', Select: 'Any' }],
      'Look at cards from the top of your draw pile equal to your Energy and discard any number of them.',
    ],
    [
      [{ Type: 'ExhaustCards', From: 'DrawPile', LookAt: 4, Amount: 'Energy' }],
      'Look at the top 4 cards of your draw pile and exhaust cards among them equal to your Energy.',
    ],
    [
      [{ Type: 'CopyCards', Select: 'Any' }],
      'Choose any number of cards in your hand and add a copy of each to your hand.',
    ],
    [[], 'Does nothing.'],
  ])('case %#', (components, text) => {
    expect(textOf(card('A', components))).toBe(text);
  });

  test('speaks of its targets', () => {
    const components = [damage(3), apply(EXPOSED, 1)];
    expect(textOf(card('A', components, { Targets: 'AllOpponents' }))).toBe(
      'Deal 3 damage to all enemies. Apply 1 Exposed to all enemies.',
    );
    expect(textOf(card('A', [apply(EXPOSED, 1), apply(ENFEEBLED, 2)], { Targets: 'AllOpponents' }))).toBe(
      'Apply 1 Exposed and 2 Enfeebled to all enemies.',
    );
    expect(textOf(card('A', components, { Targets: 'Self' }))).toBe('Take 3 damage. Gain 1 Exposed.');
    expect(textOf(card('A', [when(`HasEffect Target ${EXPOSED}`, [damage(3)])], { Targets: 'AllOpponents' }))).toBe(
      'For each enemy, if it is Exposed, deal 3 damage to it.',
    );
  });

  test('has X where it costs X', () => {
    expect(textOf(card('A', [draw('X + 1'), damage('2 * X')], { Cost: 'X' }))).toBe('Draw X+1 cards. Deal 2X damage.');
  });

  test('takes EffectDescription as plain text in place of its own', () => {
    expect(textOf(card('A', [damage(1)], { EffectDescription: '<b>Ow</b>' }))).toBe('<b>Ow</b>');
  });
});

test('an enemy speaks in the third person, of "you"', () => {
  const hexer = enemy('A', [damage(4), { Type: 'Discard', Select: 'Random' }], {
    Components: [damage(2, { Trigger: 'Attacked' })],
  });
  expect(textOf(hexer)).toBe(
    'Whenever it is attacked, it deals 2 damage to you. Move: Deals 4 damage. You discard 1 random card.',
  );
});

test("an enemy's move keeps apart what you do and what it does", () => {
  const top = { From: 'DrawPile', LookAt: 3 };
  expect(textOf(enemy('A', [{ Type: 'Discard', ...top }]))).toBe(
    'Move: You look at the top 3 cards of your draw pile and discard 1 of them.',
  );
  expect(textOf(enemy('A', [{ Type: 'MoveCards', ...top, To: 'DiscardPile' }]))).toBe(
    'Move: You look at the top 3 cards of your draw pile, then it puts 1 of them into your discard pile.',
  );
});

test('an item folds its filter and count into the trigger', () => {
  const fan = item('A', [
    defense(4, { Trigger: 'CardPlay', When: 'CardIs Attack', Every: 3, Per: 'Turn' }),
    modifier('CardCost', { Add: -1, Condition: 'CardIs Curse' }),
  ]);
  expect(textOf(fan)).toBe('Your Curses cost 1 less. Every third time you play an Attack in a turn, gain 4 Defense.');
});

test('a condition does not seem to cover the clause after it', () => {
  const atStart = { Trigger: 'TurnStart' };
  expect(textOf(item('A', [{ ...when('Turn == 1', [draw(2)]), ...atStart }, defense(1, atStart)]))).toBe(
    'At the start of your turn, if it is the first turn, draw 2 cards; either way, gain 1 Defense.',
  );
});

test('a third person is named after a condition or a trigger', () => {
  const grows = apply(MIGHT, 2, { AppliesTo: 'Self' });
  expect(textOf(effect('A', [{ ...when('Turn > 1', [grows]), Trigger: 'TurnEnd' }]))).toBe(
    "At the end of the bearer's turn, if it is not the first turn, it gains 2 Might.",
  );
  expect(textOf(enemy('A', [damage(1)], { Components: [{ ...grows, Trigger: 'Death', Of: 'Allies' }] }))).toBe(
    'Whenever an ally dies, this enemy gains 2 Might. Move: Deals 1 damage.',
  );
});

test('a modifier that depends on the turn says when it holds', () => {
  const slowStart = item('A', [
    modifier('EnergyPerTurn', { Add: -1, Condition: 'Turn == 1' }),
    modifier('DamageDealt', { Add: 2, Condition: 'Turn >= 4' }),
  ]);
  expect(textOf(slowStart)).toBe(
    'On the first turn, you start with 1 less Energy. From turn 4, your attacks deal 2 more damage.',
  );
});

test('difficulties, encounters and gambles have text', () => {
  const level = { Kind: 'Difficulty', ID: 'A', Name: 'A', Level: 1, Enemies: [{ Tiers: ['Boss'], HealthScale: 1.25 }] };
  expect(textOf(level)).toBe('Bosses have 25% more health.');
  const fight = { Kind: 'Encounter', ID: 'A', Enemies: ['RAT', { ID: 'BAT' }] };
  expect(textOf(fight, enemy('RAT', []), enemy('BAT', []))).toBe('A fight with Rat and Bat.');
  const Outcomes = [{ Weight: 3, Components: [{ Type: 'GainGold', Amount: 5 }] }, {}];
  const bet = { Kind: 'Event', ID: 'A', Name: 'A', Text: 'Bet?', Options: [{ Name: 'Bet', Outcomes }] };
  expect(textOf(bet)).toBe('Bet: Chance decides. 75%: Gain 5 gold. 25%: Nothing happens.');
});

test('a bound on the amount goes into the trigger', () => {
  const mat = item('A', [{ Type: 'Cancel', Trigger: 'BeforeHealthLost', When: 'EventAmount >= 10' }]);
  expect(textOf(mat)).toBe('Whenever you would lose at least 10 health, prevent that.');
});

test('terms take their names from Keyword definitions, and tooltips nest', () => {
  const book = bookWithProps(
    card('A', [apply('RAGE', 1, { AppliesTo: 'Self' }), { Type: 'Exhaust' }]),
    effect('RAGE', [apply(MIGHT, 'Stacks', { Trigger: 'TurnEnd', AppliesTo: 'Self' })]),
    { Kind: 'Keyword', ID: 'Exhaust', Name: 'Burn', Description: 'Gone.' },
  );
  expect(describeId(book, 'A').text).toBe('Gain 1 Rage. Burn.');
  expect(tooltips(book, cardView(book, newCard('A')).text).map(({ name }) => name)).toEqual(['Rage', 'Burn', 'Might']);
});
