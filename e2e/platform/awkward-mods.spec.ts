import { BITMAP_SAMPLES, SVG_SAMPLES } from '../../engine/testing/images';
import { expect, test } from '../support';

const card = (ID: string, fields: object) => ({
  ID,
  Name: ID,
  Cost: 0,
  Targets: 'NoTarget',
  Components: [{ Type: 'Inert' }],
  ...fields,
});
const foe = (Art?: string) => ({
  Kind: 'Enemy',
  ID: 'FOE',
  Name: 'Foe',
  Art,
  Health: 999,
  Moves: [{ Name: 'Tap', Components: [{ Type: 'Damage', Amount: 1 }] }],
});
const scenario = (Hand: string[]) => ({
  Kind: 'Scenario',
  ID: 'S_TEST',
  Given: { Hand, Enemies: [{ ID: 'FOE' }, { ID: 'FOE' }] },
});

test('a puppet is cut from an SVG with HTML in it, and art with damaged pixels is named', async ({ launch }) => {
  const { game } = await launch({
    args: ['--scenario', 'S_TEST'],
    mods: {
      'art/all.json': [foe('foe.svg'), card('SMUDGE', { Art: 'smudge.webp' }), scenario(['SMUDGE'])],
      'art/foe.svg': SVG_SAMPLES['draw.io'] ?? '',
      'art/smudge.webp': BITMAP_SAMPLES['lossless WebP']?.bytes.slice().fill(0xff, 25) ?? '',
    },
  });
  await expect(game.getByText('The art of SMUDGE is damaged')).toBeVisible();
});

test('the menu opens over a choice that keeps coming back', async ({ launch }) => {
  const choose = {
    Type: 'ChooseOne',
    Options: [1, 2].map((Amount) => ({ Components: [{ Type: 'Defense', Amount }] })),
  };
  const Components = [
    { Type: 'Damage', Amount: 1, AppliesTo: 'RandomOpponent' },
    { Type: 'Repeat', Amount: 999, Components: [choose] },
  ];
  const { game } = await launch({
    args: ['--scenario', 'S_TEST'],
    mods: { 'loop.json': [foe(), card('LOOP', { Components }), scenario(['LOOP'])] },
  });
  const choice = game.locator('dialog.choice');
  const menu = game.getByRole('dialog', { name: 'Interval' });
  await expect(game.locator('.match[aria-busy=false] .hand-card')).toBeVisible();
  await game.keyboard.press('1');
  await expect(choice).toBeVisible();

  await game.keyboard.press('Escape');
  await menu.getByRole('button', { name: 'Resume' }).click();
  await game.keyboard.press('F1');
  await expect(game.getByRole('dialog', { name: 'Settings' })).toBeVisible();
  await game.keyboard.press('Escape');
  await choice.getByRole('button', { name: 'Menu' }).click();
  await menu.getByRole('button', { name: 'Back to the title' }).click();
  await expect(choice).toBeHidden();
});
