import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { Author } from '../editor/author';
import { screen } from '../screens/player';
import { dropOn, expect, test, writeFiles } from '../support';
import { chooseFromMenu, pickInDialog } from '../support/native';
import { expectTestCardToDeal, testCard, withEditor, withTestCards } from './test-card';

const manifest = (Version: string) => JSON.stringify({ ID: 'whetstone', Name: 'Whetstone', Version });
const folder = (name: string, version: string, card: string) => ({
  [`${name}/mod.json`]: manifest(version),
  [`${name}/cards/sample.json`]: card,
});
const zipped = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
const trifle = (Name: string) => ({
  ID: Name.toUpperCase(),
  Name,
  Cost: 0,
  Targets: 'Self',
  Components: [{ Type: 'Heal', Amount: 1 }],
});

test('a mod is installed by a drop on either window or from the dialog, or not at all', async ({ launch }) => {
  const app = await launch(withEditor(withTestCards()));
  const { game } = app;
  const author = await Author.at(app);
  const downloads = join(app.folder, 'My Downloads');
  const downloaded = (name: string) => join(downloads, name);
  const installed = () => readdirSync(app.mods).sort();
  writeFiles(downloads, {
    'bow.json': trifle('Bow'),
    'curtsy.json': trifle('Curtsy'),
    'nod.json': trifle('Nod'),
    'wink/cards/wink.json': trifle('Wink'),
    ...folder('whetstone 1', '1.0.0', testCard(11)),
    'whetstone-2.zip': zipped({ ...folder('whetstone', '2.0.0', testCard(12)), '__MACOSX/._mod.json': 'x' }),
    ...folder('whetstone 3', '3.0.0', testCard(13)),
    'whetstone-4.zip': zipped(folder('whetstone', '4.0.0', testCard(14))),
    'torn.zip': zipped(folder('whetstone', '5.0.0', testCard(15))).slice(0, 150),
    'wrong.zip': zipped(folder('whetstone', '5.0.0', testCard(15).replace('"Damage"', '"Damge"'))),
    'notes.txt': 'Not a mod.',
    'films/mod.json': manifest('6.0.0'),
    'films/long.json': '',
  });
  truncateSync(downloaded('films/long.json'), 3 * 1024 ** 3);
  await expectTestCardToDeal(game, 6);

  const windows = [
    { page: game, notices: screen(game, 'Notices'), file: 'Bow', folderVersion: 1, zipVersion: 2 },
    { page: author.page, notices: author.page.locator('.notices'), file: 'Curtsy', folderVersion: 3, zipVersion: 4 },
  ];
  for (const { page, notices, file, folderVersion, zipVersion } of windows) {
    await test.step(`a file, a folder and a zip on ${await page.title()}`, async () => {
      await dropOn(page, downloaded(`${file.toLowerCase()}.json`));
      await expect(notices).toContainText(new RegExp(`Installed .*: it adds ${file}\\.`));
      await dropOn(page, downloaded(`whetstone ${folderVersion}`));
      await expect(notices).toContainText(`Whetstone ${folderVersion}.0.0: it replaces Sample.`);
      await expectTestCardToDeal(game, 10 + folderVersion);
      await dropOn(page, downloaded(`whetstone-${zipVersion}.zip`));
      await page.getByRole('button', { name: 'Replace', exact: true }).click();
      await expect(notices).toContainText(`Updated Whetstone ${zipVersion}.0.0`);
      await expectTestCardToDeal(game, 10 + zipVersion);
    });
  }
  const afterUpgrades = ['bow.json', 'curtsy.json', 'props', 'test-content.json', 'whetstone-4.zip'];
  expect(installed()).toEqual(afterUpgrades);

  await test.step('what cannot be installed says why, and leaves the earlier version whole', async () => {
    const refusals = {
      'torn.zip': /zip/,
      'wrong.zip': /installed version stays.*line 7.*Damge/,
      'notes.txt': /A mod is a \.json file, a \.zip or a folder/,
      films: /over the limit of 128 MB/,
    };
    await dropOn(game, ...Object.keys(refusals).map(downloaded));
    for (const [name, reason] of Object.entries(refusals)) {
      await expect(game.getByRole('alert').filter({ hasText: `${name} was not installed.` })).toContainText(reason);
    }
    expect(installed()).toEqual(afterUpgrades);
    expect(readFileSync(join(app.mods, 'whetstone-4.zip'))).toEqual(readFileSync(downloaded('whetstone-4.zip')));
    await expectTestCardToDeal(game, 14);
  });

  await test.step('the dialog, for a file and for a folder', async () => {
    await author.page.close();
    await pickInDialog(app, downloaded('nod.json'));
    await chooseFromMenu(app, 'Install a Mod…');
    await expect(screen(game, 'Notices')).toContainText('it adds Nod.');
    await pickInDialog(app, downloaded('wink'));
    await chooseFromMenu(app, 'Install a Mod from a Folder…');
    await expect(screen(game, 'Notices')).toContainText('it adds Wink.');
  });

  await test.step('what was installed is watched', async () => {
    app.writeMods({ 'wink/cards/wink.json': { ...trifle('Wink'), Name: 'Leer' } });
    await expect(screen(game, 'Notices')).toContainText('Changed Leer');
  });
});
