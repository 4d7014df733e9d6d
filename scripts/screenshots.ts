/**
 * Captures every screen of the real app at two window sizes into test-results/screenshots, fails on text that overlaps
 * or is cut off, and renews the manual's pictures. Names of screens, `--size WIDTHxHEIGHT` and `--text SCALE` narrow
 * it to a look, which renews nothing unless `--keep` is given.
 */
import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { Page } from '@playwright/test';
import { layoutFaults } from '../e2e/screens/layout';
import { launchApp } from '../e2e/support';
import { bookFrom, packAt } from '../engine/testing/load';
import { fail } from './commands';
import { inProject } from './project';
import { captureEditor } from './screenshots/editor';
import { STOPS, tour } from './screenshots/tour';

const MANUAL_SIZE = '1280x720';
const IN_THE_MANUAL = ['title', 'map', 'match', 'shop', 'desk', 'mods'];
/** Long enough for the slowest animation, the curtains, to end. */
const SETTLING_MS = 1500;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { size: { type: 'string', multiple: true }, text: { type: 'string' }, keep: { type: 'boolean' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(STOPS, name));
if (unknown) fail(`There is no screen named "${unknown}". The screens are ${Object.keys(STOPS).join(', ')}.`, 2);
const everything = process.argv.length === 2;

async function keep(page: Page, name: string): Promise<void> {
  await page.screenshot({ path: inProject('docs/images', `${name}.jpg`), type: 'jpeg', quality: 80 });
}

async function capture(size: string): Promise<void> {
  const [width = 0, height = 0] = size.split('x').map(Number);
  const settings = { version: 1, tutorial: false, textScale: Number(values.text ?? 1), animationSpeed: 'fast' };
  const app = await launchApp({ home: { 'settings.json': settings } });
  try {
    await app.game.setViewportSize({ width, height });
    for await (const name of tour(
      app,
      bookFrom(packAt('content')),
      positionals.length > 0 ? positionals : Object.keys(STOPS),
    )) {
      await app.game.waitForTimeout(SETTLING_MS);
      await app.game.screenshot({ path: inProject('test-results/screenshots', `${name}-${size}.png`) });
      if ((everything || values.keep) && size === MANUAL_SIZE && IN_THE_MANUAL.includes(name))
        await keep(app.game, name);
      const faults = await layoutFaults(app.game);
      if (faults.length > 0) process.exitCode = 1;
      console.log([`${name} at ${size}`, ...faults].join('\n  '));
    }
    if (app.errors.length > 0) throw new Error(app.errors.join('\n'));
  } finally {
    await app.close();
  }
}

mkdirSync(inProject('docs/images'), { recursive: true });
for (const size of values.size ?? [MANUAL_SIZE, '1920x1200']) await capture(size);
if (everything) await captureEditor(keep);
