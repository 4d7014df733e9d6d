import { expect, test } from '../support';
import { button, click, screen } from './player';
import { homeFile } from './short-run';

const charm = {
  Kind: 'Item',
  ID: 'CHARM',
  Name: 'Charm',
  Slot: 'Trinket',
  Components: [
    { Type: 'AddRestOption', Name: 'Brawl', Components: [{ Type: 'StartFight', EncounterID: 'BRAWL' }] },
    { Type: 'ForbidRestOption', Name: 'Rehearse' },
    { Type: 'SpecialRule', Rule: 'HiddenIntents' },
  ],
};
const brawl = { Kind: 'Encounter', ID: 'BRAWL', Group: 'Restricted', Enemies: ['SPARRING_PARTNER'] };
const scenario = {
  Kind: 'Scenario',
  ID: 'S_REST',
  Given: { Enter: 'Rest', Hero: { Items: ['CHARM'] }, Deck: ['N_LUNGE'] },
};

test('a scenario of a rest is played with its options, leads into a match, and saves nothing', async ({ launch }) => {
  const app = await launch({ args: ['--scenario', 'S_REST'], mods: { 'rest.json': [charm, brawl, scenario] } });
  const { game } = app;
  const rest = screen(game, 'Rest');
  await expect(button(rest, /Mend.*You are at full health/)).toBeDisabled();
  await expect(button(rest, /Rehearse.*Charm forbids it/)).toBeDisabled();
  await click(rest, /Brawl/);
  await expect(game.getByLabel(/Sparring Partner.*You can't see what it intends/)).toBeVisible();
  await expect(game.locator('.forecast')).toBeHidden();
  await game.keyboard.press('r');
  await expect(rest).toBeVisible();
  await app.quit();
  expect(homeFile(app, 'saves/run.json')).toBeNull();
});
