import type { ExpressionDefinition } from '../kinds/own/words';
import type { TextRange } from '../schema/problems';
import type { Need } from './scope';

export type Parameter =
  | { type: 'who' }
  | { type: 'choice'; values: readonly string[]; label?: string }
  | { type: 'reference'; kind: string }
  | { type: 'name'; of: 'tag' | 'counter' | 'group' }
  | { type: 'number' }
  | { type: 'condition' }
  | { type: 'cardTest' };

export const choicesOf = (parameter: Parameter): readonly string[] | undefined =>
  parameter.type === 'who' ? ['Self', 'Target'] : parameter.type === 'choice' ? parameter.values : undefined;

/** All that the parser knows of a word. The layers above add its meaning and its text. */
export interface WordSyntax {
  name: string;
  args: readonly Parameter[];
  /** How it is written, as in "Health who". */
  signature: string;
  result: 'number' | 'condition';
  needs?: Need;
  /** The definition of a word that a mod made. */
  own?: ExpressionDefinition;
}

export type Arithmetic = '+' | '-' | '*' | '/' | '%';
export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type Operator = Arithmetic | Comparison | 'and' | 'or';

/** An argument that is not an expression: a combatant, an ID, or one of a word's fixed choices. */
export interface Name extends TextRange {
  type: 'name';
  text: string;
}

export interface Word<W = WordSyntax> extends TextRange {
  type: 'word';
  word: W;
  args: readonly (Name | Expression<W>)[];
}

export interface Binary<W = WordSyntax> extends TextRange {
  type: 'binary';
  operator: Operator;
  left: Expression<W>;
  right: Expression<W>;
}

export type Expression<W = WordSyntax> =
  | (TextRange & { type: 'number'; value: number })
  | (TextRange & { type: 'negate' | 'not'; operand: Expression<W> })
  | Word<W>
  | Binary<W>;

export const COMPARISONS: readonly string[] = ['==', '!=', '<', '<=', '>', '>='];

export const isComparison = (operator: Operator): operator is Comparison => COMPARISONS.includes(operator);

export function typeOf(expression: Expression): 'number' | 'condition' {
  if (expression.type === 'word') return expression.word.result;
  if (expression.type !== 'binary') return expression.type === 'not' ? 'condition' : 'number';
  const { operator } = expression;
  return operator === 'and' || operator === 'or' || isComparison(operator) ? 'condition' : 'number';
}

/** Every word in an expression. With `outerOnly`, not those in another word's test of each card. */
export function wordsIn<W extends WordSyntax>(expression: Expression<W> | Name, outerOnly = false): Word<W>[] {
  if (expression.type === 'binary')
    return [...wordsIn(expression.left, outerOnly), ...wordsIn(expression.right, outerOnly)];
  if (expression.type === 'negate' || expression.type === 'not') return wordsIn(expression.operand, outerOnly);
  if (expression.type !== 'word') return [];
  const args = expression.args.filter((_, index) => !outerOnly || expression.word.args[index]?.type !== 'cardTest');
  return [expression, ...args.flatMap((arg) => wordsIn(arg, outerOnly))];
}

export const mentionsTarget = (expression: Expression): boolean =>
  wordsIn(expression).some(({ word, args }) =>
    args.some((arg, index) => word.args[index]?.type === 'who' && (arg as Name).text === 'Target'),
  );

/** Whether it asks about the card in question. A word's own test of each card, as in `CountCards`, does not. */
export const mentionsCard = (expression: Expression): boolean =>
  wordsIn(expression, true).some(({ word }) => word.needs === 'Card');

/** The parts of `a and b and c`, or of a chain of `or`. */
export const partsOf = <W>(expression: Expression<W>, operator: 'and' | 'or'): Expression<W>[] =>
  expression.type === 'binary' && expression.operator === operator
    ? [...partsOf(expression.left, operator), ...partsOf(expression.right, operator)]
    : [expression];
