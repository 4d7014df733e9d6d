/** Between matches, things happen by the rules of a match. */
import { describe, expect, test } from 'vitest';
import { runScenario } from '../../scenario/run';
import { card, corridor, item, rules, world } from '../testing/world';

function holds(given, When, Then, ...definitions) {
  const Given = { ...given, Hero: { Class: 'HERO', Health: 20, ...given.Hero } };
  const book = world(...definitions, { Kind: 'Scenario', ID: 'S', Given, When, Then });
  expect(runScenario(book, book.get('Scenario', 'S')).failures.map(({ message }) => message)).toEqual([]);
}

const charm = (...components) => item('CHARM', 'Trinket', components, { Group: 'Restricted' });
const withCharm = { Items: ['CHARM'] };
const event = (Components, more = {}) => ({
  Kind: 'Event',
  ID: 'DEAL',
  Name: 'Deal',
  Text: 'A deal.',
  Options: [
    { Name: 'Agree', Components, ...more },
    { Name: 'Bleed', Components: [{ Type: 'LoseHealth', Amount: 1, AppliesTo: 'Self' }] },
  ],
});
const pay = { Type: 'LoseGold', Amount: 50 };

describe('healing at a rest and between acts', () => {
  const acts = [corridor(['Fight'], 2), rules({ ActHealing: 0.5 })];
  const places = [
    ['a rest', 'Rest', [{ Pick: 'Sleep' }]],
    ['the next act', 'NextAct', []],
  ];

  test.each(places)('is heard and modified in %s', (_, Enter, steps) => {
    const item = charm(
      { Type: 'GainGold', Trigger: 'Heal', Amount: 'EventAmount' },
      { Type: 'Modifier', Stat: 'HealingReceived', Add: 4 },
    );
    holds({ Enter, Hero: withCharm }, steps, { Hero: { Health: 39, Gold: 119 } }, item, ...acts);
  });

  test('shows its modified amount', () => {
    const item = charm(
      { Type: 'Modifier', Stat: 'HealingReceived', Multiply: 2 },
      { Type: 'Modifier', Stat: 'RestHealing', Add: 1 },
    );
    holds({ Enter: 'Rest', Hero: withCharm }, [], { OptionText: { Sleep: '...32...' } }, item);
  });

  test('can be banned', () => {
    const ban = charm({ Type: 'Cancel', Trigger: 'BeforeHeal' });
    holds({ Enter: 'NextAct', Hero: withCharm }, [], { Hero: { Health: 20 } }, ban, ...acts);
    holds({ Enter: 'Rest', Hero: withCharm }, [], { Refusals: { Sleep: "You can't heal." } }, ban);
  });
});

test.each([
  ['a reward', { Enter: 'Treasure', Offer: { Cards: ['HIT'] } }, { Take: 'HIT' }],
  ['a shop', { Enter: 'Shop', Offer: { Cards: ['HIT'] } }, { Buy: 'HIT' }],
  ['an event', { Event: 'DEAL' }, { Pick: 'Agree' }],
])('CardAdded fires once for a card from %s, and can change that card', (_, place, step) => {
  const item = charm(
    { Type: 'GainMaxHealth', Trigger: 'CardAdded', Amount: 1 },
    { Type: 'UpgradeCards', Trigger: 'CardAdded', Select: 'That' },
  );
  const Then = { Hero: { MaxHealth: 51 }, Deck: [{ ID: 'HIT', Upgraded: true }] };
  holds({ ...place, Hero: withCharm, Deck: [] }, [step], Then, item, event([{ Type: 'AddCard', CardID: 'HIT' }]));
});

describe('backing out of a choice', () => {
  const choose = { Type: 'UpgradeCards', Amount: 1 };

  test('refunds the price while nothing hidden is shown', () => {
    holds(
      { Event: 'DEAL' },
      [{ Pick: 'Agree' }, { Undo: true }],
      { Hero: { Gold: 100 }, Options: ['Agree', 'Bleed'] },
      event([pay, choose]),
    );
  });

  test.each([
    ['random cards', [{ Type: 'AddRandomCard', Options: 3, Pool: 'Any' }]],
    [
      'a random branch',
      [{ Type: 'PickAtRandom', Options: [{ Components: [choose] }, { Components: [{ Type: 'RemoveCards' }] }] }],
    ],
    ['a random item', [{ Type: 'GainItem' }]],
  ])('is refused after %s', (_, components) => {
    const items = ['A', 'B'].map((id) => item(id, 'Trinket', [{ ...choose, Trigger: 'Equip' }]));
    holds(
      { Event: 'DEAL' },
      [{ Pick: 'Agree' }, { Undo: true, Refused: true }],
      { Choice: '...' },
      event([pay, ...components]),
      ...items,
    );
  });

  test("is refused once a shop's shelves are in sight", () => {
    holds(
      { Enter: 'Shop', Hero: withCharm },
      [],
      { Choice: '...', CanUndo: false },
      charm({ ...choose, Trigger: 'ShopEntered' }),
    );
  });
});

describe('an option that could do nothing', () => {
  const upgraded = { Deck: [{ ID: 'HIT', Upgraded: true }], Hero: { Health: 50 } };
  const upgrade = { Type: 'UpgradeCards', Select: 'Random', Amount: 3 };
  const curse = card('BLOT', [], { Classification: 'Curse' });

  test.each([
    [[pay, upgrade], {}, 'You have no card that it could upgrade.'],
    [
      [pay, { Type: 'RemoveCards', Select: 'All', Where: 'CardIs Curse' }],
      {},
      'You have no card that it could remove.',
    ],
    [[pay, { Type: 'Heal', Amount: 9 }], {}, 'You are at full health.'],
    [
      [
        { Type: 'Heal', Amount: 9 },
        { Type: 'AddCard', CardID: 'BLOT' },
      ],
      {},
      'You are at full health.',
    ],
    [[pay, { Type: 'GainItem', Slot: 'Armor' }], {}, 'There is no such item left to find.'],
    [[{ Type: 'RemoveCards' }, { Type: 'GainGold', Amount: 9 }], {}, 'You must keep at least one card.'],
    [[], { Outcomes: [{}, { Components: [{ Type: 'RemoveCards' }] }] }, 'You must keep at least one card.'],
    [[pay], {}, 'None'],
    [[pay, upgrade, { Type: 'GainMaxHealth', Amount: 1 }], {}, 'None'],
    [
      [
        { Type: 'LoseHealth', Amount: 3, AppliesTo: 'Self' },
        { Type: 'RemoveCards' },
        { Type: 'AddCard', CardID: 'HIT' },
      ],
      {},
      'None',
    ],
    [[pay, upgrade], { Next: 'Start' }, 'None'],
    [[pay], { Outcomes: [{ Components: [upgrade] }, { Components: [{ Type: 'GainMaxHealth', Amount: 1 }] }] }, 'None'],
  ])('%j %j has the refusal "%s"', (components, more, Agree) => {
    holds({ Event: 'DEAL', ...upgraded }, [], { Refusals: { Agree } }, event(components, more), curse);
  });

  test('lets the hero leave only if it was free', () => {
    holds({ Event: 'DEAL', ...upgraded }, [{ Continue: true }], { Scene: 'Map' }, event([upgrade]));
    holds(
      { Event: 'DEAL', ...upgraded },
      [{ Continue: true, Refused: true }],
      { Scene: 'Event' },
      event([pay, upgrade]),
    );
  });

  test('at a rest is still open if resting itself gives something', () => {
    holds({ Enter: 'Rest', ...upgraded }, [{ Pick: 'Sleep', Refused: true, Reason: 'You are at full health.' }], {});
    const item = charm({ Type: 'GainGold', Trigger: 'Rest', Amount: 5 });
    holds({ Enter: 'Rest', Hero: { ...withCharm, Health: 50 } }, [{ Pick: 'Sleep' }], { Hero: { Gold: 105 } }, item);
  });

  test('removes any number of cards but the last', () => {
    const steps = [{ Pick: 'Agree' }, { Choose: [0, 1], Refused: true }, { Choose: [0] }];
    holds(
      { Event: 'DEAL', Deck: ['HIT', 'HIT'] },
      steps,
      { Deck: ['HIT'] },
      event([{ Type: 'RemoveCards', Select: 'Any' }]),
    );
  });
});

describe('a random item never repeats one', () => {
  const trinkets = ['A', 'B', 'C'].map((id) => item(id, 'Trinket', []));
  const elite = { Kind: 'Encounter', ID: 'ELITE', Tier: 'Elite', Enemies: [{ ID: 'RAT', HealthScale: 0.1 }] };
  const win = [{ Play: 'HIT' }, { Continue: true }];
  const gain = (more) => ({ Type: 'GainItem', Trigger: 'MatchEnd', ...more });

  test.each([1, 2, 3, 4, 5, 6])('on the same screen, with seed %i', (Seed) => {
    const given = { Seed, Encounter: 'ELITE', Hero: withCharm };
    const Then = { Offer: { Items: ['A', 'B', 'C'] } };
    holds(given, win, Then, elite, charm(gain({ Slot: 'Trinket' }), gain({ Slot: 'Trinket' })), ...trinkets);
    holds(given, win, Then, elite, charm(gain({ ItemID: 'A' })), ...trinkets);
  });

  test.each([1, 2, 3, 4])('on a shelf, with seed %i', (Seed) => {
    const given = { Seed, Enter: 'Shop', Offer: { Items: ['A', 'B'] }, Hero: withCharm };
    holds(given, [], { Hero: { Items: ['CHARM', 'C'] } }, charm(gain({ Trigger: 'ShopEntered' })), ...trinkets);
  });
});

test('a counter that is kept for the run stays spent in the next match', () => {
  const spend = card('SPEND', [
    { Type: 'ChangeCounter', Name: 'Soul', Set: 0, AppliesTo: 'Self' },
    { Type: 'Damage', Amount: 99 },
  ]);
  const given = { Encounter: 'RATS', Deck: ['SPEND'], Hero: { RunCounters: { Soul: 3 } } };
  const steps = [
    { Then: { Hero: { Counters: { Soul: 3 } } } },
    { Play: 'SPEND' },
    { Continue: true },
    { Encounter: 'RATS' },
  ];
  holds(given, steps, { Scene: 'Match', Hero: { Counters: { Soul: 0 } } }, spend);
});
