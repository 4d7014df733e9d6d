import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support';
import { beginRun, button, click, screen } from './player';
import { shortRun, withShortRun } from './short-run';

const costing = (Cost: number) => ({ Kind: 'Patch', Target: 'SHOVE', Merge: { Cost } });
const mods = {
  ...shortRun,
  'thrift/mod.json': {
    ID: 'thrift',
    Name: 'Thrift',
    Version: '2.0.0',
    Author: '<i>A Miser</i>',
    Dependencies: { short: '^1.0.0' },
  },
  'thrift/patch.json': costing(0),
  'waste/mod.json': { ID: 'waste', Name: 'Waste', Dependencies: { short: '*' } },
  'waste/patch.json': costing(3),
  'waste/cards.json': [
    { ID: 'ELBOW', Name: 'Knee', Cost: 1, Targets: 'Self', Components: [{ Type: 'Heal', Amount: 1 }] },
    { ID: 'BOW', Name: 'Bow', Cost: 1, Targets: 'Self', Components: [{ Type: 'Heal', Amount: 2 }] },
  ],
  'yearning/mod.json': { ID: 'yearning', Name: 'Yearning', Dependencies: { absent: '*' } },
  'zz-torn.json': '{\n  "ID": "TORN"\n  "Name": "Torn"\n}',
};

test('the mod screen lists every mod with what it does, and enables, reorders and removes them', async ({ launch }) => {
  const app = await launch({ ...withShortRun, mods });
  const { game } = app;
  const packs = game.getByRole('list', { name: 'Packs' });
  const expectShoveToCost = async (cost: number): Promise<void> => {
    await click(game.getByRole('dialog'), 'Compendium');
    await expect(button(game, /^Shove/)).toHaveAccessibleName(new RegExp(`cost ${cost}`));
    await click(game.getByRole('dialog'), 'Mods');
  };

  await expect(screen(game, 'Notices')).toContainText(/zz-torn\.json:\d+:\d+.*comma/);
  app.writeMods({ 'zzz-later.json': '{ "ID": “LATER” }' });
  await expect(button(screen(game, 'Notices'), '.json')).toHaveText('zzz-later.json:1:9');
  await click(screen(game, 'Title'), /^Mods/);
  await expect(packs.getByRole('listitem')).toContainText([
    'Always on',
    'The Short Play',
    'Thrift',
    'Waste',
    'Cannot load',
    '1 error',
  ]);
  await click(packs, /^Yearning/);
  await expect(game.getByRole('article')).toContainText('absent');
  await click(packs, /^Thrift/);
  await expect(game.getByRole('article')).toContainText('Version 2.0.0 · by <i>A Miser</i> · needs short ^1.0.0');
  await click(packs, /^Waste/);
  await expect(screen(game, 'Adds')).toContainText('Bow');
  await expect(screen(game, 'Replaces')).toContainText('Knee');
  await expect(screen(game, 'Patches')).toContainText('Shove Card: Cost');
  await expect(screen(game, 'Conflicts')).toContainText('Shove: Cost is changed by Thrift and Waste. Waste wins.');
  await expectShoveToCost(3);

  await click(packs, 'Load Thrift earlier');
  await expect(screen(game, 'Notices')).toContainText('Thrift depends on The Short Play');
  await click(packs, 'Load Waste earlier');
  await click(packs, /^Waste/);
  await expect(screen(game, 'Conflicts')).toContainText('Thrift wins.');
  await expectShoveToCost(0);

  await game.getByLabel('Enable Thrift').click();
  await expect(button(packs, /^Thrift/)).toContainText('Off');
  await expectShoveToCost(3);

  await click(packs, /^Waste/);
  await click(game, 'Remove');
  await click(game, 'Remove it');
  await expect(button(packs, /^Waste/)).toBeHidden();
  expect(existsSync(join(app.mods, 'waste'))).toBe(false);
  await game.getByLabel('Enable Thrift').click();
  await expect(button(packs, /^Thrift/)).toContainText('On');
  await expectShoveToCost(0);

  await click(packs, /^zz-torn/);
  await click(screen(game, 'Problems'), 'zz-torn.json');
  await expect((await app.editor()).locator('.view-lines').first()).toContainText('TORN');
});

test('switching off or removing a mod first says what the saved run would lose', async ({ launch }) => {
  const app = await launch(withShortRun);
  const { game } = app;
  await beginRun(game);
  await game.keyboard.press('F1');
  await click(game.getByRole('dialog'), 'Mods');
  const question = game.getByRole('dialog', { name: /The Short Play.*\?/ });
  await game.getByLabel('Enable The Short Play').click();
  await expect(question).toContainText(/would lose the class Extra.*the card Poke/);
  await click(question, 'Cancel');
  await expect(game.getByLabel('Enable The Short Play')).toBeChecked();
  await click(game, 'Remove');
  await expect(question).toContainText('the card Poke');
});
