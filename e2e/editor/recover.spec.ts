import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support';
import { pickInDialog } from '../support/native';
import { Author } from './author';

const cardText = (id: string, name: string, component: string): string => `{
  // A note that must stay.
  "ID": "${id}",
  "Name": "${name}",
  "Cost": 1,
  "Targets": "SingleOpponent",
  "Components": [
    ${component}
  ]
}
`;
const JAB = cardText('ZZ_JAB', 'Zz Jab', '{ "Type": "Damage", "Amount": 7 }');
const ECHO = cardText('ZZ_ECHO', 'Zz Echo', '{ "Type": "AddCard", "CardID": "ZZ_JAB" }');

test('an author edits many cards, exports them, and takes every mistake back', async ({ launch }) => {
  const app = await launch({
    args: ['--editor'],
    mods: { 'mine/jab.json': JAB, 'mine/echo.json': ECHO },
    base: { 'cards/zz.json': cardText('ZZ_BASE', 'Zz Base', '{ "Type": "Damage", "Amount": 2 }') },
  });
  let author = await Author.at(app);
  const { page } = author;
  const files = () => [author.saved('mine/jab.json'), author.saved('mine/echo.json')];
  const fromMenu = async (name: string, item: RegExp) => {
    await page.getByRole('treeitem', { name }).click({ button: 'right' });
    await page.getByRole('menuitem', { name: item }).click();
  };

  await test.step('the table', async () => {
    await page.getByRole('tab', { name: 'Table' }).click();
    await page.getByLabel('Search the table').fill('zz_');
    await page.getByLabel('Tick all').click();
    await page.getByLabel('Change', { exact: true }).selectOption('Raise the cost by');
    await author.click('Apply');
    await expect(page.getByRole('button', { name: 'Cost 2: 3' })).toBeVisible();
    await author.told('Changed 3 cards');
    expect(files()).toEqual([JAB, ECHO].map((text) => text.replace('"Cost": 1', '"Cost": 2')));
    expect(author.savedJson('my-changes/patches/zz-base.json')).toEqual({ Target: 'ZZ_BASE', Merge: { Cost: 2 } });

    const out = join(app.folder, 'out');
    mkdirSync(out);
    await pickInDialog(app, out);
    await author.click('Export PNG');
    await author.told('Exported 3 images');
    expect(readdirSync(out)).toEqual(['Zz Base.png', 'Zz Echo.png', 'Zz Jab.png']);
    expect(readFileSync(join(out, 'Zz Jab.png')).readUInt32BE(16)).toBe(750);
    await app.electron.evaluate(
      ({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      },
      join(out, 'cards.csv'),
    );
    await author.click('Export CSV');
    await author.told('Exported 3 cards');
    expect(readFileSync(join(out, 'cards.csv'), 'utf8')).toContain('"Zz Jab",2,');

    await author.click('Undo');
    await author.told('Undid the edit of 3 cards');
    expect([...files(), author.saved('my-changes/patches/zz-base.json')]).toEqual([JAB, ECHO, undefined]);
    await author.press('Ctrl+T');
  });

  await test.step('Rename and Delete are undone in order, across files', async () => {
    await fromMenu('Zz Jab', /Rename/);
    await author.answer('ZZ_POKE');
    await author.told('Renamed');
    await fromMenu('Zz Echo', /Delete/);
    await author.dialog.getByRole('button', { name: 'Delete' }).click();
    await author.told('was moved');
    await author.press('Ctrl+Z');
    await author.told('Undid deleting');
    expect(author.saved('mine/echo.json')).toContain('ZZ_POKE');
    await author.press('Ctrl+Z');
    await author.told('Undid renaming');
    expect(files()).toEqual([JAB, ECHO]);
  });

  await test.step('an event is tried with no run', async () => {
    await author.click('New');
    await author.dialog.getByRole('radio', { name: 'Event' }).click();
    await author.answer('The Well');
    await author.editing('The Well');
    await author.press('F5');
    await expect(app.game.getByRole('button', { name: /Climb down/ })).toBeVisible();
    await author.told('Your saved run is left alone');
  });

  await test.step('a lost bracket is put back, and a ruined file is restored after a restart', async () => {
    await author.open('Zz Jab');
    app.writeMods({ 'mine/jab.json': JAB.replace('7 }', '7 ') });
    await author.preview.getByRole('button', { name: 'Add the missing }' }).click();
    await author.save();
    expect(author.saved('mine/jab.json')).toBe(JAB);
    await app.quit();
    app.writeMods({ 'mine/jab.json': '{ "ID": ' });
    author = await Author.at(await app.start());
    await author.click('Restore what worked');
    await author.click('Restore');
    await author.told('as it was when it last worked');
    await author.save();
    expect(author.saved('mine/jab.json')).toBe(JAB);
  });
});
