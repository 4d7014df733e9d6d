import { beginRun, click } from '../screens/player';
import { homeFile, withShortRun } from '../screens/short-run';
import { expect, test } from '../support';
import { Author, enemiesOf, handOf, play } from './author';
import { NO_ANIMATION, SAMPLE_MOD } from './sample-mod';

test('a match under the editor: live edits, the inspector, Rewind, tests and Try', async ({ launch }) => {
  const app = await launch({
    args: ['--scenario', 'W_POKE_TEST', '--editor'],
    emptyBase: true,
    mods: SAMPLE_MOD,
    home: NO_ANIMATION,
  });
  const { game } = app;
  const author = await Author.at(app);
  const region = (name: string) => author.panel.getByRole('region', { name });
  const post = (health: number) => enemiesOf(game, new RegExp(`^Test Post, ${health} of 100`));

  await test.step('a saved edit reaches the hand, and the match goes on from where it was', async () => {
    await play(game, /^Test Poke/);
    await expect(post(94)).toBeVisible();
    await author.open('Test Poke');
    await author.replace('6', '10');
    await author.save();
    await expect(handOf(game, /^Test Poke.*Deal 10 /)).toHaveCount(1);
    await expect(post(94)).toBeVisible();
    await play(game, /^Test Poke/);
    await expect(post(84)).toBeVisible();
  });

  await test.step('the turn is replayed under text that is not saved', async () => {
    await author.press('Ctrl+J');
    await author.replace('10', '20');
    await author.click('Replay the turn');
    await expect(region('Replay').getByRole('cell', { name: /100/ })).toHaveText(['84 / 100', '60 / 100']);
    await author.click('Replay the turn');
  });

  await test.step('stepping back, and playing on from there', async () => {
    await author.click('Step back');
    await expect(region('State')).toContainText('94 / 100');
    await author.click('Play from here');
    await expect(post(94)).toBeVisible();
    await expect(handOf(game, /^Test Poke/)).toHaveCount(1);
  });

  await test.step('a test shows expected beside actual', async () => {
    await author.press('F6');
    await expect(author.panel).toContainText('0 passed, 1 failed');
    await expect(author.panel.getByRole('row', { name: /Health/ }).getByRole('cell')).toHaveText(['94', '80']);
    await author.open('Test Poke');
    await author.replace('20', '6');
    await author.save();
    await expect(author.panel).toContainText('1 passed, 0 failed');
  });

  await test.step('one key puts a card, an item, an effect or an enemy into the match', async () => {
    const arrivals = {
      'Test Sweep': handOf(game, /^Test Sweep/),
      'Test Charm': game.getByLabel(/Test Charm/),
      Soot: enemiesOf(game, /Soot.* 1\./),
      'Test Post': post(100),
    };
    for (const [name, arrival] of Object.entries(arrivals)) {
      await author.open(name);
      await author.press('F5');
      await expect(arrival.first()).toBeVisible();
    }
  });

  await test.step('the trace says what fired and why, and leads to its JSON', async () => {
    await author.press('Ctrl+J');
    await play(game, /^Test Poke/);
    await expect(region('Trace')).toContainText(/Damage 6.*Attacked sets off \*\*Soot.*LoseHealth 1/);
    await region('Trace')
      .getByRole('button', { name: /^LoseHealth/ })
      .click();
    await author.editing('Soot');
    await expect(author.page.locator('.cursor-position')).toContainText('soot.json · line 6,');
  });
});

test('a playtest leaves the saved run alone, and a run that is tampered with says so', async ({ launch }) => {
  const app = await launch({ ...withShortRun, args: ['--editor'] });
  const { game } = app;
  const author = await Author.at(app);
  await beginRun(game);
  await click(game, /Fight/);
  await expect(handOf(game, /^Poke/)).toHaveCount(5);
  await expect.poll(() => homeFile(app, 'saves/run.json')).toContain('Begin');
  const saved = homeFile(app, 'saves/run.json');

  await author.open('Critic');
  await author.press('Shift+F5');
  await play(game, /^Poke/);
  await expect(enemiesOf(game, /^Critic, 20 of 30/)).toBeVisible();
  expect(homeFile(app, 'saves/run.json')).toBe(saved);
  await click(game, 'Menu');
  await click(game, /^Back to/);
  await expect(enemiesOf(game, /^Mouse, 20 of 20/)).toBeVisible();

  await author.open('Elbow');
  await author.press('F5');
  await expect(handOf(game, /^Elbow/)).toBeVisible();
  await click(game, 'Menu');
  await click(game, /^Abandon/);
  await click(game.getByRole('dialog').last(), /^Abandon/);
  await expect(game.getByText('Tampered')).toBeVisible();
  await expect.poll(() => homeFile(app, 'saves/history.json')).toMatch(/"tampered": ?true/);

  await test.step('the lab can be stopped, weighs an unsaved edit, and flags an endless card', async () => {
    await author.open('Shove');
    await author.replace(': 1', ': 0');
    await author.press('Ctrl+K');
    await author.answer('AddCard');
    await author.type('shov');
    await author.accept('SHOVE');
    await author.replace('DiscardPile', 'Hand');
    await author.press('F7');
    const verdict = author.panel.getByRole('region', { name: 'Verdict' });
    await expect(verdict).toContainText('played without end', { timeout: 60_000 });
    await expect(author.panel.getByRole('button', { name: /Shove, as saved/ })).toBeAttached();
    await author.click('Measure for 30 seconds');
    await author.click('Cancel');
    await expect(author.panel).toContainText('stopped early');
  });
});
