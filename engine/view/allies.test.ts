import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { recordScenario } from '../scenario/record';
import { runScenario } from '../scenario/run';
import { plainText } from '../spans';
import { table } from '../testing/audited-table';
import { bookWith, problemsOf } from '../testing/load';
import { bookWithProps, card, damage, enemy, item, MIGHT, modifier } from '../testing/table';
import { describeId, matchView } from '.';

const DOG = enemy('DOG', [damage(4)], { Side: 'Hero', Health: 8 });
const WALL = enemy('WALL', [], { Side: 'Hero', Health: 8, Guards: true });
const CALL = card('CALL', [{ Type: 'SummonAlly', AllyID: 'DOG' }], { Targets: 'NoTarget' });
const viewOf = ({ session }) => matchView(session.book, session.state);
const allyHealths = ({ now }) => now.Allies.map(({ Health }) => Health);

test('the forecast and the intents count what allies do first', () => {
  const Enemies = [{ ID: 'BRUTE', Health: 4 }, { ID: 'BRUTE' }, { ID: 'BRUTE' }];
  const game = table({ Enemies, Allies: [{ ID: 'DOG' }, { ID: 'WALL' }] }, DOG, WALL);
  const { forecast, combatants } = viewOf(game);
  expect(forecast).toMatchObject({ incoming: 10, healthLost: 10 });
  expect(combatants[1].intent.stopped).toBe('gone');
  expect(plainText(combatants[2].intent.text)).toBe('Deals 10 damage. It will hit Wall.');
  expect(combatants[4]).toMatchObject({ side: 'ally', intent: { hits: [{ amount: 4, times: 1 }] } });
  expect(game.endTurn().hero.Health).toBe(70);
});

test('a blow to the whole side hits each once, and its text no longer says "you"', () => {
  const STORM = enemy('STORM', [damage(3, { AppliesTo: 'AllOpponents' })]);
  const game = table({ Enemies: [{ ID: 'STORM' }], Allies: [{ ID: 'WALL' }] }, STORM, WALL).endTurn();
  expect([game.hero.Health, ...allyHealths(game)]).toEqual([77, 5]);
  expect(describeId(game.book, 'STORM').text).toBe('Move: Deals 3 damage to all opponents.');
  expect(describeId(bookWithProps(STORM), 'STORM').text).toBe('Move: Deals 3 damage.');
});

test("an enemy's rules about you leave allies out, and the hero's aura reaches them", () => {
  const Components = [
    modifier('DamageDealt', { Of: 'Opponents', Add: -2 }),
    damage(1, { Trigger: 'TurnEnd', Of: 'Opponents' }),
  ];
  const DRUM = item('DRUM', [modifier('DamageDealt', { Of: 'Allies', Add: 1 })]);
  const given = { Hero: { Items: ['DRUM'] }, Enemies: [{ ID: 'HEX' }], Allies: [{ ID: 'DOG' }] };
  const game = table(given, enemy('HEX', [], { Components }), DRUM, DOG).endTurn();
  expect([game.hero.Health, ...allyHealths(game), ...game.healths]).toEqual([79, 8, 95]);
});

test('Summon still brings an enemy, which a recorded scenario aims at past the ally', () => {
  const LURE = card('LURE', [{ Type: 'Summon', EnemyID: 'DOG' }], { Targets: 'NoTarget' });
  const game = table({ Hand: ['CALL', 'LURE', 'JAB'] }, DOG, CALL, LURE);
  const start = game.session.state;
  game.play('CALL').play('LURE').play('JAB', 1);
  expect([game.healths, allyHealths(game)]).toEqual([[100, 2], [8]]);
  expect(plainText(viewOf(game).combatants[3].intent.text)).toBe('Deals 4 damage.');
  const commands = [0, 1, 2].map((index) => ({ type: 'Play', card: index, ...(index === 2 && { target: 3 }) }));
  expect(recordScenario(game.book, 'AGAIN', start, commands).When.at(-1)).toEqual({ Play: 'JAB', Target: 1 });
});

test('an attack is refused on an ally, and undo takes a summon back', () => {
  const game = table({ Hand: ['CALL', 'JAB'] }, DOG, CALL).play('CALL');
  expect(game.session.send({ type: 'Play', card: 1, target: 2 }).refusal).toBe('It must be aimed at an enemy.');
  game.session.undo();
  expect(game.now.Allies).toBeUndefined();
});

test("an order shows its printed number, whatever the hero's or one ally's Might", () => {
  const SIC = card('SIC', [{ Type: 'Order', Components: [damage(3)] }]);
  const Effects = { [MIGHT]: 5 };
  for (const Allies of [[], [{ ID: 'DOG', Effects }, { ID: 'DOG' }]]) {
    const { hand } = viewOf(table({ Hero: { Effects }, Hand: ['SIC'], Allies }, DOG, SIC));
    expect(plainText(hand[0].text)).toBe('Each ally deals 3 damage.');
  }
});

test('an enemy that waits shows its count and its move, and adds nothing to the forecast', () => {
  const Components = [{ Type: 'MakeMove', Trigger: 'CardPlay', Of: 'Opponents', Every: 4 }];
  const CLOCK = enemy('CLOCK', [damage(7)], { Waits: true, Components });
  const { combatants, forecast } = viewOf(table({ Hand: ['JAB'], Enemies: [{ ID: 'CLOCK' }] }, CLOCK).play('JAB'));
  expect(combatants[1]).toMatchObject({
    countdowns: [{ count: 1, every: 4 }],
    intent: { stopped: 'waits', hits: [{ amount: 7 }] },
  });
  expect(forecast.incoming).toBe(0);
});

test('a move cannot set itself off again', () => {
  const game = table({ Enemies: [{ ID: 'ECHO' }] }, enemy('ECHO', [damage(2), { Type: 'MakeMove' }]));
  expect(game.endTurn().hero.Health).toBe(78);
});

test.each([
  [{ Moves: [{ Name: 'Bite', NotAfter: ['Bitte'], Components: [] }] }, 'no move named "Bitte". Did you mean "Bite"?'],
  [{ Moves: [{ Name: 'Bite', Weight: -1, Components: [] }] }, 'Weight must be at least 0.'],
  [{ Guards: true }, 'Only an ally guards.'],
])('%j is reported', (fields, message) => {
  expect(JSON.stringify(problemsOf(enemy('ODD', [], fields))).replaceAll('\\', '')).toContain(message);
});

test('the cookbook quotes the text that its recipes get', () => {
  const page = readFileSync('docs/cookbook/allies.md', 'utf8');
  const recipes = [...page.matchAll(/```json\s([^`]+)```\s+> (.+)/g)].map(([, json, text]) => ({
    definitions: [JSON.parse(json)].flat(),
    text,
  }));
  const book = bookWithProps(...recipes.flatMap(({ definitions }) => definitions));
  expect(recipes).toHaveLength(6);
  for (const { definitions, text } of recipes) expect(describeId(book, definitions[0].ID).text).toBe(text);
});

test("the Shadowmaker's scenarios pass", () => {
  const book = bookWith(['content', 'examples/shadowmaker']);
  const scenarios = book.all('Scenario').filter(({ ID }) => ID.startsWith('S_SHADE_'));
  expect(scenarios).toHaveLength(6);
  expect(scenarios.flatMap((scenario) => runScenario(book, scenario).failures)).toEqual([]);
});
