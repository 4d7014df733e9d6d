/** Turns an expression that gives a number into a `Sum`, and has the quantities that several words share. */
import { has, is } from './clause';
import type { Expression, TextContext, Word } from './context';
import {
  amountOf,
  aside,
  inBrackets,
  listOf,
  mass,
  type Noun,
  type Phrase,
  qualified,
  sumPhrase,
  TIMES,
  t,
} from './phrase';
import {
  added,
  constant,
  isConstant,
  isMeasureOf,
  type Measure,
  negated,
  onlyTerm,
  type Quantity,
  type Sum,
  scaled,
} from './sums';
import { possessive, type Who } from './who';

/** A word's arguments as its `describe` takes them. */
export const argumentsOf = ({ word, args }: Word, context: TextContext): unknown[] =>
  args.map((arg, index) => {
    if (arg.type !== 'name') return arg;
    return word.args[index]?.type !== 'who' ? arg.text : arg.text === 'Self' ? context.owner : context.target;
  });

const single = (quantity: Quantity): Sum =>
  quantity.value === undefined ? { constant: 0, terms: [{ factor: 1, quantity }] } : constant(quantity.value);

/** Maximum health less health has a name of its own. */
function withMissingHealth(sum: Sum): Sum {
  const most = sum.terms.find((term) => isMeasureOf(term, 'maxHealth'));
  const owner = most?.quantity.owner;
  const now = sum.terms.find((term) => isMeasureOf(term, 'health', owner));
  if (!most || !owner || now?.factor !== -most.factor) return sum;
  const others = sum.terms.filter((term) => term !== most && term !== now);
  return { ...sum, terms: [...others, { factor: most.factor, quantity: missingHealth(owner) }] };
}

const withRemark = (on: Sum, phrase: Phrase): Quantity => ({ name: [sumPhrase(on), phrase], remark: { on, phrase } });

/** An amount is rounded down, so adding 1 before halving it rounds it up. Gives any other sum back as it is. */
export function withRounding(sum: Sum): Sum {
  const [term, ...others] = sum.terms;
  const parts = term && others.length === 0 && term.quantity.each ? Math.round(1 / term.factor) : 0;
  const roundsUp =
    parts > 1 && Math.abs((term?.factor ?? 0) * parts - 1) + Math.abs(sum.constant * parts - parts + 1) < 1e-9;
  return roundsUp ? { ...single(withRemark({ ...sum, constant: 0 }, aside('rounded up'))), source: sum.source } : sum;
}

/** A product with something like stacks: "your Might, per stack". */
function perUnit(rate: Sum, other: Sum): Quantity | undefined {
  const term = onlyTerm(rate);
  if (!term?.quantity.per || term.factor <= 0) return undefined;
  return withRemark(scaled(other, term.factor), aside(t`per ${term.quantity.each?.one}`));
}

const operand = (sum: Sum): Phrase => ({ kind: 'sum', sum, isOperand: true });

export function sumOf(context: TextContext, expression: Expression): Sum {
  if (expression.type === 'number') return constant(expression.value);
  if (expression.type === 'word')
    return single(expression.word.describe(argumentsOf(expression, context), context, true) as Quantity);
  if (expression.type !== 'binary') return negated(sumOf(context, expression.operand));
  const { operator } = expression;
  const [left, right] = [sumOf(context, expression.left), sumOf(context, expression.right)];
  if (operator === '+' || operator === '-')
    return withMissingHealth(added(left, operator === '+' ? right : negated(right)));
  const [a, b] = [operand(left), operand(right)];
  if (operator === '*') {
    if (isConstant(left)) return scaled(right, left.constant);
    if (isConstant(right)) return scaled(left, right.constant);
    return single(perUnit(left, right) ?? perUnit(right, left) ?? { name: t`${a} times ${b}` });
  }
  if (operator === '/') {
    if (isConstant(right)) return scaled(left, right.constant === 0 ? 0 : 1 / right.constant);
    return single({ name: t`${a} divided by ${b}`, ratio: { over: left, under: right } });
  }
  if (isConstant(left) && isConstant(right)) return constant(right.constant === 0 ? 0 : left.constant % right.constant);
  return single({ name: t`the remainder of ${a} divided by ${b}` });
}

/** Something that a combatant has an amount of. */
export const owned = (owner: Who, what: Noun, measure?: Measure): Quantity => ({
  name: [possessive(owner), what.many],
  measure,
  owner,
  each: qualified(undefined, what, has(owner)),
  needsFactor: true,
  compared: (count) => has(owner, count(what)),
});

/** "the number of …" */
export const numberOf = (each: Noun): Quantity => ({ name: t`the number of ${each.many}`, each });

export const missingHealth = (who: Who): Quantity => ({
  ...owned(who, mass('missing health'), 'missingHealth'),
  each: mass(['health', is(who, 'missing')]),
  compared: (count) => is(who, ['missing', count(mass('health'))]),
});

/** The lesser or greater of two numbers. If one is fixed, it reads as a limit on the other. */
export function extremeOf(context: TextContext, which: 'lesser' | 'greater', a: Expression, b: Expression): Quantity {
  const [first, second] = [sumOf(context, a), sumOf(context, b)];
  if (!isConstant(first) && !isConstant(second))
    return { name: t`the ${which} of ${listOf([sumPhrase(first), sumPhrase(second)])}` };
  if (isConstant(first) && isConstant(second))
    return { name: [], value: (which === 'lesser' ? Math.min : Math.max)(first.constant, second.constant) };
  const [free, fixed] = isConstant(first) ? [second, first] : [first, second];
  const limit = which === 'lesser' ? 'at most' : 'at least';
  const phrase = inBrackets([limit, fixed.constant]);
  const ofTimes = inBrackets([limit, amountOf(fixed, TIMES), 'in all']);
  return { name: [sumPhrase(free), phrase], remark: { on: free, phrase, ofTimes } };
}
