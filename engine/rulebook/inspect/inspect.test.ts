import { expect, test } from 'vitest';
import { problemsOf } from '../../testing/load';
import { apply, card, damage, defense, effect, enemy, item, modifier, PROPS, repeat, when } from '../../testing/table';

test.each([
  ['Stacks on a card', card('A', [damage('Stacks')]), "Stacks can't be used"],
  ['X on an item', item('A', [defense('X', { Trigger: 'TurnStart' })]), "X can't be used"],
  ['EventAmount with no trigger', card('A', [damage('EventAmount')]), 'it needs a Trigger'],
  [
    'EventAmount in a trigger with none',
    item('A', [defense('EventAmount', { Trigger: 'TurnStart' })]),
    'TurnStart has no amount',
  ],
  ['Result with nothing before it', card('A', [damage('Result')]), 'no component runs before'],
  [
    'a card word with no card',
    item('A', [defense(1, { Trigger: 'TurnEnd', When: 'CardIs Attack' })]),
    'no card to test',
  ],
  ['the default Target in a trigger with none', item('A', [damage(1, { Trigger: 'TurnStart' })]), 'AppliesTo'],
  ['the same, nested', item('A', [{ ...repeat(2, damage(1)), Trigger: 'HealthLost' }]), 'AppliesTo'],
  [
    'the same, in an expression',
    item('A', [defense('Health Target', { Trigger: 'TurnEnd' })]),
    'no Target in the trigger TurnEnd',
  ],
  ['a condition as an amount', card('A', [damage('HandSize > 1')]), 'Expected a number'],
  ['a number as a condition', card('A', [when('not HandSize', [])]), 'Expected a condition'],
  ['a chain of comparisons', card('A', [when('1 < Turn < 3', [])]), 'Write "1 < Turn and Turn < 3"'],
  [
    'an unknown ID in an expression',
    card('A', [damage('EffectStacks Self INCREASE_PHYSICAL_DELT')]),
    'INCREASE_PHYSICAL_DEALT',
  ],
  ['an ID of the wrong kind', card('A', [apply('JAB', 1)]), 'JAB'],
  ['a mistake only in the upgrade', card('A', [damage(1, { Upgrade: { Amount: 'Stacks' } })]), "Stacks can't be used"],
  [
    'a mistake in both forms',
    card('A', [damage('Stacks'), defense(1, { Upgrade: { Amount: 2 } })]),
    "Stacks can't be used",
  ],
  ['an untriggered action on an effect', effect('A', [damage(1)]), 'can never run'],
  ['an untriggered action on a trinket', item('A', [defense(1)]), 'can never run'],
  ['an untriggered action on an enemy', enemy('A', [], { Components: [defense(1)] }), 'can never run'],
  [
    "an enemy's own CardPlay",
    enemy('A', [], { Components: [defense(1, { Trigger: 'CardPlay' })] }),
    '"Of": "Opponents"',
  ],
  ['a nested trigger', card('A', [repeat(2, damage(1, { Trigger: 'Draw' }))]), 'Trigger'],
  ['a nested modifier', card('A', [repeat(2, modifier('DamageDealt', { Add: 1 }))]), 'always in force'],
  ['a triggered modifier', item('A', [modifier('DamageDealt', { Add: 1, Trigger: 'TurnStart' })]), 'takes no Trigger'],
  ['a modifier that changes nothing', item('A', [modifier('DamageDealt', {})]), 'needs Add'],
  ['a keyword on an item', item('A', [{ Type: 'Exhaust' }]), 'keyword for cards'],
  ['Cancel after the fact', item('A', [{ Type: 'Cancel', Trigger: 'Attacked' }]), 'BeforeHit'],
  ['a Limit with no trigger', card('A', [damage(1, { Limit: 1 })]), 'Limit needs a Trigger'],
  ['an upgrade on an item', item('A', [defense(1, { Trigger: 'TurnEnd', Upgrade: { Amount: 2 } })]), 'Only a card'],
  ['an unknown move', enemy('A', [{ Type: 'ChangeMove', Move: 'Mvoe' }]), 'Did you mean "Move"?'],
])('%s is one error', (_, definition, words) => {
  expect(problemsOf(...PROPS, definition)).toMatchObject([
    { severity: 'error', message: expect.stringContaining(words) },
  ]);
});

test.each([
  ['an action on an Inert card', card('A', [{ Type: 'Inert' }, damage(1)])],
  ["the hero's own Death", item('A', [defense(1, { Trigger: 'Death' })])],
])('%s is a warning that it can never run', (_, definition) => {
  expect(problemsOf(...PROPS, definition)).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('can never run') },
  ]);
});

const scenario = (Given) => ({ Kind: 'Scenario', ID: 'A', Given: { Enemies: [{ ID: 'POST' }], ...Given } });
const charge = (more = {}) => ({ Type: 'ChangeCounter', Name: 'Charge', Add: 1, ...more });
const hero = { Kind: 'Class', ID: 'HERO', Name: 'Hero', Health: 9, Deck: ['JAB'] };

test.each([
  ['a negative amount', card('A', [damage(-3)]), 'never negative'],
  ['a range', card('A', [damage('3-5')]), 'never negative'],
  ['an attack with no aim', card('A', [repeat(2, damage(3))], { Targets: 'NoTarget' }), 'hits the hero'],
  ['an amount of all', card('A', [{ Type: 'Discard', Select: 'All', Amount: 2 }]), 'does nothing'],
  ['a fleeing hero', card('A', [{ Type: 'Flee' }]), 'nothing to the hero'],
  ['a cheaper X', card('A', [modifier('CardCost', { Add: -1 })], { Cost: 'X' }), 'does not change'],
  ['a misspelt counter', card('A', [damage('Counter Chrage'), charge()]), 'Did you mean "Charge"?'],
  ["a combatant's counter", card('A', [damage('Counter Charge'), charge({ AppliesTo: 'Self' })]), 'CounterOf'],
  ['an empty name', card('A', [], { Name: ' ' }), 'Name is empty'],
  ["an enemy's weapon", enemy('A', [{ Type: 'Weapon' }]), 'no items'],
  ['energy in a move', enemy('A', [{ Type: 'AddEnergy', Amount: -1 }]), 'EnergyPerTurn'],
  ["an enemy's costs", enemy('A', [], { Components: [modifier('CardCost', { Add: 1 })] }), '"Of": "Opponents"'],
  ["an enemy's MatchEnd", enemy('A', [], { Components: [defense(1, { Trigger: 'MatchEnd' })] }), 'never run'],
  ["a move's MatchStart", enemy('A', [defense(1, { Trigger: 'MatchStart' })]), 'never run'],
  ['a weight in a cycle', enemy('A', [], { Moves: [{ Name: 'M', Weight: 3, Components: [] }] }), '"Random"'],
  ['too much health', scenario({ Hero: { Health: 90, MaxHealth: 50 } }), 'starts at 50'],
  ['a pile that is shuffled away', scenario({ Hero: { Class: 'HERO' }, DrawPile: ['JAB'] }), 'DrawPile is ignored'],
])('%s loads, with a warning that it does not do what it seems to', (_, definition, words) => {
  expect(problemsOf(...PROPS, hero, definition)).toMatchObject([
    { severity: 'warning', message: expect.stringContaining(words) },
  ]);
});

test.each([
  card('A', [{ Type: 'ForEach', Components: [damage(3)] }, damage(1, { AppliesTo: 'Self' })], { Targets: 'NoTarget' }),
  card('A', [damage('Counter charge'), charge({ Upgrade: 'Add' }), apply('INCREASE_PHYSICAL_DEALT', -1)]),
  enemy('A', [], { Components: [modifier('CardCost', { Add: 1, Of: 'Opponents' })] }),
])('their sound neighbours get no warning (%#)', (definition) => {
  expect(problemsOf(...PROPS, definition)).toEqual([]);
});
