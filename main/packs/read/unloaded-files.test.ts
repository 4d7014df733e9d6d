import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { png } from '../../../engine/testing/images';
import { bytesOf, libraryOf, packOf } from '../../../engine/testing/load';
import { sampleCard } from '../../../engine/testing/samples';
import * as disk from '../../storage/disk';
import { type Files, scratch, zipOf } from '../../testing/disk';
import { receive } from '../install/incoming';
import { PackStore } from '../store';
import { PackReader } from './reader';

const BASE = packOf('base', { 'a.json': sampleCard('OLD') });
const JAB = sampleCard('JAB');
const SEVEN_ZIP = Buffer.from('377abcaf271c0004', 'hex');
const HUGE = new Uint8Array(17 * 1024 * 1024).fill(1);

const dropped = (files: Files) => ({
  name: 'mod',
  files: Object.entries(files).map(([path, content]) => ({ path, bytes: bytesOf(content) })),
});

const ways = {
  folder: (files: Files) => new PackReader(scratch(files)).read(),
  zip: (files: Files) => new PackReader(join(scratch({ 'mod.zip': zipOf(files) }), 'mod.zip')).read(),
  drop: (files: Files) => receive(dropped(files), scratch()),
};

const warning = (file: string, cause: string) => ({
  severity: 'warning',
  file,
  message: expect.stringContaining(cause),
});

describe.each(Object.entries(ways))('in a %s', (_way, read) => {
  const load = (files: Files) => {
    const library = libraryOf(BASE, read({ 'mod.json': {}, ...files }));
    return { ...library, ids: library.definitions.slice(1).map(({ ID }) => ID) };
  };

  test.each<[string, Files[string], string, string?]>([
    ['cards/jab', JAB, 'does not end in .json'],
    ['cards/jab.txt', Buffer.from(`\ufeff// mine\n${JSON.stringify([JAB])}`, 'utf16le'), 'does not end in .json'],
    ['cards/jab.jsonc', '', 'does not end in .json'],
    ['cards/jab.rtf', '{\\rtf1 \\{ "Components": [] \\}}', 'rich text'],
    ['cards/#1 jab.json', JAB, 'starts with "#"'],
    ['cards/.jab.json', JAB, 'starts with "."'],
    ['cards/the.old.json', JAB, 'backup'],
    ['cards/package.json', JAB, 'other programs'],
    ['~drafts/jab.json', JAB, 'starts with "~"', '~drafts'],
    ['more.zip', zipOf({ 'jab.json': JAB }), 'inside a mod'],
    ['palette.json', { colours: [] }, 'holds no definition'],
  ])('%s gets a warning', (path, content, cause, place = path) => {
    expect(load({ [path]: content })).toMatchObject({ ids: [], problems: [warning(place, cause)] });
  });

  test('notes, backups and large sources get none', () => {
    const notes = {
      'README.md': `# Jab\n${JSON.stringify(JAB)}`,
      'jab.json.bak': JAB,
      '.eslintrc.json': { rules: {} },
      'notes.ipynb': { cells: [{ id: 'a' }] },
    };
    expect(load({ ...notes, 'jab.psd': HUGE, 'poster.png': HUGE, 'biome.json': JAB })).toMatchObject({
      ids: ['JAB'],
      problems: [],
    });
  });

  test("a repository's own JSON does not hide the manifest below it", () => {
    const repository = { 'tsconfig.json': '{ "compilerOptions": {}, /* strict */ }', 'package.json': { name: 'a' } };
    const { packs, problems } = libraryOf(read({ ...repository, 'src/mod.json': { ID: 'tides' }, 'src/a.json': JAB }));
    expect([problems, packs[0].id]).toEqual([[], 'tides']);
  });

  test('art is known by its bytes, and a file that is there is not called missing', () => {
    const cards = [sampleCard('A', { Art: 'a.dat' }), sampleCard('B', { Art: 'b.psd' })];
    expect(load({ 'cards.json': cards, 'a.dat': png(2, 2), 'b.psd': '8BPS' })).toMatchObject({
      definitions: [{}, { Art: expect.stringMatching(/\.png$/) }, { ID: 'B' }],
      problems: [warning('cards.json', 'is a Photoshop document')],
    });
  });
});

test('names that differ only in letter case both load from a zip, with a warning', () => {
  const { definitions, problems } = libraryOf(ways.zip({ 'A.json': sampleCard('A'), 'a.json': JAB }));
  expect(definitions).toHaveLength(2);
  expect(problems).toMatchObject([warning('a.json', 'A.json and a.json are one name on Windows')]);
});

test('on a disk that ignores letter case, a drop of such names is refused with the cause', () => {
  const { createFile } = disk;
  const spy = vi
    .spyOn(disk, 'createFile')
    .mockImplementation((path, bytes) => createFile(path.replace(/A\.json$/, 'a.json'), bytes));
  onTestFinished(() => spy.mockRestore());
  expect(() => ways.drop({ 'A.json': sampleCard('A'), 'a.json': JAB })).toThrow('A.json and a.json are one name');
});

describe.each<[string, Files[string], string]>([
  ['mod.7z', SEVEN_ZIP, '7-Zip archive'],
  ['mod.zip', SEVEN_ZIP, '7-Zip archive'],
  ['mod.tar.gz', gzipSync('tar'), 'gzip archive'],
  ['mod.cwmod', zipOf({ 'jab.json': JAB }), 'does not end in .zip'],
  ['jab.json.txt', JAB, 'does not end in .json'],
  ['outer.zip', zipOf({ 'inner.zip': zipOf({ 'jab.json': JAB }) }), 'inside a mod'],
])('%s', (name, content, cause) => {
  test('is listed in mods/, with the cause', () => {
    const root = scratch({ 'base/a.json': '[]', [`mods/${name}`]: content, 'mods/notes.txt': 'Try the Rogue.' });
    const { packs, problems, definitions } = libraryOf(
      ...new PackStore({ base: join(root, 'base'), home: root }).scan(),
    );
    expect([packs.length, definitions]).toEqual([2, []]);
    expect(problems).toMatchObject([{ pack: join(root, 'mods', name), message: expect.stringContaining(cause) }]);
  });

  test('is refused in a drop, with the cause', () => {
    expect(() => receive({ name, bytes: bytesOf(content) }, scratch())).toThrow(cause);
  });
});

test('a drop copies no hidden file, and none that is too large to keep', () => {
  const { location } = ways.drop({ 'jab.json': JAB, '.env': 'KEY=1', '.tool.json': {}, 'jab.psd': HUGE, LICENCE: '' });
  expect(readdirSync(location).sort()).toEqual(['LICENCE', 'jab.json']);
});
