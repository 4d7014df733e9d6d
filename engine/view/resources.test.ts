import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { runScenario } from '../scenario/run';
import { scenarioState } from '../scenario/start';
import { carryMatchOver } from '../session/carry-over';
import { plainText } from '../spans';
import { table } from '../testing/audited-table';
import { bookWith, problemsOf } from '../testing/load';
import { bookWithProps, card, damage, defense, effect, item, modifier } from '../testing/table';
import { describeId, logLines, matchView, tooltips } from '.';

const MANA = { Kind: 'Resource', ID: 'MANA', Name: 'Mana', PerTurn: 2, Max: 5 };
const orb = (ID, Components, more = {}) => ({ Kind: 'Orb', ID, Name: ID, Components, ...more });
const SPARK = orb('SPARK', [damage(3, { Trigger: 'TurnEnd', AppliesTo: 'AllOpponents' }), defense(8)]);
const CALL = card('CALL', [{ Type: 'AddOrb', OrbID: 'SPARK' }]);
const BOLT = card('BOLT', [damage(9)], { ResourceCosts: { MANA: 2 } });
const button = (Components, more = {}) => item('HORN', [{ Type: 'Button', Name: 'Blow', Components, ...more }]);
const viewOf = ({ session }) => matchView(session.book, session.state);

describe('what is shown', () => {
  test('a resource or row appears only for a hero who has a use for it', () => {
    const shown = (DrawPile) => {
      const { resources, rows } = viewOf(table({ Hand: [], DrawPile }, MANA, SPARK, CALL, BOLT));
      return [resources.map(({ name, amount }) => [name, amount]), rows.map(({ slots }) => slots)];
    };
    expect(shown(['JAB'])).toEqual([[], []]);
    expect(shown(['BOLT'])).toEqual([[['Mana', 2]], []]);
    expect(shown(['CALL'])).toEqual([[], [3]]);
  });

  test('an orb shows the numbers that it then gives, and the forecast counts its Defense', () => {
    const rime = orb('RIME', [defense(2, { Trigger: 'TurnEnd' })]);
    const Hero = { Health: 50, Orbs: ['SPARK', 'RIME'], Effects: { FOCUS: 2 } };
    const focus = effect('FOCUS', [modifier('OrbPower', { Add: 'Stacks' })]);
    const game = table({ Hero, Hand: [], Enemies: [{ ID: 'BRUTE' }] }, SPARK, rime, focus);
    const { rows, forecast } = viewOf(game);
    expect(rows[0].orbs.map(({ number }) => number)).toEqual([5, 4]);
    expect(plainText(rows[0].orbs[0].text)).toMatch(/deal 5 damage.*gain 10 Defense/);
    expect(forecast.healthLost).toBe(6);
    expect([game.endTurn().hero.Health, game.healths]).toEqual([44, [95]]);
  });

  test('the log names a button and what it did', () => {
    const horn = button([
      { Type: 'AddOrb', OrbID: 'SPARK' },
      { Type: 'AddResource', ResourceID: 'MANA', Amount: 1 },
    ]);
    const game = table({ Hero: { Items: ['HORN'] }, Hand: [] }, horn, SPARK, MANA);
    game.attempt({ Press: 'Blow' });
    expect(logLines(game.book, game.session.state, game.events)).toEqual([
      'You use Blow.',
      'SPARK takes a slot (Horn).',
      'You gain 1 Mana (Horn).',
    ]);
  });
});

describe('rules', () => {
  test('a free play pays no resource', () => {
    const cheat = card('CHEAT', [{ Type: 'PlayCards', From: 'DrawPile' }]);
    const game = table({ Hero: { Resources: { MANA: 0 } }, Hand: ['CHEAT'], DrawPile: ['BOLT'] }, MANA, BOLT, cheat);
    expect(game.play('CHEAT').healths).toEqual([91]);
  });

  test('an orb that adds itself when set off is stopped, and never overfills its row', () => {
    const echo = orb('SPARK', [{ Type: 'AddOrb', OrbID: 'SPARK' }]);
    const game = table({ Hero: { Slots: 1, Orbs: ['SPARK'] }, Hand: ['CALL'] }, echo, CALL).play('CALL');
    expect(game.events.some(({ type }) => type === 'ChainCut')).toBe(true);
    expect(viewOf(game).rows[0].orbs.length).toBeLessThanOrEqual(1);
  });

  test('two rows fill apart', () => {
    const more = [{ Kind: 'SlotRow', ID: 'RUNES', Name: 'Rune', Slots: 1 }, orb('RUNE', [], { RowID: 'RUNES' })];
    const game = table({ Hero: { Slots: 1, Orbs: ['RUNE', 'SPARK'] }, Hand: ['CALL'] }, SPARK, CALL, ...more);
    expect(game.play('CALL').hero.Defense.Physical).toBe(8);
    expect(game.session.state.combatants[0].orbs.map(({ id }) => id)).toEqual(['RUNE', 'SPARK']);
  });

  test('a button can end the turn, and two copies count their presses apart', () => {
    const game = table({ Hero: { Items: ['HORN', 'HORN'] }, Hand: [] }, button([defense(1)]));
    expect([1, 2, 3].map(() => game.attempt({ Press: 'Blow' }))).toEqual([
      null,
      null,
      'Blow is used up for this turn.',
    ]);
    const ending = table({ Hero: { Items: ['HORN'] }, Hand: [] }, button([{ Type: 'EndTurn' }]));
    ending.attempt({ Press: 'Blow' });
    expect(ending.session.state.turn).toBe(2);
  });

  test('a match follows renamed and edited definitions', () => {
    const { book, session } = table({ Hero: { Resources: { MANA: 5 }, Orbs: ['SPARK'] }, Hand: [] }, MANA, SPARK);
    const next = bookWithProps(
      { ...MANA, ID: 'MAGIC', FormerIDs: ['MANA'], Max: 4 },
      { ...SPARK, ID: 'FLASH', FormerIDs: ['SPARK'] },
    );
    const { resources, rows } = matchView(next, carryMatchOver(session.state, book, next));
    expect([resources[0].id, resources[0].amount, rows[0].orbs[0].id]).toEqual(['MAGIC', 4, 'FLASH']);
  });

  test.each([
    [card('A', [{ Type: 'Button', Name: 'B', Components: [] }]), /Button is given by a class/],
    [orb('A', [damage(3)]), /no Target/],
    [card('A', [], { ResourceCosts: { MANNA: 1 } }), /MANNA.*MANA/],
    [button([damage(3)]), /hits the hero/],
  ])('mistake %# is reported', (definition, message) => {
    expect(problemsOf(MANA, definition).map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
  });
});

describe('examples', () => {
  const read = (name) => readFileSync(`examples/mechanics/${name}.json`, 'utf8');
  const mechanics = ['props', 'resources/50-second-resource', 'resources/51-orbs'].flatMap((name) =>
    JSON.parse(read(name)),
  );
  const book = bookWith(['content', 'examples/juggler'], ...mechanics);

  test('four kinds of orb take under 50 components, and no tooltip is over 200 characters', () => {
    const source = read('resources/51-orbs');
    const definitions = JSON.parse(source);
    expect(definitions.filter(({ Kind }) => Kind === 'Orb')).toHaveLength(4);
    expect(source.match(/"Type":/g).length).toBeLessThan(50);
    const texts = definitions.flatMap(({ Kind, ID }) => {
      if (Kind !== 'Scenario') return [describeId(book, ID).text];
      const { rows, hand } = matchView(book, scenarioState(book, book.get('Scenario', ID)));
      const shown = [...hand, ...rows, ...rows.flatMap(({ orbs }) => orbs)];
      return [...shown, ...shown.flatMap(({ text }) => tooltips(book, text))].map(({ text }) => plainText(text));
    });
    expect(texts.length).toBeGreaterThan(40);
    expect(texts.filter((text) => text.length > 200)).toEqual([]);
  });

  test('the cookbook quotes the text that its recipes get', () => {
    const page = readFileSync('docs/cookbook/resources.md', 'utf8');
    const recipes = [...page.matchAll(/```json\s([^`]+)```\s+> (.+)/g)].map(([, json, text]) => ({
      definitions: [JSON.parse(json)].flat(),
      text,
    }));
    const cooked = bookWithProps(...recipes.flatMap(({ definitions }) => definitions));
    expect(recipes).toHaveLength(6);
    for (const { definitions, text } of recipes) expect(describeId(cooked, definitions[0].ID).text).toBe(text);
  });

  test("the Juggler's scenarios pass", () => {
    const scenarios = book.all('Scenario').filter(({ ID }) => ID.startsWith('S_JUG_'));
    expect(scenarios).toHaveLength(6);
    expect(scenarios.flatMap((scenario) => runScenario(book, scenario).failures)).toEqual([]);
  });
});
