import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newCard } from '../../match/state/state';
import { libraryOf, packOf } from '../../testing/load';
import { randomPack } from '../../testing/random-content';
import { apply, bookWithProps, card, draw, effect, enemy, repeat, when } from '../../testing/table';
import { isAdjective } from '../../text/english/inflection';
import { named } from '../../text/names';
import { cardView, describeId, effectView, tooltips } from '../../view';
import { Rulebook } from '..';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 40);

/** Names are made of what grammar could be taken in by, and of anything else. */
const bait = [', ', ': ', '; ', '. ', '\n', ' and ', ' or ', 'if ', ' for each ', ' equal to ', ' twice', ' times'];
const moreBait = ['(a)', 'you', 'your deck', 'it', 'its', 'health', 'Attack', ' random ', 'Card A', 'Effect B', 'ed'];
const anyName = fc
  .array(fc.oneof(fc.constantFrom(...bait, ...moreBait), fc.string({ unit: 'binary', minLength: 1 })), {
    minLength: 1,
    maxLength: 4,
  })
  .map((pieces) => pieces.join(''));

const keywords = ['Defense', 'Energy', 'Weapon', 'Even', 'Exhaust', 'Blade', 'Charge'].map((ID) => ({
  Kind: 'Keyword',
  ID,
  Name: ID,
  Description: 'A keyword.',
}));

function textsOf(definitions) {
  const book = new Rulebook(definitions);
  return definitions.flatMap(({ Kind, ID }) => [
    tooltips(book, [[{ text: '', id: ID }]])[0].text,
    ...(Kind === 'Card' ? [cardView(book, newCard(ID, true)).text] : []),
    ...(Kind === 'Effect' ? [effectView(book, ID, 2, 'enemy').text] : []),
  ]);
}

/** Puts a mark in place of each name, and of the article or the plural that goes with it. */
const masked = (text) =>
  text
    .map((line) => line.map((span) => (span.role === 'term' && span.id ? `<${span.id}>` : span.text)).join(''))
    .join('\n')
    .replace(/\b(a)n(?= (?:non-)?<)/gi, '$1')
    .replace(/(?:(?:copies )?of )+(?=<)|(?<=>) cards/g, '');

test('renaming definitions to any strings changes only those names in any text', () => {
  let namesSeen = 0;
  const names = fc.array(anyName, { minLength: 40, maxLength: 40 });
  const property = fc.property(randomPack, names, (pack, names) => {
    const loaded = libraryOf(packOf('test', { 'test.json': [...pack, ...keywords] })).definitions;
    const definitions = loaded.filter(({ Kind }) => Kind !== 'Scenario');
    const renamed = definitions.map((definition, index) => ({ ...definition, Name: names[index] }));
    // A name that is an adjective is used as one, so it is compared with another adjective.
    const before = definitions.map((each, index) =>
      isAdjective(named(names[index])) ? { ...each, Name: 'Dazed' } : each,
    );
    const texts = textsOf(renamed);
    expect(texts.map(masked)).toEqual(textsOf(before).map(masked));
    for (const { id, text } of texts.flat(2)) {
      const name = renamed.find(({ ID }) => ID === id)?.Name;
      // Only a name of plain words may be made plural.
      if (name === undefined || /^[a-z -]+$/i.test(name)) continue;
      namesSeen++;
      expect([name, `${name}+`]).toContain(text);
    }
  });
  fc.assert(property, { seed: 6, numRuns });
  expect(namesSeen).toBeGreaterThan(500);
});

const textOf = (components, ...others) => describeId(bookWithProps(card('A', components), ...others), 'A').text;

test.each(['Poise', 'Mode: Poise', 'Smoke and Mirrors', 'Hit twice'])(
  '"%s" does not change how clauses join',
  (Name) => {
    const gain = apply('B', 1, { AppliesTo: 'Self' });
    expect(textOf([when('Energy == 0', [gain, draw(2)]), repeat(3, gain)], effect('B', [], { Name }))).toBe(
      `If you have no Energy, gain 1 ${Name} and draw 2 cards. Gain 1 ${Name} 3 times.`,
    );
  },
);

test('two effects with the same name are not taken for one', () => {
  const twins = ['B', 'C'].map((id) => effect(id, [], { Name: 'Poise' }));
  expect(textOf([apply('B', 1), apply('C', 1)], ...twins)).toBe('The target gains 1 Poise. The target gains 1 Poise.');
});

test.each([
  ['Imp', 'Summon an Imp as an enemy. Summon 2 Imps as enemies.'],
  ['Stage Wolf', 'Summon a Stage Wolf as an enemy. Summon 2 Stage Wolves as enemies.'],
  ['Man in Black', 'Summon a Man in Black as an enemy. Summon 2 of Man in Black as enemies.'],
])('the article and the plural of "%s" follow its spelling', (Name, text) => {
  const summons = [1, 2].map((Amount) => ({ Type: 'Summon', EnemyID: 'B', Amount }));
  expect(textOf(summons, enemy('B', [], { Name }))).toBe(text);
});

test.each([
  [{ Name: 'Dazed' }, 'is Dazed'],
  [{ Name: 'Speed' }, 'has Speed'],
  [{ Name: 'Frost', Adjective: 'Frozen' }, 'is Frozen'],
])('the bearer of %o %s', (fields, words) => {
  expect(textOf([when('HasEffect Target B', [draw(1)])], effect('B', [], fields))).toBe(
    `If the target ${words}, draw 1 card.`,
  );
});
