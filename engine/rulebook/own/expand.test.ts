import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { MatchCommand } from '../../match/commands';
import { scenarioState } from '../../scenario/start';
import { Session } from '../../session';
import { matchGame } from '../../session/match-game';
import { plainText } from '../../spans';
import { bookOf } from '../../testing/load';
import { randomPack } from '../../testing/random-content';
import { describeId, matchView, tooltips } from '../../view';
import { componentSpecs } from '../../vocabulary/components';
import { triggerFields } from '../../vocabulary/components/trigger-fields';
import { compileCopy } from '../copies/compile-copy';
import { cardText } from '../describe/holders';

const PARAMETERS = {
  expression: ({ result }) => ({ Type: result === 'number' ? 'Number' : 'Condition' }),
  reference: ({ kind }) => ['Card', 'Effect', 'Item', 'Enemy'].includes(kind) && { Type: kind },
  components: ({ holder }) => !holder && { Type: 'Components' },
  boolean: () => ({ Type: 'Flag' }),
  word: () => ({ Type: 'Word' }),
  number: ({ whole, min, max }) => whole && { Type: 'Whole', Min: min, Max: max },
  enum: ({ values }) => ({ Type: 'Choice', Choices: values }),
};

/** The pack with its components moved into definitions, their fields made parameters and their formulas made words. */
function withOwnWords(pack) {
  const added = [];
  const define = (Kind, fields) => {
    const ID = `Own${added.length}`;
    added.push({ Kind, ID, Name: ID, SpellOut: added.length % 3 === 0, ...fields });
    return ID;
  };
  const useOf = (component) => {
    const spec = componentSpecs.get(component.Type);
    const [Parameters, body, use] = [{}, {}, {}];
    for (const [name, value] of Object.entries(component)) {
      const shape = spec.fields[name]?.shape;
      const parameter = shape && PARAMETERS[shape.type]?.(shape);
      // An amount that only makes sense inside the body can't be the number that listeners get.
      const isNumber = parameter?.Type === 'Number';
      if (parameter && (!isNumber || name === spec.roles.amount || spec.install)) {
        Parameters[`The${name}`] = parameter;
        body[name] = `$The${name}`;
        use[`The${name}`] =
          shape.type === 'expression' && typeof value === 'string' ? define('Expression', { Value: value }) : value;
      } else if (spec.run && (name in triggerFields || (name === 'Upgrade' && typeof value === 'string')))
        use[name] = value;
      else body[name] = value;
    }
    return { Type: define('Component', { Parameters, Components: [body] }), ...use };
  };
  const converted = (holder) => ({
    ...holder,
    ...(holder.Components && { Components: holder.Components.map(useOf) }),
    ...(holder.Moves && { Moves: holder.Moves.map(converted) }),
  });
  return [...pack.map(converted), ...added];
}

function commandFrom({ state, choice }, roll: number): MatchCommand {
  if (choice)
    return {
      type: 'Choose',
      picks: Array.from({ length: choice.min }, (_, index) => (roll + index) % choice.options.length),
    };
  if (state.turn === 0) return { type: 'Begin' };
  const target = 1 + ((roll >> 4) % (state.combatants.length - 1));
  if (roll % 4 === 0 || state.hand.length === 0) return { type: 'EndTurn' };
  return { type: 'Play', card: state.hand[(roll >> 8) % state.hand.length], target };
}

/** Lasting effects, and added or struck lines, keep components and their places, which are meant to differ. */
const withoutSources = (state) =>
  JSON.parse(
    JSON.stringify(state, (key, value) =>
      ['path', 'component', 'add', 'strike', 'before'].includes(key) ? undefined : value,
    ),
  );

test('a pack with its own components and words plays like the same pack written out', () => {
  const rolls = fc.noShrink(fc.array(fc.noBias(fc.nat()), { minLength: 20, maxLength: 20 }));
  const property = fc.property(randomPack, rolls, (pack, rolls) => {
    const books = [bookOf(...pack), bookOf(...withOwnWords(pack))];
    const [plain, own] = books.map(
      (book) => new Session(matchGame, book, scenarioState(book, book.get('Scenario', 'MATCH'))),
    );
    for (const roll of rolls) {
      if (plain.state.outcome !== 'Ongoing') break;
      const command = commandFrom(plain, roll);
      // A use is one more step, so an endless chain is cut at another point.
      if (plain.send(command).events.some(({ type }) => type === 'ChainCut')) break;
      own.send(command);
      expect(withoutSources(own.state)).toEqual(withoutSources(plain.state));
    }
    const texts = matchView(books[1], own.state).hand.flatMap(({ text }) => [
      text,
      ...tooltips(books[1], text).map((tip) => tip.text),
    ]);
    const described = [...books[1].all('Component'), ...books[1].all('Expression')].map(
      ({ ID }) => describeId(books[1], ID).text,
    );
    expect([...texts.map(plainText), ...described].join(' ')).not.toMatch(/undefined|NaN|\$|\[object/);
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 10) });
}, 120_000);

const smite = {
  Kind: 'Component',
  ID: 'Smite',
  Name: 'Smite',
  SpellOut: true,
  Parameters: { Amount: { Type: 'Number' } },
  Components: [{ Type: 'Damage', Amount: '2 * $Amount' }],
};
const card = {
  ID: 'C',
  Name: 'C',
  Cost: 1,
  Targets: 'SingleOpponent',
  Upgrade: { Levels: 5 },
  Components: [{ Type: 'Smite', Amount: 3, Upgrade: { Amount: 5 } }],
};

test('an argument grows with each level of upgrade', () => {
  const book = bookOf(smite, card);
  expect(plainText(cardText(book, compileCopy(book.rules, 'C', 3, undefined, [])))).toBe('Deal 18 damage.');
});

test('a line on one copy of a card may use an own component, and is idle without it', () => {
  const edits = [{ add: [{ Type: 'Smite', Amount: 4 }] }];
  const plain = { ...card, Components: [{ Type: 'DrawCard', Amount: 1 }] };
  const book = bookOf(smite, plain);
  expect(plainText(cardText(book, compileCopy(book.rules, 'C', 0, undefined, edits)))).toBe(
    'Draw 1 card. Deal 8 damage.',
  );
  expect(compileCopy(bookOf(plain).rules, 'C', 0, undefined, edits).own.idle).toHaveLength(1);
});
