import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { click, screen } from '../screens/player';
import { expect, test, writeFiles } from '../support';
import { Author, enemiesOf, handOf } from './author';
import { Designer } from './designer';
import { followFirstCard } from './first-card';
import { NO_ANIMATION } from './sample-mod';

/** It outweighs the base game's opening events, which would change the deck. */
const QUIET_OPENING = {
  'events/quiet.json': {
    ID: 'QUIET',
    Name: 'Quiet',
    Appears: 'ActStart',
    Weight: 1_000_000,
    Text: 'Nothing stirs.',
    Options: [{ Name: 'Walk on', Result: 'You do.' }],
  },
};

const LAPTOP = { width: 1366, height: 768 };

test('"Your first card" works as it is written', async ({ launch }) => {
  const author = await followFirstCard(await launch({ home: NO_ANIMATION, newAuthor: true }), async () => {});
  expect(author.savedJson('my-changes/cards/pocket-sand.json')).toMatchObject({
    ID: 'POCKET_SAND',
    Art: 'dust-cloud',
    Components: [
      { Amount: 5, Upgrade: { Amount: 6 } },
      { Condition: 'IntendsToAttack Target', Conditional: [{ EffectID: 'REDUCE_PHYSICAL_DEALT', Amount: 1 }] },
    ],
  });
  expect(author.savedJson('my-changes/scenarios/sand-in-the-eyes.json').When).toMatchObject([{ Play: 'POCKET_SAND' }]);
});

test('a power, an if/else card, an enemy with two phases and a class, with no code typed', async ({ launch }) => {
  const app = await launch({
    args: ['--editor'],
    home: NO_ANIMATION,
    base: QUIET_OPENING,
    newAuthor: true,
    size: LAPTOP,
  });
  const { game } = app;
  const author = await Author.at(app);
  const designer = new Designer(author);
  const { builder } = designer;

  await test.step('a power, typed into a plain attack, takes at most 60 keys and 6 clicks', async () => {
    await designer.create('Attack', 'Calm');
    await designer.click(designer.button('Remove this line'));
    await designer.addLine('at the start of each turn gain 3 block');
    await designer.click(builder.getByTitle('Classification', { exact: true }));
    await designer.choose('ef');
    await designer.click(designer.button('+ Card type'));
    await designer.choose('pow');
    await designer.press('Ctrl+S');
    await expect(author.card(/^Calm,.*start of (each|your) turn, gain 3 Defense/)).toBeVisible();
    await expect
      .poll(() => author.savedJson('my-changes/cards/calm.json'))
      .toMatchObject({ Targets: 'NoTarget', CardType: 'TYPE_POWER', Components: [{ Type: 'Lasting' }] });
    expect(designer.keys).toBeLessThanOrEqual(60);
    expect(designer.clicks).toBeLessThanOrEqual(6);
  });

  await test.step('an if/else card, whose lines are dragged and moved by keys', async () => {
    await designer.create('Attack', 'Feint');
    await designer.addLine('if the target is weak draw two');
    await designer.addLine('gain 4 block', builder.getByRole('combobox', { name: 'Add a line to Otherwise' }));
    const branches = 'If the target is Enfeebled, draw 2 cards. Otherwise, gain 4 Defense';
    await expect(author.card(new RegExp(`^Feint,.*Deal 7 damage. ${branches}`))).toBeVisible();
    const handle = designer.button('This line', designer.sentence('Deal'));
    await handle.dragTo(builder.getByRole('combobox', { name: 'Add a line', exact: true }));
    await expect(author.card(new RegExp(`^Feint,.*${branches}.*eal 7 `))).toBeVisible();
    await expect(handle).toBeFocused();
    await designer.press('Alt+ArrowRight');
    await expect(author.card(/^Feint,.*draw 2 cards.*deal 7 damage. Otherwise/)).toBeVisible();
  });

  await test.step('both views show one text, with one history', async () => {
    await author.click('Both');
    await author.replace(': 4', ': 9');
    await expect(designer.sentence('Gain 9')).toBeVisible();
    await designer.setNumber(designer.button('9'), 25);
    await expect(author.text).toContainText('25');
    await designer.press('Ctrl+Z');
    await expect(designer.sentence('Gain 9')).toBeVisible();
    await expect(author.text).not.toContainText('25');
    await author.click('Builder');
    await author.save();
  });

  await test.step('an enemy gets a move for its second phase', async () => {
    await designer.create('Enemy with phases', 'Moth King');
    await designer.click(designer.button('+ Add move'));
    const move = builder.getByRole('group', { name: 'Move 4' });
    await expect(move.getByRole('textbox', { name: 'Name' })).toBeFocused();
    await designer.type('Dust');
    await designer.addLine('apply 2 weak', move.getByRole('combobox'));
    await designer.click(designer.button('+ Condition', move));
    await designer.choose('it is below half');
    await expect(author.preview).toContainText(/Dust.*2 Enfeebled.*below half health|Dust.*below half.*2 Enfeebled/);
    await author.save();
    await author.press('Ctrl+P');
    await author.answer('moth king encounter');
    await designer.setNumber(builder.getByRole('textbox', { name: 'Weight' }), 1_000_000);
    await author.save();
  });

  await test.step('a class gets both cards for its deck', async () => {
    await designer.create('Class', 'Usher');
    await designer.click(designer.button('+ Add card'));
    await designer.choose('calm');
    await designer.setNumber(builder.getByRole('textbox', { name: 'Copies of Calm' }), 4);
    await designer.click(designer.button('+ Add card'));
    await designer.choose('feint');
    for (const name of ['Strike', 'Guard', 'Flourish']) await designer.click(designer.button(`Remove Usher ${name}`));
    await expect(builder).toContainText('5 cards');
    await author.save();
  });

  await test.step('the class meets the enemy in a run, and the power works', async () => {
    await click(game, 'New run');
    await click(game, 'Usher');
    await click(game, 'Raise the curtain');
    const option = game.getByRole('button', { name: /Walk on/ });
    const onward = game.getByRole('button', { name: /^(Continue|Next|Skip)/ }).first();
    await expect(async () => {
      if (!(await option.isVisible())) await onward.click({ timeout: 1000 });
      await expect(option).toBeVisible({ timeout: 500 });
    }).toPass({ timeout: 20_000 });
    await option.click();
    await click(screen(game, 'Event'), 'Continue');
    await click(game, /^Fight, scene 1/);
    await expect(enemiesOf(game, /^Moth King, 36 of 36/)).toBeVisible();
    await expect(handOf(game, /^Feint/)).toHaveCount(1);
    await expect(handOf(game, /^Calm/)).toHaveCount(4);
    await handOf(game, /^Calm/).last().focus();
    await expect(async () => {
      await game.keyboard.press('Enter');
      await expect(handOf(game, /^Calm/)).toHaveCount(3, { timeout: 2000 });
    }).toPass({ timeout: 20_000 });
    await click(game, 'End turn');
    await expect(game.getByRole('button', { name: /^Usher,.* 3 physical Defense/ })).toBeVisible();
  });
});

test('an author whose tabs were stored without a view keeps the JSON, until they switch', async ({ launch }) => {
  const app = await launch({
    emptyBase: true,
    base: { 'jab.json': { ID: 'JAB', Name: 'Jab', Cost: 1, Targets: 'Self', Components: [] } },
  });
  const stored = join(app.home, 'editor.json');
  writeFiles(app.home, {
    'editor.json': { version: 1, tabs: [{ pack: app.base, file: 'jab.json', offset: 0 }], active: 0 },
  });
  await app.game.getByRole('button', { name: 'New run' }).waitFor();
  await app.game.keyboard.press('F2');
  const author = await Author.at(app);
  await expect(author.text).toContainText('Jab');
  await expect(author.page.getByRole('button', { name: 'JSON', pressed: true })).toBeVisible();
  await author.press('Ctrl+B');
  await expect(author.page.getByRole('combobox', { name: 'Add a line' })).toBeFocused();
  await expect.poll(() => JSON.parse(readFileSync(stored, 'utf8')).view).toBe('builder');
});
