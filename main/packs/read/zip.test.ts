import { expect, test } from 'vitest';
import { LIMITS } from '../../../engine/loading/limits';
import { type Files, zipOf } from '../../testing/disk';
import { forLoading } from './collector';
import { readZip } from './zip';

const read = (zip: Uint8Array) => readZip(zip, forLoading);
const pathsIn = (files: Files) => [...read(zipOf(files)).files.keys()];

/** A zip of one file, with its directory entry altered. */
function tampered(files: Files, change: (entry: Buffer) => void): Buffer {
  const zip = zipOf(files);
  change(zip.subarray(zip.lastIndexOf('PK\x01\x02')));
  return zip;
}

test('a file comes out as it went in', () => {
  const { files, problems } = read(zipOf({ 'a.json': '{ "ID": "É" }' }));
  expect(problems).toEqual([]);
  expect(Buffer.from(files.get('a.json') ?? []).toString()).toBe('{ "ID": "É" }');
});

test.each<[string, string[], string[]]>([
  ['a wrapper folder', ['My Mod/', 'My Mod/mod.json', 'My Mod/cards/a.json'], ['mod.json', 'cards/a.json']],
  ['two wrappers and macOS system files', ['x/x/a.json', '__MACOSX/x/x/._a.json', '.DS_Store'], ['a.json']],
  ["a kind's folder, which is no wrapper", ['effects/a.json'], ['effects/a.json']],
  ['a wrapper named like a kind', ['Items/mod.json', 'Items/a.json'], ['mod.json', 'a.json']],
  ['back-slashes', ['mod\\cards\\', 'mod\\cards\\a.json', 'mod\\art\\a.png'], ['cards/a.json', 'art/a.png']],
  ['./ before each name', ['./a.json'], ['a.json']],
  ['names that are not ASCII', ['cards/Épée 剣.json'], ['cards/Épée 剣.json']],
])('%s', (_name, paths, expected) => {
  expect(pathsIn(Object.fromEntries(paths.map((path) => [path, path.endsWith('json') ? '{}' : ''])))).toEqual(expected);
});

test("a name in the code page of Windows' own archiver", () => {
  const zip = tampered({ 'cafX.json': '{}' }, (entry) => entry.writeUInt8(0x82, 46 + 3));
  expect([...read(zip).files.keys()]).toEqual(['café.json']);
});

const many = (count: number, content: Uint8Array) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.json`, content]));

function claimingSizes(zip: Buffer, size: number): Buffer {
  for (let at = zip.indexOf('PK\x01\x02'); at >= 0; at = zip.indexOf('PK\x01\x02', at + 1))
    zip.writeUInt32LE(size, at + 24);
  return zip;
}

test.each<[string, () => Uint8Array, string]>([
  ['..', () => zipOf({ 'a.json': '{}', 'cards/../../b.json': '{}' }), 'leads outside'],
  ['.. with back-slashes', () => zipOf({ '..\\b.json': '{}' }), 'leads outside'],
  ['an absolute path', () => zipOf({ '/tmp/b.json': '{}' }), 'leads outside'],
  ['a drive', () => zipOf({ 'C:/b.json': '{}' }), 'leads outside'],
  ['a link', () => tampered({ 'a.json': '../secret' }, (entry) => entry.writeUInt16LE(0o120777, 40)), 'is a link'],
  ['a password', () => tampered({ 'a.json': '{}' }, (entry) => entry.writeUInt16LE(1, 8)), 'password'],
  ['another compression', () => tampered({ 'a.json': '{}' }, (entry) => entry.writeUInt16LE(14, 10)), 'Deflate'],
  ['a wrong checksum', () => tampered({ 'a.json': '{}' }, (entry) => entry.writeUInt32LE(1, 16)), 'damaged'],
  ['a size that is a lie', () => claimingSizes(zipOf({ 'a.json': new Uint8Array(1_000_000) }), 10), 'damaged'],
  ['half a zip', () => zipOf({ 'a.json': '{}' }).subarray(0, 50), 'cut short'],
  ['no zip', () => Buffer.from('{ "ID": "A" }'), 'not a zip'],
  ['a huge entry', () => claimingSizes(zipOf({ 'a.json': '{}' }), 4e9), 'limit of 16 MB'],
  ['a huge total', () => claimingSizes(zipOf(many(9, new Uint8Array(1))), LIMITS.fileBytes), 'limit is 128 MB'],
  ['deep folders', () => zipOf({ [`${'a/'.repeat(40)}a.json`]: '{}' }), 'limit is 32 folders'],
  ['too many entries', () => zipOf(many(LIMITS.packFiles + 1, new Uint8Array())), 'limit is 20,000'],
])('%s gives no file and one message', (_name, zip, cause) => {
  const { files, problems } = read(zip());
  expect(files.size).toBe(0);
  expect(problems).toMatchObject([{ message: expect.stringContaining(cause) }]);
});
