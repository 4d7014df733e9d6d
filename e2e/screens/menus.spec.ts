import { expect, test } from '../support';
import { click, screen } from './player';
import { withShortRun } from './short-run';

test('the compendium searches, filters and follows the content', async ({ launch }) => {
  const app = await launch(withShortRun);
  const { game } = app;
  const count = game.getByRole('dialog').getByRole('status');
  await click(game, 'Compendium');
  await expect(count).toHaveText('3 of 3');
  await game.getByLabel('Rarity').selectOption('Normal');
  await expect(count).toHaveText('2 of 3');
  await game.getByLabel('Search').fill('DAMAGE 10');
  await expect(game.getByRole('article', { name: 'Poke' }).getByRole('img').last()).toHaveAccessibleName(/15/);
  await game.getByLabel('Search').fill('eclair');
  await expect(count).toHaveText('0 of 3');

  app.writeMods({
    'cake.json': { ID: 'CAKE', Name: 'Éclair', Cost: 0, Targets: 'Self', Components: [{ Type: 'Heal', Amount: 3 }] },
  });
  await expect(game.getByRole('article', { name: 'Éclair' })).toBeVisible();
  await expect(screen(game, 'Notices')).toContainText('Éclair');

  await game.getByLabel('Search').fill('');
  await game.getByRole('radio', { name: 'Enemies' }).check();
  await click(game, /^Mouse/);
  await expect(game.getByRole('article', { name: 'Mouse' })).toContainText(/20 health.*Nip.*7/);
});

test('settings take effect at once and are remembered', async ({ launch }) => {
  const app = await launch({ emptyBase: true });
  const textSize = () => app.game.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  await click(app.game, 'Settings');
  const usual = await textSize();
  await app.game.getByRole('radio', { name: '130%' }).check();
  await app.game.getByRole('radio', { name: 'On', exact: true }).check();
  await app.game.getByRole('slider', { name: 'Music volume' }).press('ArrowLeft');
  expect(await textSize()).toBeCloseTo(usual * 1.3);
  await app.quit();

  const { game } = await app.start();
  await click(game, 'Settings');
  await expect(game.getByRole('slider', { name: 'Music volume' })).toHaveValue('45');
  await expect(game.locator('html')).toHaveClass(/reduced-motion/);
  expect(await textSize()).toBeCloseTo(usual * 1.3);
  await click(game.getByRole('dialog'), 'Credits');
  await expect(game.getByRole('article')).toContainText(/game-icons\.net.*CC BY 3\.0/);
});
