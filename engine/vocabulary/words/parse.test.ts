import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectedAt } from '../../expressions/expect';
import { ExpressionError } from '../../expressions/parse';
import { card, damage, effect, energy, table, when } from '../../testing/table';
import { dictionary, parse, words } from './index';

const given = { Hand: ['TEST', 'BLANK'], Hero: { Health: 30, Energy: 0, Effects: { 'MY-FOG': 4 } } };
const fog = effect('MY-FOG', []);

describe('an expression', () => {
  test.each([
    ['2 + 3 * 4', 14],
    ['(2 + 3) * 4', 20],
    ['20 - 5 - 3', 12],
    ['24 / 4 / 2', 3],
    ['7 / 2 * 2', 7],
    ['5 + 9 / 0 + 9 % 0', 5],
    ['17 % 5 * 2', 4],
    ['10 - -3', 13],
    ['-2 * -HandSize', 2],
    ['Health Self * 2 - MaxHealth Self / 8', 50],
    ['health SELF/3', 10],
    ['(0.1 + 0.7) * 10', 8],
    ['Min Health Self 12 + Max 1 (Turn * 3)', 15],
    ['3 * Floor (Health Self / 7)', 12],
    ['EffectStacks Self my-fog-1', 3],
    ["EffectStacks Self 'MY-FOG'-HandSize", 3],
  ])('%s is %d', (source, value) => {
    expect(table(given, fog, card('TEST', [damage(source)])).play('TEST').healths).toEqual([100 - value]);
  });

  test.each([
    ['1 < 2 or 1 > 2 and 1 > 2', true],
    ['not 1 > 2 and 1 > 2', false],
    ['not not Turn == 1', true],
    ['0.1 + 0.2 == 0.3', true],
    ['0.1 + 0.2 > 0.3', false],
    ['HasEffect Self MY-FOG AND Health Self * 2 < MaxHealth Self', true],
    ['HasEffect Target MY-FOG or Defense Self Magical != 0', false],
  ])('%s is %s', (source, holds) => {
    expect(table(given, fog, card('TEST', [when(source, [energy(1)])])).play('TEST').hero.Energy).toBe(Number(holds));
  });
});

describe('the parser', () => {
  test.each([
    ['', 0, 'The expression is empty.'],
    ['1 +', 2, 'Expected a number, a word or "(" after "+".'],
    ['(1 + 2', 0, 'This bracket is never closed.'],
    ['1 + 2)', 5, 'This bracket closes nothing.'],
    ['2 HandSize', 2, 'Expected an operator or the end of the expression, not "HandSize".'],
    ['1 + HandSze', 4, 'Unknown word "HandSze". Did you mean "HandSize"?'],
    ['Health Slef', 7, 'Expected Self or Target (write "Health who"), not "Slef". Did you mean "Self"?'],
    ['Turn = 1', 5, 'Expected an operator or the end of the expression, not "=". Did you mean "=="?'],
    ['constructor', 0, 'Unknown word "constructor".'],
    ['('.repeat(2000), 64, 'The expression is nested deeper than the limit of 64 levels.'],
    ['1'.repeat(2001), 0, 'The expression is longer than the limit of 2000 characters.'],
  ])('places the mistake in case %#', (source, start, message) => {
    expect(parse(source)).toMatchObject({ range: { start }, message: expect.stringContaining(message) });
  });

  test('names numbers that are written as in prose', () => {
    expect(parse('Health Self * 7%')).toMatchObject({ range: { start: 14, end: 16 }, suggestion: '0.07' });
    expect(parse('1,5')).toMatchObject({ range: { start: 1 }, message: expect.stringContaining('point for decimals') });
  });

  test('gives a tree or a positioned error for any string', () => {
    const piece = fc.oneof(
      fc.constantFrom(...words.keys(), 'Self', 'Target', 'Hand', '(', ')', '-', '*', '==', 'and', 'not', '1', '.', "'"),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const source = fc
      .tuple(fc.array(piece, { maxLength: 12 }), fc.constantFrom(' ', ''))
      .map(([pieces, gap]) => pieces.join(gap));
    fc.assert(
      fc.property(source, (text) => {
        const result = parse(text);
        const { start, end } = result instanceof ExpressionError ? result.range : result;
        return start >= 0 && start <= end && end <= text.length;
      }),
      { seed: 1, numRuns: 5000 },
    );
  });

  test.each([
    ['', { type: 'value' }],
    ['HandSize ', { type: 'operator' }],
    ['(1 + Hea', { type: 'value' }],
    ['1 + Health ', { type: 'choice', values: ['Self', 'Target'] }],
    ['HasEffect Self POI', { type: 'reference', kind: 'Effect' }],
    ['CountCards Hand (HasTag ', { type: 'name', of: 'tag' }],
  ])('knows what may follow "%s"', (source, expected) => {
    expect(expectedAt(dictionary, source, source.length).expected).toEqual(expected);
  });
});
