import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support';
import { button, chooseByKeyboard, click, expectHero, playCards, screen, tabTo, topBar } from './player';
import { homeFile, shortRun, withShortRun } from './short-run';

const written = {
  id: 'POKE',
  upgraded: false,
  marks: [],
  edits: [{ serial: 1, per: 'Run', pasted: { freeInk: 0 }, name: 'Last Word', extraCost: 1 }],
};
const counts = 'level rooms fightsWon elitesWon bossesWon turns cardsPlayed healthLost goldEarned goldSpent retries';
const summary = {
  ...Object.fromEntries(counts.split(' ').map((name) => [name, 0])),
  ...{ outcome: 'Victory', seed: 'OLD', classId: 'EXTRA', className: 'Extra', classArt: 'puppet', levelName: 'Normal' },
  ...{ forgiving: false, tampered: false, actNumber: 1, actName: 'The Sketch', health: 20, maxHealth: 30, items: [] },
  deck: [{ id: 'POKE', name: 'Last Word', upgraded: false, copies: 1, copy: written }],
};
const modifier = (ID: string, OpenedBy: string) => ({
  Kind: 'RunModifier',
  ID,
  Name: ID,
  Score: 100,
  OpenedBy,
  Start: [{ Type: 'GainGold', Amount: 7 }],
});
const progress = [
  { Kind: 'RunRules', ID: 'SURE_RULES', Priority: 1, RepertoireChance: 1, Rewards: { Fight: { Gold: 10 } } },
  { Kind: 'Goal', ID: 'ONCE', Name: 'Once' },
  { Kind: 'Goal', ID: 'TWICE', Name: 'Twice', Times: 2 },
  modifier('Tips', 'ONCE'),
  modifier('Bribes', 'TWICE'),
];

test('a win opens a modifier and leaves a card, which turns up in a custom run but not in the daily one', async ({
  launch,
}) => {
  const history = { version: 1, runs: [{ endedAt: '2030-01-01T20:00:00.000Z', seconds: 60, summary }] };
  const app = await launch({
    ...withShortRun,
    mods: { ...shortRun, 'short/progress.json': progress },
    home: { ...withShortRun.home, 'saves/history.json': history },
  });
  const { game } = app;
  const winFirstFight = async (): Promise<void> => {
    await click(screen(game, 'Story'), 'Continue');
    await click(game, /^Fight, scene 1/);
    await playCards(game, 2);
  };

  await test.step('keep and share the card, by keyboard', async () => {
    await chooseByKeyboard(game, 'History');
    await chooseByKeyboard(game, 'Keep a card that you wrote');
    await chooseByKeyboard(game, 'Keep Last Word');
    await expect(game.getByRole('article', { name: 'The run' })).toContainText('joined your repertoire');
    await expect.poll(() => homeFile(app, 'saves/history.json')).toContain('"kept":{"id":"REP_LAST_WORD_');
    await tabTo(game.getByRole('radio', { name: 'Runs' }));
    await game.keyboard.press('ArrowRight');
    await expect(game.getByRole('row', { name: 'Extra 1 1 270 Normal 1 min 1 1' })).toBeVisible();
    await game.keyboard.press('ArrowRight');
    await expect(game.getByRole('listitem').filter({ hasText: 'Twice' })).toContainText('1 of 2');
    await game.keyboard.press('ArrowRight');
    const zip = join(app.home, 'shared.zip');
    await app.electron.evaluate(
      ({ dialog }, filePath) => void Object.assign(dialog, { showSaveDialog: async () => ({ filePath }) }),
      zip,
    );
    await chooseByKeyboard(game, 'Share as a mod');
    await expect.poll(() => existsSync(zip)).toBe(true);
    await game.keyboard.press('Escape');
  });

  await test.step('a custom run', async () => {
    await chooseByKeyboard(game, 'New run');
    await chooseByKeyboard(game, 'Custom run');
    await chooseByKeyboard(game, /^Bribes.*To open: Win 2 runs/);
    await chooseByKeyboard(game, /^Tips/);
    await expect(game.getByRole('dialog').getByRole('button', { pressed: true })).toHaveText([/^Tips/]);
    await chooseByKeyboard(game, 'Done');
    await expect(game.getByLabel('With your repertoire')).toBeChecked();
    await click(game, 'Raise the curtain');
    await winFirstFight();
    await expectHero(game, '30/30', 117);
    await expect(button(game, /^Last Word/)).toBeVisible();
    await click(topBar(game), 'Menu');
    await click(game, 'Back to the title');
  });

  await test.step('the daily run', async () => {
    await click(game, 'Daily run');
    await expect(game.getByRole('dialog')).toContainText('The Short Play');
    await click(game, 'Raise the curtain');
    await click(game, 'Abandon it and begin');
    await click(topBar(game), 'Menu');
    await expect(game.getByRole('dialog')).toContainText(/Seed DAILY-\d{4}-\d\d-\d\dDailyModded/);
    await expect(game.getByRole('dialog')).not.toContainText('Repertoire');
    await click(game, 'Back to the title');
    await click(game, 'History');
    // One room is worth 5 points, and Tips doubles them.
    await expect(button(game, 'Abandoned: Extra')).toContainText('Score 10');
    await expect(button(game, 'Fight: Mouse. The Sketch, scene 1. Entered with 30 health.')).toBeVisible();
  });
});
