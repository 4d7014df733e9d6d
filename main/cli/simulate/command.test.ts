/** These run the built command line, because its threads load a bundle. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { card, enemy, SMALL_WORLD } from '../../../engine/run/testing/world';
import { packageFolder } from '../../storage/folders';
import { cardwright } from '../../testing/cli';
import { scratch } from '../../testing/disk';

const scenario = (ID: string, Deck: string[], foe: string) => ({
  Kind: 'Scenario',
  ID,
  Given: { Deck, Enemies: [{ ID: foe }] },
});
const BASE = [
  ...SMALL_WORLD,
  card('ODD', [{ Type: 'Damage', Amount: 1 }], { Name: '=SUM(A1)\u001b[2J' }),
  card('WAIT', [{ Type: 'Inert' }], { Group: 'Restricted' }),
  enemy('LAMB', 5, 0),
  scenario('FIGHT', ['HIT', 'HIT', 'HIT', 'ODD', 'ODD', 'ODD'], 'RAT'),
  scenario('STUCK', ['WAIT'], 'LAMB'),
];

function start(args: string, home = scratch(), nodeFlags: string[] = []) {
  const env = { ...process.env, CARDWRIGHT_BASE_PACK: scratch({ 'base.json': BASE }), CARDWRIGHT_HOME: home };
  return spawn(
    process.execPath,
    [...nodeFlags, join(packageFolder(), 'dist/main/cli.cjs'), 'simulate', ...args.split(' ')],
    { env },
  );
}

async function outcomeOf(child: ReturnType<typeof start>) {
  const [out, [status]] = await Promise.all([text(child.stdout), once(child, 'close'), child.stderr.resume()]);
  return { out, status };
}

test('a seed gives the same runs on any number of threads', async () => {
  const on = async (threads: number) => {
    const { out, status } = await outcomeOf(start(`--class hero --count 40 --seed 9 --threads ${threads} --json`));
    expect(status).toBe(0);
    return { ...JSON.parse(out), perSecond: 0 };
  };
  const one = await on(1);
  expect(one).toMatchObject({ classId: 'HERO', bot: 'greedy', count: 40, errors: 0 });
  expect(await on(3)).toEqual(one);
});

test("a mod's names stay text in the table and in CSV", async () => {
  const [table, csv] = await Promise.all(
    ['', ' --csv'].map((flag) => outcomeOf(start(`--scenario FIGHT --bot leftmost${flag}`))),
  );
  expect(table?.out).toMatch(/Won +100\.0%[\s\S]*=SUM\(A1\)\\u001b\[2J/);
  expect(csv?.out).toContain('"summary","winRate",,1,');
  expect(csv?.out).toContain(`"card","ODD","'=SUM(A1) [2J"`);
});

// On Windows a signal from another process just ends the program, so there it can only be raised from inside.
const SENDERS = process.platform === 'win32' ? ['inside'] : ['inside', 'outside'];

test.each(SENDERS)('Ctrl-C from %s, once progress has been shown, reports the games played so far', async (sender) => {
  const raise =
    "if (require('node:worker_threads').isMainThread) process.stdin.once('data', () => process.emit('SIGINT'))";
  const flags = ['--require', join(scratch({ 'raise.cjs': raise }), 'raise.cjs')];
  const child = start('--scenario FIGHT --bot leftmost --count 1000000000 --threads 1 --json', scratch(), flags);
  const outcome = outcomeOf(child);
  expect(String(await once(child.stderr, 'data'))).toMatch(/of 1,000,000,000 played/);
  if (sender === 'outside') child.kill('SIGINT');
  child.stdin.end(sender === 'inside' ? '\n' : '');
  const { out, status } = await outcome;
  expect(status).toBe(130);
  expect(JSON.parse(out)).toMatchObject({ interrupted: true, winRate: 1 });
});

test('a stalemate is reported, with a replay in the user-data folder', async () => {
  const home = scratch();
  const { stalemates, winRate, mishaps } = JSON.parse(
    (await outcomeOf(start('--scenario STUCK --count 2 --json', home))).out,
  );
  expect([stalemates, winRate]).toEqual([2, 0]);
  expect(mishaps[0].file).toBe(join(home, 'replays', 'STUCK-stalemate-0.json'));
  vi.stubEnv('CARDWRIGHT_BASE_PACK', scratch({ 'base.json': BASE }));
  expect((await cardwright(home, 'replay', mishaps[0].file)).out).toContain('Ongoing on turn 201, as recorded');
});

test.each([
  ['--bot random', /--scenario ID or --class ID/],
  ['--scenario FIGHT --class HERO', /cannot be used with/],
  ['--scenario FIHGT', /Did you mean "?FIGHT/],
  ['--class FIGHT', /not a class/],
  ['--class HERO --bot clever', /random, leftmost, greedy, search/],
  ['--class HERO --count 0', /whole number from 1/],
  ['--class HERO --threads 1.5', /whole number from 1/],
  ['--class HERO --level 3', /no level 3/],
  ['--class HERO --favour Spoon', /No card has the tag "Spoon"/],
  ['--scenario FIGHT --forgiving', /cannot be used with/],
  ['--scenario FIGHT --modifiers ANY', /cannot be used with/],
])('%s is a wrong call', async (args, reason) => {
  vi.stubEnv('CARDWRIGHT_BASE_PACK', scratch({ 'base.json': BASE }));
  expect(await cardwright(scratch(), 'simulate', ...args.split(' '))).toMatchObject({
    status: 2,
    err: expect.stringMatching(reason),
  });
});
