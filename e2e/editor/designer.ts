import { expect, type Locator } from '@playwright/test';
import type { Author } from './author';

/** Drives the builder as somebody who never sees JSON. It counts keys and clicks, and refuses to type code or an ID. */
export class Designer {
  readonly builder: Locator;
  readonly popover: Locator;
  keys = 0;
  clicks = 0;

  constructor(readonly author: Author) {
    this.builder = author.page.getByRole('region', { name: 'Builder' });
    this.popover = this.builder.getByRole('dialog').last();
  }

  /** A capital letter counts as two keys. */
  async type(text: string): Promise<void> {
    expect(text).not.toMatch(/[[\]{}()"'_:]|[A-Z]{2}|[a-z][A-Z]/);
    this.keys += text.length + (text.match(/[A-Z]/g)?.length ?? 0);
    await this.author.type(text);
  }

  async press(...keys: string[]): Promise<void> {
    this.keys += keys.join('+').split('+').length;
    await this.author.press(...keys);
  }

  async click(target: Locator): Promise<void> {
    this.clicks++;
    await target.click();
  }

  button(name: string | RegExp, within = this.builder): Locator {
    return within.getByRole('button', { name, exact: true }).first();
  }

  /** The plain or the upgraded sentence that holds this text. */
  sentence(text: string | RegExp, upgraded = false): Locator {
    return this.builder.locator(upgraded ? '.upgraded-side' : '.plain-side').filter({ hasText: text });
  }

  async create(start: string, name: string): Promise<void> {
    const { page, dialog } = this.author;
    await this.click(page.getByRole('button', { name: 'New', exact: true }));
    const choice = dialog.getByText(start, { exact: true });
    if (!(await choice.getByRole('radio').isChecked())) await this.click(choice);
    await expect(dialog.getByRole('textbox', { name: 'Name' })).toBeFocused();
    await this.type(name);
    await this.press('Enter');
    await expect(this.builder.getByRole('textbox', { name: 'Name' }).first()).toHaveValue(name);
  }

  /** Picks from the menu that is open, by typing. */
  async choose(words: string): Promise<void> {
    await expect(this.popover.getByRole('combobox')).toBeFocused();
    await this.type(words);
    await this.press('Enter');
  }

  async setNumber(control: Locator, value: number): Promise<void> {
    await this.click(control);
    await expect(this.builder.locator('input.number:focus')).toBeVisible();
    await this.type(String(value));
    await this.press('Enter');
  }

  async addLine(
    text: string,
    box = this.builder.getByRole('combobox', { name: 'Add a line', exact: true }),
  ): Promise<void> {
    await this.click(box);
    await this.type(text);
    await this.press('Enter');
    await expect(box).toHaveValue('');
  }
}
