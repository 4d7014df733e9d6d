import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support';
import { Author } from './author';
import { NO_ANIMATION, POKE, SAMPLE_MOD } from './sample-mod';

test('no work is lost to an echo, another program, a close, a crash or a read-only pack', async ({ launch }) => {
  const lockedCard = (ID: string) => ({
    ID,
    Name: `Test ${ID}`,
    Cost: 1,
    Targets: 'Self',
    Components: [{ Type: 'Heal', Amount: 41 }],
  });
  const base = { 'cards/locked.json': [lockedCard('FIRST'), lockedCard('SECOND')] };
  const app = await launch({ args: ['--editor'], emptyBase: true, home: NO_ANIMATION, mods: SAMPLE_MOD, base });
  let author = await Author.at(app);
  const writeAmount = (amount: number) => app.writeMods({ [POKE]: SAMPLE_MOD[POKE].replace('6', String(amount)) });
  const shows = (amount: number) => expect(author.card(new RegExp(`^Test Poke,.*Deal ${amount} `))).toBeVisible();
  await author.open('Test Poke');

  await test.step("the cursor and undo outlive a save's echo", async () => {
    await author.replace('6', '7');
    await expect(author.page.getByRole('tab', { name: /poke\.json.*not saved/ })).toBeVisible();
    await author.save();
    // When a later write is reported, the watcher has also seen this one.
    app.writeMods({ 'later.json': lockedCard('LATER') });
    await expect(author.page.getByRole('treeitem', { name: 'Test LATER' })).toBeVisible();
    await author.type('1');
    await shows(71);
    await author.press('Ctrl+Z', 'Ctrl+Z');
    await shows(6);
    await author.save();
  });

  await test.step('a file that breaks while it is not open is announced with its place', async () => {
    app.writeMods({ 'later.json': '{\n  "ID" "LATER" }' });
    await author.told(/later\.json, line 2, column \d+: .*last version that worked/);
  });

  await test.step('a change made elsewhere is loaded, or compared if there are edits here', async () => {
    writeAmount(12);
    await shows(12);
    await author.replace('12', '13');
    writeAmount(14);
    const differences = author.page.getByRole('region', { name: 'Differences' });
    await expect(differences.locator('.editor.original')).toContainText('14');
    await expect(differences.locator('.editor.modified')).toContainText('13');
    await author.press('Ctrl+S');
    await author.told('Choose which version');
    expect(author.saved(POKE)).toContain('14');
    await author.click('Keep mine');
    await author.save();
    expect(author.saved(POKE)).toContain('13');
  });

  await test.step('unsaved text outlives the window, and then the whole app', async () => {
    await author.replace('13', '15');
    await author.page.close();
    await app.game.keyboard.press('F2');
    author = await Author.at(app);
    await shows(15);
    await author.replace('15', '16');
    await expect.poll(() => author.savedJson('../editor.json')?.tabs[0].unsaved?.text).toContain('16');
    await app.kill();
    chmodSync(app.base, 0o555);
    author = await Author.at(await app.start());
    await shows(16);
    expect(author.saved(POKE)).toContain('13');
  });

  await test
    .step("a change to a read-only pack is saved in the author's own mod", async () => {
      await author.open('Test SECOND');
      await expect(author.page.getByRole('note')).toContainText('a mod of your own');
      await author.replace('41', '42');
      await author.press('Ctrl+S');
      await author.told('My Changes');
      expect(author.savedJson('my-changes/patches/second.json').Operations).toEqual([
        { op: 'replace', path: '/Components/0/Amount', value: 42 },
      ]);
      expect(author.saved('my-changes/patches/first.json')).toBeUndefined();
      expect(JSON.parse(readFileSync(join(app.base, 'cards/locked.json'), 'utf8'))).toEqual(base['cards/locked.json']);
      await expect(author.page.getByRole('treeitem', { name: 'Test SECOND changed' })).toBeAttached();
    })
    .finally(() => chmodSync(app.base, 0o755));
});
