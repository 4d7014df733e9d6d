import { roundDown } from '../../match/numbers';
import { t } from '../../text/phrase';
import { limited, sumOf, sumText } from '../../text/quantities';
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
    say: ([a, b], voice) => limited(voice, a, b, Math.min, 'at most', 'lesser'),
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
    say: ([a, b], voice) => limited(voice, a, b, Math.max, 'at least', 'greater'),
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
    say: ([value], voice) => {
      const sum = sumOf(voice, value);
      const name = t`${sumText(sum)}, rounded down`;
      if (sum.terms.length === 0) return { name, value: roundDown(sum.constant) };
      const { quantity, factor } = (sum.constant === 0 && sum.terms.length === 1 && sum.terms[0]) || {};
      const size = factor ? Math.round(1e6 / factor) / 1e6 : 0;
      return quantity?.each && Number.isInteger(size) && size > 1
        ? { name, each: quantity.each, every: size }
        : { name };
    },
  }),
];
