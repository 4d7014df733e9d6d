import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { createMod } from '../packs/scaffold';
import { avoidDeviceName } from '../storage/file-names';
import { scratch } from '../testing/disk';
import { PackFiles } from './pack-files';

test('only the names of devices are changed', () => {
  for (const name of ['con.json', 'AUX', 'nul.tar.gz', 'com1.json', 'LPT².png', 'prn .json'])
    expect(avoidDeviceName(name)).toBe(`_${name}`);
  for (const name of ['conjure.json', 'con-2.json', 'com10.json', 'faux.json'])
    expect(avoidDeviceName(name)).toBe(name);
});

test('a card named Con and a mod named Aux get names that Windows allows, on every system', () => {
  const pack = createMod(scratch(), 'Aux');
  const files = new PackFiles(
    () => [{ location: pack, form: 'folder', base: false, name: 'Aux' }],
    () => false,
  );
  expect(basename(pack)).toBe('_aux');
  expect(files.create({ pack, file: 'cards/con.json' }, '{}').file).toBe('cards/_con.json');
});
