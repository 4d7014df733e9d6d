import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, writeFiles } from '../support';
import { beginRun, button, click, screen } from './player';
import { homeFile, shortRun, withShortRun } from './short-run';

const SAVE = 'saves/run.json';

test('a damaged save is kept aside and reported, and the run goes on from the move before', async ({ launch }) => {
  const app = await launch(withShortRun);
  await beginRun(app.game);
  await app.quit();
  const torn = homeFile(app, SAVE)?.slice(0, 200);
  writeFiles(app.home, { [SAVE]: torn });

  const { game } = await app.start();
  await expect(screen(game, 'Notices')).toContainText(
    /saved run was damaged, so its backup is used.*run\.damaged\.json/,
  );
  expect(homeFile(app, 'saves/run.damaged.json')).toBe(torn);
  await click(game, 'Continue');
  await expect(screen(game, 'Story')).toBeVisible();
});

test('a save from a newer version is refused, and playing does not touch it', async ({ launch }) => {
  const newer = '{"format":"cardwright-run","version":999}';
  const app = await launch({ ...withShortRun, home: { ...withShortRun.home, [SAVE]: newer } });
  const { game } = app;
  await expect(screen(game, 'Notices')).toContainText('newer version');
  await click(game, 'Dismiss');
  await expect(button(game, 'Continue')).toBeHidden();
  await click(game, 'New run');
  await click(game, 'Raise the curtain');
  await click(game, 'Play anyway');
  await click(screen(game, 'Story'), 'Continue');
  await expect(screen(game, 'Map')).toBeVisible();
  await app.quit();
  expect(homeFile(app, SAVE)).toBe(newer);
});

test('a run whose mod has gone names it, stays intact, and goes on when the mod is back', async ({ launch }) => {
  const app = await launch(withShortRun);
  const { game } = app;
  const [installed, away] = [join(app.mods, 'short'), join(app.home, 'away')];
  await beginRun(game);
  await expect.poll(() => homeFile(app, SAVE)).not.toContain('OPENING');
  const saved = homeFile(app, SAVE);

  renameSync(installed, away);
  await expect(game.getByRole('main')).toContainText(/unscheduled interval.*The Short Play.*POKE/);
  await click(game, 'Back to the title');
  await expect(button(game, 'Continue')).toHaveAccessibleDescription(/The Short Play/);
  expect(homeFile(app, SAVE)).toBe(saved);

  await click(game, 'Continue');
  await expect(game.getByRole('main')).toContainText('unscheduled interval');
  // The mod held the only class, so the run cannot continue.
  await expect(button(game, 'Go on without it')).toBeHidden();
  renameSync(away, installed);
  await expect(screen(game, 'Map')).toBeVisible();
});

test('a run follows a rename, goes on without a card, and can go back to the save from before', async ({ launch }) => {
  const withCards = (Deck: string[], ...cards: object[]) => ({
    'short/prop.json': [{ Kind: 'Patch', Target: 'EXTRA', Merge: { Deck } }, ...cards],
  });
  const [poke] = shortRun['short/cards.json'];
  const wink = { ...poke, ID: 'WINK', Name: 'Wink' };
  const app = await launch({ ...withShortRun, mods: { ...shortRun, ...withCards(['POKE', 'POKE', 'WINK'], wink) } });
  const { game } = app;
  const deckIn = (file: string) =>
    JSON.parse(homeFile(app, file) ?? 'null')?.session.state.hero.deck.map(({ id }) => id);
  await beginRun(game);

  const blink = { ...wink, ID: 'BLINK', Name: 'Blink', FormerIDs: ['WINK'] };
  app.writeMods(withCards(['POKE'], blink));
  await expect(screen(game, 'Notices')).toContainText('Blink');
  await click(game, /^Fight, scene 1/);
  await expect(game.getByRole('button', { name: /^Blink/ })).toBeVisible();
  await expect.poll(() => deckIn(SAVE)).toEqual(['POKE', 'POKE', 'BLINK']);

  await app.quit();
  app.writeMods(withCards(['POKE']));
  const again = (await app.start()).game;
  await click(again, 'Continue');
  await expect(again.getByRole('main')).toContainText(/Blink \(BLINK\).*loses 1 of its 3 cards/);
  await click(again, 'Go on without it');
  await expect(again.getByRole('button', { name: /^Poke/ })).toHaveCount(2);
  await expect.poll(() => deckIn(SAVE)).toEqual(['POKE', 'POKE']);
  expect(deckIn('saves/run-before.json')).toEqual(['POKE', 'POKE', 'BLINK']);

  app.writeMods(withCards(['POKE'], blink));
  await again.keyboard.press('Escape');
  await click(again, 'Back to the title');
  await click(again, 'Go back to the save from before');
  await click(again, /^Go back$/);
  await expect(again.getByRole('button', { name: /^Blink/ })).toBeVisible();
});

test('a disk that refuses the save is reported, play goes on, and saving picks up again', async ({ launch }) => {
  // A file in place of the folder makes writes fail even for root.
  const app = await launch({ ...withShortRun, home: { ...withShortRun.home, saves: 'in the way' } });
  const { game } = app;
  await beginRun(game);
  await expect(game.getByRole('alert')).toContainText(/run\.json.*Play goes on/);
  await game.keyboard.press('Escape');
  await click(game, 'Back to the title');
  await click(game, 'Continue');

  rmSync(join(app.home, 'saves'));
  await click(game, /^Fight, scene 1/);
  await expect(screen(game, 'Notices')).not.toContainText('Play goes on');
  await expect.poll(() => homeFile(app, SAVE)).toContain('MOUSE');
});
