import { Author } from '../editor/author';
import { SAMPLE_MOD } from '../editor/sample-mod';
import { enemy, inHand, withScenario } from '../match/helpers';
import { expect, test } from '../support';
import { chooseFromMenu } from '../support/native';

test('the Edit menu reaches the match and Monaco, and a Mac is shown its own keys', async ({ launch }) => {
  const options = withScenario({ Hand: ['T_POKE'], Enemies: [{ ID: 'T_RAT' }] });
  const app = await launch({ ...options, mods: { ...options.mods, ...SAMPLE_MOD } });

  await test.step('Undo takes back a card', async () => {
    await inHand(app.game, 'Poke').click();
    await expect(enemy(app.game, 'Test Rat')).toHaveAccessibleName(/14 of 20 health/);
    await expect(app.game.locator('.match')).toHaveAttribute('aria-busy', 'false');
    await chooseFromMenu(app, 'Undo');
    await expect(enemy(app.game, 'Test Rat')).toHaveAccessibleName(/20 of 20 health/);
  });

  // Monaco and the editor both detect a Mac from this value.
  await app.electron.evaluate(({ app }) => {
    app.once('web-contents-created', (_, page) => page.setUserAgent('Mozilla/5.0 (Macintosh) Chrome/114.0'));
  });
  await app.game.keyboard.press('F2');
  const author = await Author.at(app);

  await test.step('keys', async () => {
    await expect(author.page.locator('.welcome')).toContainText('⇧⌘N');
    await expect(author.page.locator('.welcome')).toContainText('hold Fn');
    await author.press('Meta+P');
    await author.answer('Test Poke');
    await author.editing('Test Poke');
    await author.press('Meta+Alt+F');
    await expect(author.page.getByRole('textbox', { name: 'Replace', exact: true })).toBeVisible();
    await author.page.getByText('cheap on purpose').click();
  });

  await test.step('Select All, Undo and Redo', async () => {
    await app.game.close();
    await chooseFromMenu(app, 'Select All');
    await expect(author.page.locator('.code-host .selected-text').first()).toBeAttached();
    await author.press('Delete');
    await expect(author.text).toHaveText('');
    await chooseFromMenu(app, 'Undo');
    await expect(author.text).toContainText('W_POKE');
    await chooseFromMenu(app, 'Redo');
    await expect(author.text).toHaveText('');
  });
});
