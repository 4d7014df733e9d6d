import { expect, test } from '../support';

const horn = { Type: 'Button', Name: 'Blow', ResourceCosts: { MANA: 2 }, Targets: 'SingleOpponent' };
const pack = [
  { Kind: 'Resource', ID: 'MANA', Name: 'Mana', Start: 3 },
  { Kind: 'Orb', ID: 'SPARK', Name: 'Spark', Components: [{ Type: 'Defense', Amount: 8 }] },
  { Kind: 'Enemy', ID: 'POST', Name: 'Post', Health: 20, Moves: [{ Name: 'Wait', Components: [] }] },
  {
    Kind: 'Item',
    ID: 'HORN',
    Name: 'Horn',
    Slot: 'Trinket',
    Components: [{ ...horn, Components: [{ Type: 'Damage', Amount: 5 }] }],
  },
  {
    ID: 'CALL',
    Name: 'Call',
    Cost: 0,
    ResourceCosts: { MANA: 3 },
    Targets: 'Self',
    Components: [{ Type: 'AddOrb', OrbID: 'SPARK' }],
  },
  {
    Kind: 'Scenario',
    ID: 'MATCH',
    Given: { Hero: { Items: ['HORN'] }, Hand: ['CALL'], Enemies: [{ ID: 'POST' }, { ID: 'POST' }] },
  },
];

test('a mod’s resource, orbs and button work by keyboard and mouse, and have names', async ({ launch }) => {
  const { game } = await launch({ args: ['--scenario', 'MATCH'], mods: { 'horn.json': pack } });
  const named = (name: RegExp) => game.getByRole('button', { name });
  await expect(named(/^Call, cost 0 and 3 Mana/)).toBeVisible();

  for (const key of ['q', 'ArrowRight', 'Enter']) await game.keyboard.press(key);
  await expect(named(/^Post/).last()).toHaveAccessibleName(/15 of 20/);
  await expect(named(/^Mana: 1/)).toBeVisible();
  await expect(named(/^Blow.*used up/)).toHaveAttribute('aria-disabled', 'true');

  await game.keyboard.press('1');
  await expect(game.getByRole('alert').filter({ hasText: 'Not enough Mana' })).toBeVisible();

  await game.keyboard.press('z');
  await named(/^Blow/).click();
  await named(/^Post/).first().click();
  await expect(named(/^Post/).first()).toHaveAccessibleName(/15 of 20/);

  for (const key of ['z', '1']) await game.keyboard.press(key);
  await expect(game.getByRole('group', { name: 'Orb slots, 1 of 3 filled' })).toBeVisible();
  await expect(named(/^Oldest: Spark.*8 Defense/)).toBeVisible();
});
