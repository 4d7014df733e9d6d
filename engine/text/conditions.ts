import { type Comparison, partsOf } from '../expressions/syntax';
import { listedClaims } from './clauses';
import { is } from './parties';
import { counted, type Noun, type Phrase, plain, t } from './phrase';
import { added, factorText, numberText, percent, type Sum, scaled, spokenArgs, sumOf, sumText } from './quantities';
import type { Binary, Expression, Voice, Word } from './voice';

const OPPOSITE: Record<Comparison, Comparison> = { '==': '!=', '!=': '==', '<': '>=', '<=': '>', '>': '<=', '>=': '<' };
const MIRRORED: Record<Comparison, Comparison> = { '==': '==', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
const RELATIONS: Record<Comparison, string> = {
  '==': 'exactly',
  '!=': 'other than',
  '<': 'less than',
  '<=': 'at most',
  '>': 'more than',
  '>=': 'at least',
};

/** "the target is Enfeebled", or with `holds` false, "the target is not Enfeebled". */
export function claimText(voice: Voice, expression: Expression, holds = true): Phrase {
  if (expression.type === 'not') return claimText(voice, expression.operand, !holds);
  if (expression.type !== 'binary')
    return (expression as Word).word.say(spokenArgs(expression as Word, voice), voice, holds) as Phrase;
  const { operator } = expression;
  if (operator !== 'and' && operator !== 'or') return comparisonText(voice, expression, holds);
  const isAll = (operator === 'and') === holds;
  const claims = partsOf(expression, operator).map((part) => {
    const claim = claimText(voice, part, holds);
    return isCompound(part) ? t`(${claim})` : claim;
  });
  return listedClaims(claims, isAll ? 'and' : 'or');
}

const isCompound = (expression: Expression): boolean =>
  expression.type === 'not'
    ? isCompound(expression.operand)
    : expression.type === 'binary' && ['and', 'or'].includes(expression.operator);

/** A comparison of one quantity with a number, turned so that the quantity comes first. */
export function boundOf(
  voice: Voice,
  expression: Binary,
  holds: boolean,
): { sum: Sum; operator: Comparison; value: number } {
  const stated = holds ? (expression.operator as Comparison) : OPPOSITE[expression.operator as Comparison];
  const difference = added(sumOf(voice, expression.left), scaled(sumOf(voice, expression.right), -1));
  const factor = difference.terms[0]?.factor ?? 1;
  const sum = scaled(difference, 1 / factor);
  return { sum, operator: factor < 0 ? MIRRORED[stated] : stated, value: Number((0 - sum.constant).toFixed(3)) };
}

/** "at least 3 cards", "no cards"; without a noun, "3 or more". */
export function countText(operator: Comparison, value: number, thing?: Noun): Phrase {
  if (!thing)
    return operator === '=='
      ? t`${value}`
      : operator === '>='
        ? t`${value} or more`
        : operator === '<='
          ? t`${value} or less`
          : t`${RELATIONS[operator]} ${value}`;
  const presence = presenceOf(operator, value);
  if (presence !== undefined) return t`${presence ? 'any' : 'no'} ${thing.many}`;
  const relation = operator === '<' && !thing.mass ? 'fewer than' : RELATIONS[operator];
  return t`${relation} ${counted(value, thing)}`;
}

/** Whether a comparison only asks for some, or for none. */
function presenceOf(operator: Comparison, value: number): boolean | undefined {
  if (value === 0 && operator !== '<' && operator !== '>=') return operator === '>' || operator === '!=';
  return value === 1 && (operator === '<' || operator === '>=') ? operator === '>=' : undefined;
}

function comparisonText(voice: Voice, expression: Binary, holds: boolean): Phrase {
  const { sum, operator, value } = boundOf(voice, expression, holds);
  const special = parityText(voice, expression, operator, value) ?? healthShareText(sum, operator);
  if (special) return special;
  const [term, ...others] = sum.terms;
  if (term && others.length === 0) {
    const { any, bounded, name, ratio } = term.quantity;
    const share = ratio && healthShareText(added(ratio.over, scaled(ratio.under, -value)), operator);
    if (share) return share;
    const presence = presenceOf(operator, value);
    if (any && presence !== undefined) return any(presence);
    return (
      bounded?.((thing) => countText(operator, value, thing), operator, value) ??
      t`${name} is ${countText(operator, value)}`
    );
  }
  const stated = holds ? (expression.operator as Comparison) : OPPOSITE[expression.operator as Comparison];
  const [left, right] = [sumText(sumOf(voice, expression.left)), sumText(sumOf(voice, expression.right))];
  return t`${left} ${stated === '==' ? 'equals' : stated === '!=' ? 'differs from' : `is ${RELATIONS[stated]}`} ${right}`;
}

function parityText(voice: Voice, { left, right }: Binary, operator: Comparison, value: number): Phrase | undefined {
  if (left.type !== 'binary' || left.operator !== '%' || left.right.type !== 'number' || right.type !== 'number')
    return undefined;
  if (operator !== '==' && operator !== '!=') return undefined;
  const subject = numberText(voice, left.left);
  if (left.right.value === 2 && (value === 0 || value === 1))
    return t`${subject} is ${(value === 0) === (operator === '==') ? 'even' : 'odd'}`;
  return value === 0 ? t`${subject} is ${operator === '!=' && 'not '}a multiple of ${left.right.value}` : undefined;
}

const LEVELS: Record<Comparison, string> = {
  '==': 'at',
  '!=': 'not at',
  '<': 'below',
  '<=': 'at or below',
  '>': 'above',
  '>=': 'at or above',
};

/** "you are below half health". */
function healthShareText({ constant, terms }: Sum, operator: Comparison): Phrase | undefined {
  const owner = terms[0]?.quantity.owner;
  if (!owner || constant !== 0 || terms.length !== 2) return undefined;
  const find = (what: string) =>
    terms.find(({ quantity }) => plain(quantity.name) === `${plain(owner.possessive)} ${what}`);
  const [health, maximum] = [find('health'), find('maximum health')];
  if (!health || !maximum) return undefined;
  const share = -maximum.factor / health.factor;
  if (share <= 0 || share > 1) return undefined;
  const relation = health.factor > 0 ? operator : MIRRORED[operator];
  if (share === 1) return t`${is(owner)} ${relation === '>=' ? 'at' : LEVELS[relation]} full health`;
  return t`${is(owner)} ${LEVELS[relation]} ${share === 0.5 ? factorText(share) : percent(share)} health`;
}

/** A claim about the turn number as a time: "on the first turn", "from turn 4". */
export function turnsText(claim: Phrase): Phrase | undefined {
  const said = plain(claim);
  const parity = /^the turn number is (even|odd)$/.exec(said)?.[1];
  if (parity) return t`on ${parity} turns`;
  if (said === 'it is the first turn') return t`on the first turn`;
  const [, turn, later] = /^it is turn (\d+)( or later)?$/.exec(said) ?? [];
  return turn === undefined ? undefined : t`${later ? 'from' : 'on'} turn ${Number(turn)}`;
}
