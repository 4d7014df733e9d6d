import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Author } from '../editor/author';
import { enemy, hand, hero, inHand } from '../match/helpers';
import { beginRun, click, playCards, screen } from '../screens/player';
import { shortRun, withShortRun } from '../screens/short-run';
import { expect, test, writeFiles } from '../support';
import { expectTestCardToDeal, TEST_CARD_FILE, testCard, withEditor, withTestCards } from './test-card';

test('the hand follows the files, however another program writes them', async ({ launch }) => {
  const given = { Hero: { Health: 31, Energy: 2 }, Hand: ['T_PROD', 'T_PROD', 'T_PROD'], DrawPile: ['T_BRACE'] };
  const app = await launch(withEditor(withTestCards(given)));
  const { game } = app;
  const author = await Author.at(app);
  const path = join(app.mods, TEST_CARD_FILE);
  const notices = screen(game, 'Notices');
  const deals = (amount: number) => expectTestCardToDeal(game, amount);
  const playsFor = async (healthLeft: number) => {
    await playCards(game, 1);
    await expect(enemy(game, 'Test Post')).toHaveAccessibleName(new RegExp(`${healthLeft} of 200 health`));
  };
  await deals(6);

  await test.step('a plain write changes the card and nothing else', async () => {
    app.writeMods({ [TEST_CARD_FILE]: testCard(9) });
    await deals(9);
    await expect(hero(game)).toHaveAccessibleName(/31 of 80 health/);
    await expect(game.getByRole('img', { name: 'Energy: 2 of 3' })).toBeVisible();
    await expect(game.getByRole('button', { name: 'Draw pile: 1' })).toBeVisible();
    await expect(game.getByText('Turn 1', { exact: true })).toBeVisible();
    await playsFor(191);
  });

  await test.step('of two quick writes of one length, the second counts', async () => {
    for (const [round, gap] of [0, 5, 20, 45].entries()) {
      app.writeMods({ [TEST_CARD_FILE]: testCard(20 + round) });
      await new Promise((resolve) => setTimeout(resolve, gap));
      app.writeMods({ [TEST_CARD_FILE]: testCard(30 + round) });
      await deals(30 + round);
    }
  });

  await test.step('a save by rename, with or without moving the old file away first', async () => {
    app.writeMods({ [`${TEST_CARD_FILE}.tmp`]: testCard(40) });
    renameSync(`${path}.tmp`, path);
    await deals(40);
    renameSync(path, `${path}~`);
    app.writeMods({ [TEST_CARD_FILE]: testCard(41) });
    await deals(41);
  });

  await test.step('a file that is caught half written', async () => {
    const file = openSync(path, 'w');
    writeSync(file, testCard(50).slice(0, 40));
    await expect(notices).toContainText('sample.json:');
    await deals(41);
    writeSync(file, testCard(50).slice(40));
    closeSync(file);
    await deals(50);
    await expect(notices).not.toContainText('sample.json');
  });

  await test.step('a broken file leaves the last good card in play, and both windows say where and why', async () => {
    await author.page.getByRole('tab', { name: 'Problems' }).click();
    const mistakes = [
      { text: testCard(60).replace('"Damage"', '"Damge"'), place: 'sample.json:7:15', cause: /Damge.*Damage/ },
      { text: testCard(60).replace('"Sample",', '"Sample"'), place: 'sample.json:3:', cause: /comma/ },
    ];
    for (const { text, place, cause } of mistakes) {
      app.writeMods({ [TEST_CARD_FILE]: text });
      for (const report of [notices, author.panel]) {
        await expect(report).toContainText(place);
        await expect(report).toContainText(cause);
      }
    }
    await playsFor(141);
    app.writeMods({ [TEST_CARD_FILE]: testCard(60) });
    await deals(60);
    await expect(author.panel).toContainText('No problems');
  });

  await test.step('a loose file or a folder that is put into mods/ takes effect, and is watched', async () => {
    app.writeMods({ 'x.json': testCard(70) });
    await deals(70);
    writeFiles(app.home, { 'elsewhere/deep/cards/sample.json': testCard(80) });
    renameSync(join(app.home, 'elsewhere'), join(app.mods, 'y'));
    await deals(80);
    app.writeMods({ 'y/deep/cards/sample.json': testCard(81) });
    await deals(81);
  });

  await test.step('mods/ is deleted and made again', async () => {
    rmSync(app.mods, { recursive: true });
    await expect(notices).toContainText('Removed');
    await deals(81);
    mkdirSync(app.mods);
    for (const amount of [90, 91]) {
      app.writeMods({ [TEST_CARD_FILE]: testCard(amount) });
      await deals(amount);
    }
    await playsFor(50);
  });
});

test('a reload is safe during a pending choice and during an animation', async ({ launch }) => {
  const toss = (amount: number) => ({
    'toss.json': {
      ID: 'T_FLING',
      Name: 'Fling',
      Cost: 0,
      Targets: 'Self',
      Components: [
        { Type: 'Discard', Amount: 1 },
        { Type: 'Heal', Amount: amount },
      ],
    },
  });
  const flurry = [{ Type: 'Repeat', Amount: 12, Components: [{ Type: 'Damage', Amount: 1 }] }];
  const drummer = {
    Kind: 'Enemy',
    ID: 'T_DRUM',
    Name: 'Drum',
    Health: 50,
    Moves: [{ Name: 'Roll', Components: flurry }],
  };
  const given = {
    Hero: { Health: 50 },
    Hand: ['T_FLING', 'T_PROD', 'T_BRACE'],
    Enemies: Array(3).fill({ ID: 'T_DRUM' }),
  };
  const options = withTestCards(given, [drummer], { animationSpeed: 'normal', reducedMotion: 'off' });
  const app = await launch({ ...options, mods: { ...options.mods, ...toss(2) } });
  const { game } = app;

  await test.step('the card that is asking finishes as it began', async () => {
    await expect(hand(game)).toHaveCount(3);
    await game.keyboard.press('1');
    const dialog = game.getByRole('dialog');
    await expect(dialog).toBeVisible();
    app.writeMods({ ...toss(20), [TEST_CARD_FILE]: testCard(7) });
    await expect(game.locator('.notice-list')).toContainText(/Changed.*(Fling|Sample)/);
    await click(dialog, 'Hunker');
    await expect(hero(game)).toHaveAccessibleName(/52 of 80 health/);
    await expectTestCardToDeal(game, 7);
  });

  await test.step('the enemies finish their turn', async () => {
    const animating = game.locator('.match[aria-busy="true"]');
    await game.keyboard.press('e');
    await expect(animating).toBeVisible();
    app.writeMods({ [TEST_CARD_FILE]: testCard(8) });
    await expectTestCardToDeal(game, 8);
    await expect(animating, 'the reload came before the end').toBeVisible();
    await inHand(game, 'Sample').press('Enter');
    await game.keyboard.press('Enter');
    await expect(hero(game)).toHaveAccessibleName(/16 of 80 health/);
    await expect(enemy(game, 'Drum').first()).toHaveAccessibleName(/42 of 50 health/);
  });
});

test('a definition that is deleted while in use stays until the match ends', async ({ launch }) => {
  const app = await launch(withShortRun);
  const { game } = app;
  await beginRun(game);
  await click(game, /^Fight, scene 1/);
  await playCards(game, 1);

  const cards = shortRun['short/cards.json'];
  app.writeMods({ 'short/cards.json': cards.filter(({ ID }) => ID !== 'POKE') });
  await expect(screen(game, 'Notices')).toContainText(/Removed.*Poke/);
  await playCards(game, 1);
  await expect(game.getByRole('main')).toContainText(/unscheduled interval.*POKE/);

  app.writeMods({ 'short/cards.json': cards });
  await expect(screen(game, 'Rewards')).toBeVisible();
});
