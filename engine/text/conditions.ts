/**
 * Turns a condition into a `Claim`. A "not" is pushed down to the words and comparisons, and a comparison is turned so
 * that its quantity comes first. The quantity can then word the claim itself: "you have at least 3 cards in your hand".
 */
import { type Comparison, partsOf } from '../expressions/syntax';
import { type Claim, fact, is } from './clause';
import type { Binary, Expression, TextContext, Word } from './context';
import { bound, percent, sumPhrase, t } from './phrase';
import { argumentsOf, sumOf } from './quantities';
import { added, isMeasureOf, multipleOf, negated, presenceOf, type Sum, scaled } from './sums';
import { thing } from './who';

type ByComparison<Value> = Readonly<Record<Comparison, Value>>;

export const OPPOSITE: ByComparison<Comparison> = {
  '==': '!=',
  '!=': '==',
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
};
const MIRRORED: ByComparison<Comparison> = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export const RELATIONS: ByComparison<string> = {
  '==': 'exactly',
  '!=': 'other than',
  '<': 'less than',
  '<=': 'at most',
  '>': 'more than',
  '>=': 'at least',
};

const LEVELS: ByComparison<string> = {
  '==': 'at',
  '!=': 'not at',
  '<': 'below',
  '<=': 'at or below',
  '>': 'above',
  '>=': 'at or above',
};

/** "the target is Enfeebled", or with `holds` false, "the target is not Enfeebled". */
export function claimOf(context: TextContext, expression: Expression, holds = true): Claim {
  if (expression.type === 'not') return claimOf(context, expression.operand, !holds);
  if (expression.type !== 'binary')
    return (expression as Word).word.describe(argumentsOf(expression as Word, context), context, holds) as Claim;
  const { operator } = expression;
  if (operator !== 'and' && operator !== 'or') return comparisonOf(context, expression, holds);
  const claims = partsOf(expression, operator)
    .map((part) => claimOf(context, part, holds))
    .map((claim) => (claim.kind === 'claims' ? { ...claim, isNested: true } : claim));
  return { kind: 'claims', claims, link: (operator === 'and') === holds ? 'and' : 'or', sharesSubject: true };
}

const operatorOf = ({ operator }: Binary, holds: boolean): Comparison =>
  holds ? (operator as Comparison) : OPPOSITE[operator as Comparison];

/** A comparison with its quantities on the left, the first with a factor of 1, and a number on the right. */
export function normalised(
  context: TextContext,
  expression: Binary,
  holds: boolean,
): { sum: Sum; operator: Comparison; value: number } {
  const stated = operatorOf(expression, holds);
  const difference = added(sumOf(context, expression.left), negated(sumOf(context, expression.right)));
  const factor = difference.terms[0]?.factor ?? 1;
  const sum = scaled(difference, 1 / factor);
  return { sum, operator: factor < 0 ? MIRRORED[stated] : stated, value: Number((0 - sum.constant).toFixed(3)) };
}

function comparisonOf(context: TextContext, expression: Binary, holds: boolean): Claim {
  const { sum, operator, value } = normalised(context, expression, holds);
  const special = remainderClaim(context, expression, operator, value) ?? healthShareClaim(sum, operator);
  if (special) return special;
  const [term, ...others] = sum.terms;
  if (term && others.length === 0) {
    const { any, compared, name, ratio } = term.quantity;
    const share = ratio && healthShareClaim(added(ratio.over, scaled(ratio.under, -value)), operator);
    if (share) return share;
    const presence = presenceOf(operator, value);
    if (any && presence !== undefined) return any(presence);
    return (
      compared?.((noun) => bound(operator, value, noun), operator, value) ?? is(thing(name), bound(operator, value))
    );
  }
  const stated = operatorOf(expression, holds);
  const left = thing(sumPhrase(sumOf(context, expression.left)));
  const right = sumPhrase(sumOf(context, expression.right));
  if (stated === '==') return fact(left, 'equal', right);
  return stated === '!=' ? fact(left, 'differ', t`from ${right}`) : is(left, [RELATIONS[stated], right]);
}

/** "the turn number is even", "your gold is a multiple of 3". */
function remainderClaim(
  context: TextContext,
  { left, right }: Binary,
  operator: Comparison,
  value: number,
): Claim | undefined {
  if (left.type !== 'binary' || left.operator !== '%' || left.right.type !== 'number' || right.type !== 'number')
    return undefined;
  if (operator !== '==' && operator !== '!=') return undefined;
  const sum = sumOf(context, left.left);
  if (left.right.value === 2 && (value === 0 || value === 1)) {
    const isEven = (value === 0) === (operator === '==');
    return { kind: 'parity', of: sumPhrase(sum), isEven, isOfTurn: multipleOf(sum, 'turn') === 1 };
  }
  const every = left.right.value;
  // "(Turn + 1) % 3" counts from another turn.
  const isOfTurn = multipleOf({ ...sum, constant: 0 }, 'turn') === 1 && sum.constant >= -1;
  if (isOfTurn && [every, value, sum.constant].every(Number.isInteger) && every > 1 && value >= 0 && value < every) {
    const first = (((value - sum.constant) % every) + every) % every || every;
    return { kind: 'cycle', every, first, holds: operator === '==' };
  }
  return value === 0 ? is(thing(sumPhrase(sum)), t`a multiple of ${left.right.value}`, operator === '==') : undefined;
}

/** "you are below half health". */
function healthShareClaim({ constant, terms }: Sum, operator: Comparison): Claim | undefined {
  const owner = terms[0]?.quantity.owner;
  if (!owner || constant !== 0 || terms.length !== 2) return undefined;
  const health = terms.find((term) => isMeasureOf(term, 'health', owner));
  const maximum = terms.find((term) => isMeasureOf(term, 'maxHealth', owner));
  if (!health || !maximum) return undefined;
  const share = -maximum.factor / health.factor;
  if (share <= 0 || share > 1) return undefined;
  const relation = health.factor > 0 ? operator : MIRRORED[operator];
  if (share === 1) return is(owner, [relation === '>=' ? 'at' : LEVELS[relation], 'full health']);
  return is(owner, [LEVELS[relation], share === 0.5 ? 'half' : percent(share), 'health']);
}
