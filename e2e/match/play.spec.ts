import { expect, test } from '../support';
import { centre, dragTo, enemy, hand, hero, inHand, withScenario } from './helpers';

test('the mouse plays a match to victory', async ({ launch }) => {
  const { game } = await launch(
    withScenario({
      Hero: { Energy: 9, Items: ['T_BOMB'] },
      Hand: ['T_POKE', 'T_POKE', 'T_POKE', 'T_BRACE', 'T_COSTLY', 'T_TOSS', 'T_BRACE', 'T_POKE'],
      DrawPile: ['T_POKE', 'T_BRACE'],
      Enemies: [{ ID: 'T_RAT', Health: 18, Effects: { INCREASE_PHYSICAL_TAKEN: 1 } }, { ID: 'T_BAT' }],
    }),
  );
  const [rat, bat] = [enemy(game, 'Test Rat'), enemy(game, 'Test Bat')];
  await expect(inHand(game, 'Poke')).toHaveAccessibleName(/Poke.*6 damage/);
  await expect(game.getByText('Incoming 10 · you lose 10')).toBeVisible();

  await test.step('a card that can’t be played says why', async () => {
    await inHand(game, 'Extravagance').click();
    await expect(game.getByRole('alert').filter({ hasText: /energy/i })).toBeVisible();
  });

  await test.step('aiming previews the damage, and the right button cancels', async () => {
    await inHand(game, 'Poke').click();
    await rat.hover();
    await expect(game.getByText('18 → 9')).toBeVisible();
    await expect(inHand(game, 'Poke')).toHaveAccessibleName(/9 damage/);
    await rat.click({ button: 'right' });
    await expect(game.getByText('18 → 9')).toBeHidden();
    await expect(hand(game)).toHaveCount(8);
  });

  await test.step('a card is played by two clicks, and undone', async () => {
    await inHand(game, 'Poke').click();
    await rat.click();
    await expect(rat).toHaveAccessibleName(/\b9 of 20 health/);
    await game.getByRole('button', { name: 'Undo' }).click();
    await expect(rat).toHaveAccessibleName(/18 of 20 health/);
    await expect(game.getByRole('img', { name: 'Energy: 9 of 3' })).toBeVisible();
  });

  await test.step('a card is played by dragging, unless it is carried back', async () => {
    await dragTo(inHand(game, 'Hunker'), hero(game));
    await game.mouse.move(...(await centre(inHand(game, 'Hunker'))));
    await game.mouse.up();
    await expect(hand(game)).toHaveCount(8);
    await dragTo(inHand(game, 'Hunker'), hero(game));
    await game.mouse.up();
    await expect(game.getByText('Incoming 10 · you lose 5')).toBeVisible();
    await dragTo(inHand(game, 'Poke'), bat);
    await game.mouse.up();
    await expect(bat).toHaveAccessibleName(/\b4 of 10 health/);
  });

  await test.step('a consumable is aimed like a card', async () => {
    await game.getByRole('button', { name: 'Use Squib' }).click();
    await bat.click();
    await expect(bat).toBeHidden();
    await expect(game.getByRole('button', { name: 'Use Squib' })).toBeHidden();
  });

  await test.step('a choice is made, and the pile and the log show it', async () => {
    await inHand(game, 'Jettison').click();
    const dialog = game.getByRole('dialog');
    await expect(dialog).toHaveAccessibleDescription('Asked by Jettison');
    await game.keyboard.press('Enter');
    await expect(dialog.getByRole('status')).toHaveText('0 of 2 chosen');
    await dialog.getByRole('button', { name: 'Extravagance' }).click();
    await dialog.getByRole('button', { name: 'Peek' }).click();
    await inHand(game, 'Hunker').hover();
    await expect(game.getByRole('tooltip')).toContainText('Defense');
    await dialog.getByRole('button', { name: 'Back to the choice' }).click();
    await expect(dialog.getByRole('button', { name: 'Confirm' })).toBeDisabled();
    await dialog.getByRole('button', { name: 'Hunker' }).click();
    await dialog.getByRole('button', { name: 'Confirm' }).click();
    await game.getByRole('button', { name: 'Discard pile: 5' }).click();
    await expect(dialog.getByRole('button', { name: 'Hunker' })).toHaveCount(2);
    await dialog.getByRole('button', { name: 'Close' }).click();
    await game.getByRole('button', { name: 'Log' }).click();
    const log = game.getByRole('complementary', { name: 'Log' });
    await expect(log).toContainText(/Squib.*Test Bat.*Extravagance/);
    await expect(log, 'what was undone is struck from the log').not.toContainText('Test Rat');
  });

  await inHand(game, 'Poke').click();
  await inHand(game, 'Poke').click();
  await expect(game.getByRole('heading', { name: 'Victory' })).toBeVisible();
});

test('the keyboard plays a match to defeat, without waiting for animation', async ({ launch }) => {
  const given = {
    Hero: { Health: 22 },
    Hand: ['T_POKE', 'T_BRACE', 'T_POKE'],
    Enemies: [{ ID: 'T_RAT' }, { ID: 'T_BAT' }],
  };
  const { game } = await launch(withScenario(given, [], { animationSpeed: 'normal', masterVolume: 1 }));
  const press = async (...keys: string[]): Promise<void> => {
    for (const key of keys) await game.keyboard.press(key);
  };
  await expect(hand(game)).toHaveCount(3);

  await press('ArrowRight', 'Enter');
  await expect(enemy(game, 'Test Rat')).toBeFocused();
  await press('Escape');
  await expect(inHand(game, 'Poke')).toBeFocused();
  await press('Enter', 'ArrowRight', 'Enter');
  await expect(inHand(game, 'Hunker')).toBeFocused();
  await press('Space');
  await expect(enemy(game, 'Test Bat')).toHaveAccessibleName(/\b4 of 10 health/);

  // 10 damage a round, of which the first round's Defense stops 5.
  await press('e', 'e');
  await expect(hero(game)).toHaveAccessibleName(/\b7 of 80 health.*kill you/);
  await press('a');
  await expect(game.getByRole('dialog', { name: 'Draw pile' })).toBeVisible();
  await press('e', 'Escape');
  await expect(hero(game), 'keys do nothing behind a dialog').toHaveAccessibleName(/\b7 of 80 health/);
  await press('e');
  await expect(game.getByRole('dialog')).toContainText('that would kill you');
  await press('Enter');
  await expect(hero(game), 'Enter alone does not end a fatal turn').toHaveAccessibleName(/\b7 of 80 health/);
  await press('e', 'Tab', 'Enter');
  await expect(game.getByRole('heading', { name: 'Defeat' })).toBeVisible();
  await expect(game.getByRole('button', { name: 'Play again' })).toBeFocused();
});
