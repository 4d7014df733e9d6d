import { describe, expect, test } from 'vitest';
import { plainText } from '../spans';
import { cast, gold, part, posts, table } from '../testing/audited-table';
import { problemsOf } from '../testing/load';
import {
  apply,
  bookWithProps,
  card,
  damage,
  defense,
  EXPOSED,
  effect,
  enemy,
  item,
  modifier,
  table as plainTable,
} from '../testing/table';
import { cardView } from '../view';
import { newCard } from './state/state';

describe('a kill by an effect', () => {
  const bounty = item('BOUNTY', [gold(1, { Trigger: 'Kill' })]);
  const rot = (Classification) =>
    effect('ROT', [part('LoseHealth', { Trigger: 'TurnEnd', Amount: 100, AppliesTo: 'Self' })], { Classification });
  const Hero = { Items: ['BOUNTY'] };
  const rotter = enemy('ROTTER', [apply('ROT', 1, { AppliesTo: 'Self' })]);
  const Enemies = [{ ID: 'ROTTER' }, { ID: 'POST' }];

  test.each(['Buff', 'Debuff'])('counts for the hero only if the hero gave stacks of the %s', (sort) => {
    const byHero = cast([apply('ROT', 1)], { Hero, Enemies }, bounty, rot(sort), rotter).endTurn();
    const byItself = table({ Hero, Enemies, Hand: [] }, bounty, rot(sort), rotter).endTurn();
    expect([byHero.healths, byHero.hero.Gold, byItself.healths, byItself.hero.Gold]).toEqual([
      [0, 100],
      1,
      [0, 100],
      0,
    ]);
  });

  test('counts for the hero when the effect has spread, or strikes another enemy', () => {
    const seed = effect('SEED', [apply('ROT', 1, { Trigger: 'TurnStart', AppliesTo: 'Self' })]);
    const burst = effect('BURST', [damage(100, { Trigger: 'Death', AppliesTo: 'AllAllies' })]);
    const given = { Hero, Enemies: posts(100, 100, 200) };
    const game = cast([apply('SEED', 1), apply('BURST', 1)], given, bounty, rot('Buff'), seed, burst).endTurn();
    expect([game.healths, game.hero.Gold]).toEqual([[0, 0, 100], 2]);
  });
});

test.each(['Cycle', 'Random'])('MaxInARow counts moves of one name together, in %s order', (Order) => {
  const hit = (Condition) => ({ Name: 'Hit', Weight: 1000, MaxInARow: 1, Condition, Components: [damage(1)] });
  const twin = enemy('TWIN', [], {
    Order,
    Moves: [hit('Turn == 1'), hit('Turn > 1'), { Name: 'Rest', Components: [] }],
  });
  expect(table({ Hand: [], Enemies: [{ ID: 'TWIN' }] }, twin).endTurn().now.Enemies[0].Intent).toBe('Rest');
});

test('a component reaches its whole group though its owner dies, and the move stops after it', () => {
  const bomb = enemy('BOMB', [damage(10, { AppliesTo: 'Everyone' }), damage(1)], { Health: 5 });
  const game = table({ Hand: [], Enemies: [{ ID: 'BOMB' }, { ID: 'POST' }] }, bomb).endTurn();
  expect([game.hero.Health, game.healths]).toEqual([70, [0, 90]]);
});

test.each([
  [{ Add: 4, Condition: 'PrintedCost == 0' }, 1],
  [{ Add: 4, Condition: 'Cost < 2' }, 1],
  [{ Add: 4, Condition: 'not CardIs Curse' }, 1],
  [{ Add: 4, Condition: 'not (IsUpgraded or CardIs Curse)' }, 1],
  [{ Add: '4 - Cost' }, 1],
  [{ Add: 4, Condition: 'CardIs Curse or Turn == 2' }, 5],
  [{ Add: 4, Condition: 'not (CardIs Curse and Turn == 1)' }, 5],
  [{ Add: 4, Condition: 'CountCards Hand (CardIs Curse) == 0' }, 5],
])('with no card behind 1 Defense, %j makes it %i', (fields, expected) => {
  const charm = item('CHARM', [modifier('DefenseGained', fields), defense(1, { Trigger: 'TurnStart' })]);
  expect(table({ Hand: [], Hero: { Items: ['CHARM'] } }, charm).endTurn().hero.Defense.Physical).toBe(expected);
});

test('after a card aimed at everyone, When tests each enemy, and Limit counts the card once', () => {
  const exposed = { ID: 'POST', Effects: { [EXPOSED]: 1 } };
  const barb = item('BARB', [damage(3, { Trigger: 'CardPlay', When: `HasEffect Target ${EXPOSED}`, Limit: 1 })]);
  const given = { Card: { Targets: 'AllOpponents' }, Hero: { Items: ['BARB'], Effects: { [EXPOSED]: 1 } } };
  expect(cast([], { ...given, Enemies: [exposed, { ID: 'POST' }, exposed] }, barb).healths).toEqual([97, 100, 97]);
  expect(cast([], given, barb).healths).toEqual([100]);
});

test("looking at the top of all piles shows the draw pile's order, so it is a reveal", () => {
  const reveals = (Select) =>
    cast([part('PickCards', { From: 'AllPiles', Select })], { DrawPile: ['JAB', 'BLANK'] }).session.state.reveals;
  expect(reveals('Top') - reveals('All')).toBe(1);
});

test("cards that listen from the draw pile don't give away its order", () => {
  const listener = (id) => card(id, [gold(1, { Trigger: 'CardPlay', Of: 'OtherCards', In: 'DrawPile' })]);
  const fired = (order) => {
    const game = plainTable({ Hand: ['BLANK'], DrawPile: ['A', 'B'] }, listener('A'), listener('B'));
    game.session.state.drawPile.sort((a, b) => order * (a - b));
    return game.play('BLANK').fired;
  };
  expect(fired(1)).toEqual(fired(-1));
});

test.each([
  [
    part('Discard', { Select: 'All', Where: 'PrintedCost == 0' }),
    'Discard all cards that have a printed cost of 0 in your hand.',
  ],
  [
    part('PickCards', { Then: [part('ChangeCounter', { Name: 'Mark', Set: 2 })] }),
    "Choose a card in your hand. Set this card's Mark to 2.",
  ],
  [part('ChangeCounter', { Name: 'Soul', Set: 0, For: 'Match', AppliesTo: 'Self' }), 'Lose all Soul this match.'],
  [part('Summon', { EnemyID: 'BRUTE' }), 'Summon a Brute as an enemy.'],
  [part('ChangeMove', { AppliesTo: 'Target' }), 'The target picks its move again.'],
])('%j says what it does', (component, text) => {
  expect(plainText(cardView(bookWithProps(card('A', [component])), newCard('A')).text)).toBe(text);
});

test.each([
  [{ Pool: 'Class', Tag: 'Charm' }, 1],
  [{ Pool: 'Neutral', Classification: 'Curse' }, 1],
  [{ Pool: 'Any', Tag: 'Charm' }, 0],
  [{ Tag: 'Charm' }, 0],
])('AddRandomCard with %j has %i warnings of a Pool that does nothing', (fields, count) => {
  const problems = problemsOf(card('A', [part('AddRandomCard', fields)], { Tags: ['Charm'] }));
  expect(problems.filter(({ message }) => message.startsWith('Pool does nothing'))).toHaveLength(count);
});
