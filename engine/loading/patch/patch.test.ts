import { describe, expect, test } from 'vitest';
import { bytesOf, libraryOf, packOf, problemsOf } from '../../testing/load';
import { cardApplying, covered, sampleCard, sampleEffect } from '../../testing/samples';

const base = packOf(
  'base',
  { 'jab.json': sampleCard('JAB', { Rarity: 'Epic', Upgrade: { Cost: 0 } }) },
  { base: true },
);
const patching = (name: string, patch: object) => packOf(name, { 'patches/p.json': { Target: 'JAB', ...patch } });
const replacing = (name: string, fields: object) =>
  packOf(name, { 'jab.json': sampleCard('jab', { Rarity: 'Epic', ...fields }) });
const [original] = libraryOf(base).definitions;
const DAMAGE = { Type: 'Damage', Amount: 6 };

test("a later pack's definition replaces an earlier one, which keeps its spelling of the ID", () => {
  const { definitions, problems, packs } = libraryOf(base, replacing('mod', { Cost: 3 }));
  expect(problems).toEqual([]);
  expect(definitions).toMatchObject([{ ID: 'JAB', Cost: 3 }]);
  expect(packs[1]).toMatchObject({ adds: [], replaces: [{ kind: 'Card', name: 'Jab' }] });
});

describe('a definition of another kind with the same ID', () => {
  const effects = packOf('base', {
    'a.json': [sampleEffect('USED'), sampleEffect('SPARE'), cardApplying('SHINE', 'USED')],
  });

  test('replaces, with a warning, if nothing needs the earlier one', () => {
    const { definitions, problems } = libraryOf(effects, packOf('mod', { 'a.json': sampleCard('SPARE') }));
    expect(definitions.map(({ Kind }) => Kind)).toEqual(['Effect', 'Card', 'Card']);
    expect(problems).toMatchObject([{ severity: 'warning', pack: '/mod' }]);
  });

  test('is the one to go if something does', () => {
    const { definitions, problems } = libraryOf(effects, packOf('mod', { 'a.json': sampleCard('USED') }));
    expect(definitions).toEqual(libraryOf(effects).definitions);
    expect(problems.map(({ label, message }) => `${label}: ${message}`)).toEqual([
      'mod/a.json: The ID "USED" belongs to an effect (base/a.json, line 4) that SHINE needs. Give this card another ID.',
    ]);
  });
});

test('a broken replacement leaves the earlier definition in play', () => {
  expect(libraryOf(base, replacing('mod', { Cost: -3 })).definitions).toEqual([original]);
});

test.each<[object, object]>([
  [{ Merge: { cost: '2' } }, { Cost: 2, Rarity: 'Epic' }],
  [{ Merge: { Rarity: null } }, { Rarity: 'Normal' }],
  [{ Merge: { Upgrade: { Name: 'Hook' } } }, { Upgrade: { Name: 'Hook', Cost: 0 } }],
  [{ Merge: { Components: [{ type: 'weapon' }] } }, { Components: [{ Type: 'Weapon' }] }],
  [{ Operations: [{ op: 'replace', path: '/components/0/AMOUNT', value: 9 }] }, { Components: [{ Amount: 9 }] }],
  [
    { Operations: [{ op: 'replace', path: '/Components/0/Type', value: 'LoseHealth' }] },
    { Components: [{ Type: 'LoseHealth' }] },
  ],
  [
    { Operations: [{ op: 'replace', path: '/Components/0/DamageType', value: 'Magical' }] },
    { Components: [{ DamageType: 'Magical' }] },
  ],
  [{ Operations: [{ op: 'add', path: '/Tags/-', value: 'Blade' }] }, { Tags: ['Blade'] }],
  [
    { Operations: [{ op: 'add', path: '/Components/0', value: { Type: 'Weapon' } }] },
    { Components: [{ Type: 'Weapon' }, DAMAGE] },
  ],
  [{ Operations: [{ op: 'copy', from: '/Components/0', path: '/Components/-' }] }, { Components: [DAMAGE, DAMAGE] }],
  [{ Operations: [{ op: 'move', from: '/Upgrade/Cost', path: '/Cost' }] }, { Cost: 0 }],
  [
    {
      Operations: [
        { op: 'test', path: '/Rarity', value: 'epic' },
        { op: 'remove', path: '/Rarity' },
      ],
    },
    { Rarity: 'Normal' },
  ],
])('%j', (patch, expected) => {
  const { definitions, problems } = libraryOf(base, patching('mod', patch));
  expect(problems).toEqual([]);
  expect(definitions).toMatchObject([expected]);
  expect(libraryOf(base).definitions).toEqual([original]);
});

test("a pack's patches apply after its definitions, sorted by path", () => {
  const setCost = (Cost: number) => ({ Kind: 'Patch', Target: 'NEW', Merge: { Cost } });
  const pack = packOf('mod', { 'z.json': sampleCard('NEW'), 'b.json': setCost(5), 'a.json': setCost(4) });
  expect(libraryOf(pack).definitions).toMatchObject([{ Cost: 5 }]);
});

describe('a patch that fails changes nothing, and its mistake is marked in the patch', () => {
  const costs = { op: 'replace', path: '/Cost', value: 9 };
  const doubling = Array(60).fill({ op: 'copy', from: '/Components', path: '/Components/-' });

  test.each<[object, string, string]>([
    [{ Target: 'JABB', Merge: {} }, '"JABB"', 'Did you mean "JAB"?'],
    [{}, '{', 'either "Merge" or "Operations"'],
    [{ Merge: { Cots: 2 } }, '"Cots"', 'Card has no field "Cots"'],
    [{ Merge: { Cost: -2 } }, '-2', 'Cost must be a whole number'],
    [{ Merge: { Cost: null } }, 'null', 'needs "Cost"'],
    [{ Merge: { ID: 'HOOK' } }, '"HOOK"', 'cannot change the ID'],
    [{ Merge: { Kind: 'Item' } }, '"Item"', 'cannot change the Kind'],
    [{ Merge: { Components: [{ Type: 'AddCard', CardID: 'NONE' }] } }, '"NONE"', 'There is no card'],
    [
      { Operations: [costs, { op: 'add', path: '/Components/-', value: { Type: 'Wepon' } }] },
      '"Wepon"',
      'Did you mean "Weapon"?',
    ],
    [{ Operations: [costs, { op: 'remove', path: '/Components/1' }] }, '"/Components/1"', 'that list has 1'],
    [
      { Operations: [{ op: 'replace', path: '/Components/0/Amont', value: 1 }] },
      '"/Components/0/Amont"',
      'Did you mean "Amount"?',
    ],
    [{ Operations: [{ op: 'remove', path: '/Name' }] }, '"/Name"', 'after this patch: This card needs "Name"'],
    [{ Operations: [{ op: 'replace', path: 'Cost', value: 1 }] }, '"Cost"', 'starts with /'],
    [{ Operations: [costs, { op: 'test', path: '/Cost', value: 1 }] }, '1', 'The test failed'],
    [{ Operations: [{ op: 'add', path: '/Cost' }] }, '{', 'needs a "value"'],
    [
      { Operations: [{ op: 'add', path: '/__proto__/polluted', value: 1 }] },
      '"/__proto__/polluted"',
      'cannot hold "__proto__"',
    ],
    [
      { Operations: [{ op: 'copy', from: '/constructor/prototype', path: '/Name' }] },
      '"/constructor/prototype"',
      'cannot hold',
    ],
    [{ Operations: doubling }, '"/Components"', 'the limit is 1 MB'],
  ])('%#: %j', (patch, marked, message) => {
    const text = new TextDecoder().decode(bytesOf({ Target: 'JAB', ...patch }));
    const { definitions, problems } = libraryOf(base, patching('mod', patch));
    const errors = problems.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ label: 'mod/patches/p.json', message: expect.stringContaining(message) }]);
    expect(covered(text, errors[0])).toBe(marked);
    expect(definitions).toEqual([original]);
    expect(Object.prototype).not.toHaveProperty('polluted');
  });

  test("and other mods' patches still apply", () => {
    const loose = patching('a', { Merge: { Components: [{ Type: 'AddCard', CardID: 'NONE' }] } });
    const { definitions } = libraryOf(base, loose, patching('b', { Merge: { Cost: 4 } }));
    expect(definitions).toEqual([{ ...original, Cost: 4 }]);
  });

  test('one that comes before its target says so', () => {
    expect(libraryOf(patching('early', { Merge: {} }), replacing('late', {})).problems).toMatchObject([
      { message: expect.stringContaining('loads after this one') },
    ]);
  });
});

test("a pack's patches are held to their limits", () => {
  const errorsFrom = (card: object, count: number) =>
    problemsOf(card, ...Array(count).fill({ Kind: 'Patch', Target: 'JAB', Merge: { Cost: 2 } })).map(
      ({ message }) => message,
    );
  expect(errorsFrom(sampleCard('JAB'), 102)).toEqual(['This pack patches JAB too many times: the limit is 100.']);
  const longCard = sampleCard('JAB', {
    Components: Array(450).fill({ Type: 'Damage', Amount: `${' '.repeat(1990)}1 + 1` }),
  });
  expect(errorsFrom(longCard, 11)).toEqual([expect.stringContaining('8 MB in all')]);
});

describe('conflicts', () => {
  const conflicts = (...mods: ReturnType<typeof packOf>[]) => libraryOf(base, ...mods).conflicts;
  const cost = (name: string, Cost: number) => patching(name, { Merge: { cost: Cost } });
  const appending = (name: string) => patching(name, { Operations: [{ op: 'add', path: '/Tags/-', value: name }] });

  test('two mods that change one field are listed, with the winner', () => {
    expect(conflicts(cost('a', 2), patching('b', { Merge: { Name: 'Hook' } }), cost('c', 3))).toEqual([
      { id: 'JAB', kind: 'Card', name: 'Hook', field: 'Cost', packs: ['/a', '/c'], winner: '/c' },
    ]);
  });

  test('a replacement beats an earlier replacement or patch', () => {
    expect(conflicts(replacing('a', {}), replacing('b', {}))).toMatchObject([{ field: '', winner: '/b' }]);
    expect(conflicts(cost('a', 2), replacing('b', {}))).toMatchObject([{ field: 'Cost', winner: '/b' }]);
  });

  test('a patch on a replacement conflicts only where both changed the field', () => {
    expect(conflicts(replacing('a', { Cost: 5 }), cost('b', 2))).toMatchObject([{ field: 'Cost', winner: '/b' }]);
    expect(conflicts(replacing('a', { Name: 'Hook' }), cost('b', 2))).toEqual([]);
  });

  test('adding to the same list is none', () => expect(conflicts(appending('a'), appending('b'))).toEqual([]));
});

describe('operations follow RFC 6902 in its corners', () => {
  const patched = (...Operations: object[]) => libraryOf(base, patching('mod', { Operations }));
  const loop = { Type: 'Repeat', Amount: 2, Components: [] };

  test('a move finds its place after the entry has been taken out', () => {
    const { definitions } = patched(
      { op: 'add', path: '/Components/-', value: { Type: 'Retain' } },
      { op: 'add', path: '/Components/-', value: loop },
      { op: 'move', from: '/Components/0', path: '/Components/1/Components/0' },
    );
    expect(definitions).toMatchObject([{ Components: [{ Type: 'Retain' }, { ...loop, Components: [DAMAGE] }] }]);
  });

  test('the empty path is the whole definition, and its Kind can be tested', () => {
    const { definitions, problems } = patched(
      { op: 'test', path: '/Kind', value: 'Card' },
      { op: 'replace', path: '', value: sampleCard('JAB', { Cost: 3 }) },
    );
    expect([problems, definitions]).toMatchObject([[], [{ Cost: 3, Rarity: 'Normal' }]]);
  });

  test.each([
    { op: 'move', from: '/Components', path: '/Components/0' },
    { op: 'move', from: '/Components/0', path: '/Components/1' },
    { op: 'remove', path: '' },
  ])('%j is refused', (operation) => {
    expect(patched(operation)).toMatchObject({ problems: [{ severity: 'error' }], definitions: [original] });
  });
});
