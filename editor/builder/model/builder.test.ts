import { describe, expect, test } from 'vitest';
import { kinds } from '../../../engine/kinds';
import {
  allLines,
  book,
  errorsOf,
  reading,
  schemaErrorsOf,
  subjectOf,
  subjectOfText,
  vocabulary,
} from '../testing/subjects';
import { binary, formulaOf, inEnglish, numberTree, offersOf, opposite, setFormula, treeIn } from './formulas';
import { labelOf } from './labels';
import { namesFor } from './names';
import { addComponent, append, move, planOf, remove, runsIn, setCount, setValue, unwrap, wrap } from './operations';
import { allLists, holderContext, slotOf } from './places';
import { sentenceOf } from './sentences';
import { converted, starterOf } from './starters';
import { componentSuggestions } from './suggestions';

const HIT = { Type: 'Damage', Amount: 6 };
const DRAW = { Type: 'DrawCard', Amount: 2 };
const card = (...Components) => subjectOf('Card', { Components });
const done = (subject, changes) => {
  const plan = planOf(subject, changes);
  expect(plan.refusal).toBeUndefined();
  return subject.after(plan.changes);
};
const wrapped = (subject, type) => done(subject, wrap(subject, allLines(subject)[0], vocabulary.component(type)));

describe('sentences', () => {
  test('each line is its own sentence, and its words know their fields', () => {
    const branch = {
      Type: 'Conditional',
      Condition: 'HasEffect Target T_WET',
      Conditional: [{ Type: 'Repeat', Amount: 3, Components: [{ ...HIT, AppliesTo: 'AllOpponents' }] }],
      Else: [{ Type: 'Peek', Amount: 4 }],
    };
    expect(reading(card(branch))).toEqual([
      'If [the target is Soaked|Condition]:',
      'Do this [3 times|Amount]:',
      'Deal [6|Amount] [damage|DamageType] to [all enemies|AppliesTo].',
      'Peek [4|Amount].',
    ]);
  });

  test('the upgraded sentence has the upgraded values', () => {
    expect(reading(card({ ...HIT, Upgrade: { Amount: 9 } }), true)).toEqual(['Deal [9|Amount] [damage|DamageType].']);
  });

  test('a field that has no words can still be reached', () => {
    const subject = card(HIT, { Type: 'Repeat', Amount: 1, Components: [] });
    expect(allLines(subject).map((line) => sentenceOf(subject, line).unsaid)).toEqual([['AppliesTo'], ['Amount']]);
  });

  test('lines that are wrong are shown by their names', () => {
    const subject = card({ Type: 'Dammage' }, 7, null, { Type: 'Conditional', Condition: '1 +', Conditional: 'no' });
    expect(reading(subject)).toEqual(['Dammage', 'Not a rule', 'Not a rule', 'If:']);
  });

  test('every line of the base game has words, and the builder finds no mistake in it', () => {
    for (const kind of ['Card', 'Item', 'Effect', 'Enemy', 'Class', 'Event', 'Difficulty'])
      for (const definition of book.all(kind)) {
        const subject = subjectOfText(kind, JSON.stringify(definition));
        expect(subject.mistakes, definition.ID).toEqual([]);
        expect(reading(subject).filter((line) => !/\p{L}/u.test(line) || /…|undefined/.test(line))).toEqual([]);
      }
  });

  test('names become words', () => {
    expect(['MaxInARow', 'EffectID', 'AllOpponents'].map(labelOf)).toEqual(['Max in a row', 'Effect', 'All opponents']);
  });
});

describe('operations', () => {
  test('an upgraded value is written under Upgrade, and goes when it equals the plain one', () => {
    const plain = card(HIT);
    const slot = slotOf(plain, allLines(plain)[0], 'Amount', true);
    const upgraded = done(plain, setValue(plain, slot, 9));
    expect(upgraded.written.Components).toEqual([{ ...HIT, Upgrade: { Amount: 9 } }]);
    expect(done(upgraded, setValue(upgraded, slot, 6)).text).toBe(plain.text);
  });

  test('a wrapper takes over the trigger, and gives it back', () => {
    const Components = [{ ...DRAW, Trigger: 'TurnStart', Limit: 2 }];
    const inside = wrapped(subjectOf('Item', { Components }), 'Repeat');
    expect(inside.written.Components).toEqual([
      { Type: 'Repeat', Amount: 3, Trigger: 'TurnStart', Limit: 2, Components: [DRAW] },
    ]);
    expect(done(inside, unwrap(inside, allLines(inside)[0])).written.Components).toEqual(Components);
  });

  test('a line that is made lasting gets a trigger', () => {
    expect(wrapped(card(DRAW), 'Lasting').written.Components).toEqual([
      { Type: 'Lasting', Components: [{ ...DRAW, Trigger: 'TurnStart' }] },
    ]);
  });

  test('a line on a trinket gets a trigger, and somebody to hit', () => {
    const trinket = subjectOf('Item', { Components: [] });
    expect(done(trinket, append(trinket, ['Components'], [HIT])).written.Components).toEqual([
      { ...HIT, Trigger: 'TurnStart', AppliesTo: 'RandomOpponent' },
    ]);
  });

  test('a card is aimed while it has a line that needs a target', () => {
    const calm = done(card(HIT, DRAW), remove(['Components', 0]));
    expect(calm.written.Targets).toBe('NoTarget');
    const add = (line) => done(calm, append(calm, ['Components'], [line])).written.Targets;
    expect(add({ ...HIT, AppliesTo: 'AllOpponents' })).toBe('NoTarget');
    expect(add({ Type: 'ForEach', AppliesTo: 'AllOpponents', Components: [HIT] })).toBe('NoTarget');
    expect(add({ Type: 'Repeat', Amount: 2, Components: [HIT] })).toBe('SingleOpponent');
    expect(add({ ...DRAW, Amount: 'EffectStacks Target T_WET' })).toBe('SingleOpponent');
  });

  test('a move that the game would refuse says why', () => {
    const subject = card({ Type: 'Exhaust' }, { Type: 'Repeat', Amount: 2, Components: [HIT] });
    expect(planOf(subject, move(['Components', 0], ['Components', 1, 'Components', 0])).refusal).toContain(
      'always in force',
    );
    expect(move(['Components', 1], ['Components', 1, 'Components', 0])).toEqual([]);
  });

  test('a field that names a page or a move lists them, and a free name lists nothing', () => {
    const namesIn = (subject, name, line = allLines(subject).at(-1)) => namesFor(subject, slotOf(subject, line, name));
    const enemy = subjectOf('Enemy', {
      Components: [{ Type: 'ChangeMove', Trigger: 'HealthLost', AppliesTo: 'Self', Move: 'Bite' }],
    });
    expect(namesIn(enemy, 'Move')).toEqual(['Bite', 'Cower']);
    expect(namesIn(card({ Type: 'AddTag', Tag: 'Blade' }), 'Tag')).toEqual([]);
    const event = subjectOf('Event', { Pages: [{ Name: 'Below', Text: 'Dark.', Options: [{ Name: 'Up' }] }] });
    const field = event.spec.fields.Options.shape.of.fields.Next;
    expect(namesFor(event, { name: 'Next', path: ['Options', 0, 'Next'], field })).toEqual(['Start', 'Below']);
  });

  test('a deck is counted by its runs of copies', () => {
    const subject = subjectOf('Class', { Deck: ['A', 'A', 'A', 'B'] });
    const [three, one] = runsIn(subject, ['Deck']);
    expect(subject.after(setCount(['Deck'], three, 1)).written.Deck).toEqual(['A', 'B']);
    expect(subject.after(setCount(['Deck'], one, 3)).written.Deck).toEqual(['A', 'A', 'A', 'B', 'B', 'B']);
  });

  test('a value keeps what it can in another form', () => {
    const subject = subjectOf('Enemy');
    const [one, range] = subject.spec.fields.Health.shape.options;
    expect([converted(subject, 20, range, 'Health'), converted(subject, [8, 9], one, 'Health')]).toEqual([[20, 20], 8]);
  });
});

describe('formulas', () => {
  const subject = card(HIT);

  test.each([
    '(Turn + 1) * 2',
    'Turn - (Energy - 1)',
    '-(Turn + 1)',
    'Min (Health Self) (-2) + 0.0000001',
    'not (Turn > 1 or Killed) and Ailing Self',
    "CountCards Hand (CardNamed 'MY CARD') > 0",
  ])('%s is written back as it was', (source) => expect(formulaOf(treeIn(subject, source))).toBe(source));

  test('parts are put together, and read in English', () => {
    const low = treeIn(subject, 'Health Self * 2 < MaxHealth Self');
    const english = (tree) => inEnglish(subject, tree, holderContext(subject));
    expect(english(opposite(low))).toBe('you are at or above half health');
    expect(formulaOf(binary(treeIn(subject, 'Turn + 1'), '*', numberTree(3)))).toBe('(Turn + 1) * 3');
    expect(english(treeIn(subject, 'Ailing Target'))).toBe('the target is Ailing');
  });

  test('an upgrade that only raises the number follows a change of the formula', () => {
    const changed = (Amount, upgraded, to) => {
      const before = card({ Type: 'Damage', Amount, Upgrade: { Amount: upgraded } });
      const slot = slotOf(before, allLines(before)[0], 'Amount');
      return before.after(setFormula(before, slot, treeIn(before, to))).written.Components[0].Upgrade.Amount;
    };
    expect(changed(6, 8, '6 * Turn')).toBe('8 * Turn');
    expect(changed('6 * Turn', '8 * Turn', '5 * Energy + 1')).toBe('8 * Energy + 1');
    expect(changed(6, 8, 7)).toBe(8);
    expect(changed('6 * Turn', '6 * Gold', '6 * Energy')).toBe('6 * Gold');
  });

  test("every word is offered, a mod's too", () => {
    const offers = offersOf(subject, 'condition');
    expect(new Set(offers.map(({ word }) => word))).toEqual(new Set(vocabulary.words()));
    expect(offers.filter(({ tree }) => !treeIn(subject, formulaOf(tree)))).toEqual([]);
  });
});

describe('everything that is declared', () => {
  const examples = [...kinds.keys()].map((kind) => subjectOf(kind));

  test('each component can be added somewhere, and then loads and reads as a line', () => {
    const places = examples.flatMap((subject) => allLists(subject).map((list) => ({ subject, list })));
    const homeless = vocabulary.components().filter((spec) => {
      const place = places.find(({ subject, list }) => !addComponent(subject, list, spec).refusal);
      if (!place) return true;
      const after = place.subject.after(addComponent(place.subject, place.list, spec).changes);
      expect(errorsOf(after), spec.type).toEqual([]);
      expect(reading(after).length, spec.type).toBe(reading(place.subject).length + 1);
      return false;
    });
    expect(homeless.map(({ type }) => type)).toEqual([]);
  });

  test('each field of each kind has a first value of the right shape', () => {
    for (const subject of examples)
      for (const [name, { shape }] of Object.entries(subject.spec.fields)) {
        const after = subject.after([{ type: 'set', path: [name], value: starterOf(subject, shape, name) }]);
        expect(schemaErrorsOf(after), `${subject.spec.kind} ${name}`).toEqual([]);
      }
  });

  test('only what can stand in a list is offered for it', () => {
    const names = (subject) => componentSuggestions(subject, allLists(subject)[0], 'retain').map(({ name }) => name);
    expect(names(subjectOf('Card'))[0]).toBe('Retain');
    expect(names(subjectOf('Enemy'))).not.toContain('Retain');
  });
});
