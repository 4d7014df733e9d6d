/** Releases run on a far newer Chromium than the fallback Electron has. */
import { type BrowserContext, chromium, type Page } from '@playwright/test';
import { appServer } from '../../main/windows/protocol';
import { inProject } from '../../scripts/project';
import { Author } from '../editor/author';
import { withEditor, withTestCards } from '../platform/test-card';
import { click, hand, screen } from '../screens/player';
import { expect, test } from '../support';
import { run } from './shell';
import { playEditAndWin } from './tour';

/** No server listens here. Playwright answers the requests. */
const ADDRESS = 'http://localhost';

/** Opens a window's page in Chromium. The emptied Electron window relays its messages to and from the main process. */
async function moveTo(context: BrowserContext, window: Page): Promise<Page> {
  const { pathname } = new URL(window.url());
  await window.goto('cardwright://app/renderer/index.css');
  const page = await context.newPage();
  await window.exposeFunction('forward', (name, payload) =>
    page.evaluate(([type, detail]) => void dispatchEvent(new CustomEvent(`push ${type}`, { detail })), [name, payload]),
  );
  await page.exposeFunction('callMain', (...call) => window.evaluate((args) => cardwright.call(...args), call));
  await page.exposeFunction('listenFor', (name) =>
    window.evaluate((type) => void cardwright.on(type, (payload) => void forward(type, payload)), name),
  );
  await page.addInitScript(() => {
    const relayed = new Set();
    const on = (name, listener) => {
      const hear = ({ detail }) => listener(detail);
      addEventListener(`push ${name}`, hear);
      if (!relayed.has(name)) listenFor(name);
      relayed.add(name);
      return () => removeEventListener(`push ${name}`, hear);
    };
    globalThis.cardwright = { call: (...call) => callMain(...call), on };
  });
  await page.goto(ADDRESS + pathname);
  return page;
}

test("both windows' bundles work in a current Chromium", async ({ launch }, info) => {
  const executablePath = process.env.CARDWRIGHT_CHROMIUM ?? run('sh', ['-c', 'command -v chromium || true']);
  if (!executablePath) throw new Error('This test needs `chromium` on the PATH, or named by CARDWRIGHT_CHROMIUM.');
  const browser = await chromium.launch({ executablePath, args: ['--enable-unsafe-swiftshader'] });
  console.log(`Chromium ${browser.version()}`);
  const context = await browser.newContext();
  const complaints: string[] = [];
  context.on('weberror', (thrown) => complaints.push(String(thrown.error())));
  context.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  const serve = appServer(inProject('dist'), () => undefined);
  await context.route('**', async (route) => {
    const response = await serve(new URL(route.request().url()).pathname);
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ status: response.status, headers: Object.fromEntries(response.headers), body });
  });

  const app = await launch({ ...withEditor(withTestCards()), emptyBase: false });
  const editorWindow = (await Author.at(app)).page;
  const game = await moveTo(context, app.game);
  const author = await Author.at(app, moveTo(context, editorWindow));
  await playEditAndWin(game, author);
  await author.page.screenshot({ path: info.outputPath('editor.png') });

  await click(game, 'Back to the title');
  await click(game, 'New run');
  await click(game, 'Raise the curtain');
  for (const title of ['Curtain Up', 'The Moor at Dusk']) {
    await click(screen(game, 'Story').filter({ hasText: title }), 'Continue');
  }
  // The last option of every opening asks no choice.
  await screen(game, 'Event').getByRole('button').last().click();
  await click(screen(game, 'Event'), 'Continue');
  await click(game, /^Fight, scene 1/);
  await expect(hand(game).first()).toBeVisible();
  await game.screenshot({ path: info.outputPath('match.png') });
  expect(complaints).toEqual([]);
  await browser.close();
});
