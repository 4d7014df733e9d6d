import { describe, expect, test } from 'vitest';
import { vocabularyOf } from '../rulebook/own/vocabulary';
import { bookWith } from '../testing/load';
import { componentFinder, drafterFor } from '.';

const book = bookWith(['content']);
const drafter = drafterFor(book);
const timeout = 30_000;

describe("other people's wording", { timeout }, () => {
  test.each([
    ['deal 8 to all enemies', 'Deal 8 damage to all enemies.'],
    ['if the target is weak draw two', 'If the target is Enfeebled, draw 2 cards.'],
    ['at the start of each turn gain 3 defense', 'From now on, at the start of your turn, gain 3 Defense.'],
    ['Deal 6 damage. Apply 2 Vulnerable.', 'Deal 6 damage.\nApply 2 Exposed.'],
    ['lose 3 hp gain 2 mana', 'Lose 3 health.\nGain 2 Energy.'],
    ['deal 10 damge and draw a card', 'Deal 10 damage.\nDraw 1 card.'],
    ['deal twenty five damage exhaust', 'Deal 25 damage.\nExhaust.'],
    ['deal 4x3 damage', 'Deal 4 damage 3 times.'],
    ['deal 2 twice to all enemies', 'Deal 2 damage to all enemies twice.'],
    ['deal 3 damage to yourself', 'Take 3 damage.'],
    ['give the enemy 2 weak', 'Apply 2 Enfeebled.'],
    ["double the enemy's poison", "Double the target's Poison."],
    ['Next turn gain 2 energy', 'Next turn, gain 2 Energy.'],
    ['When drawn, lose 1 energy', 'When you draw this, lose 1 Energy.'],
    ['if your hp is below 50% heal 10', 'If you are below half health, heal 10 health.'],
    ['deal 4 damage for each card in your hand', 'Deal 4 damage for each other card in your hand.'],
    ['gain 3 block for each skill in your hand', 'Gain 3 Defense for each Effect card in your hand.'],
    ['Exhaust up to 2 cards from your discard pile', 'Exhaust up to 2 cards from your discard pile.'],
    ['Lose a quarter of your health', 'Lose a quarter of your health.'],
  ])('%s', (typed, text) => {
    expect(drafter.draftCard(typed)).toMatchObject({ text, unread: [] });
  });

  test.each([
    'deal 5 fire damage',
    'gain 5',
    'deal damage',
    'if weak draw 2',
    'do not draw 2 cards',
    'apply 2 burn',
    'deal 5 damage 🔥',
    'draw 2 cards '.repeat(30).trim(),
  ])('"%s" is not understood, and adds nothing', (sentence) => {
    const { card, unread } = drafter.draftCard(`Gain 1 Energy. ${sentence}`);
    expect(card.Components).toEqual([{ Type: 'AddEnergy', Amount: 1 }]);
    expect(unread).toMatchObject([{ sentence }]);
    expect(unread[0].nearest).not.toEqual([]);
  });

  test('a correction is reported', () => {
    expect(drafter.draftCard('gain 7 blok').corrections).toEqual([{ typed: 'blok', read: 'block' }]);
  });
});

test.each([
  ['deal 6', { Targets: 'SingleOpponent', Classification: 'Attack', Cost: 1 }],
  ['deal 2 to all enemies X times', { Targets: 'AllOpponents', Classification: 'Attack', Cost: 'X' }],
  ['deal 2 to a random enemy', { Targets: 'NoTarget', Classification: 'Attack' }],
  ['Costs 2. Gain 5 block.', { Targets: 'Self', Classification: 'Effect', Cost: 2 }],
  ['if the target is weak draw two', { Targets: 'SingleOpponent', Classification: 'Effect' }],
])('"%s" gets fitting fields', { timeout }, (typed, fields) => {
  expect(drafter.draftCard(typed).card).toMatchObject(fields);
});

describe('suggestions', { timeout }, () => {
  test('only a sure line is exact', () => {
    const { lines, unread } = drafter.suggest('apply 2 weak', 'Card');
    expect(unread).toEqual([]);
    expect(lines.filter(({ isExact }) => isExact)).toEqual([lines[0]]);
    expect(lines[0]).toMatchObject({
      components: [{ Type: 'ApplyEffect', EffectID: 'REDUCE_PHYSICAL_DEALT', Amount: 2 }],
      targets: 'SingleOpponent',
    });
  });

  test.each([
    ['gain 4 blo', 'Gain 4 Defense.', []],
    ['if the target is weak', 'If the target is Enfeebled, gain 5 Defense.', []],
    ['deal 5 fire damage', 'Deal 5 damage.', ['fire']],
  ])('"%s" is offered a complete line', (typed, text, unread) => {
    const found = drafter.suggest(typed, 'Card');
    expect(found.lines[0]).toMatchObject({ text, isExact: false });
    expect(found.unread).toEqual(unread);
  });

  test.each([
    ['Move', 'deal 7', { Type: 'Damage', Amount: 7 }],
    ['Item', 'at the start of combat gain 6 block', { Type: 'Defense', Trigger: 'MatchStart', Amount: 6 }],
    ['Effect', 'at the end of your turn heal 2', { Type: 'Heal', Trigger: 'TurnEnd', Amount: 2 }],
    [
      'Enemy',
      'when it dies deal 5 damage to all opponents',
      { Type: 'Damage', Trigger: 'Death', Amount: 5, AppliesTo: 'AllOpponents' },
    ],
  ])('%s: %s', (holder, typed, component) => {
    expect(drafter.suggest(typed, holder).lines[0]).toMatchObject({ components: [component], isExact: true });
  });
});

test("a mod's verbs, effects, cards and aliases are read with no code", { timeout }, () => {
  const modded = bookWith(
    ['content'],
    {
      Kind: 'Component',
      ID: 'Hunker',
      Name: 'Hunker',
      Parameters: { Amount: { Type: 'Number' } },
      Components: [{ Type: 'Defense', Amount: '$Amount' }],
    },
    { Kind: 'Effect', ID: 'BRAWN', Name: 'Strength', Classification: 'Buff', Components: [] },
    { ID: 'TIN', Name: 'Tin Soldier', Cost: 0, Targets: 'Self', Components: [] },
    { Kind: 'Aliases', ID: 'MINE', Words: { POISON: ['venom'] }, Ignored: ['kindly'] },
  );
  const typed = 'Hunker 3. Gain 2 strength. Add two tin soldiers to your hand. Kindly apply 4 venom.';
  expect(drafterFor(modded).draftCard(typed).card.Components).toEqual([
    { Type: 'Hunker', Amount: 3 },
    { Type: 'ApplyEffect', EffectID: 'BRAWN', Amount: 2, AppliesTo: 'Self' },
    { Type: 'AddCard', CardID: 'TIN', Amount: 2 },
    { Type: 'ApplyEffect', EffectID: 'POISON', Amount: 4 },
  ]);
});

test.each([
  ['if', 'Conditional'],
  ['block', 'Defense'],
  ['poison', 'ApplyEffect'],
  ['vulnerable', 'ApplyEffect'],
  ['power', 'Lasting'],
  ['start of turn', 'Lasting'],
  ['relic', 'GainItem'],
])('"%s" finds %s first', (query, type) => {
  expect(componentFinder(book, vocabularyOf(book).components(), () => [])(query)[0].type).toBe(type);
});
