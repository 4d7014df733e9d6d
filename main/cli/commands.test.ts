import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { scenarioState } from '../../engine/scenario/start';
import { makeReplay } from '../../engine/session/replay';
import { bookOf } from '../../engine/testing/load';
import { sampleCard } from '../../engine/testing/samples';
import { version } from '../../package.json';
import { cardwright } from '../testing/cli';
import { contentsOf, type Files, scratch, zipOf } from '../testing/disk';

const DUMMY = { Kind: 'Enemy', ID: 'DUMMY', Name: 'Dummy', Health: 30, Moves: [{ Name: 'Wait', Components: [] }] };
const scenario = (ID: string, Health: number, card = 'JAB') => ({
  Kind: 'Scenario',
  ID,
  Given: { Hand: [card], Enemies: [{ ID: 'DUMMY' }] },
  When: [{ Play: card }],
  Then: { Enemies: [{ Health }] },
});
const BASE = [sampleCard('JAB'), DUMMY, scenario('S_BASE', 24)];
const HARDER = {
  Kind: 'Patch',
  Target: 'JAB',
  Operations: [{ op: 'replace', path: '/Components/0/Amount', value: 9 }],
};

beforeEach(() => {
  vi.stubEnv('CARDWRIGHT_BASE_PACK', scratch({ 'base.json': BASE }));
});

const run = (files: Files, ...args: string[]) => cardwright(scratch(files), ...args);

describe('check', () => {
  test('counts what loaded from folders, zips and loose files, and passes with warnings', async () => {
    const files = {
      'a mod/a.json': sampleCard('A', { Art: 'a.png' }),
      'b.zip': zipOf({ 'b.json': sampleCard('B') }),
      'c.json': sampleCard('C'),
    };
    const { status, out } = await run(files, 'check', 'a mod', 'b.zip', 'c.json', '--json');
    expect(status).toBe(0);
    expect(JSON.parse(out)).toEqual({
      counts: expect.objectContaining({ Card: 4, Item: 0, Effect: 0, Enemy: 1, Event: 0 }),
      problems: [
        {
          severity: 'warning',
          file: join('a mod', 'a.json'),
          line: 12,
          column: 10,
          message: expect.stringContaining('a.png'),
        },
      ],
    });
  });

  test('prints an error as a compiler would, with status 1', async () => {
    const { status, out } = await run({ 'a.json': sampleCard('A', { Targets: 'Slef' }) }, 'check', 'a.json');
    expect(status).toBe(1);
    expect(out.split('\n')).toEqual([
      'a.json:5:14: error: Targets cannot be "Slef". Did you mean "Self"?',
      'Loaded 1 card, 1 enemy, 1 scenario.',
      '1 error, 0 warnings',
      '',
    ]);
  });
});

describe('describe', () => {
  test('gives the text after the mods, in their order', async () => {
    const files = { 'harder.json': HARDER, 'plain.json': sampleCard('JAB') };
    const text = async (first: string, second: string) =>
      JSON.parse((await run(files, 'describe', 'jab', '--mod', first, '--mod', second, '--json')).out);
    expect(await text('plain.json', 'harder.json')).toEqual([{ id: 'JAB', name: 'Jab', text: 'Deal 9 damage.' }]);
    expect(await text('harder.json', 'plain.json')).toEqual([{ id: 'JAB', name: 'Jab', text: 'Deal 6 damage.' }]);
  });

  test('says why a broken card has no text', async () => {
    const { status, err } = await run({ 'a.json': sampleCard('A', { Cost: -1 }) }, 'describe', 'A', '--mod', 'a.json');
    expect(status).toBe(1);
    expect(err).toMatch(/^a\.json:4:11: error: Cost must be.*\nerror: A did not load/);
  });

  test("a mod's text cannot command the terminal, and comes whole through --json", async () => {
    const Name = 'A\u001b[2J\u009b\u202e\nB';
    const files = { 'a.json': sampleCard('A', { Name }) };
    expect((await run(files, 'describe', 'A', '--mod', 'a.json')).out).toContain(
      'A\\u001b[2J\\u009b\\u202e\\u000aB (A)',
    );
    const { out } = await run(files, 'describe', 'A', '--mod', 'a.json', '--json');
    expect(out).toMatch(/^[ -~\n]+$/);
    expect(JSON.parse(out)[0].name).toBe(Name);
  });
});

describe('test', () => {
  test("runs the base pack's scenarios if no pack is named", async () => {
    expect(await run({}, 'test')).toEqual({ status: 0, out: '1 passed, 0 failed\n', err: '' });
  });

  test("runs only the named pack's, and points at what was expected", async () => {
    const files = {
      'mod/a.json': scenario('RIGHT', 24),
      'mod/b.json': scenario('WRONG', 20),
      'mod/c.json': { ...scenario('OPEN', 0), Then: undefined },
    };
    const { status, out } = await run(files, 'test', 'mod');
    expect(status).toBe(1);
    expect(out).toMatch(/^FAIL WRONG\n {2}mod.b\.json:22:19: .*(20.*24|24.*20).*\n1 passed, 1 failed\n$/);
  });

  test('counts a scenario whose card is broken as failed', async () => {
    const { status, out } = await run(
      { 'a.json': [sampleCard('A', { Cost: -1 }), scenario('S', 24, 'A')] },
      'test',
      'a.json',
      '--json',
    );
    expect(status).toBe(1);
    expect(JSON.parse(out)).toMatchObject({ passed: 0, failed: 1, results: [{ id: 'S', passed: false }] });
  });
});

describe('replay', () => {
  const book = bookOf(...BASE);
  const start = scenarioState(book, book.get('Scenario', 'S_BASE'));
  const files = {
    'match.json': makeReplay(book, start, [{ type: 'Play', card: 0, target: 1 }]),
    'harder.json': HARDER,
  };

  test('reproduces a match', async () => {
    const { status, out } = await run(files, 'replay', 'match.json');
    expect(status).toBe(0);
    expect(out).toMatch(/Jab.*Ongoing on turn 1, as recorded\.\n$/s);
  });

  test('says what has changed since', async () => {
    const { status, out } = await run(files, 'replay', 'match.json', '--mod', 'harder.json', '--json');
    expect(status).toBe(1);
    expect(JSON.parse(out)).toMatchObject({ changed: ['JAB'], sameResult: false });
  });

  test.each(['{', '{ "ID": "JAB" }'])('refuses %s', async (text) => {
    expect(await run({ 'a.json': text }, 'replay', 'a.json')).toMatchObject({
      status: 1,
      err: expect.stringContaining('a.json cannot be replayed'),
    });
  });
});

describe('making a mod', () => {
  test.each(['my-mod', '2nd Épée', '剣'])('new %s checks, passes its test, and packs', async (name) => {
    const folder = scratch();
    expect((await cardwright(folder, 'new', name)).status).toBe(0);
    expect((await cardwright(folder, 'check', name)).out).toContain('No problems.');
    expect((await cardwright(folder, 'pack', name)).status).toBe(0);
    expect((await cardwright(folder, 'test', `${name}.zip`)).out).toBe('1 passed, 0 failed\n');
    const { $schema } = JSON.parse(readFileSync(join(folder, name, 'cards/jab.json'), 'utf8'));
    expect(existsSync(join(folder, name, 'cards', $schema))).toBe(true);
  });

  test('new leaves a folder that holds anything alone', async () => {
    const folder = scratch({ 'mine/mod.json': 'mine' });
    const before = contentsOf(folder);
    expect(await cardwright(folder, 'new', 'mine')).toMatchObject({
      status: 2,
      err: expect.stringContaining('already exists'),
    });
    expect(contentsOf(folder)).toEqual(before);
  });

  test('pack takes the mod and its read-me, and leaves ignored files out', async () => {
    const folder = scratch({
      'm/a.json': sampleCard('A'),
      'm/README.md': 'Hello.',
      'm/a.json~': '',
      'm/.git/HEAD': '',
      'm/old.zip': '',
    });
    await cardwright(folder, 'pack', 'm', '--out', 'out/m.zip');
    expect(Object.keys(unzipSync(readFileSync(join(folder, 'out/m.zip'))))).toEqual(['a.json', 'README.md']);
  });

  test('pack refuses a mod that leans on another without saying so', async () => {
    const files = { 'other/a.json': sampleCard('A'), 'm/p.json': { ...HARDER, Target: 'A' } };
    const folder = scratch(files);
    expect((await cardwright(folder, 'pack', 'm', '--mod', 'other')).status).toBe(1);
    expect(existsSync(join(folder, 'm.zip'))).toBe(false);
    expect(
      (await run({ ...files, 'm/mod.json': { Dependencies: ['other'] } }, 'pack', 'm', '--mod', 'other')).status,
    ).toBe(0);
  });
});

test.each([
  [['chek'], 'Did you mean "check"?'],
  [['check', '--jsn'], '--jsn'],
  [['check', 'nowhere'], '"nowhere"'],
  [['describe'], 'missing required argument'],
  [['describe', 'JABB'], 'Did you mean "JAB"?'],
  [['describe', 'JAB', '--mod'], '--mod'],
  [['--scenario'], '--scenario'],
])('%j is a wrong call', async (args, cause) => {
  expect(await run({}, ...args)).toEqual({ status: 2, out: '', err: expect.stringContaining(cause) });
});

test('with --json even a wrong call prints one JSON value', async () => {
  expect(JSON.parse((await run({}, 'check', 'nowhere', '--json')).out)).toEqual({
    error: 'There is no file or folder at "nowhere".',
  });
});

test('--version', async () => {
  expect(await run({}, '--version')).toEqual({ status: 0, out: `${version}\n`, err: '' });
});

test('a pack with nothing to load is pointed out', async () => {
  const { status, out } = await run({ 'outer.zip': zipOf({ 'notes.md': 'PK' }) }, 'check', 'outer.zip');
  expect([status, out.split('\n')[0]]).toEqual([0, 'outer.zip:1:1: warning: This pack holds no .json file.']);
});

test("test loads a --mod first, and leaves that one's scenarios out", async () => {
  const files = { 'harder.json': [HARDER, scenario('S_WRONG', 1)], 'mine.json': scenario('S_MINE', 21) };
  expect(await run(files, 'test', 'mine.json', '--mod', 'harder.json')).toMatchObject({
    status: 0,
    out: '1 passed, 0 failed\n',
  });
});
