import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import cardTypes from '../../../content/keywords/card-types.json';
import { copyState } from '../../match/state/copy';
import { plainText } from '../../spans';
import { problemsOf } from '../../testing/load';
import {
  apply,
  bookWithProps,
  card,
  damage,
  defense,
  EXPOSED,
  effect,
  enemy,
  energy,
  item,
  MIGHT,
  modifier,
  PROPS,
  repeat,
  table,
} from '../../testing/table';
import { describeId, matchView } from '../../view';
import { effectNeeds } from './needs';

const lasting = (more, ...Components) => ({ Type: 'Lasting', Components, ...more });
const later = (more, ...Components) => ({ Type: 'Later', Components, ...more });
const have = (Amount, more = {}) => ({ Type: 'HaveEffect', EffectID: MIGHT, Amount, ...more });
const onAttacks = (Stat, more) => modifier(Stat, { Condition: 'CardIs Attack', ...more });
const eachTurn = defense(3, { Trigger: 'TurnStart' });
const BRUTE = { Enemies: [{ ID: 'BRUTE' }] };

/** Plays a card with these components, with more cards in the hand. */
const played = (components, given = {}, ...more) =>
  table({ Hand: ['IT', 'JAB', 'JAB', 'JAB'], ...given }, card('IT', components), ...more).play('IT');

const tooltips = ({ session }, who = 0) =>
  matchView(session.book, session.state).combatants[who].effects.map(({ text }) => plainText(text));

describe('what a copy keeps', () => {
  test('the Result before it, but not one inside it', () => {
    const game = played([damage(8), later({}, defense('Result + 1'), energy('Result'))]).endTurn();
    expect(game.hero).toMatchObject({ Defense: { Physical: 9 }, Energy: 3 + 9 });
  });

  test('a number under Now, while the same number alone is read later', () => {
    const game = played([later({}, defense('10 * Now (HandSize) + HandSize'))]);
    expect(game.endTurn().hero.Defense.Physical).toBe(10 * 3 + 4);
  });

  test('the amount of the event that made it', () => {
    const grudge = item('GRUDGE', [later({ Trigger: 'HealthLost' }, defense('EventAmount'))]);
    const game = table({ Hero: { Items: ['GRUDGE'] }, ...BRUTE }, grudge).endTurn();
    expect(game.hero.Defense.Physical).toBe(10);
  });

  test('its target, and nobody else once that one is dead', () => {
    const Enemies = [{ ID: 'POST' }, { ID: 'POST', Health: 12 }];
    const fuse = card('FUSE', [later({}, damage(7))]);
    const start = () => table({ Hand: ['FUSE', 'JAB', 'JAB'], Enemies }, fuse).play('FUSE', 1);
    expect(start().endTurn().healths).toEqual([100, 5]);
    expect(start().play('JAB', 1).play('JAB', 1).endTurn().healths).toEqual([100, 0]);
  });

  test('all enemies as its target, hit once each', () => {
    const fuse = card('FUSE', [later({}, damage(7))], { Targets: 'AllOpponents' });
    const game = table({ Hand: ['FUSE'], Enemies: [{ ID: 'POST' }, { ID: 'POST' }] }, fuse);
    expect(game.play('FUSE').endTurn().healths).toEqual([93, 93]);
  });

  test("the arguments of a mod's own component and words, around it or inside it", () => {
    const Parameters = { Amount: { Type: 'Number' } };
    const own = (ID, ...Components) => ({ Kind: 'Component', ID, Name: ID, Parameters, Components });
    const twice = { Kind: 'Expression', ID: 'Twice', Name: 'Twice', Parameters, Value: '2 * $Amount' };
    const words = [
      own('Brace', defense('$Amount')),
      own('Plan', later({}, { Type: 'Brace', Amount: '$Amount' })),
      twice,
    ];
    const game = table({ Hand: ['IT'] }, card('IT', [{ Type: 'Plan', Amount: 'Twice X' }], { Cost: 'X' }), ...words);
    expect(game.play('IT').endTurn().hero.Defense.Physical).toBe(6);
  });

  test('its rules, when it comes from a line that was added to one copy', () => {
    const teach = { Type: 'AddLines', Select: 'All', Lines: [later({}, defense('X + 1'))] };
    expect(played([teach]).play('JAB').endTurn().hero.Defense.Physical).toBe(2);
  });

  test('its promise, through JSON and after its card is edited or deleted', () => {
    const { session } = played([lasting({}, eachTurn)]);
    const stored = JSON.parse(JSON.stringify(session.state));
    expect(copyState(stored)).toEqual(session.state);
    for (const book of [
      bookWithProps(card('IT', [damage(1)])),
      session.book.succeededBy(bookWithProps().all('Enemy')),
    ]) {
      const game = played([lasting({}, eachTurn)]);
      game.session.reload(book);
      expect(game.endTurn().hero.Defense.Physical).toBe(3);
    }
  });

  test('a save needs what its rules name, and not its card', () => {
    const { session } = played([later({}, apply(EXPOSED, 1))]);
    expect(session.state.combatants[0].effects.flatMap(effectNeeds)).toEqual([{ kind: 'Effect', id: EXPOSED }]);
  });
});

describe('how long it lasts', () => {
  const defenses = (game) => [1, 2, 3].map(() => game.endTurn().hero.Defense.Physical);

  test('Turns counts the starts that follow', () => {
    expect(defenses(played([lasting({ Turns: 2 }, eachTurn)]))).toEqual([3, 3, 0]);
  });

  test("this turn covers the enemies' turn, and no more", () => {
    const game = played([lasting({ Turns: 1 }, damage(4, { Trigger: 'Attacked' }))], BRUTE);
    expect(game.endTurn().endTurn().healths).toEqual([96]);
  });

  test("an enemy's one turn is the hero's next", () => {
    const hex = lasting({ AppliesTo: 'Target', Turns: 1 }, modifier('DamageDealt', { Add: -4 }));
    const witch = enemy('WITCH', [], { Opening: [{ Name: 'Hex', Components: [hex] }] });
    const game = table({ Hand: ['JAB'], Enemies: [{ ID: 'WITCH' }] }, witch);
    expect(game.endTurn().play('JAB').endTurn().play('JAB').healths).toEqual([100 - 2 - 6]);
  });

  test('components with one trigger are one of its Times', () => {
    const game = played([
      lasting({ Times: 2 }, defense(1, { Trigger: 'CardPlay' }), energy(1, { Trigger: 'CardPlay' })),
    ]);
    expect(tooltips(game.play('JAB'))).toEqual(['The next time you play a card, gain 1 Defense and 1 Energy.']);
    expect(game.play('JAB').play('JAB').hero).toMatchObject({ Defense: { Physical: 2 }, Energy: 2 });
  });

  test('the next Attack is not the one that says so', () => {
    const it = card('IT', [lasting({ Times: 1 }, onAttacks('DamageDealt', { Add: 4 })), damage(1)], {
      Classification: 'Attack',
    });
    const game = table({ Hand: ['IT', 'JAB'] }, it).play('IT');
    expect([game.healths[0], game.play('JAB').healths[0]]).toEqual([99, 89]);
  });

  test('While pauses it, and Until ends it for good', () => {
    const bonus = modifier('DamageDealt', { Add: 10 });
    const paused = played([lasting({ While: 'Energy != 1' }, bonus)]);
    const ended = played([lasting({ Until: 'Energy == 1' }, bonus)]);
    const healths = [paused, ended].map((game) => game.play('JAB').play('JAB').play('JAB').healths[0]);
    expect(healths).toEqual([100 - 16 - 6 - 16, 100 - 16 - 6 - 6]);
  });

  test('on an enemy it is a debuff, which can be cancelled', () => {
    const ward = effect('WARD', [{ Type: 'Cancel', Trigger: 'BeforeDebuff', SpendsStack: true }]);
    const rot = lasting({ AppliesTo: 'Target' }, { Type: 'LoseHealth', Amount: 3, Trigger: 'TurnEnd' });
    const game = played([rot, rot], { Enemies: [{ ID: 'POST', Effects: { WARD: 1 } }] }, ward);
    expect(game.endTurn().healths).toEqual([97]);
  });

  test('a combatant holds at most 200', () => {
    expect(played([repeat(300, later({}, defense(1)))]).endTurn().hero.Defense.Physical).toBe(200);
  });
});

describe('below 0', () => {
  const lower = (id, amount) => apply(id, -amount, { BelowZero: true });

  test('a plain negative amount still stops at 0, and leaves what is below alone', () => {
    const game = played([apply(MIGHT, -5), lower(MIGHT, 2), apply(MIGHT, -5)], {
      Enemies: [{ ID: 'POST', Effects: { [MIGHT]: 1 } }],
    });
    expect(game.now.Enemies[0].Effects).toEqual({ [MIGHT]: -2 });
  });

  test('a rule that does not read the stacks is off, and decay moves towards 0', () => {
    const game = played([lower(EXPOSED, 2)])
      .play('JAB')
      .endTurn();
    expect(game.now.Enemies[0]).toMatchObject({ Health: 94, Effects: { [EXPOSED]: -1 } });
  });

  test('lost Might is a debuff, and is cleansed as one', () => {
    const cleansed = (Classification) =>
      played([{ Type: 'RemoveEffects', Classification }], { Hero: { Effects: { [MIGHT]: -2 } } });
    expect([cleansed('Buff').hero.Effects, cleansed('Debuff').hero.Effects]).toEqual([{ [MIGHT]: -2 }, {}]);
  });
});

describe('lent stacks', () => {
  test.each([
    ['are removed with the rest', { Type: 'RemoveEffects', EffectID: MIGHT }, 3, {}],
    ['are cancelled out', apply(MIGHT, -5, { AppliesTo: 'Self', BelowZero: true }), undefined, { [MIGHT]: -3 }],
  ])('that %s are taken back once', (_, change, during, after) => {
    const game = played([lasting({ Turns: 1 }, have(3)), change], { Hero: { Effects: { [MIGHT]: 2 } } });
    expect(game.hero.Effects[MIGHT]).toBe(during);
    expect(game.endTurn().hero.Effects).toEqual(after);
  });
});

test('a silence of buffs leaves debuffs in force', () => {
  const hush = lasting({ AppliesTo: 'Target' }, { Type: 'Silence', What: 'Buffs' });
  const game = played([hush], { Enemies: [{ ID: 'BRUTE', Effects: { [MIGHT]: 5, [EXPOSED]: 1 } }] });
  expect([game.play('JAB').healths[0], game.endTurn().hero.Health]).toEqual([91, 70]);
});

test.each([
  [[lasting({ Turns: 3 }, eachTurn)], 'At the start of your next 3 turns, gain 3 Defense.'],
  [[lasting({ Turns: 3 }, damage(2, { Trigger: 'TurnEnd' }))], 'For 3 turns, at the end of your turn, deal 2 damage.'],
  [
    [lasting({ Times: 2, Turns: 1 }, onAttacks('DamageDealt', { Add: 4 }))],
    'Your next 2 Attacks deal 4 more damage this turn.',
  ],
  [
    [later({}, lasting({ Turns: 1 }, modifier('DamageDealt', { Multiply: 2 })))],
    'Next turn, your attacks deal double damage.',
  ],
  [[later({}, energy(1)), defense(4)], 'Next turn, gain 1 Energy. Gain 4 Defense now.'],
  [
    [lasting({ AppliesTo: 'Target', Turns: 3 }, { Type: 'LoseHealth', Amount: 3, Trigger: 'TurnEnd' })],
    "For 3 turns, at the end of the target's turn, the target loses 3 health.",
  ],
])('text %#', (components, text) => {
  expect(describeId(bookWithProps(card('IT', components)), 'IT').text).toBe(text);
});

test.each([
  [lasting({}, defense(3)), /Give it a Trigger.*use Later/],
  [lasting({ Times: 1 }, modifier('DamageDealt', { Add: 1 })), /Times has nothing to count/],
  [lasting({}, { ...eachTurn, SpendsStack: true }), /no stacks to spend/],
  [lasting({}, defense('Stacks', { Trigger: 'TurnStart' })), /Stacks can't be used/],
  [later({}, defense('Result')), /no component runs before/],
  [later({ Turns: 0 }, defense(1)), /at least 1/],
  [have(2), /Put it in a Lasting/],
])('mistake %# is explained', (component, message) => {
  expect(problemsOf(...PROPS, card('IT', [component])).map((problem) => problem.message)).toEqual([
    expect.stringMatching(message),
  ]);
});

test('a card with a type is no Effect card, but can be an Attack', () => {
  const counts = ['Effect', 'Attack']
    .map((sort, place) => `${10 ** place} * CountCards Hand (CardIs ${sort})`)
    .join(' + ');
  const typed = [
    card('AURA', [], { CardType: 'TYPE_POWER' }),
    card('BEAM', [], { CardType: 'TYPE_POWER', Classification: 'Attack' }),
  ];
  const game = played([defense(counts)], { Hand: ['IT', 'AURA', 'BEAM', 'BLANK'] }, ...typed, ...cardTypes);
  expect(game.hero.Defense.Physical).toBe(11);
});

test('keywords that name one another each act once', () => {
  const has = (KeywordID) => ({ Type: 'Keyword', KeywordID });
  const keyword = (ID, ...Components) => ({ Kind: 'Keyword', ID, Name: ID, Components });
  const ring = [keyword('YIN', defense(1), has('YANG')), keyword('YANG', defense(10), has('YIN'))];
  expect(played([has('YIN')], {}, ...ring).hero.Defense.Physical).toBe(11);
});

test('the cookbook quotes the text that its recipes get', () => {
  const page = readFileSync('docs/cookbook/lasting-effects.md', 'utf8');
  const recipes = [...page.matchAll(/```json\s([^`]+)```\s+(?:> (.+))?/g)].map(([, json, text]) => [
    JSON.parse(json),
    text,
  ]);
  const book = bookWithProps(...cardTypes, ...recipes.map(([definition]) => definition));
  const quoted = recipes.filter(([, text]) => text);
  expect(quoted).toHaveLength(10);
  for (const [{ ID }, text] of quoted) expect(describeId(book, ID).text).toBe(text);
});
