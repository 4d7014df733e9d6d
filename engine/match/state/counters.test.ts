import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cast, part } from '../../testing/audited-table';
import { counterValue, withCounter } from './counters';

const change = (fields) => part('ChangeCounter', { Name: 'Heat', AppliesTo: 'Self', ...fields });
const add = (Add, For?) => change({ Add, For });
const set = (value, For?) => change({ Set: value, For });

/** The counter now, next turn and next match. Not clamped, so that a hidden debt would show. */
const levels = (marks) =>
  [['Run', 'Match', 'Turn'], ['Run', 'Match'], ['Run']].map((periods) =>
    marks.filter(({ per }) => periods.includes(per)).reduce((sum, { value }) => sum + value, 0),
  );

test.each([
  [
    [add(3, 'Turn'), set(0)],
    [0, 0, 0],
  ],
  [
    [add(3, 'Turn'), add(-2)],
    [1, 0, 0],
  ],
  [
    [add(3), add(-2, 'Run')],
    [1, 1, 0],
  ],
  [
    [add(3), add(-5, 'Turn')],
    [0, 3, 0],
  ],
  [
    [add(5), add(3, 'Turn'), set(4)],
    [4, 4, 0],
  ],
  [
    [add(3, 'Run'), set(0)],
    [0, 0, 0],
  ],
  [
    [add(3, 'Run'), add(2), add(-3)],
    [2, 2, 2],
  ],
  [
    [add(3, 'Run'), set(0, 'Match')],
    [0, 0, 3],
  ],
])('%j leaves %j now, next turn and next match', (components, expected) => {
  expect(levels(cast(components).session.state.combatants[0].marks)).toEqual(expected);
});

test('whatever periods are mixed, a change does what it says now and leaves no debt', () => {
  const period = fc.constantFrom('Turn', 'Match', 'Run', undefined);
  const property = fc.property(fc.array(fc.tuple(period, fc.integer({ min: -5, max: 5 }))), (changes) => {
    let marks = [];
    for (const [per, amount] of changes) {
      const expected = Math.max(0, counterValue(marks, 'heat') + amount);
      marks = withCounter({}, marks, 'heat', per, (old) => old + amount);
      expect(counterValue(marks, 'heat')).toBe(expected);
      expect(Math.min(...levels(marks))).toBeGreaterThanOrEqual(0);
    }
  });
  fc.assert(property, { seed: 1 });
});
