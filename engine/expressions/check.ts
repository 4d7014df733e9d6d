import type { TextRange } from '../schema/problems';
import type { Dictionary } from './dictionary';
import { ExpressionError } from './parse';
import { gaining, lack, type Scope } from './scope';
import type { Name } from './syntax';
import { type Expression, isComparison, typeOf, type Word, wordsIn } from './syntax';

type ResultType = 'number' | 'condition';

export interface CheckedExpression {
  /** Only the first mistake, because the later ones tend to follow from it. */
  error?: ExpressionError;
  references: { id: string; kind: string; range: TextRange }[];
  /** The counters that it reads from its own holder. */
  counters: Name[];
}

export function checkExpression(
  dictionary: Dictionary,
  source: string,
  result: ResultType,
  scope: Scope,
): CheckedExpression {
  const expression = dictionary.parse(source);
  if (expression instanceof ExpressionError) return { error: expression, references: [], counters: [] };
  const used = wordsIn(expression);
  const counters = used.flatMap(({ word, args }) =>
    word.args[0]?.type === 'name' && word.args[0].of === 'counter' && word.needs !== 'Card' ? (args[0] as Name) : [],
  );
  const references = used.flatMap(({ word, args }) =>
    word.args.flatMap((parameter, index) => {
      const arg = args[index];
      if (parameter.type !== 'reference' || arg?.type !== 'name') return [];
      return [{ id: arg.text, kind: parameter.kind, range: { start: arg.start, end: arg.end } }];
    }),
  );
  return { error: mistakeIn(source, expression, result, scope), references, counters };
}

const at = (message: string, { start, end }: TextRange): ExpressionError =>
  new ExpressionError(message, { start, end });

function mistakeIn(
  source: string,
  expression: Expression,
  wanted: ResultType,
  scope: Scope,
): ExpressionError | undefined {
  if (typeOf(expression) !== wanted) {
    const text = source.slice(expression.start, expression.end);
    const message =
      wanted === 'number'
        ? `Expected a number, but "${text}" is a condition (true or false).`
        : `Expected a condition, but "${text}" is a number. Compare it, as in "${text} > 0".`;
    return at(message, expression);
  }
  if (expression.type === 'number') return undefined;
  if (expression.type === 'word') return mistakeInWord(source, expression, scope);
  if (expression.type !== 'binary') return mistakeIn(source, expression.operand, wanted, scope);
  const { left, right, operator } = expression;
  if (isComparison(operator) && left.type === 'binary' && isComparison(left.operator)) {
    const [first, middle, last] = [left, left.right, right].map(({ start, end }) => source.slice(start, end));
    return at(`Comparisons can't be chained. Write "${first} and ${middle} ${operator} ${last}".`, expression);
  }
  const operands = isComparison(expression.operator) ? 'number' : wanted;
  return mistakeIn(source, left, operands, scope) ?? mistakeIn(source, right, operands, scope);
}

function mistakeInWord(source: string, expression: Word, scope: Scope): ExpressionError | undefined {
  const { word, args, start } = expression;
  const name = { start, end: start + word.name.length };
  const missing = word.needs && lack(scope, word.needs, word.name);
  if (missing) return at(missing, name);
  for (const [index, arg] of args.entries()) {
    const type = word.args[index]?.type;
    if (type === 'cardTest' && scope.inCardTest)
      return at(`${word.name} can't stand inside another test of each card.`, name);
    if (arg.type !== 'name') {
      const inner = type === 'cardTest' ? { ...gaining(scope, 'Card'), inCardTest: true } : scope;
      const mistake = mistakeIn(source, arg, type === 'number' ? 'number' : 'condition', inner);
      if (mistake) return mistake;
    } else if (type === 'who' && arg.text === 'Target' && !scope.has.has('Target')) {
      return at(
        `${lack(scope, 'Target', 'Target')} Use Self, or put the component in a ForEach with an AppliesTo.`,
        arg,
      );
    }
  }
  return undefined;
}
