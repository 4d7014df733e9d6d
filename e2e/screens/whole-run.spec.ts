import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { inProject } from '../../scripts/project';
import { expect, test } from '../support';
import {
  beginRun,
  button,
  chooseByKeyboard,
  click,
  expectHero,
  hand,
  playCards,
  screen,
  tabTo,
  tapThenSteer,
  topBar,
} from './player';
import { homeFile, withShortRun } from './short-run';

test('a run goes through every screen by mouse, and survives quitting in a match and a kill in a choice', async ({
  launch,
}) => {
  const app = await launch(withShortRun);
  let { game } = app;
  await click(game, 'New run');
  await game.getByLabel('Seed').fill(' encore ');
  await click(game, 'Raise the curtain');
  await expect(screen(game, 'Story')).toContainText('<b>Enter</b>, late.');
  await click(game, 'Continue');

  await button(game, /^Event, scene 2/).click({ force: true });
  await expect(screen(game, 'Notices')).toContainText('No path leads there');
  await click(game, /^Fight, scene 1\. Expect physical damage\. Leads to Event/);
  await click(game, 'End turn');
  await expectHero(game, '23/30', 100);
  await playCards(game, 1);
  await app.quit();

  ({ game } = await app.start());
  await click(game, 'Continue');
  await expect(hand(game)).toHaveCount(4);
  await expectHero(game, '23/30', 100);
  await playCards(game, 1);
  await click(screen(game, 'Rewards'), 'Shove');
  await expect(button(topBar(game), 'Deck')).toHaveText('Deck 6');
  await expectHero(game, '23/30', 110);

  await click(game, /^Event, scene/);
  await expect(button(game, 'Bribe the stagehand')).toBeDisabled();
  await click(game, 'Jump');
  await expect(screen(game, 'Event')).toContainText('It is deep.−12 health');
  await click(game, 'Continue');

  await click(game, /^Shop, scene/);
  await click(game, /^Hat.*500 gold/);
  await expect(screen(game, 'Notices')).toContainText('gold');
  await click(game, /^Elbow.*40 gold/);
  await click(game, 'Remove a card');
  await click(game.getByRole('dialog'), 'Shove');
  await click(game, 'Remove it for 25 gold');
  await expectHero(game, '11/30', 45);
  await click(topBar(game), 'Map');
  await expect(button(game.getByRole('dialog'), 'where you are')).toHaveAccessibleName(/^Shop/);
  await click(game, 'Close');
  await click(game, 'Leave the shop');

  await click(game, /^Treasure, scene/);
  await click(game, 'Skip and continue');
  await expect(game.getByRole('dialog')).toContainText('You can still take Cane.');
  await click(game, 'Cancel');
  await click(screen(game, 'Treasure'), 'Cane');
  await expect(screen(game, 'You have')).toContainText('Stick');
  await expect(screen(game, 'On offer')).toContainText('Cane');
  await click(game, 'Replace Stick');
  await expect(topBar(game).getByRole('listitem').getByRole('button')).toHaveAccessibleName(/^Cane/);

  await click(game, /^Rest, scene/);
  await click(game, 'Rehearse');
  await expect.poll(() => homeFile(app, 'saves/run.json')).toContain('"pending"');
  await app.kill();
  ({ game } = await app.start());
  await click(game, 'Continue');
  await click(game.getByRole('dialog'), 'Poke');
  await expect(screen(game, 'Picked').getByRole('img').last()).toHaveAccessibleName(/15 damage/);
  await click(game, 'Upgrade it');
  await expect(screen(game, 'Rest')).toContainText('Upgraded Poke');
  await click(game, 'Continue');

  await click(topBar(game), 'Deck');
  await expect(game.getByRole('toolbar', { name: 'Cards' }).getByRole('button')).toHaveCount(6);
  await expect(game.getByRole('button', { name: /^Poke.*15/ })).toHaveCount(1);
  await click(game, 'Close');
  await click(game, /^Boss: Critic/);
  await playCards(game, 3);
  const ending = screen(game, 'Ending');
  for (const text of ['Victory', 'Seed ENCORE', 'Rooms6', 'Fights won2', 'Cards played5', 'Gold spent65']) {
    await expect(ending).toContainText(text);
  }

  await expect.poll(() => homeFile(app, 'saves/run.json')).toBeNull();
  await click(ending, 'Back to the title');
  await expect(button(game, 'Continue')).toBeHidden();
  await click(game, 'History');
  await expect(button(game.getByRole('dialog'), 'Victory: Extra')).not.toContainText('Tampered');
  await click(game, 'Save the last match');
  await expect(screen(game, 'Notices')).toContainText('The replay is saved');
  const [replay = ''] = readdirSync(join(app.home, 'replays'));
  const command = [
    inProject('dist/main/cli.cjs'),
    'replay',
    join(app.home, 'replays', replay),
    '--mod',
    join(app.mods, 'short'),
  ];
  expect(execFileSync(process.execPath, command, { encoding: 'utf8' })).toMatch(/victory/i);
});

test('a whole run is played by keyboard alone, with the focus always in sight', async ({ launch }) => {
  const { game } = await launch(withShortRun);
  const spoken = game.locator('.visually-hidden[aria-live]');
  /** Checks that the screen opened with the focus on this button, and presses Enter. */
  const enterOn = async (name: string | RegExp): Promise<void> => {
    await expect(button(game, name)).toBeFocused();
    await chooseByKeyboard(game, name);
  };
  /** Checks that Enter alone commits nothing here, and then takes the first choice. */
  const steerTo = async (name: string | RegExp): Promise<void> => {
    await tapThenSteer(game, name);
    await chooseByKeyboard(game, name);
  };

  await enterOn('New run');
  await tapThenSteer(game, 'Extra');
  await game.keyboard.press('ArrowRight');
  await expect(game.getByRole('article', { name: 'Ghost' })).toBeVisible();
  await game.keyboard.press('ArrowLeft');
  await tabTo(game.getByRole('combobox', { name: 'Difficulty' }));
  await game.keyboard.press('ArrowDown');
  await expect(screen(game, 'Class choice')).toContainText('50% more health');
  await chooseByKeyboard(game, 'Raise the curtain');
  await expect(spoken).toContainText('Enter</b>, late.');
  await enterOn('Continue');

  await enterOn(/^Fight, scene 1/);
  await playCards(game, 3);
  await expect(spoken).toContainText('You gain 10 gold');
  await steerTo(/^Shove/);
  await enterOn(/^Event, scene/);
  await steerTo('Jump');
  await expect(spoken).toContainText('−12 health');
  await enterOn('Continue');

  await enterOn(/^Shop, scene/);
  await steerTo(/^Elbow/);
  await chooseByKeyboard(game, 'Remove a card');
  for (const key of ['Enter', 'Enter', 'ArrowRight', 'ArrowRight']) await game.keyboard.press(key);
  await game.keyboard.press('Enter');
  await enterOn('Remove it for');
  await chooseByKeyboard(game, 'Leave the shop');
  await enterOn(/^Treasure, scene/);
  await steerTo(/^Cane/);
  await expect(button(game, 'Keep what I have')).toBeFocused();
  await chooseByKeyboard(game, 'Replace Stick');
  await enterOn(/^Rest, scene/);
  await steerTo('Nap');
  await expectHero(game, '24/30', 50);
  await enterOn('Continue');

  for (const [key, title] of [
    ['d', 'Your deck: 6 cards'],
    ['Escape', 'Interval'],
    ['F1', 'Settings'],
  ] as const) {
    await game.keyboard.press(key);
    await expect(game.getByRole('dialog', { name: title })).toBeVisible();
    await game.keyboard.press('Escape');
  }
  await enterOn(/^Boss: Critic/);
  // 45 health: three cards deal at most 33, and five at least 50.
  await playCards(game, 3);
  await game.keyboard.press('e');
  await expectHero(game, '17/30', 50);
  await playCards(game, 2);
  await expect(screen(game, 'Ending')).toContainText('Changed the ending');
  await expect(screen(game, 'Ending')).toContainText('Full House');
  await enterOn('New run');
  await expect(screen(game, 'Class choice')).toContainText('1 win in 1 run');
});

test('defeat ends a run, unless it is forgiving; abandoning one asks first', async ({ launch }) => {
  const { game } = await launch(withShortRun);
  const fall = async (): Promise<void> => {
    await click(game, /^Fight, scene 1/);
    await click(game, 'End turn');
    await click(game, 'End it anyway');
    await click(screen(game, 'Defeat'), 'Continue');
  };
  await beginRun(game, 'Ghost');
  await fall();
  await expect(screen(game, 'Ending')).toContainText('Fell to Mouse in Act I');
  const seed = await game.getByTitle('Copy the seed').innerText();

  await click(game, 'Same seed again');
  await expect(game.getByLabel('Seed')).toHaveValue(seed);
  await game.getByLabel('Forgiving').check();
  await click(game, 'Raise the curtain');
  await click(game, 'Continue');
  await fall();
  await expect(screen(game, 'Map')).toBeVisible();
  await expectHero(game, '5/5', 0);

  await click(topBar(game), 'Menu');
  await click(game, 'Abandon the run');
  await click(game, 'Abandon it');
  await expect(screen(game, 'Ending')).toContainText('Retries1');
  await click(game, 'Back to the title');
  await click(game, 'History');
  await expect(game.getByRole('toolbar', { name: 'Past runs' }).getByRole('button')).toHaveText([
    /^Abandoned: Ghost/,
    /^Defeat: Ghost/,
  ]);
});
