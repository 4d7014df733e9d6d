import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sandboxFlags } from '../../main/runtime/electron';
import manifest from '../../package.json' with { type: 'json' };
import { prepareElectron } from '../../scripts/commands';
import { inProject } from '../../scripts/project';
import { Author } from '../editor/author';
import { withTestCards } from '../platform/test-card';
import { click, hand, screen } from '../screens/player';
import { type App, dropOn, expect, test } from '../support';
import { DEBUGGING } from '../support/process';
import { run, scratchFolder } from './shell';
import { playEditAndWin } from './tour';

const NOBODY = 65534;
const MOST_OWN_BYTES = 25_000_000;

let installed: string;

/** Root ignores file permissions and gets no Chromium sandbox, so under root the app runs as another user. */
function asPlayer(app: App) {
  const isRoot = process.getuid?.() === 0;
  if (isRoot) run('chown', ['-R', `${NOBODY}:${NOBODY}`, app.folder]);
  return {
    words: [join(installed, 'cardwright'), DEBUGGING],
    // The Electron fuses make the app ignore the last two. Without the fuses, either would stop it from starting.
    env: { HOME: app.folder, ELECTRON_RUN_AS_NODE: '1', NODE_OPTIONS: '--require=missing' },
    ...(isRoot && { uid: NOBODY, gid: NOBODY }),
  };
}

test.beforeAll(() => {
  test.setTimeout(600_000);
  const isRelease = prepareElectron().source === 'official';
  run('npm', ['run', 'dist', '--', 'dir']);
  const folder = scratchFolder();
  installed = join(folder, 'Card Games');
  run('cp', ['-r', inProject('release', isRelease ? '' : 'test-build', 'linux-unpacked'), installed]);
  run('chmod', ['-R', 'a+rX,a-w', folder]);
});

test("the app's own files are under 25 MB", () => {
  const resources = join(installed, 'resources');
  expect(readdirSync(resources).sort()).toEqual(['app.asar', 'content', 'licences.txt']);
  const bytes = Number.parseInt(run('du', ['--summarize', '--bytes', resources]), 10);
  console.log(`The app's own files: ${(bytes / 1e6).toFixed(1)} MB`);
  expect(bytes).toBeLessThan(MOST_OWN_BYTES);
});

test('the executable answers --help and --version, and refuses a command, without a display', () => {
  const ask = (word: string) => {
    const env = { ...process.env, DISPLAY: '', CARDWRIGHT_HOME: scratchFolder() };
    return spawnSync(join(installed, 'cardwright'), [word, ...sandboxFlags()], { env, encoding: 'utf8' });
  };
  expect(ask('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--scenario <id>') });
  expect(ask('--version').stdout.trim().replace('-test-build', '')).toBe(manifest.version);
  expect(ask('check')).toMatchObject({ status: 2, stderr: expect.stringContaining('There is no command "check".') });
});

test('a release is refused on any Electron but the official one', () => {
  const env = { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: prepareElectron().folder };
  const { status, stderr } = spawnSync('npx', ['tsx', inProject('scripts/dist.ts'), '--release'], { env });
  expect(String(stderr)).toContain('A release is built only on the official Electron');
  expect(status).toBe(1);
});

test('from a read-only path with spaces, it plays, edits, reloads and takes a mod', async ({ launch }) => {
  const app = await launch({ ...withTestCards(), command: asPlayer });
  const { game } = app;
  await expect(hand(game).first()).toBeVisible();
  await game.keyboard.press('F2');
  const author = await Author.at(app);
  await playEditAndWin(game, author);

  await test.step('a dropped mod', async () => {
    run('cp', ['-r', inProject('examples/paper-props'), app.folder]);
    await dropOn(game, join(app.folder, 'paper-props'));
    await expect(screen(game, 'Notices')).toContainText(/Installed .*: it adds/);
    await expect(screen(game, 'Notices')).not.toContainText('error');
  });

  await test.step('the base pack came along, and is read-only', async () => {
    await author.open('Might');
    await expect(author.page.getByRole('note')).toContainText('read-only');
  });

  await test.step("the system's own sandbox holds both windows", async () => {
    const session = await app.context.browser().newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const windows = processInfo.filter(({ type }) => type === 'renderer');
    expect(windows).toHaveLength(2);
    const namespaces = (id) =>
      /^NSpid:(.*)$/m
        .exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]
        .trim()
        .split('\t');
    for (const { id } of windows) expect(namespaces(id).length).toBeGreaterThan(namespaces('self').length);
  });
});

test('with a user-data folder that it may not write to, it says so and plays on', async ({ launch }) => {
  const lockedOut = (app: App) => {
    chmodSync(app.home, 0o555);
    return asPlayer(app);
  };
  const app = await launch({ emptyBase: true, command: lockedOut });
  const { game } = app;
  await click(game, 'New run');
  await click(game, 'Raise the curtain');
  await expect(screen(game, 'Notices')).toContainText(/run\.json: it is read-only.*Play goes on/);
  await expect(screen(game, 'Story')).toBeVisible();
  chmodSync(app.home, 0o755);
});
