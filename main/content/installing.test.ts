import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Choice, Question } from '../../engine/messages/content';
import { bytesOf } from '../../engine/testing/load';
import { sampleCard } from '../../engine/testing/samples';
import { labelMod, makeOwnMod } from '../editor/own-mod';
import type { InstallSource } from '../packs/install/installer';
import { createMod } from '../packs/scaffold';
import { contentsOf, type Files, scratch, writeFiles, zipOf } from '../testing/disk';
import { ContentHost } from './host';
import { install } from './installing';

function setUp(files: Files = {}) {
  const root = scratch({ 'base/jab.json': sampleCard('JAB') });
  const home = writeFiles(join(root, 'home'), files);
  const mods = join(home, 'mods');
  mkdirSync(mods, { recursive: true });
  // A cache cannot be written under a file, so none is written while the folder is being cleared away.
  const caches = join(root, 'base/jab.json');
  const content = new ContentHost({ base: join(root, 'base'), home, mods, caches }, (error) => expect.fail(`${error}`));
  const asked: Question[] = [];
  const drop = async (installSource: InstallSource, choice?: Choice) => {
    const ask = async (question: Question) => (asked.push(question) ? choice : undefined);
    return (await install(content, installSource, { savedRun: async () => null, ask })).text;
  };
  const cards = () =>
    content
      .refresh()
      .definitions.map((each) => ('Name' in each ? each.Name : ''))
      .slice(1);
  return { home, mods, content, asked, drop, cards, listed: () => readdirSync(mods).sort() };
}

const mod = (manifest: object, ...names: string[]): Files => ({
  'mod.json': manifest,
  'cards.json': names.map((Name) => sampleCard(Name.split(' ')[0].toUpperCase(), { Name })),
});
const tides = (Version: string, ...names: string[]) => mod({ ID: 'tides', Version }, ...names);
const released = (...names: string[]) => mod({ ID: 'my-changes', Name: 'My Changes' }, ...names);
const under = (folder: string, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
const zip = (name: string, files: Files) => ({ name, bytes: zipOf(files) });
const folder = (name: string, files: Files) => ({
  name,
  files: Object.entries(files).map(([path, content]) => ({ path, bytes: bytesOf(content) })),
});

describe('mods with the ID my-changes', () => {
  test("a friend's loads beside the player's own, whose cards stay in play", async () => {
    const { drop, asked, cards, listed } = setUp(under('mods/my-changes', released('Sand mine')));
    expect(await drop(zip('my-changes.zip', released('Sand theirs', 'Kite')))).toContain('same ID for Sand mine');
    expect(asked).toEqual([]);
    expect(listed()).toEqual(['my-changes', 'my-changes.zip']);
    expect(cards().sort()).toEqual(['Kite', 'Sand mine']);
  });

  test("a friend's folder never becomes the player's own", async () => {
    const { drop, mods, cards, listed } = setUp();
    await drop(folder('my-changes', released('Kite')));
    writeFiles(makeOwnMod(mods), { 'sand.json': sampleCard('SAND', { Name: 'Sand' }) });
    expect(listed()).toEqual(['my-changes', 'my-changes-2']);
    expect(cards()).toEqual(['Sand', 'Kite']);
  });

  test('two exports both load, and the player is asked only if they have an ID in common', async () => {
    const { drop, asked, cards } = setUp({ 'mods/my-changes.zip': zipOf(released('Kite')) });
    await drop(zip('my-changes.zip', released('Sand')));
    expect(asked).toEqual([]);
    await drop(zip('kites.zip', mod({ ID: 'kites-1a2b' }, 'Kite anew')), 'replace');
    expect(asked).toMatchObject([{ warnings: ['These may be two different mods.'] }]);
    expect(cards()).toEqual(['Kite anew', 'Sand']);
  });

  test('one that the first release displaced comes back as the own mod, hidden files and all', async () => {
    const { drop, content, mods, cards } = setUp({
      'mods.json': { format: 1, order: ['my-changes.zip'], disabled: [] },
      'mods/my-changes.zip': zipOf(released('Kite')),
      ...under('replaced-mods/my-changes', { ...released('Sand'), '.git/HEAD': 'main' }),
    });
    expect(content.store.replacedMods.list()).toMatchObject([
      { file: 'my-changes', name: 'My Changes', holds: ['Sand'] },
    ]);
    expect(await drop({ replaced: 'my-changes' })).toBe('Brought back My Changes: it adds Sand.');
    expect(cards()).toEqual(['Kite', 'Sand']);
    expect(contentsOf(mods)['my-changes/.git/HEAD']).toBe('main');
    expect(content.store.replacedMods.list()).toEqual([]);
    await expect(drop({ replaced: '../mods' })).rejects.toThrow('no longer in');
  });
});

describe('replacing', () => {
  test('a newer zip asks nothing, says what has gone, and can be swapped back', async () => {
    const { drop, asked, cards, content } = setUp({ 'mods/tides.zip': zipOf(tides('1.0.0', 'Wave', 'Foam')) });
    expect(await drop(zip('tides.zip', tides('2.0.0', 'Wave')))).toBe(
      'Updated tides 2.0.0: it adds Wave. Removed: Foam.',
    );
    await drop({ replaced: 'tides.zip' });
    expect(asked).toEqual([]);
    expect(cards()).toEqual(['Wave', 'Foam']);
    expect(content.store.replacedMods.list()).toMatchObject([{ version: '2.0.0' }]);
  });

  test('a card that only has a new ID is not listed as removed', async () => {
    const { drop } = setUp({ 'mods/tides.zip': zipOf(tides('1.0.0', 'Wave')) });
    const renamed = { ...tides('2.0.0'), 'cards.json': sampleCard('SURF', { Name: 'Surf', FormerIDs: ['WAVE'] }) };
    expect(await drop(zip('tides.zip', renamed))).toBe('Updated tides 2.0.0: it adds Surf.');
  });

  test.each([
    ['a folder', under('mods/tides', tides('1.0.0', 'Wave old')), /work of your own/],
    ['a newer version', { 'mods/tides.zip': zipOf(tides('3.0.0', 'Wave old')) }, /newer version/],
    ["another author's", { 'mods/tides.zip': zipOf(mod({ ID: 'tides', Author: 'B' }, 'Wave old')) }, /different mods/],
  ])('%s asks first; Cancel changes nothing, and both can be kept', async (_name, files, warning) => {
    const { drop, asked, cards, home, content } = setUp(files);
    const installSource = zip('tides.zip', mod({ ID: 'tides', Version: '2.0.0', Author: 'A' }, 'Wave new'));
    const before = contentsOf(home);
    expect(await drop(installSource)).toContain('not installed');
    expect(asked).toMatchObject([{ warnings: [expect.stringMatching(warning)] }]);
    expect(contentsOf(home)).toEqual(before);
    expect(await drop(installSource, 'both')).toContain('is switched off');
    expect(contentsOf(home)).toMatchObject(before);
    expect(cards()).toEqual(['Wave new']);
    expect(content.snapshot.packs.map(({ status }) => status).sort()).toEqual(['disabled', 'loaded', 'loaded']);
  });
});

describe('IDs', () => {
  test('two people who make the same mod get different ones', () => {
    const idsOf = ({ mods, content } = setUp()) => {
      makeOwnMod(mods);
      createMod(mods, 'Test');
      return content.refresh().packs.flatMap(({ id, base }) => (base ? [] : id));
    };
    expect(new Set([...idsOf(), ...idsOf()]).size).toBe(4);
  });

  function labelled(files: Files, times = 1) {
    const { content, mods } = setUp(files);
    return Array.from({ length: times }, (_, index) => {
      const sources = content.store.scan();
      const label = { name: 'Sand Box', author: 'Me', version: `${index + 1}.0.0` };
      labelMod(
        sources.find(({ name }) => name === 'my-changes'),
        label,
        sources,
      );
      const pack = content.refresh().packs.find(({ name }) => name === 'Sand Box');
      return { ...pack, text: contentsOf(mods)['my-changes/mod.json'] };
    });
  }

  test('an export gives my-changes one that then stays, and keeps the comments', () => {
    const [first, second] = labelled({ 'mods/my-changes/mod.json': '{\n  // Mine.\n  "id": "my-changes"\n}' }, 2);
    expect(first).toMatchObject({ id: expect.stringMatching(/^sand-box-\w{8}$/), author: 'Me', errors: 0 });
    expect(second).toMatchObject({ id: first.id, version: '2.0.0', text: expect.stringContaining('// Mine.') });
  });

  test('but not while another mod needs the old one', () => {
    const fan = under('mods/fan', mod({ Dependencies: ['my-changes'] }));
    expect(labelled({ ...under('mods/my-changes', released('Sand')), ...fan })).toMatchObject([{ id: 'my-changes' }]);
  });
});
