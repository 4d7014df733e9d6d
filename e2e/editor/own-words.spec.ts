import { expect, test } from '../support';
import { Author } from './author';
import { NO_ANIMATION, SAMPLE_MOD } from './sample-mod';

const SMITE = {
  Kind: 'Component',
  ID: 'Smite',
  Name: 'Smite',
  Parameters: { Amount: { Type: 'Number', Default: 4 } },
  Components: [{ Type: 'Damage', Amount: '2 * $Amount' }],
};

test("a mod's own component is in the palette, and an edit to it reaches its users", async ({ launch }) => {
  const mods = { ...SAMPLE_MOD, 'smite.json': SMITE };
  const author = await Author.at(await launch({ args: ['--editor'], emptyBase: true, home: NO_ANIMATION, mods }));
  await author.open('Test Poke');
  await author.press('Ctrl+K');
  await expect(author.dialog.locator('input:focus')).toBeVisible();
  await author.type('Smite');
  await expect(author.dialog).toContainText('Smite 4.');
  await author.press('Enter');
  await expect(author.card(/^Test Poke,.*Smite 4/)).toBeVisible();
  await expect(author.preview).toContainText('Deal 2N damage.');
  await author.save();

  await author.open('Smite');
  await author.replace('2 *', '3 *');
  await expect(author.preview).toContainText('Deal 3N damage.');
  await author.press('Escape');
  await author.save();
  await author.open('Test Poke');
  await expect(author.preview).toContainText('Deal 3N damage.');
});
