import { once } from 'node:events';
import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { Author } from '../editor/author';
import { screen } from '../screens/player';
import { expect, test, writeFiles } from '../support';
import { expectTestCardToDeal, TEST_CARD_FILE, testCard, withEditor, withTestCards } from './test-card';

const svg = (inside: string) => `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64">${inside}</svg>`;

/** The result of a call to the main process, or the reason it was refused. */
const call = (page: Page, name: string, argument?: unknown) =>
  page.evaluate(
    ([what, given]) => globalThis.cardwright.call(what, given).catch((error) => `refused: ${error.message}`),
    [name, argument],
  );

const fetched = (page: Page, url: string) =>
  page.evaluate((wanted) => fetch(wanted, { mode: 'no-cors' }).then(({ status }) => status, String), url);

test('both windows are confined, and nothing makes a request', async ({ launch }, info) => {
  let connections = 0;
  const server = createServer((socket) => {
    connections++;
    socket.destroy();
  }).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const outside = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

  const netLog = info.outputPath('net-log.json');
  writeFiles(info.outputDir, { 'net-log.json': '', 'private/secret.json': '"secret"' });
  const secret = info.outputPath('private/secret.json');
  const options = withEditor(withTestCards());
  const app = await launch({ ...options, args: [`--log-net-log=${netLog}`, ...(options.args ?? [])] });
  const { game } = app;
  const author = await Author.at(app);
  await expectTestCardToDeal(game, 6);

  await test.step('each is sandboxed and isolated', async () => {
    const preferences = await app.electron.evaluate(({ webContents }) =>
      webContents.getAllWebContents().map((contents) => contents.getLastWebPreferences()),
    );
    const confined = { sandbox: true, contextIsolation: true, nodeIntegration: false, webSecurity: true };
    expect(preferences).toMatchObject([confined, confined]);
  });

  for (const page of [game, author.page]) {
    await test.step(`${await page.title()} has no Node, runs no text, and loads nothing from outside`, async () => {
      const globals = () => [typeof require, typeof process, ...Object.keys(globalThis.cardwright)];
      expect(await page.evaluate(globals)).toEqual(['undefined', 'undefined', 'call', 'on']);

      const violations = await page.evaluateHandle((url) => {
        const seen = [];
        addEventListener('securitypolicyviolation', (event) => seen.push(event.effectiveDirective));
        const add = (tag, fields) => document.head.append(Object.assign(document.createElement(tag), fields));
        add('script', { text: 'globalThis.ran = true' });
        add('img', { src: url });
        add('iframe', { src: url });
        setTimeout('globalThis.ran = true');
        return seen;
      }, outside);
      await expect
        .poll(async () => (await violations.jsonValue()).sort())
        .toEqual(['frame-src', 'img-src', 'script-src', 'script-src-elem']);
      expect(await page.evaluate(() => globalThis.ran)).toBeUndefined();

      for (const url of [outside, pathToFileURL(secret).href]) expect(await fetched(page, url)).toContain('Failed');
      expect(await fetched(page, '/renderer/index.html')).toBe(200);
      for (const path of ['/main/index.cjs', '/renderer/..%2f..%2fpackage.json', '/icons/..%2ficon.png']) {
        expect(await fetched(page, path), path).toBe(404);
      }
      expect(await page.evaluate((url) => open(url), outside)).toBeNull();
    });
  }

  await test.step('main checks the caller and the argument of each call', async () => {
    expect(await call(game, 'constructor')).toBe('refused: There is no such call.');
    expect(await call(game, 'saveFiles', [])).toBe('refused: This window may not call saveFiles.');
    expect(await call(author.page, 'readDocument', { name: 'run' })).toMatch(/^refused: This window may not/);
    expect(await call(game, 'writeDocument', { name: '../run', text: '' })).toMatch(/^refused: The name given/);
    expect(await call(game, 'installMod', { path: secret })).toMatch(/^refused: The argument given/);
    expect(await call(game, 'removeMod', { location: info.outputDir })).toMatch(/^refused: There is no mod/);
    expect(await call(game, 'removeMod', { location: app.base })).toMatch(/^refused: The base game/);
  });

  await test.step('files are read and written only inside packs', async () => {
    const pack = join(app.mods, 'props');
    symlinkSync(info.outputPath('private'), join(pack, 'link'), 'junction');
    expect(await call(author.page, 'readFile', { pack, file: 'cards/sample.json' })).toBe(testCard(6));
    const elsewhere = [
      { pack: info.outputPath('private'), file: 'secret.json' },
      { pack, file: secret },
      { pack, file: 'link/secret.json' },
      { pack, file: '../../settings.json' },
    ];
    for (const file of elsewhere) {
      expect(await call(author.page, 'readFile', file)).toBeNull();
      expect(await call(author.page, 'saveFiles', [{ ...file, text: '1', disk: '"secret"' }])).toMatch(/^refused/);
      expect(await call(author.page, 'trashFile', file)).toMatch(/^refused/);
    }
    const files = [{ path: '../../../../escaped.json', bytes: new Uint8Array(1) }];
    expect(await call(game, 'installMod', { name: 'mod', files })).toMatchObject({ text: /leads outside/ });
    expect(existsSync(join(app.home, 'escaped.json'))).toBe(false);
    expect(readFileSync(secret, 'utf8')).toBe('"secret"');
  });

  await test.step('an SVG that names an address is refused, and one that hides it is drawn without it', async () => {
    const art = ' "Art": "art/sample.svg",';
    app.writeMods({ 'props/art/sample.svg': svg(`<image href="${outside}"/>`), [TEST_CARD_FILE]: testCard(7, art) });
    await expect(screen(game, 'Notices')).toContainText('refers to another file or address');
    const drawn = game.waitForResponse(/\/art\/\w+\.svg$/);
    const hidden = `<style>@\\69mport "${outside}"; rect { cursor: \\75rl(${outside}), auto }</style>`;
    app.writeMods({
      'props/art/sample.svg': svg(`${hidden}<rect width="9" height="9"/>`),
      [TEST_CARD_FILE]: testCard(8, art),
    });
    expect((await drawn).status()).toBe(200);
    await expectTestCardToDeal(game, 8);
  });

  await test.step('neither leaves its page', async () => {
    const prevented = await app.electron.evaluateHandle(({ webContents }) => {
      const outcomes = [];
      for (const contents of webContents.getAllWebContents()) {
        contents.on('will-navigate', (event) => outcomes.push(event.defaultPrevented));
      }
      return outcomes;
    });
    for (const page of [game, author.page]) await page.evaluate((url) => location.assign(url), outside);
    await expect.poll(() => prevented.jsonValue()).toEqual([true, true]);
    expect(app.electron.windows()).toHaveLength(2);
  });

  await app.quit();
  expect(connections).toBe(0);
  const { events, constants } = JSON.parse(readFileSync(netLog, 'utf8'));
  const outgoing = ['URL_REQUEST_START_JOB', 'HOST_RESOLVER_MANAGER_JOB', 'TCP_CONNECT', 'UDP_BYTES_SENT'];
  const types = outgoing.map((name) => constants.logEventTypes[name]);
  expect(types).not.toContain(undefined);
  expect(events.filter(({ type }) => types.includes(type))).toEqual([]);
});
