import { describe, expect, test } from 'vitest';
import { libraryOf, packOf, problemsOf } from '../../testing/load';
import { cardApplying, covered, fixed, sampleCard, sampleEffect } from '../../testing/samples';

const problemsIn = (text: string) => libraryOf(packOf('mod', { 'a.json': text })).problems;

const SOUND = JSON.stringify(
  [
    sampleEffect('GLOWING'),
    sampleCard('JAB', {
      Rarity: 'Epic',
      Components: [
        { Type: 'DrawCard', Trigger: 'Discard', Amount: 1 },
        {
          Type: 'Conditional',
          Condition: 'Energy > 0\tand HasEffect Target GLOWING',
          Conditional: [
            { Type: 'Repeat', Amount: 2, Components: [{ Type: 'Damage', Amount: 3, DamageType: 'Magical' }] },
          ],
          Else: [{ Type: 'ApplyEffect', EffectID: 'GLOWING', Amount: 1, AppliesTo: 'Self' }],
        },
      ],
    }),
  ],
  null,
  2,
);

describe('a typo gets one message, on that word, with a fix that corrects the file', () => {
  test('the file is sound without it', () => expect(problemsIn(SOUND)).toEqual([]));

  test.each([
    ['a kind', '"Effect"', '"Efect"', '"Efect"', 'There is no kind "Efect". Did you mean "Effect"?'],
    ['a required field', '"Targets"', '"Target"', '"Target"', 'Card has no field "Target". Did you mean "Targets"?'],
    ['a field by another name', '"Cost"', '"Mana"', '"Mana"', 'Card has no field "Mana". Did you mean "Cost"?'],
    [
      'a deep field',
      '"DamageType"',
      '"DamgeType"',
      '"DamgeType"',
      'Damage has no field "DamgeType". Did you mean "DamageType"?',
    ],
    ['a deep type', '"Damage"', '"Damge"', '"Damge"', 'There is no component type "Damge". Did you mean "Damage"?'],
    [
      'Type itself',
      '"Type": "Repeat"',
      '"Typ": "Repeat"',
      '"Typ"',
      'A component has no field "Typ". Did you mean "Type"?',
    ],
    ['a value', '"Epic"', '"Epik"', '"Epik"', 'Rarity cannot be "Epik". Did you mean "Epic"?'],
    ['a trigger', '"Discard"', '"OnDiscrad"', '"OnDiscrad"', 'Trigger cannot be "OnDiscrad". Did you mean "Discard"?'],
    [
      'an ID',
      '"EffectID": "GLOWING"',
      '"EffectID": "GLOWNG"',
      '"GLOWNG"',
      'There is no effect with the ID "GLOWNG". Did you mean "GLOWING"?',
    ],
    [
      'a name for an ID',
      '"EffectID": "GLOWING"',
      '"EffectID": "glow"',
      '"glow"',
      'There is no effect with the ID "glow". Did you mean "GLOWING"?',
    ],
    [
      'an ID in an expression',
      'Target GLOWING',
      'Target GLOWNG',
      'GLOWNG',
      'There is no effect with the ID "GLOWNG". Did you mean "GLOWING"?',
    ],
    ['a quote', '"Cost"', 'Cost"', 'Cost', 'An opening quote is missing before this.'],
    ['a comma', '"Cost": 1,', '"Cost": 1', '1', 'A comma is missing after this.'],
  ])('%s', (_name, right, wrong, marked, message) => {
    const text = SOUND.replace(right, wrong);
    const errors = problemsIn(text).filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ message }]);
    expect(covered(text, errors[0])).toBe(marked);
    expect(fixed(text, errors[0])).toBe(SOUND);
  });
});

test.each<[object, string]>([
  [{ Cost: undefined }, 'This card needs "Cost": a whole number from 0 to 999, or "X".'],
  [{ Cost: -1 }, 'Cost must be a whole number from 0 to 999, or "X", but it is -1.'],
  [{ Cost: 1.5 }, 'Cost must be a whole number from 0 to 999, or "X", but it is 1.5.'],
  [{ Cost: 'two' }, 'Cost must be a whole number from 0 to 999, or "X", but it is "two".'],
  [{ Cost: null }, 'Cost must be a whole number from 0 to 999, or "X", but it is null.'],
  [{ Name: ['Jab'] }, 'Name must be text in quotes, but it is a list.'],
  [{ Tags: 'Blade' }, 'Tags must be a list in [ ], but it is "Blade".'],
  [{ Components: { Type: 'Weapon' } }, 'Components must be a list of components in [ ], but it is an object.'],
  [{ Components: ['weapon'] }, 'A component is an object such as { "Type": "Weapon" }, but this is "weapon".'],
  [{ Components: [{ Amount: 1 }] }, 'This component needs a "Type".'],
  [{ Components: [{ Type: 'Damage' }] }, 'Damage needs "Amount": a number or an expression in quotes.'],
  [
    { Components: [{ Type: 'Damage', Amount: true }] },
    'Amount must be a number or an expression in quotes, but it is true.',
  ],
  [
    { Components: [{ Type: 'Repeat', Amount: 2, Components: [{ Type: 'Weapon', Trigger: 'Draw' }] }] },
    'Only a top-level component takes "Trigger". Move it to the outermost component.',
  ],
  [
    { Components: [{ Type: 'ApplyEffect', EffectID: 'JAB', Amount: 1 }] },
    '"JAB" is a card, but an effect is needed here.',
  ],
])('%j gets one message', (fields, message) => {
  expect(problemsOf(sampleCard('JAB', fields))).toMatchObject([{ severity: 'error', id: 'JAB', message }]);
});

test.each(['constructor', 'toString', 'hasOwnProperty'])('%s is a name like any other', (name) => {
  expect(problemsOf(sampleCard(name))).toEqual([]);
  expect(problemsOf(sampleCard('JAB', { [name]: 1 }))).toMatchObject([
    { message: expect.stringContaining('has no field') },
  ]);
  expect(problemsOf(sampleCard('JAB', { Components: [{ Type: name }] }))).toHaveLength(1);
});

test('different sorts of mistake in one definition are all reported at once', () => {
  const Components = [
    { Type: 'Damge', Amount: 1 },
    { Type: 'ApplyEffect', EffectID: 'NOWHERE', Amount: 1 },
    { Type: 'Damage', Amount: 'Enrgy + 1' },
  ];
  const messages = problemsOf(sampleCard('JAB', { Cost: 'many', Components })).map(({ message }) => message);
  expect(messages).toEqual(['"many"', '"Damge"', '"NOWHERE"', 'Enrgy'].map((word) => expect.stringContaining(word)));
});

test('the same ID twice in a pack names both files', () => {
  const { problems, definitions } = libraryOf(
    packOf('mod', { 'b.json': sampleEffect('jab'), 'a.json': sampleCard('JAB') }),
  );
  expect(problems).toMatchObject([
    {
      file: 'b.json',
      message: 'The ID "jab" is used twice in this pack: in mod/a.json, line 2, and in mod/b.json, line 3.',
    },
  ]);
  expect(definitions).toMatchObject([{ Kind: 'Card' }]);
});

describe('what depends on a broken definition is left out and told why', () => {
  const others = {
    'card.json': cardApplying('SHINE', 'GLOW'),
    'maker.json': sampleCard('MAKER', { Components: [{ Type: 'AddCard', CardID: 'SHINE' }] }),
    'other.json': sampleCard('JAB'),
  };

  test.each([
    ['a wrong field', sampleEffect('GLOW', { Decay: 7 }), 'mod/glow.json, line 3'],
    ['a syntax error', '{ "Kind": "Effect", "ID": "GLOW" "Name"', 'mod/glow.json'],
  ])('%s', (_name, glow, where) => {
    const { problems, definitions } = libraryOf(packOf('mod', { ...others, 'glow.json': glow }));
    expect(definitions.map(({ ID }) => ID)).toEqual(['JAB']);
    expect(problems).toMatchObject([
      {
        severity: 'warning',
        message: `SHINE is left out because it depends on "GLOW", which has an error (${where}).`,
      },
      { severity: 'error', file: 'glow.json' },
      { severity: 'warning', message: expect.stringContaining('MAKER is left out because it depends on "SHINE"') },
    ]);
  });
});

test('definitions may refer to each other in a circle, in any letter case', () => {
  const adding = (id: string, CardID: string) => sampleCard(id, { Components: [{ Type: 'AddCard', CardID }] });
  const { problems, definitions } = libraryOf(
    packOf('mod', { 'a.json': [adding('Ping', 'PONG'), adding('Pong', 'ping')] }),
  );
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(definitions).toMatchObject([{ Components: [{ CardID: 'Pong' }] }, { Components: [{ CardID: 'Ping' }] }]);
});

test('a class that loses a starting card stays out, but its other cards load', () => {
  const hero = { Kind: 'Class', ID: 'Hero', Name: 'Hero', Health: 9, Deck: ['BAD', 'BAD'] };
  const cards = [sampleCard('BAD', { Cost: -1 }), sampleCard('GOOD', { ClassRestrictions: ['Hero'] })];
  const { problems, definitions } = libraryOf(packOf('mod', { 'a.json': [...cards, hero] }));
  expect(problems.map(({ severity, id }) => `${severity} ${id}`)).toEqual(['error BAD', 'warning Hero']);
  expect(definitions).toMatchObject([{ ID: 'GOOD', ClassRestrictions: ['Hero'] }]);
});

test.each<[object, string]>([
  [{ Components: [{ Type: 'Block', Amount: 1 }] }, 'Defense'],
  [{ Components: [{ Type: 'Weapon', AppliesTo: 'AllEnemies' }] }, 'AllOpponents'],
  [{ Components: [{ Type: 'Weapon', Target: 'Self' }] }, 'AppliesTo'],
  [{ Components: [{ Type: 'Heal', Amount: 1, Trigger: 'OnTurnBegin' }] }, 'TurnStart'],
  [{ Components: [{ Type: 'Heal', Amount: 1, Trigger: 'end of turn' }] }, 'TurnEnd'],
  [{ Components: [{ Type: 'Conditional', Condition: 'Turn > 1', Then: [] }] }, 'Conditional'],
  [{ Components: [{ Type: 'Conditional', Condition: 'Turn => 2', Conditional: [] }] }, '>='],
  [{ Components: [{ Type: 'Modifier', Stat: 'DamageDealt', Amount: 2 }] }, 'Add'],
  [{ Components: [{ Type: 'Damage', Amount: '2X' }] }, '2 * X'],
  [{ Components: [{ Type: 'Damage', Amount: 'MaxHP Self' }] }, 'MaxHealth'],
  [{ Rarity: 'Common' }, 'Normal'],
  [{ Rarity: 'Ｒａｒｅ' }, 'Rare'],
  [{ Targets: 'Enemy' }, 'SingleOpponent'],
  [{ Cots: 2 }, 'Cost'],
])('%j is answered with what it means, not what it looks like', (fields, meant) => {
  expect(problemsOf(sampleCard('JAB', fields))).toMatchObject([
    { message: expect.stringContaining(`Did you mean "${meant}"?`) },
  ]);
});
