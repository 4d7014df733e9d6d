import { expect, type Page } from '@playwright/test';
import type { App } from '../support/app';
import { Author, handOf, play } from './author';
import { Designer } from './designer';

/** Does what docs/first-card.md says, step by step, and stops wherever that page has a picture. */
export async function followFirstCard(app: App, picture: (page: Page, name: string) => Promise<void>): Promise<Author> {
  const { game } = app;
  await game.getByRole('button', { name: 'New run' }).waitFor();
  await game.keyboard.press('F2');
  const author = await Author.at(app);
  const { page } = author;

  await author.click(/^Make a card/);
  await author.answer('Pocket Sand');
  await expect(author.card(/^Pocket Sand,.*Deal 7 /)).toBeVisible();

  const designer = new Designer(author);
  await designer.setNumber(designer.button('7'), 4);
  await designer.setNumber(designer.button('10'), 6);
  await expect(author.card(/^Pocket Sand,.*Deal 4 /)).toBeVisible();
  await expect(author.card(/^Pocket Sand\+,.*Deal 6 /)).toBeVisible();

  await designer.builder.getByRole('combobox', { name: 'Add a line' }).click();
  await designer.type('apply 1 weak');
  await expect(designer.builder.getByRole('option', { selected: true })).toHaveText('Apply 1 Enfeebled.');
  await picture(page, 'first-card-line');
  await designer.press('Enter');
  await expect(author.card(/^Pocket Sand,.*Deal 4 .*1 Enfeebled/)).toBeVisible();

  await designer.button('This line', designer.sentence('Apply')).click();
  await designer.popover.getByRole('option', { name: /^Only if/ }).click();
  await designer.sentence(/^If/).getByTitle('Condition').click();
  await designer.button('Another test…').click();
  await designer.choose('target attack');
  await expect(author.card(/^Pocket Sand,.*If the target intends to attack, apply 1 Enfeebled/)).toBeVisible();
  await picture(page, 'first-card-condition');
  await designer.press('Escape');

  await author.click('Art');
  await expect(author.dialog.getByRole('combobox')).toBeFocused();
  await author.type('cloud');
  await picture(page, 'first-card-art');
  await author.dialog.getByRole('option', { name: 'dust-cloud', exact: true }).click();
  await expect(author.dialog).toBeHidden();

  await author.press('F5');
  await expect(handOf(game, /^Pocket Sand,.*Deal 4 /)).toBeVisible();

  await designer.setNumber(designer.button('4'), 5);
  await author.save();
  await expect(handOf(game, /^Pocket Sand,.*Deal 5 /)).toBeVisible();
  await picture(game, 'first-card-match');

  await play(game, /^Pocket Sand,/);
  await expect(author.panel.getByRole('region', { name: 'Trace' })).toContainText(/Damage 5.*Conditional/);
  await picture(page, 'editor');

  await author.click('Record');
  await author.answer('Sand in the eyes');
  await expect(author.panel).toContainText('1 passed, 0 failed');
  await picture(page, 'first-card-test');

  await page.getByRole('tab', { name: 'pocket-sand.json' }).click();
  await author.press('F7');
  await expect(author.panel.getByRole('region', { name: 'Verdict' })).toContainText('±', { timeout: 60_000 });
  await expect(author.panel.getByRole('progressbar')).toBeHidden({ timeout: 60_000 });
  await picture(page, 'first-card-balance');
  return author;
}
