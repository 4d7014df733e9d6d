import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sandboxFlags } from '../../main/runtime/electron';
import manifest from '../../package.json' with { type: 'json' };
import { prepareElectron } from '../../scripts/commands';
import { ROOT } from '../../scripts/project';
import { beginRun, click, expectHero, hand, playCards, screen } from '../screens/player';
import { homeFile, withShortRun } from '../screens/short-run';
import { expect, test } from '../support';
import { chooseFromMenu } from '../support/native';

test('a crashed window comes back in the middle of its match, and the log says so', async ({ launch }) => {
  const app = await launch(withShortRun);
  await beginRun(app.game);
  await click(app.game, /^Fight, scene 1/);
  await click(app.game, 'End turn');
  await playCards(app.game, 1);
  await expectHero(app.game, '23/30', 100);

  // Playwright gives up on a page that has crashed, so the new one is read through main.
  const shown = (selector: string) =>
    app.electron.evaluate(({ BrowserWindow }, wanted) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const texts = `[...document.querySelectorAll('${wanted}')].map((each) => each.ariaLabel ?? each.textContent)`;
      return webContents.executeJavaScript(texts);
    }, selector);
  await app.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const loaded = new Promise((resolve) => webContents.once('did-finish-load', resolve));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await loaded;
  });
  await expect.poll(() => shown('[aria-label="Hand"] button')).toHaveLength(4);
  expect(await shown('.top-bar .health')).toEqual(['Health 23/30']);
  expect((await shown('[aria-label="Enemies"] button')).join()).toContain('10 of 20 health');
  expect(app.log()).toMatch(/error The window "Cardwright" crashed/);
});

test('a second copy hands over to the first; the menu has the log, the credits and the licences', async ({
  launch,
}) => {
  const app = await launch(withShortRun);
  await expect(screen(app.game, 'Title')).toContainText('New run');

  await test.step('two copies', async () => {
    const args = [...sandboxFlags(), ROOT, '--editor'];
    const second = spawn(prepareElectron().executable, args, { env: await app.variables(), stdio: 'ignore' });
    expect(await once(second, 'exit')).toEqual([0, null]);
    await expect((await app.editor()).getByRole('tree')).toBeVisible();
  });

  // Playwright cannot see system dialogs or other programs.
  const system = await app.electron.evaluateHandle(({ dialog, shell }) => {
    const asked = { boxes: [], opened: [] };
    dialog.showMessageBox = async (_window, box) => {
      asked.boxes.push(`${box.message} ${box.detail}`);
      return { response: box.buttons.indexOf('Licences') };
    };
    shell.openPath = async (path) => {
      asked.opened.push(path);
      return '';
    };
    return asked;
  });
  const openedBy = async (label: string) => {
    await system.evaluate(({ opened }) => opened.splice(0));
    await chooseFromMenu(app, label);
    await expect.poll(async () => (await system.jsonValue()).opened).toHaveLength(1);
    return readFileSync((await system.jsonValue()).opened[0], 'utf8');
  };

  await test.step('errors from main and from a window reach the log', async () => {
    await app.electron.evaluate(() => void Promise.reject(new Error('Trouble in main')));
    await app.game.evaluate(() => dispatchEvent(new ErrorEvent('error', { error: new Error('Trouble on stage') })));
    await expect.poll(() => app.log()).toContain('[game] Error: Trouble on stage');
    expect(await openedBy('Open the Log')).toContain('Trouble in main');
  });

  await test.step('About', async () => {
    const licences = await openedBy('About Cardwright');
    for (const name of ['game-icons.net', 'pixi.js', 'monaco-editor', 'SIL OPEN FONT'])
      expect(licences).toContain(name);
    const [box] = (await system.jsonValue()).boxes;
    for (const text of [`Cardwright ${manifest.version}`, 'Jared Jackson', 'CC BY 3.0', 'MIT'])
      expect(box).toContain(text);
  });
});

test('a kill in the middle of saving leaves a whole save of the same run', async ({ launch }) => {
  const patient = { Kind: 'Patch', Target: 'EXTRA', Merge: { Health: 7000 } };
  const app = await launch({ ...withShortRun, mods: { ...withShortRun.mods, 'z.json': patient } });
  await beginRun(app.game);
  await click(app.game, /^Fight, scene 1/);
  const turn = async () =>
    Number(
      (
        await app.game
          .getByText(/^Turn \d+$/)
          .first()
          .textContent()
      )?.slice(5),
    );

  for (const lateness of [0, 3]) {
    await expect(hand(app.game)).toHaveCount(5);
    const before = homeFile(app, 'saves/run.json');
    const first = await turn();
    await app.game.keyboard.press('e');
    await expect.poll(() => homeFile(app, 'saves/run.json')).not.toBe(before);
    await app.game.keyboard.press('e');
    await new Promise((resolve) => setTimeout(resolve, lateness));
    await app.kill();

    const { game } = await app.start();
    await click(game, 'Continue');
    const resumed = await turn();
    expect([first + 1, first + 2]).toContain(resumed);
    await expectHero(game, `${7000 - 7 * (resumed - 1)}/7000`, 100);
    await expect(screen(game, 'Notices')).toBeEmpty();
    expect(readdirSync(join(app.home, 'saves')).sort()).toEqual(['run.backup.json', 'run.json']);
  }
});
