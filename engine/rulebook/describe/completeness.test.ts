/**
 * Whatever changes behaviour changes the text. One field of a definition is changed. If its text stays the same, seeded
 * matches with the old and the new definition must go the same way. `PROPERTY_RUNS` sets how much is tried.
 */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PILES } from '../../match/state/pile-names';
import { scenarioState } from '../../scenario/start';
import { Session } from '../../session';
import { matchGame } from '../../session/match-game';
import { plainText } from '../../spans';
import { bookOf, libraryOf, packAt, packOf } from '../../testing/load';
import { isValid, mutationsOf } from '../../testing/mutations';
import { randomPack } from '../../testing/random-content';
import { describeId, effectView } from '../../view';
import { Rulebook } from '..';

const runs = Number(process.env.PROPERTY_RUNS ?? 40);
const HOLDERS = ['Card', 'Item', 'Effect', 'Enemy', 'Class'] as const;
const TURNS = 5;

/** Counters and the streams of chance are left out: they matter only by what they lead to. */
const visible = (state) => [
  state.combatants.map(({ health, maxHealth, physicalDefense, magicalDefense, effects, items, move }) => [
    [health, maxHealth, physicalDefense, magicalDefense, move, items.length],
    effects.map(({ id, stacks }) => [id, stacks]),
  ]),
  PILES.map((pile) => state[pile].map((card) => state.cards[card].id)),
  [state.energy, state.gold, state.outcome],
];

/** Uses every item and plays every card that it can, and picks as much as each choice allows. */
function playOf(book, scenario): string {
  const session = new Session(matchGame, book, scenarioState(book, book.get('Scenario', scenario)));
  const seen = [];
  const send = (command) => {
    session.send(command);
    for (let asked = 0; session.choice && asked < 20; asked++)
      session.send({ type: 'Choose', picks: Array.from({ length: session.choice.max }, (_, index) => index) });
    seen.push(JSON.stringify(visible(session.state)));
  };
  const target = () => session.state.combatants.findIndex(({ health }, index) => index > 0 && health > 0);
  send({ type: 'Begin' });
  for (let turn = 0; turn < TURNS && session.state.outcome === 'Ongoing'; turn++) {
    for (const card of [...session.state.hand]) send({ type: 'Play', card, target: target() });
    for (const item of session.state.combatants[0].items.keys()) send({ type: 'Use', item, target: target() });
    send({ type: 'EndTurn' });
  }
  return seen.join('\n');
}

/** An effect is read as each side would see it, since a scenario can put it on either. */
function textOf(book, { Kind, ID }): string {
  if (Kind !== 'Effect') return `${describeId(book, ID).text} | ${describeId(book, ID, true).text}`;
  return (['hero', 'enemy'] as const).map((side) => plainText(effectView(book, ID, undefined, side).text)).join(' | ');
}

/** Tries every `step`th change of each definition, and returns those that the text keeps quiet about. */
function unsaidChanges(book, definitions, scenarioOf, step, tally): string[] {
  const all = [...HOLDERS, 'Keyword', 'Scenario', 'Resource', 'SlotRow', 'Orb', 'CardType'].flatMap((kind) =>
    book.all(kind),
  );
  return definitions.flatMap((original) => {
    const text = textOf(book, original);
    const others = all.filter((each) => each !== original);
    let play: string;
    return mutationsOf(original, book).flatMap(({ definition, how }) => {
      if (tally.changes++ % step !== 0 || !isValid(definition)) return [];
      const changed = new Rulebook([...others, definition]);
      if (textOf(changed, definition) !== text) return [];
      tally.played++;
      play ??= playOf(book, scenarioOf(original));
      return playOf(changed, scenarioOf(original)) === play ? [] : [`${original.ID}, ${how}: ${text}`];
    });
  });
}

const timeout = 3000 * runs;

test('in random content, whatever changes behaviour changes the text', { timeout }, () => {
  const tally = { changes: 0, played: 0 };
  const unsaid = fc.sample(randomPack, { seed: 6, numRuns: Math.ceil(runs / 4) }).flatMap((pack) => {
    const book = bookOf(...pack);
    return unsaidChanges(
      book,
      HOLDERS.flatMap((kind) => book.all(kind)),
      () => 'MATCH',
      7,
      tally,
    );
  });
  expect(unsaid).toEqual([]);
  expect(tally.played).toBeGreaterThan(50);
});

/** A match that brings one base definition into play. */
function scenarioFor({ Kind, ID, MaxStacks = 3 }) {
  const only = (kind, value) => (Kind === kind ? value : {});
  const cards = ['B_GRIT', 'R_PALM', 'N_LUNGE', 'M_STRIKE_A_LIGHT', 'B_OVERACT', 'R_TRIP', 'C_SPLINTER', 'M_GAUZE'];
  const effects = only('Effect', { Effects: { [ID]: Math.min(3, MaxStacks) } });
  const Given = {
    Seed: 1,
    Hero: { Class: Kind === 'Class' ? ID : 'Rogue', ...effects, ...only('Item', { Items: [ID] }) },
    Deck: [...cards, ...(Kind === 'Card' ? [ID, ID, { ID, Upgraded: true }] : [])],
    Enemies: [{ ID: Kind === 'Enemy' ? ID : 'MOOR_WOLF', ...effects }, { ID: 'HEDGE_WITCH' }],
  };
  return { Kind: 'Scenario', ID: `WITH_${ID}`, Given };
}

test('in the base game, whatever changes behaviour changes the text', { timeout }, () => {
  const base = packAt('content');
  const isHolder = ({ Kind }) => HOLDERS.includes(Kind);
  const scenarios = [...libraryOf(base).definitions].filter(isHolder).map(scenarioFor);
  const book = new Rulebook(libraryOf(base, packOf('trials', { 'trials.json': scenarios })).definitions);
  const tally = { changes: 0, played: 0 };
  const definitions = HOLDERS.flatMap((kind) => book.all(kind));
  expect(unsaidChanges(book, definitions, ({ ID }) => `WITH_${ID}`, Math.ceil(1600 / runs), tally)).toEqual([]);
  expect(tally.played).toBeGreaterThan(10);
});
