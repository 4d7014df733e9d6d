/** What the crowded fight costs the machine: script a frame, frames while idle or hidden, and growth over time. */
import { setTimeout as sleep } from 'node:timers/promises';
import { crowdCard, crowdedFight } from '../../e2e/match/crowd';
import { launchApp } from '../../e2e/support/app';
import { scriptPerFrame } from './rendering/frames';
import { countWebGl, held } from './rendering/gauges';

const [MATCHES, RELOADS, TURNS] = [50, 500, 3];
const WATCH_SECONDS = 5;

const app = await launchApp(crowdedFight({ animationSpeed: 'normal', masterVolume: 0.8 }));
const { game } = app;

/** Polled from outside, so that the waiting runs as little script in the page as it can. */
async function until(selector: string): Promise<void> {
  while (!(await game.evaluate((wanted) => document.querySelector(wanted) !== null, selector))) await sleep(20);
}

const caughtUp = (): Promise<void> => until('.match[aria-busy="false"] .hand-card');

/** Runs the pointer along the hand, plays three cards, and watches the enemies' turn. */
async function playTurn(): Promise<void> {
  await game.mouse.move(220, 640);
  await game.mouse.move(1040, 640, { steps: 40 });
  for (let card = 0; card < 3; card++) {
    await game.mouse.click(640, 640);
    await caughtUp();
  }
  await game.keyboard.press('e');
  await caughtUp();
}

async function showWindow(shown: boolean): Promise<void> {
  await app.electron.evaluate(
    ({ BrowserWindow }, show) => BrowserWindow.getAllWindows()[0]?.[show ? 'show' : 'hide'](),
    shown,
  );
}

try {
  const counts = await countWebGl(game);
  const session = await game.context().newCDPSession(game);
  await caughtUp();
  await playTurn();

  const before = await counts();
  const frames = await scriptPerFrame(session, async () => {
    for (let turn = 0; turn < TURNS; turn++) {
      await game.keyboard.press('r');
      await caughtUp();
      await playTurn();
    }
  });
  const after = await counts();
  frames.sort((a, b) => a - b);
  const at = (share: number): string => `${frames[Math.ceil(share * frames.length) - 1]?.toFixed(2)} ms`;
  console.log(
    `Script a frame, over ${frames.length} frames: median ${at(0.5)}, 95th percentile ${at(0.95)}, most ${at(1)}`,
  );
  console.log(
    `Draw calls a frame: ${((after.drawCalls - before.drawCalls) / (after.frames - before.frames)).toFixed(1)}`,
  );

  for (const shown of [false, true]) {
    await showWindow(shown);
    await sleep(2000);
    const start = await counts();
    await sleep(WATCH_SECONDS * 1000);
    console.log(
      `Frames a second, ${shown ? 'idle' : 'hidden'}: ${((await counts()).frames - start.frames) / WATCH_SECONDS}`,
    );
  }

  const growth: Record<string, Record<string, number>> = {};
  const note = async (moment: string): Promise<void> => {
    await caughtUp();
    await sleep(2000);
    const { textures, buffers } = await counts();
    growth[moment] = { ...(await held(session)), textures, buffers };
  };
  for (let match = 1; match <= MATCHES; match++) {
    await game.keyboard.press('r');
    await until('[aria-label="Discard pile: 0"]');
    for (const key of ['1', '2', 'e', '1']) await game.keyboard.press(key);
    await caughtUp();
    if (match % (MATCHES / 5) === 0) await note(`${match} matches`);
  }
  for (let reload = 1; reload <= RELOADS; reload++) {
    app.writeMods({ 'crowd-card.json': crowdCard(100 + reload) });
    await until(`.hand-card[aria-label*=" ${100 + reload} damage"]`);
    if (reload % (RELOADS / 5) === 0) await note(`${reload} reloads`);
  }
  console.table(growth);
} finally {
  await app.close();
}
