/**
 * The time from a save to the screen, in the real app with both windows open and a match on. The clock starts before
 * the file is written, or as Ctrl+S goes down, and stops after the first frame in which the card in hand is new.
 */
import { setTimeout as pause } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { Author } from '../../e2e/editor/author';
import {
  expectTestCardToDeal,
  TEST_CARD_FILE,
  testCard,
  withEditor,
  withTestCards,
} from '../../e2e/platform/test-card';
import { launchApp } from '../../e2e/support/app';
import { median } from './common/median';

const SAMPLES = 15;
const CARDS = 5000;
const GOAL_MS = 200;
/** Long enough for all the work caused by one save to finish. */
const REST_MS = 1000;

const bulk = Array.from({ length: CARDS }, (_, index) =>
  testCard(index % 20)
    .replace('T_PROD', `BULK_${index}`)
    .replace('Sample', `Bulk ${index}`),
);

const LAYOUTS = {
  'the base pack': { others: {}, text: testCard },
  '5,000 more cards, a file each': {
    others: Object.fromEntries(bulk.map((text, index) => [`bulk/${index}.json`, text])),
    text: testCard,
  },
  '5,000 more, all in the edited file': {
    others: {},
    text: (amount: number) => `[${[testCard(amount), ...bulk].join()}]`,
  },
};

/** `save` returns the time at which it began. */
async function timeToScreen(game: Page, amount: number, save: () => Promise<number>): Promise<number> {
  await game.evaluate(`void (window.shown = new Promise((done) => {
    const isNew = () => document.querySelector('[aria-label="Hand"] [aria-label*="Deal ${amount} "]');
    const look = () => requestAnimationFrame(() => setTimeout(() => done(Date.now())));
    const observer = new MutationObserver(() => isNew() && (observer.disconnect(), look()));
    observer.observe(document.body, { subtree: true, attributes: true, childList: true });
  }))`);
  await pause(REST_MS);
  const began = await save();
  return (await game.evaluate<number>('window.shown')) - began;
}

function report(layout: string, writer: string, times: number[]): void {
  const figures = `median ${median(times)} ms, slowest ${Math.max(...times)} ms`;
  console.log(`${layout.padEnd(36)} ${writer.padEnd(16)} ${figures}${median(times) > GOAL_MS ? '  OVER' : ''}`);
}

console.log(`${SAMPLES} saves each. The goal is a median of at most ${GOAL_MS} ms.`);
for (const [layout, { others, text }] of Object.entries(LAYOUTS)) {
  const options = withEditor(withTestCards());
  const app = await launchApp({
    ...options,
    emptyBase: false,
    mods: { ...options.mods, ...others, [TEST_CARD_FILE]: text(6) },
  });
  try {
    const author = await Author.at(app);
    await expectTestCardToDeal(app.game, 6);
    const times = { written: [] as number[], saved: [] as number[] };
    let amount = 7000;
    while (times.written.length < SAMPLES) {
      const files = { [TEST_CARD_FILE]: text(++amount) };
      const write = async (): Promise<number> => {
        const began = Date.now();
        app.writeMods(files);
        return began;
      };
      times.written.push(await timeToScreen(app.game, amount, write));
    }
    report(layout, 'another program', times.written);

    await author.open('Sample');
    await author.page.evaluate(`addEventListener('keydown', ({ key, timeStamp }) => {
      if (key === 'Control' || key === 'Meta') window.pressed = Math.round(Date.now() - performance.now() + timeStamp);
    }, true)`);
    while (times.saved.length < SAMPLES) {
      await author.replace(String(amount), String(++amount));
      await author.press('Escape');
      const save = (): Promise<number> => author.press('Ctrl+S').then(() => author.page.evaluate('window.pressed'));
      times.saved.push(await timeToScreen(app.game, amount, save));
    }
    report(layout, 'the editor', times.saved);
  } finally {
    await app.close();
  }
}
