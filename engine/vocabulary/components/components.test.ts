import { expect, test } from 'vitest';
import { leftmostMove } from '../../bots/leftmost';
import { plays } from '../../bots/moves';
import { takeFirst } from '../../match/commands';
import { Match } from '../../match/match';
import { plainText } from '../../spans';
import { apply, card, damage, defense, effect, enemy, item, modifier, table } from '../../testing/table';
import { describeId } from '../../view';
import { cardView } from '../../view/cards';

const textOf = ({ book }, id) => describeId(book, id).text;

test("an aura changes others' numbers, not its owner's, until it dies", () => {
  const Components = [
    modifier('DamageDealt', { Of: 'Allies', Add: 3 }),
    modifier('CardCost', { Of: 'Opponents', Add: 1 }),
  ];
  const game = table(
    { Hand: ['JAB'], Enemies: [{ ID: 'DRUMMER', Health: 6 }, { ID: 'BRUTE' }] },
    enemy('DRUMMER', [damage(1)], { Components }),
  );
  expect(game.endTurn().hero.Health).toBe(66);
  expect(game.play('JAB').hero.Energy).toBe(1);
  expect(game.endTurn().play('JAB').hero).toMatchObject({ Health: 56, Energy: 2 });
  expect(textOf(game, 'DRUMMER')).toBe(
    "Its allies' attacks deal 3 more damage. Your cards cost 1 more. Move: Deals 1 damage.",
  );
});

test('an effect that runs out has a last word, which can win the match', () => {
  const fuse = effect('FUSE', [damage(100, { Trigger: 'RunsOut', AppliesTo: 'AllOpponents' })], {
    Decay: 'TurnEnd',
    SpellOut: true,
  });
  const game = table(
    { Hand: ['BOMB'], Enemies: [{ ID: 'BRUTE' }] },
    fuse,
    card('BOMB', [apply('FUSE', 2)], { Targets: 'Self' }),
  );
  expect(game.play('BOMB').endTurn().endTurn().now).toMatchObject({ Outcome: 'Victory', Hero: { Health: 70 } });
  expect(textOf(game, 'BOMB')).toBe('After 2 turns, deal 100 damage to all enemies. Repeating this adds to the wait.');
  expect(
    table(
      { Hero: { Effects: { FUSE: 1 } }, Hand: ['SNIP'] },
      fuse,
      card('SNIP', [apply('FUSE', -1)], { Targets: 'Self' }),
    ).play('SNIP').fired,
  ).toEqual([]);
});

test('EndTurn waits for the card and its triggers', () => {
  const game = table(
    { Hero: { Items: ['RING'] }, Hand: ['BOW'], Enemies: [{ ID: 'BRUTE' }] },
    card('BOW', [{ Type: 'EndTurn' }, defense(4)]),
    item('RING', [defense(1, { Trigger: 'CardPlay' })]),
  ).play('BOW');
  expect([game.hero.Health, game.session.state.turn]).toEqual([75, 2]);
});

test('Roll reaches both its ends and nothing beyond, and cannot be undone', () => {
  const dice = card('DICE', [{ Type: 'Roll', Min: 2, Max: 4 }, damage('Result')]);
  const games = Array.from({ length: 20 }, (_, Seed) => table({ Seed, Hand: ['DICE'] }, dice).play('DICE'));
  expect([...new Set(games.map(({ healths }) => healths[0]))].sort()).toEqual([96, 97, 98]);
  expect([games[0].session.canUndo, textOf(games[0], 'DICE')]).toEqual([
    false,
    'Roll 2 to 4. Deal damage equal to the roll.',
  ]);
});

test('PickCards leaves the card where it is', () => {
  const game = table(
    { Hand: ['SHOW', 'JAB', 'BLANK'] },
    card('SHOW', [{ Type: 'PickCards', Then: [damage('5 * PrintedCost')] }]),
  );
  expect(game.play('SHOW').choose('JAB').now).toMatchObject({ Hand: ['JAB', 'BLANK'], Enemies: [{ Health: 95 }] });
});

test('a condition on the target binds the enemy that the card goes to, for players and bots alike', () => {
  const finisher = card('FINISH', [{ Type: 'PlayableIf', Condition: 'Health Target < 10' }, damage(9)]);
  const game = table({ Hand: ['FINISH'], Enemies: [{ ID: 'POST' }, { ID: 'POST', Health: 9 }] }, finisher);
  const match = new Match(game.book, game.session.state, takeFirst);
  expect(game.attempt({ Play: 'FINISH' })).toBe('The condition on Finish is not met.');
  expect([leftmostMove(match), plays(match)]).toEqual([{ type: 'EndTurn' }, [{ type: 'Play', card: 0, target: 2 }]]);
});

test("on a card with no aim, PlayableIf's Target is the hero", () => {
  const rally = card('RALLY', [{ Type: 'PlayableIf', Condition: 'Health Target < 10' }], { Targets: 'Self' });
  const attempt = (Health) => table({ Hero: { Health }, Hand: ['RALLY'] }, rally).attempt({ Play: 'RALLY' });
  expect([attempt(9), attempt(10)]).toEqual([null, 'The condition on Rally is not met.']);
});

test('a copy that has lost Inert shows its cost, and says so', () => {
  const free = card('FREE', [{ Type: 'RemoveKeyword', Keyword: 'Inert' }]);
  const game = table({ Hand: ['FREE', 'LUMP'] }, free, card('LUMP', [{ Type: 'Inert' }], { Cost: 2 })).play('FREE');
  const { cost, text } = cardView(game.book, game.session.state.cards[1]);
  expect([cost, plainText(text)]).toEqual([2, 'Inert. Has lost Inert.']);
});
