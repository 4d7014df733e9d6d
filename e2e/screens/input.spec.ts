import type { Page } from '@playwright/test';
import { expect, test } from '../support';
import { Pad } from './pad';
import { beginRun, button, click, expectHero, hand, screen } from './player';
import { homeFile, shortRun, withShortRun } from './short-run';

const pasting = {
  Kind: 'PasteRules',
  ID: 'SHORT_PASTE',
  Pots: { AtStart: 1, PerAct: 0 },
  FreeInk: 20,
  LeastDeck: 1,
  FirstDesk: 99,
  Rest: { Name: 'Cut and paste' },
};

test('a whole run, with a paste, is played by controller alone', async ({ launch }) => {
  const mods = { ...shortRun, 'short/paste.json': pasting };
  const { game } = await launch({ ...withShortRun, mods, size: { width: 1280, height: 800 } });
  await expect(button(game, 'New run')).toBeFocused();
  const pad = await Pad.connect(game);
  const choose = (name: string | RegExp, step?: string) => pad.choose(button(game, name), step);
  const play = async (times: number) => {
    for (let played = 0; played < times; played++) {
      await expect(hand(game).first()).toBeVisible();
      await pad.choose(hand(game).first(), 'Down');
    }
  };

  await pad.press('A');
  await expect(game.getByRole('note', { name: 'Controller' })).toBeVisible();
  await pad.reach(game.getByRole('combobox', { name: 'Difficulty' }));
  await pad.press('Right');
  await expect(screen(game, 'Class choice')).toContainText('50% more health');
  await pad.press('Left');
  await choose('Raise the curtain');
  await pad.choose(button(screen(game, 'Story'), 'Continue'));

  await choose(/^Fight, scene 1/);
  await play(1);
  await expect(hand(game)).toHaveCount(4);
  await expect(button(game, 'End turn')).toContainText('Y');
  await pad.press('X');
  await expect(hand(game)).toHaveCount(5);
  await pad.press('Y');
  await expectHero(game, '23/30', 100);
  for (const [name, title] of [
    ['LT', /^Draw pile/],
    ['View', /^Your deck/],
    ['Menu', 'Interval'],
  ] as const) {
    await pad.press(name);
    await expect(game.getByRole('dialog', { name: title })).toBeVisible();
    await pad.press('B');
  }
  await play(2);
  await choose(/^Shove/, 'Right');

  await choose(/^Event, scene/);
  await choose('Jump', 'Down');
  await choose('Continue');
  await choose(/^Shop, scene/);
  await choose(/^Elbow/);
  await choose('Leave the shop');
  await choose(/^Treasure, scene/);
  await choose(/^Cane/);
  await choose('Replace Stick');

  await choose(/^Rest, scene/);
  await choose('Cut and paste');
  const desk = game.getByRole('dialog');
  await pad.choose(button(desk, /From Shove/));
  await pad.choose(button(desk, /Elbow, cost 1/), 'Right');
  await expect(screen(game, 'The finished card')).toContainText('Destroys');
  await pad.choose(desk.locator('[data-commit]'));
  await expect(desk.getByRole('img', { name: /Deal 12 damage.*Added: Deal 11 damage/ })).toBeVisible();
  await pad.press('A');
  await choose('Continue');

  // The boss has 30 health, and every card deals at least 10.
  await choose(/^Boss: Critic/);
  await expect(hand(game).first()).toBeVisible();
  for (
    let played = 0;
    played < 3 &&
    (await button(game, 'End turn')
      .isEnabled({ timeout: 500 })
      .catch(() => false));
    played++
  )
    await play(1);
  await expect(screen(game, 'Ending')).toContainText('Changed the ending');
});

/** Presses a key as a Russian layout reports it. */
async function pressRussian(game: Page, key: string, code: string): Promise<void> {
  const session = await game.context().newCDPSession(game);
  for (const type of ['keyDown', 'keyUp']) await session.send('Input.dispatchKeyEvent', { type, key, code });
}

test('letter keys work on a Russian layout, and can be rebound', async ({ launch }) => {
  const app = await launch(withShortRun);
  const { game } = app;
  await beginRun(game);
  await click(game, /^Fight, scene 1/);
  await expect(hand(game)).toHaveCount(5);
  await pressRussian(game, 'у', 'KeyE');
  await expectHero(game, '23/30', 100);

  await game.keyboard.press('F1');
  await click(game, /^End the turn: E/);
  await game.keyboard.press('1');
  await expect(button(game, /^End the turn/)).toHaveText('Try another key');
  await game.keyboard.press('t');
  await game.keyboard.press('Escape');
  await expect(button(game, 'End turn')).toHaveAttribute('aria-keyshortcuts', 'T');
  await game.keyboard.press('e');
  await game.keyboard.press('t');
  await expectHero(game, '16/30', 100);
  await expect.poll(() => JSON.parse(homeFile(app, 'settings.json') ?? '{}').keys).toEqual({ e: 't' });
});
