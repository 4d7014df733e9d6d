import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { click, screen } from '../screens/player';
import { expect, test } from '../support';
import { dropOn } from '../support/drop';
import { writeFiles } from '../support/files';
import { Author } from './author';
import { NO_ANIMATION, SAMPLE_MOD } from './sample-mod';

test('an edit to the base game is a patch that can be shared, brought back and reset', async ({ launch }) => {
  const original = SAMPLE_MOD['workshop/cards/poke.json'];
  const app = await launch({
    args: ['--editor'],
    emptyBase: true,
    home: NO_ANIMATION,
    base: { 'poke.json': original },
  });
  const author = await Author.at(app);
  const { page } = author;
  const patch = () => author.savedJson('my-changes/patches/w-poke.json');
  const baseText = () => readFileSync(join(app.base, 'poke.json'), 'utf8');
  const marked = page.getByRole('treeitem', { name: 'Test Poke changed' });
  const zip = join(app.folder, 'pokes.zip');

  await test.step('each save writes the smallest patch, and the tab goes on showing the whole card', async () => {
    await author.open('Test Poke');
    await author.replace('1,', '2,');
    await author.save();
    expect(patch()).toEqual({ Target: 'W_POKE', Merge: { Cost: 2 } });
    await expect(marked).toBeVisible();
    await author.press('Ctrl+W');
    await marked.click();
    await author.editing('Test Poke');
    await author.replace('6', '8');
    await author.save();
    expect(patch().Operations).toEqual([
      { op: 'replace', path: '/Cost', value: 2 },
      { op: 'replace', path: '/Components/0/Amount', value: 8 },
    ]);
    expect(baseText()).toBe(original);
  });

  await test.step('the export has a name, an author, a version and the patch', async () => {
    await app.electron.evaluate(
      ({ dialog }, filePath) => void Object.assign(dialog, { showSaveDialog: async () => ({ filePath }) }),
      zip,
    );
    await author.click('Export');
    await author.dialog.getByLabel('Author').fill('A Poker');
    await author.dialog.getByLabel('Name').focus();
    await author.answer('Pokes');
    await author.told('Pokes was checked and exported');
    expect(Object.keys(unzipSync(readFileSync(zip)))).toEqual(['mod.json', 'patches/w-poke.json']);
    expect(author.savedJson('my-changes/mod.json')).toMatchObject({ Author: 'A Poker', Version: '1.0.0' });
  });

  await test.step('another version asks before it replaces the folder, which the mod screen brings back', async () => {
    const older = { ...author.savedJson('my-changes/mod.json'), Version: '0.9.0' };
    writeFiles(app.folder, { 'older.zip': zipSync({ 'mod.json': strToU8(JSON.stringify(older)) }) });
    await dropOn(page, join(app.folder, 'older.zip'));
    await expect(author.dialog).toContainText(/work of your own.*newer version/);
    await author.click('Replace');
    await expect(author.card(/Deal 6 /)).toBeVisible();
    await click(screen(app.game, 'Title'), /^Mods/);
    await expect(screen(app.game, 'Replaced mods')).toContainText('Pokes 1.0.0 by A Poker');
    await click(app.game, /^Bring back Pokes 1/);
    await expect(screen(app.game, 'Replaced mods')).toContainText('Pokes 0.9.0');
    await expect(author.card(/Deal 8 /)).toBeVisible();
  });

  await test.step('Reset to original takes the patch away', async () => {
    await author.click('Reset to original');
    await expect(author.dialog).toContainText('Reset Test Poke');
    await author.click('Reset');
    await expect(author.card(/Deal 6 /)).toBeVisible();
    await expect(marked).toBeHidden();
    expect(patch()).toBeUndefined();
  });

  await test.step('only the switch lets a save reach the base pack', async () => {
    await author.press('F1');
    await author.dialog.locator('input').fill('in place');
    await author.press('Enter');
    await expect(author.dialog).toContainText('overwrite');
    await author.click('Edit in place');
    await author.told('now overwrites');
    await author.replace('6', '5');
    await author.save();
    expect(baseText()).toBe(original.replace('6', '5'));
  });
});
