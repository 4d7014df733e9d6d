import { describe, expect, test } from 'vitest';
import { cast, gold, part, table } from '../../testing/audited-table';
import { card, damage, defense, EXPOSED, item, modifier } from '../../testing/table';
import { matchView } from '../../view';

const playTop = (more = {}) => part('PlayCards', { From: 'DrawPile', Select: 'Top', ...more });
const echo = item('ECHO', [part('PlayCards', { Trigger: 'CardPlay', Select: 'That' })]);
const law = (fields) => item('LAW', [part('ForbidPlay', fields)]);
const comeBack = part('MoveCards', { Select: 'This', To: 'Hand' });

describe('a free play', () => {
  test.each([
    ['Inert', [part('Inert')], []],
    ['its own condition', [part('PlayableIf', { Condition: 'Turn > 1' })], []],
    ['a ban', [], ['LAW']],
  ])('is stopped by %s: the card stays, and Result leaves it out', (_, components, Items) => {
    const game = cast(
      [playTop(), gold('Result')],
      { DrawPile: ['HIT'], Hero: { Items } },
      card('HIT', [damage(5), ...components]),
      law({ Where: 'CardNamed HIT' }),
    );
    expect([game.healths, game.now.DrawPile, game.hero.Gold]).toEqual([[100], ['HIT'], 0]);
  });

  test('that is stopped still has its Then', () => {
    const Then = [part('ExhaustCards', { Select: 'That' })];
    const game = cast([playTop({ Then })], { DrawPile: ['STONE'] }, card('STONE', [part('Inert')]));
    expect(game.now.ExhaustPile).toEqual(['STONE']);
  });

  test('is not stopped by a ban that the card has only in the hand', () => {
    expect(cast([playTop()], { DrawPile: ['HIT'] }, card('HIT', [damage(5), part('ForbidPlay')])).healths).toEqual([
      95,
    ]);
  });

  test('counts towards a limit together with the card that plays it', () => {
    const given = { DrawPile: ['JAB', 'JAB', 'JAB'], Hero: { Items: ['LAW'] } };
    const game = cast([playTop({ Amount: 3 }), gold('Result')], given, law({ After: 2 }));
    expect([game.healths, game.hero.Gold]).toEqual([[94], 1]);
  });

  test.each([1, 2, 3, 4])('goes to an enemy that it may be aimed at (seed %i)', (Seed) => {
    const Enemies = [{ ID: 'POST', Effects: { [EXPOSED]: 1 } }, { ID: 'POST' }];
    const given = { Card: { Targets: 'NoTarget' }, DrawPile: ['JAB'], Hero: { Items: ['LAW'] }, Enemies, Seed };
    expect(cast([playTop()], given, law({ Condition: `HasEffect Target ${EXPOSED}` })).healths).toEqual([100, 94]);
  });
});

describe('a card played again', () => {
  const Hero = { Items: ['ECHO'] };

  test('keeps its X and is one card, even after it has moved', () => {
    const game = cast([damage('5 * X'), comeBack], { Card: { Cost: 'X' }, Hero }, echo);
    expect([game.healths, game.session.state.played.length, game.now.Hand]).toEqual([[70], 1, ['SPELL']]);
  });

  test('counts itself once for EvenOdd when it is back in the hand', () => {
    expect(cast([part('EvenOdd', { Odd: [gold(1)] }), comeBack], { Hero }, echo).hero.Gold).toBe(2);
  });

  test('must still meet its condition', () => {
    const components = [part('PlayableIf', { Condition: 'Health Target == 100' }), damage(5)];
    expect(cast(components, { Hero }, echo).healths).toEqual([95]);
  });
});

test.each([comeBack, part('MoveCards', { Select: 'All', From: 'AllPiles', To: 'DrawPile' })])(
  'Exhaust holds after %j',
  (move) => expect(cast([move, part('Exhaust')]).now.ExhaustPile).toEqual(['SPELL']),
);

describe('Cost', () => {
  const till = item('TILL', [gold('10 * Cost + PrintedCost', { Trigger: 'CardPlay' })]);
  const tax = item('TAX', [modifier('CardCost', { Add: 1, Condition: 'Cost == 1' })]);
  const spin = card('SPIN', [damage('X + 1')], { Cost: 'X' });

  test.each([
    ['JAB', [], 11],
    ['JAB', ['TAX'], 21],
    ['SPIN', [], 30],
  ])('of %s with %j is what was paid', (id, items, expected) => {
    expect(table({ Hand: [id], Hero: { Items: ['TILL', ...items] } }, till, tax, spin).play(id).hero.Gold).toBe(
      expected,
    );
  });

  test('is 0 for a free play, and the price now for a card that is not being played', () => {
    expect(cast([playTop()], { DrawPile: ['JAB'], Hero: { Items: ['TILL'] } }, till).hero.Gold).toBe(1);
    const pick = part('PickCards', { Then: [defense('Cost')] });
    expect(cast([pick], { Hand: ['JAB'], Hero: { Items: ['TAX'] } }, tax).hero.Defense.Physical).toBe(2);
  });

  test('that is set replaces X, on the card and in the rules', () => {
    const game = cast([part('AddBonus', { Select: 'All', Stat: 'CardCost', Set: 1 })], { Hand: ['SPIN'] }, spin);
    expect(matchView(game.book, game.session.state).hand[0].cost).toBe(1);
    expect([game.play('SPIN').hero.Energy, game.healths]).toEqual([2, [98]]);
  });
});
