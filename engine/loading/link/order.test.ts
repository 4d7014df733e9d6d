import { expect, test } from 'vitest';
import { libraryOf, packOf } from '../../testing/load';
import { sampleCard } from '../../testing/samples';
import type { PackSource } from '../types';

const mod = (name: string, manifest: object = {}, more: Partial<PackSource> = {}) =>
  packOf(
    name,
    { 'mod.json': { ID: name, Version: '1.0.0', ...manifest }, 'card.json': sampleCard('JAB', { Name: name }) },
    more,
  );

const packState = (...packs: PackSource[]) =>
  libraryOf(...packs).packs.map(({ location, status }) => `${location} ${status}`);
const reasons = (...packs: PackSource[]) => libraryOf(...packs).packs.flatMap(({ reason }) => reason ?? []);

test('the manifest is read in any letter case, also inside a wrapper folder, and extra fields only warn', () => {
  const manifest = {
    id: 'tides',
    NAME: 'Tides',
    version: 1.2,
    author: 'A. Author',
    description: 'Wet.',
    homepage: 'none',
  };
  const { packs, problems } = libraryOf(
    packOf('download', { 'Tides/MOD.JSON': manifest, 'Tides/jab.json': sampleCard('JAB') }),
  );
  expect(packs).toMatchObject([
    { id: 'tides', name: 'Tides', version: '1.2', author: 'A. Author', description: 'Wet.' },
  ]);
  expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining('"homepage"') }]);
});

test('a broken manifest is an error, and the content still loads', () => {
  const { definitions, problems } = libraryOf(packOf('mod', { 'mod.json': '{ "ID"', 'jab.json': sampleCard('JAB') }));
  expect(problems).toMatchObject([{ severity: 'error', file: 'mod.json' }]);
  expect(definitions).toHaveLength(1);
});

test('the base pack loads first, dependencies before what needs them, and the rest as given', () => {
  const packs = [
    mod('a', { Dependencies: { C: '^1.0.0' } }),
    mod('b'),
    mod('c', { Dependencies: ['cardwright'] }),
    packOf('base', {}, { base: true }),
  ];
  expect(packState(...packs)).toEqual(['/base loaded', '/c loaded', '/a loaded', '/b loaded']);
  expect(libraryOf(...packs).definitions).toMatchObject([{ Name: 'b' }]);
});

test('a missing dependency is named at its line, and keeps the mod and its dependents out', () => {
  const { problems, definitions, packs } = libraryOf(
    mod('a', { Dependencies: { gone: '^2.0.0' } }),
    mod('b', { Dependencies: ['a'] }),
  );
  expect(definitions).toEqual([]);
  expect(problems).toMatchObject([
    {
      severity: 'error',
      label: 'a/mod.json',
      line: 5,
      message: 'a is not loaded. It needs the mod "gone" ^2.0.0, which is missing.',
    },
    { severity: 'error', label: 'b/mod.json', message: 'b is not loaded. It needs the mod "a", which cannot load.' },
  ]);
  expect(packs[0].adds).toEqual([{ id: 'JAB', kind: 'Card', name: 'a' }]);
});

test('a dependency of the wrong version or switched off is named', () => {
  expect(reasons(mod('a', { Dependencies: { b: '>=1.1' } }), mod('b'))).toEqual([
    'It needs the mod "b" >=1.1, but the installed one is 1.0.0.',
  ]);
  expect(reasons(mod('a', { Dependencies: ['b'] }), mod('b', {}, { disabled: true }))).toEqual([
    'It needs the mod "b", which is switched off.',
  ]);
});

test('a cycle is named for each mod in it, and others load', () => {
  const packs = [mod('a', { Dependencies: ['b'] }), mod('b', { Dependencies: ['a'] }), mod('c')];
  expect(reasons(...packs)).toEqual(Array(2).fill('Its dependencies form a cycle: a → b → a.'));
  expect(libraryOf(...packs).definitions).toMatchObject([{ Name: 'c' }]);
});

test('of two copies the newer loads, whichever comes first', () => {
  const [older, newer] = [
    mod('old', { ID: 'tides', Version: '1.9.0' }),
    mod('new', { ID: 'Tides', Version: '1.10.0' }),
  ];
  for (const packs of [
    [older, newer],
    [newer, older],
  ]) {
    expect(libraryOf(...packs).definitions).toMatchObject([{ Name: 'new' }]);
    expect(reasons(...packs)).toEqual(['Another copy of this mod, new, loads instead: version 1.10.0 is newer.']);
  }
  expect(packState(older, { ...newer, disabled: true })).toEqual(['/old loaded', '/new disabled']);
});

test('packs that only share a file name both load', () => {
  const pack = (location: string) => packOf('cards', { 'a.json': sampleCard(location.slice(1)) }, { location });
  expect(packState(pack('/one'), pack('/two'))).toEqual(['/one loaded', '/two loaded']);
});

test('a mod in a newer format is kept out, and says why', () => {
  expect(reasons(mod('a', { FormatVersion: 2 }))).toEqual([expect.stringContaining('format version 2')]);
});

test('a range that is not one is an error', () => {
  expect(libraryOf(mod('a', { Dependencies: { b: 'newest' } }), mod('b')).problems).toMatchObject([
    { severity: 'error', message: expect.stringContaining('"newest" is not a range') },
  ]);
});

test('the best copy that can load does, also when it takes a spare copy of what it needs', () => {
  const copy = (name: string, ID: string, Version: string, Dependencies: string[] = []) =>
    mod(name, { ID, Version, Dependencies });
  const tides = [copy('tides1', 'tides', '1.0.0'), copy('tides2', 'tides', '2.0.0', ['gone'])];
  expect(packState(...tides)).toEqual(['/tides1 loaded', '/tides2 blocked']);
  expect(packState(copy('boat2', 'boat', '2.0.0', ['tides']), copy('boat1', 'boat', '1.0.0'), ...tides)).toEqual([
    '/tides1 loaded',
    '/boat2 loaded',
    '/boat1 duplicate',
    '/tides2 blocked',
  ]);
});

test('the same patch under two names applies once, with a warning, and either name meets a dependency', () => {
  const patch = {
    Kind: 'Patch',
    Target: 'JAB',
    Operations: [{ op: 'add', path: '/Components/-', value: { Type: 'Retain' } }],
  };
  const base = packOf('base', { 'jab.json': sampleCard('JAB', { Components: [] }) }, { base: true });
  const twins = ['keep', 'keep (1)'].map((name) => packOf(name, { 'patch.json': patch }));
  const { definitions, problems } = libraryOf(base, ...twins);
  expect(definitions).toMatchObject([{ Components: [{ Type: 'Retain' }] }]);
  expect(problems.filter(({ pack }) => pack !== '/base')).toMatchObject([
    { severity: 'warning', message: expect.stringContaining('the same definitions') },
  ]);
  expect(packState(base, ...twins, mod('fan', { Dependencies: ['keep'] })).at(-1)).toBe('/fan loaded');
});

test('two mods with the ID my-changes both load, ahead of what needs that ID, unless they hold the same', () => {
  const own = (name: string, id: string) =>
    packOf(name, { 'mod.json': { ID: 'my-changes', Name: 'My Changes' }, 'card.json': sampleCard(id) });
  const fan = mod('fan', { Dependencies: ['my-changes'] });
  expect(packState(fan, own('mine', 'A'), own('theirs', 'B'))).toEqual([
    '/mine loaded',
    '/theirs loaded',
    '/fan loaded',
  ]);
  expect(packState(own('mine', 'A'), own('again', 'A'))).toEqual(['/mine duplicate', '/again loaded']);
});
