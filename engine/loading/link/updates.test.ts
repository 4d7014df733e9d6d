import { describe, expect, test } from 'vitest';
import { Rulebook } from '../../rulebook';
import { runScenario } from '../../scenario/run';
import { libraryOf, packOf } from '../../testing/load';
import { cardApplying, sampleCard, sampleEffect } from '../../testing/samples';
import { Loader } from '../loader';
import type { PackSource } from '../types';

const mod = (name: string, definitions: object[], manifest: object = {}): PackSource =>
  packOf(name, { 'mod.json': { ID: name, ...manifest }, 'all.json': definitions });
const patch = (Target: string, more: object): object => ({ Kind: 'Patch', Target, ...more });
const messages = (...packs: PackSource[]) => libraryOf(...packs).problems.map(({ message }) => message);

function cleanBook(...packs: PackSource[]): Rulebook {
  const { problems, definitions } = libraryOf(...packs);
  expect(problems).toEqual([]);
  return new Rulebook(definitions);
}

describe('former IDs', () => {
  const ash = { ...sampleEffect('ASH'), FormerIDs: ['SOOT', 'OLD-SOOT'] };
  const renamed = mod('fire', [ash, sampleCard('JAB', { FormerIDs: ['POKE'] })]);

  test("are followed by another mod's fields, keys, expressions and scenarios", () => {
    const Amount = "EffectStacks Target soot + 2 * EffectStacks Target 'OLD-SOOT'";
    const book = cleanBook(
      renamed,
      mod('fan', [
        cardApplying('SMEAR', 'SOOT'),
        sampleCard('SWEEP', { Components: [{ Type: 'Damage', Amount }] }),
        { Kind: 'Enemy', ID: 'RAT', Name: 'Rat', Health: 50, Moves: [{ Name: 'Wait', Components: [] }] },
        {
          Kind: 'Scenario',
          ID: 'PROOF',
          Given: { Enemies: [{ ID: 'RAT', Effects: { SOOT: 4 } }], Hand: ['SWEEP', 'POKE'] },
          When: [{ Play: 'SWEEP' }, { Play: 'POKE' }],
          Then: { Enemies: [{ Health: 50 - 12 - 6, Effects: { SOOT: 4 } }] },
        },
      ]),
    );
    expect(book.get('Card', 'SMEAR').Components).toMatchObject([{ EffectID: 'ASH' }]);
    expect(book.get('Card', 'SWEEP').Components).toMatchObject([
      { Amount: 'EffectStacks Target ASH + 2 * EffectStacks Target ASH' },
    ]);
    expect(runScenario(book, book.get('Scenario', 'PROOF'))).toMatchObject({ passed: true });
  });

  test('are followed by patches and replacements, which keep them', () => {
    const book = cleanBook(
      renamed,
      mod('big', [sampleCard('POKE', { Name: 'Big Poke' })]),
      mod('cheap', [patch('poke', { Merge: { Cost: 0 } })]),
    );
    expect(book.all('Card')).toMatchObject([{ ID: 'JAB', Name: 'Big Poke', Cost: 0, FormerIDs: ['POKE'] }]);
  });

  test('count as uses, and their patches as loaded', () => {
    const loader = new Loader();
    loader.load([renamed, mod('cheap', [patch('POKE', { Merge: { Cost: 0 } })])]);
    expect(loader.uses('JAB')).toMatchObject([{ pack: '/cheap' }]);
    expect(loader.origins().at(-1)).toMatchObject({ kind: 'Patch', status: 'loaded' });
  });

  test('can be given by a patch', () => {
    const Operations = [{ op: 'add', path: '/FormerIDs/-', value: 'PROD' }];
    const book = cleanBook(renamed, mod('heir', [patch('JAB', { Operations })]));
    expect(book.find('Card', 'PROD')?.ID).toBe('JAB');
  });

  test('hold while the renamed definition is broken', () => {
    const loader = new Loader();
    const fan = mod('fan', [cardApplying('SMEAR', 'SOOT')]);
    loader.load([renamed, fan]);
    const { definitions } = loader.load([mod('fire', [{ ...ash, Name: [] }]), fan]);
    expect(definitions.map(({ ID }) => ID)).toEqual(['ASH', 'SMEAR']);
  });

  test('never take over an ID that is in use, or that another definition has claimed', () => {
    const thief = mod('thief', [sampleCard('THIEF', { FormerIDs: ['JAB', 'POKE'] })]);
    const { problems, definitions } = libraryOf(renamed, thief);
    expect(problems).toMatchObject([
      { severity: 'warning', message: expect.stringMatching(/"JAB" is still in use/) },
      { severity: 'warning', message: expect.stringMatching(/"POKE" is already a former ID of JAB/) },
    ]);
    expect(definitions.at(-1)).not.toHaveProperty('FormerIDs');
  });

  test('leave the ID free for another kind', () => {
    const book = cleanBook(renamed, mod('other', [sampleCard('SOOT'), cardApplying('SMEAR', 'SOOT')]));
    expect([book.find('Card', 'SOOT')?.ID, book.find('Effect', 'SOOT')?.ID]).toEqual(['SOOT', 'ASH']);
  });
});

describe('optional dependencies', () => {
  const lamps = mod('lamps', [sampleCard('LAMP')]);
  const cheaper = [patch('LAMP', { Optional: true, Merge: { Cost: 0 } })];
  const tweak = mod('tweak', cheaper, { OptionalDependencies: ['Lamps'] });
  const order = (...packs: PackSource[]) => libraryOf(...packs).packs.map(({ id, status }) => `${id} ${status}`);

  test('load first when they are there', () => {
    expect(order(tweak, lamps)).toEqual(['lamps loaded', 'tweak loaded']);
    expect(cleanBook(tweak, lamps).get('Card', 'LAMP').Cost).toBe(0);
  });

  test('are not missed when absent or switched off', () => {
    expect(messages(tweak)).toEqual([]);
    expect(messages(tweak, { ...lamps, disabled: true })).toEqual([]);
    expect(order(tweak)).toEqual(['tweak loaded']);
  });

  test('give way in a cycle', () => {
    const needy = mod('lamps', [], { Dependencies: ['tweak'] });
    expect(order(tweak, needy)).toEqual(['tweak loaded', 'lamps loaded']);
    expect(order(needy, tweak)).toEqual(['tweak loaded', 'lamps loaded']);
  });

  test('are asked for by an optional patch whose target loads too late', () => {
    expect(libraryOf(mod('tweak', cheaper), lamps).problems).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('under OptionalDependencies') },
    ]);
  });
});

describe('a patch that counts in a list', () => {
  const Components = [
    { Type: 'LoseHealth', Amount: 2, AppliesTo: 'Self' },
    { Type: 'Damage', Amount: 9 },
    { Type: 'Damage', Amount: 3 },
  ];
  const base = packOf('base', { 'a.json': sampleCard('LUNGE', { Components }) }, { base: true });
  const operating = (name: string, operation: object, manifest?: object) =>
    mod(name, [patch('LUNGE', { Operations: [operation] })], manifest);
  const DRAW = { Type: 'DrawCard', Amount: 1 };
  const HARDER = { op: 'replace', path: '/components/1/Amount', value: 20 };
  const first = operating('first', { op: 'add', path: '/Components/0', value: DRAW });

  test('gets a warning and a conflict when another mod has shifted it', () => {
    const { problems, conflicts } = libraryOf(base, first, operating('harder', HARDER));
    expect(problems).toMatchObject([
      { severity: 'warning', pack: '/harder', message: expect.stringMatching(/"first".*now LoseHealth, not Damage/) },
    ]);
    expect(conflicts).toMatchObject([{ id: 'LUNGE', packs: ['/first', '/harder'], shifted: true }]);
  });

  test.each([
    ['a removal', operating('first', { op: 'remove', path: '/Components/0' })],
    ['a move', operating('first', { op: 'move', from: '/Components/2', path: '/Components/1' })],
    ['a whole new list', mod('first', [patch('LUNGE', { Merge: { Components: [DRAW, ...Components] } })])],
    ['a replacement', mod('first', [sampleCard('LUNGE', { Components: [DRAW, ...Components] })])],
  ])('is warned of %s', (_, other) => {
    expect(messages(base, other, operating('harder', HARDER))).toEqual([
      expect.stringContaining('"first" loads earlier'),
    ]);
  });

  test.each([
    [
      'an entry is appended',
      [operating('first', { op: 'add', path: '/Components/-', value: DRAW }), operating('harder', HARDER)],
    ],
    ['the entry is only changed', [operating('first', { ...HARDER, value: 5 }), operating('harder', HARDER)]],
    ['it loads first', [operating('harder', HARDER), first]],
    ['it knows of the other mod', [first, operating('harder', HARDER, { OptionalDependencies: ['first'] })]],
    ['it only prepends', [first, operating('second', { op: 'add', path: '/Components/0', value: DRAW })]],
  ])('is left in peace if %s', (_, mods) => {
    expect(messages(base, ...mods)).toEqual([]);
  });
});
