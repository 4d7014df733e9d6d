import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newCard } from '../../match/state/state';
import { componentsOfLine } from '../../spans';
import { bookOf } from '../../testing/load';
import { randomPack } from '../../testing/random-content';
import {
  apply,
  bookWithProps,
  card,
  damage,
  defense,
  draw,
  ENFEEBLED,
  EXPOSED,
  effect,
  enemy,
  item,
  repeat,
  when,
} from '../../testing/table';
import { contains } from '../../text/search';
import { cardView, enemyView, tooltips } from '../../view';
import { componentSpecs } from '../../vocabulary/components';
import { nodesOf } from '../nodes';
import { contextOf } from './holders';
import { rulesIn } from './rules';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 40);

const textOf = (book, id) => tooltips(book, [[{ text: '', id }]])[0].text;
const textOfNew = (definition, ...others) => textOf(bookWithProps(definition, ...others), definition.ID);

/** The words that came from a field, with its path. */
const fieldsIn = (text) =>
  text
    .flat()
    .filter(({ source }) => typeof source.path.at(-1) === 'string')
    .map(({ text, source }) => `${source.path.slice(1).join('/')}=${text.trim()}`);

const linesIn = (text) => text.map((line) => componentsOfLine(line).map((path) => path.join('/')));

test('a number, a target, an effect and a condition each know their field', () => {
  const inner = [apply(EXPOSED, 2, { AppliesTo: 'RandomOpponent' })];
  expect(fieldsIn(textOfNew(card('A', [draw(1), when('Energy == 0', inner)])))).toEqual([
    '0/Amount=1',
    '1/Condition=you have no',
    '1/Condition=Energy',
    '1/Conditional/0/Amount=2',
    '1/Conditional/0/EffectID=Exposed',
    '1/Conditional/0/AppliesTo=a random enemy',
  ]);
});

test('a formula is one field, wherever its words stand', () => {
  const hit = damage('2 * HandSize', { AppliesTo: 'AllOpponents', DamageType: 'Magical' });
  expect(fieldsIn(textOfNew(card('A', [hit])))).toEqual([
    '0/Amount=2',
    '0/DamageType=magical damage',
    '0/AppliesTo=all enemies',
    '0/Amount=for each other card in your hand',
  ]);
});

test("a trigger's words know its fields", () => {
  const fan = item('A', [draw(1, { Trigger: 'CardPlay', When: 'CardIs Attack', Every: 3 })]);
  expect(fieldsIn(textOfNew(fan))).toEqual([
    '0/Trigger=Every',
    '0/Every=third',
    '0/Trigger=time you play an',
    '0/When=Attack',
    '0/Amount=1',
  ]);
});

test('an upgraded number comes from the upgrade, and a move from its place in the enemy', () => {
  const book = bookWithProps(card('A', [draw(1, { Upgrade: { Amount: 2 } })]), enemy('B', [draw(3)]));
  expect(fieldsIn(cardView(book, newCard('A', true)).text)).toEqual(['0/Upgrade/Amount=2']);
  expect(linesIn(enemyView(book, 'B').moves[0].text)).toEqual([['Moves/0/Components/0']]);
});

test('the words of a spelled-out effect belong to the field that names it', () => {
  const later = effect('B', [draw('2 * Stacks', { Trigger: 'TurnStart' })], {
    DecayBy: 'All',
    Decay: 'TurnStart',
    SpellOut: true,
  });
  const text = textOfNew(card('A', [apply('B', 1, { AppliesTo: 'Self' })]), later);
  expect(fieldsIn(text)).toEqual(['0/EffectID=Next turn, draw', '0/EffectID=2', '0/EffectID=cards']);
});

test('a line knows all the components that it came from, also where they share words or have none', () => {
  const toAll = { AppliesTo: 'AllOpponents' };
  const components = [
    { Type: 'Exhaust' },
    ...Array(3).fill({ Type: 'Weapon' }),
    apply(EXPOSED, 1, toAll),
    apply(ENFEEBLED, 1, toAll),
    repeat(1, damage(2)),
    when('Turn == 1', [draw(1)], [draw(2)]),
    draw(1, { Trigger: 'Discard' }),
    defense(1, { Trigger: 'Discard' }),
  ];
  const expected = [[1, 2, 3], [4, 5], [6], [7], [7], [8, 9], [0]];
  expect(linesIn(textOfNew(card('A', components)))).toEqual(
    expected.map((line) => line.map((at) => `Components/${at}`)),
  );
});

const holdersIn = (pack) => pack.filter(({ Kind }) => ['Card', 'Item', 'Effect'].includes(Kind));
const valueAt = (definition, path) => path.reduce((value, key) => value?.[key], definition);

test('every span of a component points to it, or to a field that it can have', () => {
  let checked = 0;
  const property = fc.property(randomPack, (pack) => {
    const book = bookOf(...pack);
    for (const definition of holdersIn(pack)) {
      const withType = { ...definition, CardType: book.get('CardType', 'TYPE_A').Components };
      for (const line of textOf(book, definition.ID)) {
        if (componentsOfLine(line).length === 0) {
          expect(line.map(({ text }) => text).join('')).toMatch(
            /^(?:Does nothing|Drops|Then this|Can go below|Replaces any other)/,
          );
          continue;
        }
        for (const { source } of line) {
          const [component] = source.components;
          const { topLevelFields } = componentSpecs.get(valueAt(withType, component).Type);
          expect(source.path.slice(0, component.length)).toEqual(component);
          expect([undefined, ...Object.keys(topLevelFields)]).toContain(source.path[component.length]);
          checked++;
        }
      }
    }
  });
  fc.assert(property, { seed: 7, numRuns });
  expect(checked).toBeGreaterThan(1000);
});

/** The fixed words in a part of a clause. */
const wordsOf = (part) =>
  part.kind === 'name'
    ? []
    : Object.values(part)
        .flat(9)
        .filter((value) => typeof value === 'string');

test('components leave punctuation and "you" to the grammar', () => {
  const property = fc.property(randomPack, (pack) => {
    const book = bookOf(...pack);
    const found = [];
    for (const { Kind, ID } of holdersIn(pack)) {
      const nodes = nodesOf(book.get(Kind, ID).Components, ['Components'], false);
      for (const { clause } of rulesIn(contextOf(book, Kind, ID, 'hero'), nodes))
        contains(clause, (part) => found.push(...wordsOf(part)) < 0);
    }
    expect(found.length).toBeGreaterThan(0);
    expect(found.filter((words) => /[,:;.()]|\byour?\b/.test(words))).toEqual([]);
  });
  fc.assert(property, { seed: 8, numRuns });
});
