import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { dropOn, expect, test, writeFiles } from '../support';
import { Author } from './author';
import { NO_ANIMATION, POKE, SAMPLE_MOD } from './sample-mod';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><circle cx="32" cy="32" r="20"/></svg>';

test('writing: completion, help, the palette, art, layout and the checker', async ({ launch }) => {
  const app = await launch({
    args: ['--editor'],
    emptyBase: true,
    home: NO_ANIMATION,
    mods: {
      ...SAMPLE_MOD,
      'damp.json': { Kind: 'Effect', ID: 'W_DAMP', Name: 'Soaked', Classification: 'Debuff', Components: [] },
      'other.json': '{ "ID": "W_BAD", "Name": "Bad", "Cost": 1, "Targets": "Selff", "Components": [] }',
    },
  });
  const author = await Author.at(app);
  const { page } = author;
  await author.open('Test Poke');
  await expect(author.card(/^Test Poke,.*Deal 6/)).toBeVisible();
  await expect(author.card(/^Test Poke\+,.*Deal 9/)).toBeVisible();

  await test.step('a bare word becomes a component, and an ID is found by its name', async () => {
    await author.select('9 } }');
    await author.press('End', 'Enter');
    await author.type('applyeff');
    await author.accept('ApplyEffect');
    await author.type('Soaked');
    await author.accept('W_DAMP');
    await author.press('Tab');
    await author.type('3');
    await expect(author.card(/^Test Poke,.*3 Soaked/)).toBeVisible();
    expect(author.saved(POKE)).not.toContain('ApplyEffect');
  });

  await test.step('fields and triggers', async () => {
    await author.press('Escape');
    await author.type(' trig');
    await author.accept('Trigger');
    await author.type('cardpl');
    await author.accept('CardPlay');
  });

  await test.step('the palette, then words and IDs inside an expression', async () => {
    await author.press('Ctrl+K');
    await author.answer('Heal');
    await author.type('"effectst');
    await author.accept('EffectStacks');
    await author.type('Tar');
    await author.accept('Target');
    await author.type('W_SO');
    await author.accept('W_SOOT');
    await author.press('End');
    await author.save();
    expect(author.savedJson(POKE).Components.slice(1)).toEqual([
      { Type: 'ApplyEffect', EffectID: 'W_DAMP', Amount: 3, Trigger: 'CardPlay' },
      { Type: 'Heal', Amount: 'EffectStacks Target W_SOOT' },
    ]);
    const colourOf = (word: string) =>
      author.text
        .getByText(word, { exact: true })
        .last()
        .evaluate((span) => getComputedStyle(span).color);
    expect(new Set(await Promise.all(['EffectStacks', 'Target', 'W_SOOT'].map(colourOf))).size).toBe(3);
  });

  await test.step("hovers explain, and a mod's words stay words", async () => {
    const hover = page.locator('.monaco-hover:visible');
    await author.text.getByText('Damage', { exact: true }).hover();
    await expect(hover).toContainText('DamageType');
    await page.mouse.move(0, 0);
    await author.text.getByText('W_SOOT', { exact: true }).hover();
    await expect(hover).toContainText('**Soot** [link](x) <i> (effect)');
    await expect(hover.locator('a, i')).toHaveCount(0);
    await page.mouse.move(0, 0);
  });

  await test.step('one marker for one mistake, and a quick fix', async () => {
    await author.replace('Damage', 'Damgae');
    await author.press('Escape');
    await expect(author.preview).toContainText(/Line 7.*Damgae.*Damage/);
    await expect(author.markers).toHaveCount(1);
    await author.press('Ctrl+.');
    await expect(page.locator('.action-widget').first()).toContainText('Damage');
    await author.press('Enter');
    await expect(author.markers).toHaveCount(0);
  });

  await test.step('art from the icons and from a file; tidying keeps comments', async () => {
    await author.click('Art');
    await author.answer('broadsword');
    await expect(author.text).toContainText('broadsword');
    writeFiles(app.home, { 'dot.svg': PICTURE });
    await dropOn(page, join(app.home, 'dot.svg'));
    await expect(author.text).toContainText('art/dot.svg');
    await author.replace(': 1,', '   :1,');
    await author.press('Shift+Alt+F');
    await author.save();
    expect(author.saved(POKE)).toContain('\n  "Art": "art/dot.svg",\n  "Cost": 1, // cheap on purpose\n');
    expect(author.saved('workshop/art/dot.svg')).toBe(PICTURE);
  });

  await test.step("the list holds every pack's problems", async () => {
    await page.getByRole('tab', { name: /Problems/ }).click();
    await expect(author.panel.getByRole('listitem').first()).toContainText(/Selff.*other\.json:1:55/);
    await author.panel.locator('.tool').first().click();
    await expect(author.card(/^Bad,/)).toBeVisible();
    await author.save();
    expect(author.savedJson('other.json').Targets).toBe('Self');
  });
});

test('browsing: the tree, previews, IDs, new things, the trash and export', async ({ launch }) => {
  const app = await launch({ args: ['--editor'], emptyBase: true, home: NO_ANIMATION, mods: SAMPLE_MOD });
  const author = await Author.at(app);
  const { page } = author;

  await test.step('each kind has its preview', async () => {
    const shown = {
      Charm: /Trinket.*11/,
      Soot: /Debuff.*3/,
      Post: /100 health.*Topple.*4/,
      Door: /It creaks.*Knock.*3/,
    };
    for (const [name, text] of Object.entries(shown)) {
      await page.getByRole('searchbox').fill(`W_${name}`);
      await page.getByRole('treeitem', { level: 3 }).click();
      await expect(author.preview).toContainText(text);
    }
    await page.getByRole('searchbox').clear();
    await expect(page.getByRole('tablist', { name: 'Open files' }).getByRole('tab')).toHaveCount(4);
  });

  await test.step('go to a definition, find its uses, rename it', async () => {
    await author.open('Test Sweep');
    await author.select('Target W_SO');
    await author.press('F12');
    await author.editing('Soot');
    await author.press('Shift+F12');
    await expect(author.panel.getByRole('button')).toHaveText([/Test Singe/, /Test Sweep/]);
    await author.press('F2');
    await author.answer('W_ASH');
    await author.told('3 places');
    const [singe, sweep] = author.savedJson('workshop/cards/pair.json');
    expect([singe.Components[0].EffectID, sweep.Components[0].Amount]).toEqual([
      'W_ASH',
      '2 * EffectStacks Target W_ASH',
    ]);
    await expect(author.text).toContainText('W_ASH');
    await expect(author.text).toContainText(/FormerIDs.*W_SOOT/);
  });

  await test.step('a new mod, a new enemy in it, and a duplicate', async () => {
    await author.click('New mod');
    await author.answer('Night Shift');
    await author.editing('Quick Jab');
    await author.click('New');
    await author.dialog.getByRole('radio', { name: 'Enemy' }).check();
    await author.dialog.getByRole('textbox').click();
    await author.answer('Usher');
    await author.editing('Usher');
    await author.click('Duplicate');
    await author.answer('Head Usher');
    await author.editing('Head Usher');
    const usher = author.savedJson('night-shift/enemies/usher.json');
    expect(author.savedJson('night-shift/enemies/head-usher.json')).toEqual({
      ...usher,
      ID: 'HEAD_USHER',
      Name: 'Head Usher',
    });
  });

  await test.step('deleting keeps a copy, of a file or of one definition in it', async () => {
    // The test must not fill the trash of whoever runs it.
    await app.electron.evaluate(
      ({ shell }) => void Object.assign(shell, { trashItem: () => Promise.reject(new Error('No trash')) }),
    );
    await author.click('Delete');
    await author.dialog.getByRole('button', { name: 'Delete' }).click();
    await author.told('Head Usher was moved');
    expect(author.saved('night-shift/enemies/head-usher.json')).toBeUndefined();
    expect(author.savedJson('../trash/head-usher.json').ID).toBe('HEAD_USHER');
    await author.open('Test Sweep');
    await author.click('Delete');
    await author.dialog.getByRole('button', { name: 'Delete' }).click();
    await author.told('Test Sweep was moved');
    expect(author.savedJson('workshop/cards/pair.json')).toMatchObject([{ ID: 'W_SINGE' }]);
    expect(author.savedJson('../trash/part of pair.json').ID).toBe('W_SWEEP');
  });

  await test.step('only a mod without errors is exported, and a dropped mod is installed', async () => {
    const zip = join(app.home, 'shift.zip');
    // Playwright cannot reach the system's own dialog.
    await app.electron.evaluate(
      ({ dialog }, filePath) =>
        void Object.assign(dialog, { showSaveDialog: async () => ({ canceled: false, filePath }) }),
      zip,
    );
    await author.open('Usher');
    await author.replace('Health', 'Wealth');
    await author.click('Export');
    await author.answer('Night Shift');
    await author.told('was not exported');
    expect(existsSync(zip)).toBe(false);
    await author.open('Usher');
    await author.replace('Wealth', 'Health');
    await author.click('Export');
    await author.answer('Night Shift');
    await author.told('checked and exported');
    expect(Object.keys(unzipSync(readFileSync(zip)))).toContain('enemies/usher.json');

    writeFiles(app.home, {
      'gift.json': {
        ID: 'W_GIFT',
        Name: 'Test Gift',
        Cost: 0,
        Targets: 'Self',
        Components: [{ Type: 'Heal', Amount: 1 }],
      },
    });
    await dropOn(page, join(app.home, 'gift.json'));
    await expect(page.getByRole('treeitem', { name: 'Test Gift' })).toBeVisible();
  });
});
