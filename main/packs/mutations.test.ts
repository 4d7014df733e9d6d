import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Loader } from '../../engine/loading/loader';
import { isContentFile } from '../../engine/loading/read/file-names';
import type { Library, PackSource } from '../../engine/loading/types';
import { Rulebook } from '../../engine/rulebook';
import { inspect } from '../../engine/rulebook/inspect/inspect';
import { bytesOf, libraryOf, packAt, packOf } from '../../engine/testing/load';
import { describeId } from '../../engine/view';
import { zipOf } from '../testing/disk';
import { forLoading } from './read/collector';
import { readZip } from './read/zip';

const SETTINGS = { seed: 7, numRuns: 300 };

const base = packAt('content');
const mods = ['examples/paper-props', 'examples/lamplighter'].map(packAt);
const files = mods.flatMap((mod) => [...mod.files].map(([path, bytes]) => ({ mod, path, bytes })));
const loader = new Loader();
const baseIds = new Set(loader.load([base]).definitions.map(({ ID }) => ID));

const SPLINTERS = [...'{}[],:"\\/*\n\0“-.', '//', '/*', 'null', '1e999', '"__proto__"', '"Type"', '\ud800'].map(
  bytesOf,
);

const byteEdits = fc.array(
  fc.record({
    at: fc.nat(),
    cut: fc.oneof(fc.nat(2), fc.nat(300)),
    put: fc.oneof(fc.constantFrom(...SPLINTERS), fc.uint8Array({ maxLength: 4 })),
  }),
  { minLength: 1, maxLength: 3 },
);

function spliced(bytes: Uint8Array, edits: { at: number; cut: number; put: Uint8Array }[]): Uint8Array {
  return edits.reduce((now, { at, cut, put }) => {
    const start = at % (now.length + 1);
    return Buffer.concat([now.subarray(0, start), put, now.subarray(start + cut)]);
  }, bytes);
}

/** Every place in a JSON value, as its container and key. */
const placesIn = (value: unknown): [Record<string, unknown>, string][] =>
  typeof value === 'object' && value
    ? Object.entries(value).flatMap(([key, item]) => [[value, key], ...placesIn(item)])
    : [];

const withFile = (mod: PackSource, path: string, bytes: Uint8Array) => ({
  ...mod,
  files: new Map(mod.files).set(path, bytes),
});

function expectSound({ definitions, problems }: Library): void {
  const book = new Rulebook(definitions);
  expect(definitions.filter(({ ID }) => baseIds.has(ID))).toHaveLength(baseIds.size);
  for (const definition of definitions.filter(({ ID }) => !baseIds.has(ID))) {
    const needs = inspect(definition).references.filter(
      ({ path }) => path[0] !== 'ClassRestrictions' && path[0] !== 'Act',
    );
    expect(needs.filter(({ id, kind }) => !book.find(kind, id))).toEqual([]);
    describeId(book, definition.ID);
  }
  expect(
    problems.filter(
      ({ line, column, message }) => !(line >= 1 && column >= 1) || /\[object|\n|bug in the game/.test(message),
    ),
  ).toEqual([]);
}

test('whatever happens to the bytes of a file, the loader answers and the base game stands', () => {
  fc.assert(
    fc.property(fc.constantFrom(...files), byteEdits, ({ mod, path, bytes }, edits) => {
      expectSound(loader.load([base, withFile(mod, path, spliced(bytes, edits))]));
    }),
    SETTINGS,
  );
});

test('whatever value stands in any place, what loads is whole, and what does not is reported', () => {
  const jsonFiles = files.filter(({ path }) => isContentFile(path));
  const parse = (bytes: Uint8Array) => JSON.parse(Buffer.from(bytes).toString());
  const borrowed = jsonFiles.flatMap(({ bytes }) => placesIn(parse(bytes)).map(([container, key]) => container[key]));
  const anyValue = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(undefined, ...borrowed));
  fc.assert(
    fc.property(fc.constantFrom(...jsonFiles), fc.nat(), anyValue, ({ mod, path, bytes }, at, value) => {
      const json = parse(bytes);
      const places = placesIn(json);
      const [container, key] = places[at % places.length];
      container[key] = value;
      // Load once without the mod, so that the loader forgets its last valid version.
      loader.load([base]);
      const library = loader.load([base, withFile(mod, path, bytesOf(json))]);
      expectSound(library);
      const hasError = library.problems.some(({ severity }) => severity === 'error');
      expect(hasError || loader.origins().every(({ status }) => status !== 'broken')).toBe(true);
    }),
    SETTINGS,
  );
});

test('a damaged zip gives only files that went into it', () => {
  const [mod] = mods;
  const zip = zipOf(Object.fromEntries(mod.files));
  const contents = new Set(['', ...[...mod.files.values()].map((bytes) => Buffer.from(bytes).toString('hex'))]);
  const overwrites = fc.array(fc.tuple(fc.nat(zip.length - 1), fc.nat(255)), { minLength: 1, maxLength: 6 });
  const damaged = fc.oneof(
    byteEdits.map((edits) => spliced(zip, edits)),
    overwrites.map((changes) => Object.assign(Uint8Array.from(zip), Object.fromEntries(changes))),
  );
  fc.assert(
    fc.property(damaged, (bytes) => {
      const read = readZip(bytes, forLoading);
      expect([...read.files.values()].every((file) => contents.has(Buffer.from(file).toString('hex')))).toBe(true);
      expectSound(loader.load([base, packOf('mod.zip', {}, read)]));
    }),
    SETTINGS,
  );
});

test('the order in which the disk lists files changes nothing', () => {
  const shuffled = (pack: PackSource) =>
    fc
      .shuffledSubarray([...pack.files], { minLength: pack.files.size })
      .map((entries) => ({ ...pack, files: new Map(entries) }));
  const expected = libraryOf(base, ...mods);
  fc.assert(
    fc.property(fc.tuple(...[base, ...mods].map(shuffled)), (packs) => {
      expect(JSON.stringify(libraryOf(...packs))).toBe(JSON.stringify(expected));
    }),
    { ...SETTINGS, numRuns: 3 },
  );
});

test('once the files are mended, a loader that saw any damage gives what a new one would', () => {
  const [expected, damage] = [JSON.stringify(libraryOf(base, ...mods)), fc.tuple(fc.constantFrom(...files), byteEdits)];
  fc.assert(
    fc.property(fc.array(damage, { minLength: 1, maxLength: 4 }), (steps) => {
      for (const [{ mod, path, bytes }, edits] of steps) {
        loader.load([base, ...mods.map((each) => (each === mod ? withFile(mod, path, spliced(bytes, edits)) : each))]);
      }
      expect(JSON.stringify(loader.load([base, ...mods])) === expected).toBe(true);
    }),
    { ...SETTINGS, numRuns: 30 },
  );
});
