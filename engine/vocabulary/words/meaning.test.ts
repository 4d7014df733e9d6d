import { expect, test } from 'vitest';
import { cast, gold, part, posts, table } from '../../testing/audited-table';
import { apply, card, damage, draw, EXPOSED, enemy, item, MIGHT, when } from '../../testing/table';

const definitions = [
  { Kind: 'Class', ID: 'ME', Name: 'Me', Health: 60, Deck: ['JAB'] },
  card('KNIFE', [part('Retain'), damage(1, { Upgrade: { Amount: 2 } })], { Cost: 2, Tags: ['Blade'], Rarity: 'Epic' }),
  card('ALL', [], { Cost: 'X' }),
  item('RING', []),
  item('COAT', [], { Slot: 'Armor' }),
  enemy('KING', [damage(1)], { Rank: 'Boss' }),
];
const given = {
  Hero: {
    Class: 'ME',
    Health: 45,
    Gold: 0,
    Items: ['RING', 'RING'],
    Defense: { Physical: 2, Magical: 7 },
    Effects: { [MIGHT]: 4 },
  },
  Hand: ['JAB', 'JAB', 'KNIFE'],
  DrawPile: [{ ID: 'KNIFE', Upgraded: true }, 'ALL'],
  DiscardPile: ['BLANK'],
  ExhaustPile: ['JAB', 'JAB', 'JAB', 'JAB'],
  Enemies: [{ ID: 'KING', Effects: { [EXPOSED]: 1 } }, ...posts(0, 5)],
  Card: { Cost: 1 },
};

test.each([
  ['Health Self + MaxHealth Self', 105],
  ['MissingHealth Self', 15],
  ['10 * Defense Self Physical + Defense Self Magical', 27],
  [`EffectStacks Self ${MIGHT} + EffectStacks Target ${MIGHT}`, 4],
  ['10 * CountEffects Self Buff + CountEffects Self Debuff', 10],
  ['10 * OpponentCount + AllyCount', 20],
  ['10 * Energy + Turn', 21],
  ['10 * CountItems Trinket + CountItems Armor', 20],
  ['10 * HandSize + DifferentCards Hand', 32],
  ['100 * PileSize DrawPile + 10 * PileSize DiscardPile + PileSize ExhaustPile', 214],
  ['100 * PileSize AllPiles + PileSize Deck', 711],
  ['CountCards AllPiles (HasTag Blade)', 2],
  ['CountCards AllPiles (HasKeyword Retain)', 2],
  ['CountCards AllPiles (RarityIs Epic and not IsUpgraded)', 1],
  ['CountCards Hand (CardIs Attack and CardNamed JAB)', 2],
  ['CountCards DrawPile (PrintedCost == 0)', 1],
  ['10 * Min 2 3 + Max 2 3', 23],
  ['10 * Floor (7 / 2)', 30],
  ['10 - -3', 13],
  ['7 / 0 + 7 % 0 + 1', 1],
  ['10 * (7 % 4) + 8 % 4', 30],
  ['5 + -7 % 4', 2],
  ['100 * 0.29', 29],
  ['1 + 100 * (0.3 % 0.1)', 1],
  ['2 - 5', 0],
])('%s is %i', (expression, value) => {
  expect(cast([gold(expression)], given, ...definitions).hero.Gold).toBe(value);
});

test.each([
  [`HasEffect Target ${EXPOSED}`, `HasEffect Self ${EXPOSED}`],
  ['EnemyIs Target KING', 'EnemyIs Target POST'],
  ['RankIs Target Boss', 'RankIs Target Elite'],
  ['IntendsToAttack Target', 'IntendsToAttack Self'],
  ['HasItem RING', 'HasItem COAT'],
  ['ClassIs ME and IsAlive Target', 'LastPlayed (CardIs Attack)'],
  ['EveryCard ExhaustPile (CardIs Attack)', 'EveryCard Hand (CardIs Attack)'],
  ['1 < 2', '2 < 2'],
  ['2 <= 2', '3 <= 2'],
  ['3 > 2', '2 > 2'],
  ['2 >= 2', '1 >= 2'],
  ['0.1 + 0.2 == 0.3', '1 == 2'],
  ['1 != 2', '2 != 2'],
  ['1 > 2 or 2 > 1', '1 > 2 and 2 > 1'],
])('%s holds, and %s does not', (yes, no) => {
  expect(cast([when(yes, [gold(1)]), when(no, [gold(10)])], given, ...definitions).hero.Gold).toBe(1);
});

test.each([
  ['HealthLost', part('LoseHealth', { Amount: 1, AppliesTo: 'Self' })],
  ['HealthLost', part('LoseMaxHealth', { Amount: 35 })],
  ['Attacked', damage(0, { AppliesTo: 'Self' })],
  ['Heal', part('Heal', { Amount: 1 })],
  ['Discard', part('Discard', { Select: 'Top' })],
  ['Exhaust', part('ExhaustCards', { Select: 'Top' })],
])('Times counts %s in the turn and in the match (%#)', (event, deed) => {
  const read = card('READ', [deed, gold(`10 * Times Self ${event} Match + Times Self ${event} Turn`)]);
  const game = cast([deed], { Hero: { Health: 50 }, Hand: ['JAB'], DrawPile: ['JAB', 'READ'] }, read);
  expect(game.endTurn().play('READ').hero.Gold).toBe(21);
});

test('cards played are remembered for the turn and for the match', () => {
  const read = card('READ', [
    gold('100 * PileSize PlayedThisMatch + 10 * PileSize PlayedThisTurn'),
    when('LastPlayed (CardIs Attack)', [gold(1)]),
  ]);
  const game = table({ Hand: ['BLANK', 'JAB', 'READ'] }, read)
    .play('BLANK')
    .play('JAB')
    .endTurn();
  expect(game.play('BLANK').play('JAB').play('READ').hero.Gold).toBe(421);
});

test('a trigger knows its hit and its effect', () => {
  const tests = ['EventIs Physical', 'EventIs Magical', 'EventIs Attack'].map((When, place) =>
    gold(10 ** (place + 1), { Trigger: 'DamageTaken', When }),
  );
  const ring = item('RING', [
    ...tests,
    gold('Blocked', { Trigger: 'DamageTaken' }),
    gold(5, { Trigger: 'BuffApplied', When: `EventEffect ${MIGHT}` }),
    damage(9, { Trigger: 'Draw', AppliesTo: 'Self' }),
  ]);
  const heard = (deed) =>
    cast([deed], { Hero: { Items: ['RING'], Defense: { Physical: 2 } }, DrawPile: ['JAB'] }, ring).hero.Gold;
  const self = { AppliesTo: 'Self' };
  expect(
    [damage(9, self), damage(9, { ...self, DamageType: 'Magical' }), draw(1), apply(MIGHT, 1, self)].map(heard),
  ).toEqual([1012, 1100, 12, 5]);
});
