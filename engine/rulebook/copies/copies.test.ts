import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { upgradesOf } from '../../match/actions/copies';
import { heroAfter } from '../../match/setup';
import { EDIT_LIMIT, withEdit, withUpgrade } from '../../match/state/card-copies';
import { matchSchema, newCard } from '../../match/state/state';
import { changesBetween } from '../../run/changes';
import { componentsOfLine, isAddedLine, plainText } from '../../spans';
import { libraryOf, packOf } from '../../testing/load';
import { covered } from '../../testing/samples';
import { apply, bookWithProps, card, damage, defense, draw, effect, item, repeat, table } from '../../testing/table';
import { cardView } from '../../view';
import { linesOf } from '.';

const aimed = { Targets: 'SingleOpponent', Cost: 1 };
const HIT = card('HIT', [damage(6, { Upgrade: { Amount: 9 } }), draw(1)], {
  ...aimed,
  Name: 'Hit',
  Upgrade: { Cost: 0 },
});
const SOURCE = card('SOURCE', [damage(6), apply('ITCH', 2, { Upgrade: { Amount: 3 } })], aimed);
const ITCH = effect('ITCH', [], { Name: 'Itch', Classification: 'Debuff' });
const book = bookWithProps(HIT, SOURCE, ITCH);
const [sixDamage, itch] = book.get('Card', 'SOURCE').Components;
const edited = (...edits) => edits.reduce((copy, edit) => withEdit(copy, { per: 'Run', ...edit }), newCard('HIT'));
const textOf = (copy, from = book) => plainText(cardView(from, copy).text);
const addLines = (Lines, more = {}) => ({ Type: 'AddLines', Lines, ...more });

describe('edits', () => {
  test('an added line is a sentence of its own, and knows where it came from', () => {
    const copy = edited({ add: [sixDamage], before: 'DrawCard#1', from: { id: 'SOURCE', name: 'Source' } });
    const { text } = cardView(book, copy);
    expect(plainText(text)).toBe('Deal 6 damage. Deal 6 damage. Draw 1 card.');
    expect(text.map(isAddedLine)).toEqual([false, true, false]);
    expect(text[1][0].added).toEqual({ from: 'Source' });
    const keys = text.map((line) => linesOf(book, copy)[componentsOfLine(line)[0][1]].key);
    expect(keys).toEqual(['Damage#1', '+1.0', 'DrawCard#1']);
  });

  test('lines, name, cost and aim are replaced, and an upgrade reaches all of them', () => {
    const copy = edited({ strike: ['Damage#1'], add: [itch], extraCost: 1, targets: 'AllOpponents' }, { name: 'Rash' });
    const faces = [copy, ...upgradesOf(book, copy)].map((each) => cardView(book, each));
    expect(faces.map(({ name, cost, text, struck }) => [name, cost, plainText(text), plainText(struck)])).toEqual([
      ['Rash', 2, 'Apply 2 Itch to all enemies. Draw 1 card.', 'Deal 6 damage to all enemies.'],
      ['Rash+', 1, 'Apply 3 Itch to all enemies. Draw 1 card.', 'Deal 9 damage to all enemies.'],
    ]);
  });

  test('a strike follows its line through a change to the definition, and an added line can be struck', () => {
    const changed = bookWithProps(card('HIT', [defense(2), draw(2), damage(7)], aimed), ITCH);
    expect(textOf(edited({ strike: ['Damage#1'] }), changed)).toBe('Gain 2 Defense. Draw 2 cards.');
    expect(textOf(edited({ add: [itch] }, { strike: ['+1.0'] }))).toBe('Deal 6 damage. Draw 1 card.');
  });

  test('an edit that names something gone is idle, with its price, and the others hold', () => {
    const copy = edited({ add: [itch], extraCost: 1 }, { add: [sixDamage] });
    const without = bookWithProps(HIT);
    expect([textOf(copy, without), cardView(without, copy).cost]).toEqual([
      'Deal 6 damage. Draw 1 card. Deal 6 damage.',
      1,
    ]);
    expect(without.rules.cardOf(copy).own.idle.map(({ reason }) => reason)).toEqual([
      'It needs ITCH, which is not loaded.',
    ]);
    const renamed = bookWithProps(HIT, { ...ITCH, ID: 'RASH', Name: 'Rash', FormerIDs: ['ITCH'] });
    expect(textOf(copy, renamed)).toContain('Apply 2 Rash.');
  });

  test.each([
    { Type: 'Unknown' },
    { Type: 'constructor' },
    { Type: 'Damage' },
    { Type: '(Use)', Component: 'Poke', Form: 'Named', Growth: 3, Components: [] },
    { ...sixDamage, Amount: '1 +' },
    { ...sixDamage, Amount: 'Stacks' },
    { ...sixDamage, Amount: null },
    { ...sixDamage, Trigger: 'Never' },
    { ...sixDamage, Upgrade: { Amount: [] } },
    { Type: 'Sequence', Components: [null] },
    { Type: 'Sequence', Components: [{ Type: 'Exhaust' }] },
    Array.from({ length: 500 }).reduce((inner) => ({ Type: 'Sequence', Components: [inner] }), sixDamage),
  ])('faulty stored line %# is idle', (line) => {
    const copy = edited({ add: [line] });
    expect([textOf(copy), book.rules.cardOf(copy).own.idle.length]).toEqual(['Deal 6 damage. Draw 1 card.', 1]);
  });

  test("a stored use of a mod's verb does what the verb does now", () => {
    const verb = (times) => ({
      Kind: 'Component',
      ID: 'Poke',
      Name: 'Poke',
      Parameters: { Amount: { Type: 'Number' } },
      Components: [repeat(times, damage('$Amount'))],
    });
    const giver = card('GIVER', [{ Type: 'Poke', Amount: 2 }], aimed);
    const copy = edited({ add: bookWithProps(verb(2), giver).get('Card', 'GIVER').Components });
    const { steps } = bookWithProps(HIT, verb(5)).rules.cardOf(copy).holder;
    expect(steps.find(({ type }) => type === 'Repeat').constant).toBe(5);
  });

  test('copies that are alike are compiled once', () => {
    const copy = edited({ add: [itch] });
    expect(book.rules.cardOf(JSON.parse(JSON.stringify(copy)))).toBe(book.rules.cardOf(copy));
    expect(book.rules.cardOf(withUpgrade(copy))).not.toBe(book.rules.cardOf(copy));
  });
});

describe('in a match', () => {
  const giving = (...components) =>
    table({ Hand: ['GIVE', 'HIT'] }, HIT, card('GIVE', components, { Cost: 0 })).play('GIVE');

  test('each change ends with its own period', () => {
    const game = giving(...['Turn', 'Match', 'Run'].map((For, index) => addLines([defense(index + 1)], { For })));
    const gains = (copy) => textOf(copy, game.book).match(/\d(?= Defense)/g);
    expect(gains(game.session.state.cards[1])).toEqual(['1', '2', '3']);
    expect(gains(game.endTurn().session.state.cards[1])).toEqual(['2', '3']);
    expect(gains(heroAfter(game.session.state).deck[1])).toEqual(['3']);
  });

  test('transformations end from the inside out, and the card comes back with its lines', () => {
    const into = (Into, For) => ({ Type: 'TransformCards', Into, For });
    const game = giving(addLines([defense(1)], { For: 'Run' }), into('GIVE', 'Match'), into('HIT', 'Turn'));
    const stored = v.parse(matchSchema, JSON.parse(JSON.stringify(game.session.state)));
    expect(stored.cards).toEqual(game.session.state.cards);
    expect(textOf(stored.cards[1], game.book)).not.toContain('Defense');
    expect(game.endTurn().session.state.cards[1].id).toBe('GIVE');
    expect(textOf(heroAfter(game.session.state).deck[1], game.book)).toBe(
      'Deal 6 damage. Draw 1 card. Gain 1 Defense.',
    );
  });

  test('a copy of a card has its lines, and undo takes them away', () => {
    const game = giving(addLines([damage(4)]), { Type: 'CopyCards' });
    expect(game.session.state.cards[2].edits).toHaveLength(1);
    game.session.undo();
    expect(game.session.state.cards.map(({ edits }) => edits)).toEqual([undefined, undefined]);
  });

  test('a card takes only so many edits', () => {
    const giver = card('GIVE', [addLines([damage(1)], { Select: 'This' })], aimed);
    const game = table(
      { Hand: ['GIVE'] },
      { ...giver, Cost: 0, Components: [...giver.Components, { Type: 'MoveCards', Select: 'This', To: 'Hand' }] },
    );
    game.session.state.combatants[1].health = 10_000;
    for (let plays = 0; plays < EDIT_LIMIT + 3; plays++) game.play('GIVE');
    expect(game.session.state.cards[0].edits).toHaveLength(EDIT_LIMIT);
  });

  test('a line that aims does not go to a card whose own Target is the hero', () => {
    const own = card('OWN', [defense(5, { AppliesTo: 'Target' })], { Targets: 'Self' });
    const game = table({ Hand: ['GIVE', 'OWN'] }, own, card('GIVE', [addLines([damage(3)])])).play('GIVE');
    expect(game.session.state.cards[1].edits).toBeUndefined();
  });

  test('a component with several triggers does not set itself off', () => {
    const loop = item('LOOP', [
      { Type: 'Sequence', Trigger: 'CardPlay', OtherTriggers: ['DefenseGained'], Components: [defense(1)] },
    ]);
    expect(table({ Hand: ['HIT'], Hero: { Items: ['LOOP'] } }, HIT, loop).play('HIT').hero.Defense.Physical).toBe(1);
  });
});

test('a number that shrinks with each level stops at 0', () => {
  const price = { Type: 'LoseHealth', Amount: 3, Upgrade: { Amount: 1 } };
  const levelled = bookWithProps(
    card('HIT', [damage(6, { Upgrade: { Amount: 8 } }), price], { ...aimed, Name: 'Hit', Upgrade: { Levels: 3 } }),
  );
  const third = withUpgrade(withUpgrade(newCard('HIT', true)));
  expect(levelled.rules.cardOf(third).holder.used.map(({ constant }) => constant)).toEqual([12, 0]);
  expect([cardView(levelled, third).name, upgradesOf(levelled, third)]).toEqual(['Hit+3', []]);
});

test('a room tells a changed card from an upgraded, a new and a lost one', () => {
  const hero = (...deck) => ({ deck, items: [], health: 1, maxHealth: 1, gold: 0 });
  const [first, lined] = [newCard('HIT', true), edited({ add: [itch] })];
  const changes = changesBetween(hero(first, newCard('HIT')), hero(withUpgrade(first), lined));
  expect(changes).toMatchObject({
    cardsGained: [],
    cardsLost: [],
    cardsUpgraded: [{ level: 2 }],
    cardsChanged: [lined],
  });
});

test('mistakes in given lines and other triggers are reported where they are written', () => {
  const text = JSON.stringify([
    item('GIVER', [addLines([damage('Stacks', { Upgrade: { Amount: 2 } })], { Trigger: 'MatchStart' })]),
    item('HEARER', [defense(1, { Trigger: 'TurnEnd', OtherTriggers: ['BeforeMove'] })]),
  ]);
  const { problems } = libraryOf(packOf('mod', { 'items.json': text }));
  const errors = problems.filter(({ severity }) => severity === 'error');
  expect(errors.map((error) => covered(text, error))).toEqual(['Stacks', '"BeforeMove"']);
});
