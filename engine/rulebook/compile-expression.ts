import type * as syntax from '../expressions/syntax';
import { type Arithmetic, type Comparison, mentionsCard } from '../expressions/syntax';
import { slack } from '../match/numbers';
import type { Rules } from '../match/rules';
import type { Activation } from '../match/runtime/activation';
import type { Combatant } from '../match/runtime/combatant';
import type { Calculation, Test } from '../match/runtime/compiled';
import type { Formula } from '../schema/shapes';
import type { WordSpec } from '../vocabulary/words';
import { treeOf } from '../vocabulary/words';

type Expression = syntax.Expression<WordSpec>;
type Word = syntax.Word<WordSpec>;

const self = (activation: Activation): Combatant => activation.owner;
const target = (activation: Activation): Combatant => activation.target;

/** -1, 0 or 1, with numbers that differ only by binary rounding counted as equal. */
const order = (a: number, b: number): number => (Math.abs(a - b) <= slack(a) ? 0 : a < b ? -1 : 1);

function remainder(a: number, b: number): number {
  const left = b === 0 ? 0 : a % b;
  return Math.abs(left) <= slack(a) || Math.abs(b) - Math.abs(left) <= slack(a) ? 0 : left;
}

const ARITHMETIC: Record<Arithmetic, (a: Calculation, b: Calculation) => Calculation> = {
  '+': (a, b) => (activation) => a(activation) + b(activation),
  '-': (a, b) => (activation) => a(activation) - b(activation),
  '*': (a, b) => (activation) => a(activation) * b(activation),
  '/': (a, b) => (activation) => {
    const divisor = b(activation);
    return order(divisor, 0) === 0 ? 0 : a(activation) / divisor;
  },
  '%': (a, b) => (activation) => remainder(a(activation), b(activation)),
};

const COMPARISONS: Record<Comparison, (a: Calculation, b: Calculation) => Test> = {
  '==': (a, b) => (activation) => order(a(activation), b(activation)) === 0,
  '!=': (a, b) => (activation) => order(a(activation), b(activation)) !== 0,
  '<': (a, b) => (activation) => order(a(activation), b(activation)) < 0,
  '<=': (a, b) => (activation) => order(a(activation), b(activation)) <= 0,
  '>': (a, b) => (activation) => order(a(activation), b(activation)) > 0,
  '>=': (a, b) => (activation) => order(a(activation), b(activation)) >= 0,
};

function compileWord({ word, args }: Word, rules: Rules): Calculation | Test {
  const compiled = args.map((arg, index) => {
    const type = word.args[index]?.type;
    if (arg.type !== 'name') return type === 'number' ? calculation(arg, rules) : test(arg, rules);
    return type !== 'who' ? arg.text : arg.text === 'Self' ? self : target;
  });
  return word.run(compiled, rules);
}

function calculation(expression: Expression, rules: Rules): Calculation {
  if (expression.type === 'word') return compileWord(expression, rules) as Calculation;
  if (expression.type === 'binary') {
    return ARITHMETIC[expression.operator as Arithmetic](
      calculation(expression.left, rules),
      calculation(expression.right, rules),
    );
  }
  if (expression.type === 'number') {
    const { value } = expression;
    return () => value;
  }
  const operand = calculation(expression.operand, rules);
  return (activation) => 0 - operand(activation);
}

/** A comparison or a word. With no card in question, neither a claim about that card nor its opposite holds. */
function claim(expression: Expression, rules: Rules, holds: boolean): Test {
  const plain =
    expression.type === 'binary'
      ? COMPARISONS[expression.operator as Comparison](
          calculation(expression.left, rules),
          calculation(expression.right, rules),
        )
      : (compileWord(expression as Word, rules) as Test);
  if (mentionsCard(expression)) return (activation) => activation.subjectCard >= 0 && plain(activation) === holds;
  return holds ? plain : (activation) => !plain(activation);
}

/** `not` is passed down to each claim as `holds`, which swaps `and` and `or` on the way. */
function test(expression: Expression, rules: Rules, holds = true): Test {
  if (expression.type === 'not') return test(expression.operand, rules, !holds);
  if (expression.type === 'word' && expression.word.isName)
    return test(expression.args.at(-1) as Expression, rules, holds);
  if (expression.type !== 'binary' || (expression.operator !== 'and' && expression.operator !== 'or'))
    return claim(expression, rules, holds);
  const [a, b] = [test(expression.left, rules, holds), test(expression.right, rules, holds)];
  return (expression.operator === 'and') === holds
    ? (activation) => a(activation) && b(activation)
    : (activation) => a(activation) || b(activation);
}

/** Both take only what the loader has checked. */
export const compileFormula = (formula: Formula, rules: Rules): Calculation => calculation(treeOf(formula), rules);

export const compileCondition = (source: string, rules: Rules): Test => test(treeOf(source), rules);
