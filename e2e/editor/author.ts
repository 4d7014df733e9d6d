import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import { parse } from 'jsonc-parser';
import type { App } from '../support/app';

/** Drives the editor window with the keyboard and the mouse. */
export class Author {
  readonly preview: Locator;
  readonly text: Locator;
  readonly panel: Locator;
  readonly dialog: Locator;
  readonly suggestions: Locator;
  readonly markers: Locator;

  private constructor(
    readonly app: App,
    readonly page: Page,
  ) {
    this.preview = page.getByRole('complementary', { name: 'Preview' });
    this.text = page.locator('.code-host .view-lines');
    this.panel = page.getByRole('tabpanel');
    this.dialog = page.locator('dialog');
    this.suggestions = page.locator('.suggest-widget.visible .monaco-list-row');
    this.markers = page.locator('.squiggly-error');
  }

  /** Waits for the editor window. The test must open it. */
  static async at(app: App, window = app.editor()): Promise<Author> {
    const page = await window;
    await page.getByRole('tree').waitFor();
    return new Author(app, page);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key.replace('Ctrl', 'ControlOrMeta'));
  }

  type(text: string): Promise<void> {
    return this.page.keyboard.type(text);
  }

  click(name: string | RegExp): Promise<void> {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  /** Types into the dialog that is opening, and confirms. */
  async answer(text: string): Promise<void> {
    await expect(this.dialog.locator('input:focus')).toBeVisible();
    await this.type(text);
    await this.press('Enter');
    await expect(this.dialog).toBeHidden();
  }

  async open(name: string): Promise<void> {
    await this.press('Ctrl+P');
    await this.answer(name);
    await this.editing(name);
  }

  /** Waits until the cursor is in the definition of that name. */
  async editing(name: string): Promise<void> {
    await expect(this.page.getByRole('treeitem', { selected: true })).toContainText(name);
    await expect(this.page.getByRole('textbox', { name: 'Definition text' })).toBeFocused();
  }

  /** Selects the next place where the text holds `wanted`. */
  async select(wanted: string): Promise<void> {
    await this.press('Ctrl+F');
    const box = this.page.getByRole('textbox', { name: 'Find', exact: true, includeHidden: true });
    await box.clear();
    await box.fill(wanted);
    await expect(this.page.locator('.currentFindMatch').first()).toBeVisible();
    // The first Escape may only close a tooltip.
    while (await box.evaluate((input) => input === document.activeElement)) await this.press('Escape');
  }

  async replace(wanted: string, typed: string): Promise<void> {
    await this.select(wanted);
    await this.type(typed);
  }

  /** Waits until the suggestion is the one selected, and takes it. */
  async accept(label: string): Promise<void> {
    await expect(
      this.suggestions.and(this.page.locator('.focused')).getByText(label, { exact: true }).first(),
    ).toBeVisible();
    await this.press('Enter');
  }

  async save(): Promise<void> {
    await this.press('Ctrl+S');
    await expect(this.page.getByRole('button', { name: 'Save', exact: true })).toBeDisabled();
  }

  told(text: string | RegExp): Promise<void> {
    return expect(this.page.locator('.notices')).toContainText(text);
  }

  /** The previewed cards whose name and rules hold this. */
  card(name: RegExp): Locator {
    return this.preview.getByRole('img', { name });
  }

  /** A file in `mods/`, or `undefined`. */
  saved(path: string): string | undefined {
    return existsSync(join(this.app.mods, path)) ? readFileSync(join(this.app.mods, path), 'utf8') : undefined;
  }

  savedJson(path: string) {
    return parse(this.saved(path) ?? '');
  }
}

export const handOf = (game: Page, name: RegExp): Locator =>
  game.getByRole('region', { name: 'Hand' }).getByRole('button', { name });

export const enemiesOf = (game: Page, name?: RegExp): Locator =>
  game.getByRole('region', { name: 'Enemies' }).getByRole('button', { name });

/** Clicks a card in the game's hand, and then the first enemy. */
export async function play(game: Page, name: RegExp): Promise<void> {
  await handOf(game, name).last().click();
  await enemiesOf(game).first().click();
}
