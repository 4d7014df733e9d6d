import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Loader } from '../../engine/loading/loader';
import { libraryOf, packOf } from '../../engine/testing/load';
import { sampleCard } from '../../engine/testing/samples';
import { scratch } from '../testing/disk';
import { CachedLoader } from './cached-loader';

const jab = (fields = {}, flags = {}) => packOf('mod', { 'jab.json': sampleCard('JAB', fields) }, flags);

/** The cache that a start on one Jab leaves behind. */
async function afterOneStart(): Promise<string> {
  const path = join(scratch(), 'library.cache');
  new CachedLoader(path).load([jab()]);
  await expect.poll(() => existsSync(path), { timeout: 20_000 }).toBe(true);
  return path;
}

test('a start on the same bytes gives the same library, and checks nothing until it is asked', async () => {
  const [path, expected, packs] = [await afterOneStart(), libraryOf(jab()), [jab()]];
  const loads = vi.spyOn(Loader.prototype, 'load');
  onTestFinished(() => loads.mockRestore());
  const loading = new CachedLoader(path);
  expect([loading.load(packs), loading.load([...packs])]).toEqual([expected, expected]);
  expect(loads).not.toHaveBeenCalled();
  expect(loading.upToDate.origins()).toHaveLength(1);
});

test.each([
  ['a byte of a file', [jab({ Cost: 2 })]],
  ['a switch', [jab({}, { disabled: true })]],
  ["a file's folder", [packOf('mod', { 'items/jab.json': sampleCard('JAB') })]],
  ['the list of packs', []],
])('a change to %s between starts is seen', async (_change, packs) => {
  expect(new CachedLoader(await afterOneStart()).load(packs)).toEqual(libraryOf(...packs));
});

test('a file that breaks after a cached start has its last good version', async () => {
  const loading = new CachedLoader(await afterOneStart());
  loading.load([jab()]);
  expect(loading.load([jab({ Cost: 'dear' })])).toMatchObject({ definitions: [{ Cost: 1 }], stale: ['JAB'] });
});

test('a damaged cache is passed over', async () => {
  const path = await afterOneStart();
  writeFileSync(path, 'torn');
  expect(new CachedLoader(path).load([jab()])).toEqual(libraryOf(jab()));
});
