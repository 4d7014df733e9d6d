import type { Locator, Page } from '@playwright/test';
import { expect } from '../support';

const MOST_TABS = 40;

export const button = (within: Page | Locator, name: string | RegExp): Locator =>
  within.getByRole('button', { name }).first();
export const screen = (game: Page, name: string): Locator => game.getByRole('region', { name, exact: true });
export const topBar = (game: Page): Locator => game.locator('.top-bar');

/** Whether the focused control shows a focus ring, on itself or on a part of it. */
function focusShows(): boolean {
  const focused = document.activeElement;
  if (!focused?.matches(':focus-visible')) return false;
  return [focused, ...focused.children]
    .map((part) => getComputedStyle(part))
    .some(({ outlineStyle, outlineWidth }) => outlineStyle !== 'none' && Number.parseFloat(outlineWidth) >= 2);
}

/** Presses Tab until the control has the focus, and checks that the focus is visible. */
export async function tabTo(control: Locator): Promise<void> {
  const game = control.page();
  await expect(control).toBeVisible();
  for (let tabs = 0; tabs < MOST_TABS && !(await control.evaluate((it) => it === document.activeElement)); tabs++) {
    await game.keyboard.press('Tab');
  }
  await expect(control).toBeFocused();
  expect(await game.evaluate(focusShows)).toBe(true);
}

/** Chooses a button with the keyboard alone. */
export async function chooseByKeyboard(within: Page | Locator, name: string | RegExp): Promise<void> {
  const control = button(within, name);
  await tabTo(control);
  await control.page().keyboard.press('Enter');
}

/** Presses Enter several times, as an impatient player would, and then an arrow, which goes to the first choice. */
export async function tapThenSteer(game: Page, name: string | RegExp): Promise<void> {
  await expect(button(game, name)).toBeVisible();
  for (const key of ['Enter', 'Enter', 'Space', 'Enter', 'ArrowRight']) await game.keyboard.press(key);
  await expect(button(game, name)).toBeFocused();
}

export const click = (within: Page | Locator, name: string | RegExp): Promise<void> => button(within, name).click();

export const hand = (game: Page): Locator => screen(game, 'Hand').getByRole('button');

/** Plays the leftmost card on the only enemy, so many times, with the keyboard. */
export async function playCards(game: Page, times: number): Promise<void> {
  await expect(hand(game).first()).toBeVisible();
  for (let played = 0; played < times; played++) {
    const held = await hand(game).count();
    await game.keyboard.press('1');
    if ((await hand(game).count()) === held) await game.keyboard.press('Enter');
    await expect(hand(game)).not.toHaveCount(held);
  }
}

export async function expectHero(game: Page, health: string, gold: number): Promise<void> {
  await expect(topBar(game).locator('.health')).toHaveText(`Health ${health}`);
  await expect(topBar(game).locator('.gold')).toHaveText(`Gold ${gold}`);
}

/** Goes from the title to the map of the short run. */
export async function beginRun(game: Page, heroClass = 'Extra'): Promise<void> {
  await click(game, 'New run');
  await click(game, heroClass);
  await click(game, 'Raise the curtain');
  await click(screen(game, 'Story'), 'Continue');
  await expect(screen(game, 'Map')).toBeVisible();
}
