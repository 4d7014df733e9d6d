import { expect, test } from '../support';
import { button, click } from './player';

const scenario = {
  Kind: 'Scenario',
  ID: 'S_DESK',
  Given: { Enter: 'Shop', Hero: { Gold: 100 }, Deck: ['BIG', ...Array(5).fill('POKE'), ...Array(4).fill('PARRY')] },
};
const card = (ID: string, Name: string, Cost: number, Type: string, Amount: number) => ({
  Kind: 'Card',
  ID,
  Name,
  Cost,
  Targets: 'SingleOpponent',
  Group: 'Restricted',
  Components: [{ Type, Amount }],
});
const cards = [
  card('POKE', 'Poke', 1, 'Damage', 6),
  card('BIG', 'Big', 3, 'Damage', 30),
  card('PARRY', 'Parry', 1, 'Defense', 5),
];

test('a line is dragged or picked at the desk, which shows the result or the refusal before anything is paid', async ({
  launch,
}) => {
  const { game } = await launch({ mods: { 'desk.json': [scenario, ...cards] }, args: ['--scenario', 'S_DESK'] });
  await click(game, 'Cut and paste: 55 gold');
  const proof = game.getByRole('region', { name: 'The finished card' });
  await game.getByRole('button', { name: /From Poke/ }).dragTo(game.getByRole('button', { name: /Big, cost 3/ }));
  await expect(proof).toContainText('With 6 ink it would cost 4 Energy.');

  await game.getByRole('button', { name: /From Parry/ }).press('Enter');
  await game.keyboard.press('ArrowRight');
  await expect(game.locator(':focus')).toHaveAccessibleName(/^Same cost\. Poke, cost 1.*Added: Gain 5 Defense/);
  await game.keyboard.press('Enter');
  await expect(proof).toContainText('Destroys one Parry. Costs 55 gold.');
  await game.keyboard.press('Shift+Tab');
  await game.keyboard.type('Riposte');
  await game.keyboard.press('Enter');
  await expect(game.getByRole('dialog').getByRole('img', { name: /^Riposte, cost 1/ })).toBeVisible();
  await game.keyboard.press('Enter');
  await expect(button(game, /^Cut and paste/)).toHaveAttribute('aria-disabled', 'true');
  await expect(game.getByRole('img', { name: '2 pots of paste' })).toBeVisible();
});
