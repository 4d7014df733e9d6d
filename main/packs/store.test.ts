import { mkdirSync, readdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bytesOf, libraryOf } from '../../engine/testing/load';
import { sampleCard } from '../../engine/testing/samples';
import { contentsOf, type Files, scratch, writeFiles, zipOf } from '../testing/disk';
import { PackStore } from './store';

function setUp(installed: Files = {}) {
  const root = scratch({ 'base/jab.json': sampleCard('JAB') });
  const places = { base: join(root, 'base'), home: join(root, 'home') };
  const mods = writeFiles(join(places.home, 'mods'), installed);
  mkdirSync(mods, { recursive: true });
  const store = new PackStore(places);
  const library = () => libraryOf(...store.scan());
  return { root, places, mods, store, library, names: () => store.scan().map(({ name }) => name) };
}

const tides = (Version: string, fields: object = {}) => ({
  'mod.json': { ID: 'tides', Version },
  'cards/wave.json': sampleCard('WAVE', fields),
});
const asZip = (name: string, files: Files) => ({ name, bytes: zipOf(files) });
const asFolder = (name: string, files: Files) => ({
  name,
  files: Object.entries(files).map(([path, content]) => ({ path, bytes: bytesOf(content) })),
});

describe('scanning', () => {
  test('finds folders, zips and loose files by name, and nothing else', () => {
    const { names, library } = setUp({
      'c.JSON': sampleCard('C'),
      'B.Zip': zipOf({ 'b.json': sampleCard('B') }),
      'a mod/a.json': sampleCard('A'),
      'notes.txt': '',
      '.c.JSON.swp': '',
      'd.zip.crdownload': '',
    });
    expect(names()).toEqual(['base', 'a mod', 'B.Zip', 'c.JSON']);
    expect(library().definitions.map(({ ID }) => ID)).toEqual(['JAB', 'A', 'B', 'C']);
  });

  test('sees a rewrite of the same size at once, and hands back what has not changed', () => {
    const { store, mods, library } = setUp({ 'a/a.json': sampleCard('A', { Cost: 1 }) });
    const [base] = store.scan();
    for (const Cost of [2, 3, 4]) {
      writeFiles(mods, { 'a/a.json': sampleCard('A', { Cost }) });
      expect(library().definitions[1]).toMatchObject({ Cost });
    }
    expect(store.scan()[0]).toBe(base);
  });

  test('does without mods/', () => {
    const { mods, names } = setUp();
    rmSync(mods, { recursive: true });
    expect(names()).toEqual(['base']);
  });

  test('follows no link out of a pack, but a pack may be a link', () => {
    const { root, mods, library } = setUp();
    writeFiles(root, { 'outside/secret.json': sampleCard('SECRET'), 'work/a.json': sampleCard('A') });
    symlinkSync(join(root, 'work'), join(mods, 'linked'), 'junction');
    // On Windows only a link to a folder, a junction, needs no special rights.
    const secret = process.platform === 'win32' ? 'outside' : 'outside/secret.json';
    symlinkSync(join(root, secret), join(root, 'work/file.json'), 'junction');
    symlinkSync(join(root, 'outside'), join(root, 'work/folder'), 'junction');
    symlinkSync(join(root, 'work'), join(root, 'work/loop'), 'junction');
    expect(library().definitions.map(({ ID }) => ID)).toEqual(['JAB', 'A']);
    expect(library().problems.map(({ file }) => file)).toEqual(['file.json', 'folder', 'loop']);
  });

  test('says why a file that Notepad named .json.txt is not read', () => {
    expect(setUp({ 'a/a.json.txt': sampleCard('A') }).library().problems).toMatchObject([
      { severity: 'warning', file: 'a.json.txt' },
    ]);
  });
});

test('order and switches outlast a restart, and a removed mod is forgotten', async () => {
  const { store, mods, places } = setUp({ 'a.json': '[]', 'b.json': '[]', 'c.json': '[]' });
  store.setOrder([join(mods, 'c.json'), join(mods, 'b.json')]);
  store.setEnabled(join(mods, 'b.json'), false);
  const listed = () => new PackStore(places).scan().map(({ name, disabled }) => (disabled ? `(${name})` : name));
  expect(listed()).toEqual(['base', 'c.json', '(b.json)', 'a.json']);
  await store.remove(join(mods, 'b.json'));
  writeFiles(mods, { 'b.json': '[]' });
  expect(listed()).toEqual(['base', 'c.json', 'a.json', 'b.json']);
  await expect(store.remove(places.base)).rejects.toThrow('is not in');
});

test('a damaged list of choices is set aside, not written over', () => {
  const { mods, places } = setUp({ 'a.json': '[]' });
  writeFiles(places.home, { 'mods.json': '{ "order": [' });
  new PackStore(places).setEnabled(join(mods, 'a.json'), false);
  expect(contentsOf(places.home)['mods.damaged.json']).toBe('{ "order": [');
});

describe('installing', () => {
  test('takes a file, a zip, a dropped folder and a chosen one', () => {
    const { store, root, mods, library } = setUp();
    writeFiles(root, { 'chosen/d.json': sampleCard('D'), 'chosen/LICENCE': 'Free.', 'chosen/.git/HEAD': '' });
    store.install({ name: 'a.json', bytes: bytesOf(sampleCard('A')) });
    store.install(asZip('b.zip', { 'b.json': sampleCard('B') }));
    store.install(asFolder('c', { 'cards/c.json': sampleCard('C') }));
    expect(store.install({ path: join(root, 'chosen') })).toMatchObject({
      location: join(mods, 'chosen'),
      outcome: 'added',
    });
    expect(library().definitions.map(({ ID }) => ID)).toEqual(['JAB', 'A', 'B', 'C', 'D']);
    expect(readdirSync(mods).sort()).toEqual(['a.json', 'b.zip', 'c', 'chosen']);
    expect(readdirSync(join(mods, 'chosen')).sort()).toEqual(['LICENCE', 'd.json']);
  });

  test("an upgrade takes the old version's place and switch, and the old one is kept", () => {
    const { store, mods, places, names } = setUp({ 'other.json': '[]' });
    store.install(asFolder('tides', { ...tides('1.0.0'), 'dropped.json': sampleCard('DROPPED') }));
    store.setOrder([join(mods, 'tides'), join(mods, 'other.json')]);
    store.setEnabled(join(mods, 'tides'), false);
    expect(store.install(asZip('tides-2.zip', tides('2.0.0'))).outcome).toBe('updated');
    expect(names()).toEqual(['base', 'tides-2.zip', 'other.json']);
    expect(store.scan()[1].disabled).toBe(true);
    expect(contentsOf(join(places.home, 'replaced-mods'))).toHaveProperty(['tides/dropped.json']);
  });

  test('without a manifest, a file of the same name is an upgrade only if it defines the same things', () => {
    const { store, library } = setUp({ 'cards.json': sampleCard('A') });
    const drop = (card: object) => store.install({ name: 'cards.json', bytes: bytesOf(card) });
    expect(drop(sampleCard('B'))).toMatchObject({ name: 'cards-2.json', outcome: 'added' });
    expect(drop(sampleCard('B', { Cost: 2 }))).toMatchObject({ name: 'cards-2.json', outcome: 'updated' });
    expect(drop(sampleCard('A', { Cost: 3 }))).toMatchObject({ name: 'cards.json', outcome: 'updated' });
    expect(library().definitions.slice(1)).toMatchObject([
      { ID: 'B', Cost: 2 },
      { ID: 'A', Cost: 3 },
    ]);
  });

  test('no replaced version is ever written over', () => {
    const { store, places } = setUp();
    for (const version of ['1.0.0', '2.0.0', '3.0.0']) store.install(asZip('tides.zip', tides(version)));
    expect(readdirSync(join(places.home, 'replaced-mods')).sort()).toEqual(['tides-2.zip', 'tides.zip']);
  });

  test('installing a mod from its own place in mods/ leaves it alone', () => {
    const { store, mods, root } = setUp({ 'mine/a.json': sampleCard('A'), 'mine/.git/HEAD': 'main' });
    const before = contentsOf(root);
    expect(store.install({ path: join(mods, 'mine') }).location).toBe(join(mods, 'mine'));
    expect(contentsOf(root)).toEqual(before);
  });

  test('a name cannot lead out of mods/', () => {
    const { store, mods } = setUp();
    expect(store.install({ name: '..\\../.evil.json', bytes: bytesOf('[]') }).location).toBe(join(mods, 'evil.json'));
    expect(store.install(asFolder('..', { 'a.json': '[]' })).location).toBe(join(mods, 'mod'));
  });

  test.each([
    ['a zip that is cut short', { name: 'tides.zip', bytes: zipOf(tides('2.0.0')).subarray(0, 99) }, 'cut short'],
    ['a zip that leads outside', asZip('tides.zip', { ...tides('2.0.0'), '../../evil.json': '{}' }), 'leads outside'],
    [
      'a folder that leads outside',
      asFolder('tides', { ...tides('2.0.0'), '../../../../evil.json': '{}' }),
      'leads outside',
    ],
    ['a folder that cannot be written', asFolder('tides', { ...tides('2.0.0'), cards: '' }), 'Could not write'],
    ['an upgrade with an error', asZip('tides.zip', tides('2.0.0', { Cost: -1 })), 'tides.zip/cards/wave.json, line 4'],
    ['a zip of something else', asZip('tides.zip', { 'photo.png': '' }), 'not a mod'],
    ['another sort of file', { name: 'tides.exe', bytes: bytesOf('MZ') }, 'A mod is a .json file'],
  ])('%s is refused, and leaves everything as it was', (_name, offered, cause) => {
    const { store, root } = setUp({ 'tides.zip': zipOf(tides('1.0.0')) });
    const before = contentsOf(root);
    expect(() => store.install(offered)).toThrow(cause);
    expect(contentsOf(root)).toEqual(before);
  });

  test('an upgrade that a crash cut short is undone at the next start', () => {
    const { mods, places, root } = setUp({ 'tides.zip': zipOf(tides('1.0.0')) });
    const before = contentsOf(root);
    writeFiles(mods, { '.installing/new/tides.zip': zipOf(tides('2.0.0')) });
    mkdirSync(join(mods, '.installing/old'));
    renameSync(join(mods, 'tides.zip'), join(mods, '.installing/old/tides.zip'));
    expect(new PackStore(places).scan()).toHaveLength(2);
    expect(contentsOf(root)).toEqual(before);
  });
});
