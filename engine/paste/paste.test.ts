import { describe, expect, test } from 'vitest';
import { type CardCopy, NO_MARKS } from '../match/state/state';
import { plainText } from '../spans';
import { bookWith, problemsOf } from '../testing/load';
import { cardView } from '../view';
import { cuttingText } from '../view/run/desk';
import { type Cutting, cuttingsOfCard, cuttingsOfEnemy } from './cuttings';
import { makePaste } from './paste';
import { placesFor } from './places';
import { type PasteBook, pasteBookOf } from './rules';

const card = (ID: string, Cost: number | 'X', Components: object[], more = {}) => ({
  Kind: 'Card',
  ID,
  Name: ID,
  Cost,
  Targets: 'SingleOpponent',
  Components,
  ...more,
});
const self = { Targets: 'Self' };
const damage = (Amount: number | string, more = {}) => ({ Type: 'Damage', Amount, ...more });
const defense = (Amount: number | string, more = {}) => ({ Type: 'Defense', Amount, ...more });
const draw = { Type: 'DrawCard', Amount: 1 };

const book = bookWith(
  ['content'],
  {
    Kind: 'PasteRules',
    ID: 'PLAIN',
    Priority: 1,
    MostSlips: 2,
    Weights: [
      { Type: 'Damage', Ink: 1, Harms: true },
      { Type: 'LoseHealth', Ink: 2, Harms: true },
      { Type: 'Defense', Ink: 1 },
      { Type: 'Heal', Ink: 1, Once: true },
      { Type: 'DrawCard', Ink: 5, Draws: true },
      { Type: 'Repeat', Wraps: true, Repeats: true },
      { Type: 'EvenOdd', Wraps: true, Share: 0.5 },
      { Type: 'Later', Wraps: true, Share: 0.5 },
      { Type: 'Exhaust', Ink: 0, Scale: 0.5 },
      { Type: 'Retain', Ink: 3 },
    ],
  },
  card('HIT', 1, [damage(6, { Upgrade: { Amount: 9 } })]),
  card('BIG', 2, [damage(16)]),
  card('JAB', 0, [damage(2)]),
  card('CHEAP', 1, [damage(2)], { Upgrade: { Cost: 0 } }),
  card('WALL', 1, [defense(5, { Upgrade: { Amount: 8 } })], self),
  card('SWEEP', 1, [damage(4)], { Targets: 'AllOpponents' }),
  card('FLURRY', 1, [{ Type: 'Repeat', Amount: 2, Components: [damage(3)] }]),
  card('PARITY', 1, [{ Type: 'EvenOdd', Even: [damage(4)], Odd: [defense(4)] }]),
  card('SOON', 1, [{ Type: 'Later', Components: [defense(4)] }], self),
  card('DROP', 1, [defense(3, { Trigger: 'Discard' }), { Type: 'Retain' }], self),
  card('PEEK', 1, [draw], self),
  card('LEECH', 1, [damage(2), { Type: 'Heal', Amount: 'Result' }]),
  card('ONCE', 1, [damage(14), { Type: 'Exhaust' }]),
  card('BLEED', 1, [{ Type: 'LoseHealth', Amount: 4, AppliesTo: 'Target' }, defense('Defense Target Physical')], self),
  card('ALL_IN', 'X', [damage('5 * X')]),
  card('SEALED', 1, [damage(1)], { Pasting: 'Never' }),
  {
    Kind: 'Effect',
    ID: 'SHELL',
    Name: 'Shell',
    Classification: 'Buff',
    Decay: 'TurnStart',
    DecayBy: 'All',
    Components: [defense('Stacks', { Trigger: 'TurnEnd' })],
  },
  card(
    'DOUBLE',
    1,
    [{ Type: 'ApplyEffect', EffectID: 'SHELL', Amount: 'EffectStacks Self SHELL', AppliesTo: 'Self' }],
    self,
  ),
  {
    Kind: 'Component',
    ID: 'Thump',
    Name: 'Thump',
    Parameters: { Amount: { Type: 'Number' } },
    Components: [damage('$Amount'), defense('$Amount')],
  },
  card('CLOUT', 1, [{ Type: 'Thump', Amount: 4 }]),
  card('HARDEN', 1, [{ Type: 'ApplyEffect', EffectID: 'SHELL', Amount: 9, AppliesTo: 'Self' }], self),
  {
    Kind: 'Enemy',
    ID: 'OGRE',
    Name: 'Ogre',
    Health: 9,
    Moves: [{ Name: 'Club', Components: [damage(7), defense(2), { Type: 'Flee' }] }],
  },
);
const paste = pasteBookOf(book) as PasteBook;

const copyOf = (id: string | CardCopy): CardCopy =>
  typeof id === 'string' ? { id: id.replace('+', ''), upgraded: id.endsWith('+'), marks: NO_MARKS } : id;
const texts = (cuttings: readonly Cutting[]) => cuttings.map((each) => plainText(cuttingText(book, each)));
const face = (copy: CardCopy) => `${cardView(book, copy).cost}: ${plainText(cardView(book, copy).text)}`;

function attempt(from: string | null, cutting: number, onto: string | CardCopy, place = 0, freeInk = 0) {
  const cut = from === null ? undefined : cuttingsOfCard(paste, copyOf(from))[cutting];
  return makePaste(paste, cut, copyOf(onto), placesFor(paste, cut, copyOf(onto))[place] ?? { type: 'Last' }, freeInk);
}
function made(...args: Parameters<typeof attempt>): CardCopy {
  const pasted = attempt(...args);
  if (typeof pasted === 'string') throw new Error(pasted);
  return pasted.copy;
}

describe('what can be cut', () => {
  test.each([
    ['PARITY', ['Even hand: deal 4 damage.', 'Odd hand: gain 4 Defense.', 'Even hand: …', 'Odd hand: …']],
    ['FLURRY', ['Deal 3 damage twice.', '… twice.']],
    ['SOON', ['Next turn, gain 4 Defense.', 'Next turn, …']],
    ['DROP', ['When you discard this, gain 3 Defense.', 'Retain.', 'When you discard this, …']],
    ['SWEEP', ['Deal 4 damage to all enemies.']],
    ['SEALED', []],
  ])('from %s', (id, expected) => expect(texts(cuttingsOfCard(paste, copyOf(id)))).toEqual(expected));

  test('a line that reads the result of another comes with it', () => {
    expect(cuttingsOfCard(paste, copyOf('LEECH')).map(({ components }) => components.length)).toEqual([2]);
  });

  test("an enemy's lines are turned round, and those that only an enemy can do stay behind", () => {
    expect(texts(cuttingsOfEnemy(paste, 'OGRE'))).toEqual(['Deal 7 damage.', 'Gain 2 Defense.']);
  });
});

describe('the cost follows the ink', () => {
  test.each([
    ['5 ink is free', ['WALL', 0, 'HIT'], '1: Deal 6 damage. Gain 5 Defense.'],
    ['a line can go first', ['WALL', 0, 'HIT', 1], '1: Gain 5 Defense. Deal 6 damage.'],
    ['6 is not free', ['HIT', 0, 'WALL'], '2: Gain 5 Defense. Deal 6 damage.'],
    ['unless the desk adds to what is', ['HIT', 0, 'WALL', 0, 1], '1: Gain 5 Defense. Deal 6 damage.'],
    ['16 is two steps', ['BIG', 0, 'WALL'], '3: Gain 5 Defense. Deal 16 damage.'],
    ['an upgraded line keeps its numbers', ['WALL+', 0, 'HIT'], '2: Deal 6 damage. Gain 8 Defense.'],
    ["a plain one follows the card's upgrade, for nothing", ['WALL', 0, 'HIT+'], '1: Deal 9 damage. Gain 8 Defense.'],
    ['twice adds the line again', ['FLURRY', 1, 'HIT'], '2: Deal 6 damage twice.'],
    ['a wrapped copy adds half', ['PARITY', 2, 'HIT'], '1: Deal 6 damage. Even hand: deal 6 damage.'],
    ['wrapping saves half', ['PARITY', 2, 'BIG', 1], '1: Even hand: deal 16 damage.'],
    ['so does Exhaust', ['ONCE', 1, 'BIG'], '1: Deal 16 damage. Exhaust.'],
    ['a drawback stays on the hero', ['BLEED', 0, 'HIT'], '0: Deal 6 damage. Lose 4 health.'],
    ['striking one out costs its ink', [null, 0, 'ONCE'], '2: Deal 14 damage.'],
    [
      'a trigger has no aim',
      ['DROP', 2, 'HIT'],
      '2: Deal 6 damage. When you discard this, deal 6 damage to a random enemy.',
    ],
  ] as const)('%s', (_, args, expected) => {
    expect(face(made(...(args as unknown as Parameters<typeof attempt>)))).toBe(expected);
  });

  test('ink adds up over pastes', () => {
    expect(face(made('JAB', 0, made('WALL', 0, 'HIT')))).toBe('2: Deal 6 damage. Gain 5 Defense. Deal 2 damage.');
  });

  test('an effect without a weight is worked out from its rules', () => {
    expect(attempt('HARDEN', 0, 'HIT')).toMatchObject({ ledger: { ink: 9, energy: 1 } });
  });

  test('a line that doubles something counts three times when it is done twice', () => {
    // A usual 2 stacks are 2 ink, and the second round gives 4 more.
    expect(attempt('FLURRY', 1, 'DOUBLE')).toMatchObject({ ledger: { ink: 4 } });
  });

  test('a test is not put round a test of the same sort', () => {
    expect(placesFor(paste, cuttingsOfCard(paste, copyOf('PARITY'))[2], copyOf('PARITY'))).toEqual([]);
  });

  test("a mod's own component is cut whole, and is worth what its body is", () => {
    expect(face(made('CLOUT', 0, 'WALL'))).toBe('2: Gain 5 Defense. Thump 4.');
    expect(attempt('CLOUT', 0, 'WALL')).toMatchObject({ ledger: { ink: 8 } });
  });

  test('a card takes the aim that its new line needs, and a line on a card for all enemies counts for more', () => {
    expect(cardView(book, made('JAB', 0, 'WALL')).targets).toBe('SingleOpponent');
    expect(attempt('HIT', 0, 'SWEEP')).toMatchObject({ ledger: { ink: 10 } });
  });
});

describe('a card gets Exhaust', () => {
  test('if it costs nothing and draws', () => {
    expect(face(made('PEEK', 0, 'JAB'))).toBe('0: Deal 2 damage. Draw 1 card. Exhaust.');
  });

  test('from the upgrade that would make it so', () => {
    const copy = made('PEEK', 0, 'CHEAP');
    expect([face(copy), face({ ...copy, upgraded: true })]).toEqual([
      '1: Deal 2 damage. Draw 1 card.',
      '0: Deal 2 damage. Draw 1 card. Exhaust.',
    ]);
  });

  test('if it heals, and must then keep it', () => {
    expect(attempt('LEECH', 0, 'HIT')).toMatchObject({ wear: 'lasting' });
    expect(attempt(null, 0, made('LEECH', 0, 'HIT'))).toBe(
      'It must keep Exhaust: what it gains lasts, and would pile up.',
    );
  });
});

test.each([
  [() => attempt('BIG', 0, 'BIG'), 'With 16 ink it would cost 4 Energy. The most is 3.'],
  [() => attempt('ALL_IN', 0, 'HIT'), 'This line needs a card that costs X.'],
  [() => attempt('HIT', 0, 'ALL_IN'), 'A card that costs X takes only 5 ink, and this makes 6.'],
  [() => attempt('HIT', 0, 'SEALED'), 'Paste does not stick to SEALED.'],
  [() => attempt('ONCE', 1, 'ONCE'), 'That card already has it.'],
  [() => attempt('HIT', 0, 'BLEED'), 'This line must be aimed at another, and the card is aimed at you.'],
  [() => attempt('DROP', 2, 'BIG', 1), 'Lines that run without a play can have 10 ink in all, and this makes 16.'],
  [() => attempt('JAB', 0, made('JAB', 0, made('JAB', 0, 'HIT'))), 'HIT has no room for another slip.'],
  [
    () => makePaste(paste, undefined, copyOf('HIT'), { type: 'Strike', line: 'Damage#1' }),
    'Only a drawback can be struck out.',
  ],
])('a refusal says why: %#', (work, reason) => expect(work()).toBe(reason));

test('a weight or an estimate for something that does not exist is warned of', () => {
  const Estimates = { Triggers: { Discrad: 1 }, Words: { HandSise: 3 } };
  const problems = problemsOf({
    Kind: 'PasteRules',
    ID: 'TYPOS',
    Weights: [{ Type: 'Damge' }, { Type: 'damage' }],
    Estimates,
  });
  expect(problems.map(({ message }) => message)).toEqual([
    'There is no component "Damge", so this is never used. Did you mean "Damage"?',
    'There is no trigger "Discrad", so this is never used. Did you mean "Discard"?',
    'There is no word "HandSise", so this is never used. Did you mean "HandSize"?',
  ]);
});
