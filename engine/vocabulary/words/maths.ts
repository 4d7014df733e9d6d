import { roundDown } from '../../match/numbers';
import { aside, sumPhrase } from '../../text/phrase';
import { extremeOf, sumOf } from '../../text/quantities';
import { isConstant, onlyTerm } from '../../text/sums';
import { number, numberWord } from './define';

export const mathsWords = [
  numberWord({
    name: 'Min',
    args: [number, number],
    summary: 'The lesser of two numbers.',
    example: 'Min (2 * HandSize) 10',
    run:
      ([a, b]) =>
      (activation) =>
        Math.min(a(activation), b(activation)),
    describe: ([a, b], context) => extremeOf(context, 'lesser', a, b),
  }),
  numberWord({
    name: 'Max',
    args: [number, number],
    summary: 'The greater of two numbers.',
    example: 'Max Energy 1',
    run:
      ([a, b]) =>
      (activation) =>
        Math.max(a(activation), b(activation)),
    describe: ([a, b], context) => extremeOf(context, 'greater', a, b),
  }),
  numberWord({
    name: 'Floor',
    args: [number],
    summary: 'A number rounded down, for rounding before the end.',
    example: '3 * Floor (MissingHealth Self / 10)',
    run:
      ([value]) =>
      (activation) =>
        roundDown(value(activation)),
    describe([value], context) {
      const sum = sumOf(context, value);
      const name = [sumPhrase(sum), aside('rounded down')];
      if (isConstant(sum)) return { name, value: roundDown(sum.constant) };
      // A quantity divided by a whole number reads "for every 3 …".
      const { quantity, factor } = onlyTerm(sum) ?? {};
      const every = factor ? Math.round(1e6 / factor) / 1e6 : 0;
      return quantity?.each && Number.isInteger(every) && every > 1 ? { name, each: quantity.each, every } : { name };
    },
  }),
];
