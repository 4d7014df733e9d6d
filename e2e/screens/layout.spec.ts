import { bookFrom, packAt } from '../../engine/testing/load';
import { tour } from '../../scripts/screenshots/tour';
import { expect, test } from '../support';
import { layoutFaults } from './layout';
import { tooltipFaults } from './tooltips';

const FULLEST_SCREENS = ['title', 'classes', 'map', 'rewards-elite', 'shop', 'event', 'defeat', 'mods'];

test("the base game's fullest screens hold the largest text in the smallest window", async ({ launch }) => {
  const settings = { version: 1, textScale: 1.3, animationSpeed: 'instant', reducedMotion: 'on' };
  const app = await launch({ home: { 'settings.json': settings }, size: { width: 1280, height: 720 } });
  for await (const name of tour(app, bookFrom(packAt('content')), FULLEST_SCREENS)) {
    await expect.poll(() => layoutFaults(app.game), name).toEqual([]);
  }

  // The check itself must be able to fail.
  const restyle = (name: string, css: string) =>
    app.game.getByRole('button', { name }).evaluate((it, cssText) => Object.assign(it.style, { cssText }), css);
  await restyle('Install a file', 'translate: 8rem');
  await restyle('Mods folder', 'translate: -100rem');
  await restyle('Open its folder', 'width: 5rem; overflow-wrap: anywhere');
  expect(await layoutFaults(app.game)).toEqual(
    expect.arrayContaining([
      '"Install a file" overlaps "Install a folder"',
      '"Mods folder" is cut off',
      '"Open" is broken across lines',
    ]),
  );
});

test('tooltips hide no card, intent, health bar or button', async ({ launch }) => {
  const app = await launch({
    home: { 'settings.json': { version: 1, animationSpeed: 'instant', reducedMotion: 'on' } },
  });
  const controls = app.game.locator(':is(.hand-card, .card-button, button.tile):nth-child(-n + 5), .combatant-body');
  for await (const name of tour(app, bookFrom(packAt('content')), ['match-act-2', 'rewards-elite', 'shop', 'deck'])) {
    expect(await tooltipFaults(controls), name).toEqual([]);
  }

  // The check itself must be able to fail.
  await app.game.evaluate(() => document.styleSheets[0]?.insertRule('.tooltips { translate: 0 200px }'));
  expect((await tooltipFaults(controls.nth(0).or(controls.nth(1)))).join()).toContain('hides card');
});
