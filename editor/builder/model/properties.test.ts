/** Builds random definitions with the builder's operations alone, and has the real loader judge each step. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outline } from '../../language/outline';
import { allLines, errorsOf, subjectOf, subjectOfText, vocabulary } from '../testing/subjects';
import { binary, formulaOf, numberTree, offersOf, opposite, treeIn } from './formulas';
import { addComponent, duplicate, move, planOf, remove, setValue, step, unwrap, wrap } from './operations';
import { allLists, bodyOf, holdsLines, slotOf, valueIn } from './places';
import { textOfLine } from './sentences';
import { starterOf } from './starters';
import { isValidJson } from './subject';

/** One of the values that the field's control offers. */
function valueFor(subject, slot, pick) {
  const { shape } = slot.field;
  if (shape.type === 'enum') return pick(shape.values);
  if (shape.type === 'reference') return pick(subject.book.all(shape.kind)).ID;
  if (shape.type === 'text') return pick(['a "quote"', 'back\\slash', '// ]}', '😀']);
  if (shape.type !== 'expression') return starterOf(subject, shape, slot.name);
  const { tree } = pick(offersOf(subject, shape.result));
  const now = treeIn(subject, valueIn(subject, slot)) ?? tree;
  const trees =
    shape.result === 'number'
      ? [numberTree(pick([1, 3, 12])), binary(now, pick(['+', '-', '*']), tree)]
      : [opposite(now), binary(now, pick(['and', 'or']), tree)];
  return formulaOf(pick([tree, ...trees]));
}

function changeField(subject, line, pick) {
  const names = Object.keys(line.fields).filter((name) => name !== 'Upgrade' && !holdsLines(line.fields[name].shape));
  if (names.length === 0) return [];
  const slot = slotOf(subject, line, pick(names), subject.spec.kind === 'Card' && pick([false, true]));
  return setValue(subject, slot, valueFor(subject, slot, pick));
}

function randomPlan(subject, pick) {
  const [list, line] = [pick(allLists(subject)), pick(allLines(subject))];
  const operations = [
    () => changeField(subject, line, pick),
    () => changeField(subject, line, pick),
    () => changeField(subject, line, pick),
    () => wrap(subject, line, pick(vocabulary.components().filter(bodyOf))),
    () => unwrap(subject, line),
    () => duplicate(line.path),
    () => step(subject, line.path, pick([1, -1])),
    () => move(line.path, [...list.path, pick([0, subject.listAt(list.path).length])]),
    () => remove(line.path),
  ];
  if (!line || pick([true, false, false])) return addComponent(subject, list, pick(vocabulary.components()));
  return planOf(subject, pick(operations)());
}

const COMMENTS = ['// About it.', '/* Its rules. */'];

test('whatever the builder accepts is JSON that the game loads, with its comments', () => {
  const counts = { accepted: 0, refused: 0 };
  const kinds = fc.constantFrom('Card', 'Card', 'Item', 'Effect', 'Enemy', 'Class', 'Event');
  const steps = fc.array(fc.array(fc.nat(), { minLength: 12, maxLength: 12 }), { minLength: 8, maxLength: 16 });
  const property = fc.property(kinds, fc.boolean(), steps, (kind, isCompact, choices) => {
    const example = subjectOf(kind);
    const text = (isCompact ? JSON.stringify(example.written) : example.text)
      .replace('{', `{ ${COMMENTS[0]}\n`)
      .replace(/"(Components|Moves|Options)"/, `${COMMENTS[1]} $&`);
    let subject = subjectOfText(kind, text);
    for (const numbers of choices.map((each) => [...each])) {
      const { changes, refusal } = randomPlan(subject, (items) => items[numbers.pop() % items.length]);
      counts[refusal ? 'refused' : 'accepted']++;
      if (refusal) continue;
      subject = subject.after(changes);
      expect(isValidJson(subject.text), subject.text).toBe(true);
      expect(errorsOf(subject), subject.text).toEqual([]);
      expect(outline(subject.text).comments.map(({ start, end }) => subject.text.slice(start, end))).toEqual(COMMENTS);
    }
    for (const line of allLines(subject)) expect(textOfLine(subject, line), subject.text).toMatch(/\p{L}/u);
  });
  fc.assert(property, { numRuns: Number(process.env.PROPERTY_RUNS ?? 60), seed: 1 });
  expect(counts.accepted).toBeGreaterThan(counts.refused);
});
