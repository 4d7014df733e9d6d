/** Numbers and amounts in English: "4 damage", "2 for each card", "half your health", "3 more". */
import type { Comparison } from '../../expressions/syntax';
import { roundDown } from '../../match/numbers';
import { RELATIONS } from '../conditions';
import { type Amount, amountOf, type LiveNumber, type Noun, qualified } from '../phrase';
import { isConstant, isLoss, isNumeral, negated, onlyTerm, presenceOf, type Sum, type Term } from '../sums';
import { tokensOf } from './parts';
import { bracketed, COMMA, FOR_EACH, numeral, row, spaced, type Tokens, withSource } from './tokens';

const FRACTIONS: readonly (readonly [number, string])[] = [
  [1 / 2, 'half'],
  [1 / 3, 'a third of'],
  [2 / 3, 'two thirds of'],
  [1 / 4, 'a quarter of'],
  [3 / 4, 'three quarters of'],
  [1 / 5, 'a fifth of'],
  [1 / 6, 'a sixth of'],
  [1 / 8, 'an eighth of'],
  [1 / 10, 'a tenth of'],
];

export const percentage = (fraction: number): Tokens => [
  { text: `${Number((fraction * 100).toFixed(1))}%`, role: 'number' },
];

export const timesOf = (count: number): Tokens =>
  count === 1 ? row('once') : spaced(count !== 2 && count, { text: count === 2 ? 'twice' : 'times', mark: 'times' });

const factorWord = (factor: number): string | undefined =>
  factor === 2 ? 'twice' : FRACTIONS.find(([value]) => Math.abs(value - factor) < 1e-9)?.[1];

/** "twice your Might", "30% of your health", "2X". The sign is left to the sum. */
function termTokens({ factor, quantity }: Term): Tokens {
  const size = Math.abs(factor);
  const name = tokensOf(quantity.name);
  if (size === 1) return name;
  if (quantity.isSymbol && Number.isInteger(size)) return row(size, name);
  const scale = size > 1 ? spaced(Number(size.toFixed(3)), 'times') : spaced(percentage(size), 'of');
  return spaced(factorWord(size) ?? scale, name);
}

/** With `isOperand`, a sum of several parts is put in brackets. */
export function sumTokens({ constant, terms, source }: Sum, isOperand = false): Tokens {
  const parts = terms.map((term) => ({ isAdded: term.factor > 0, tokens: termTokens(term) }));
  if (constant !== 0 || parts.length === 0)
    parts.push({ isAdded: constant >= 0, tokens: row(Number(Math.abs(constant).toFixed(3))) });
  parts.sort((a, b) => Number(b.isAdded) - Number(a.isAdded));
  const all = spaced(
    ...parts.map(({ isAdded, tokens }, index) => spaced(isAdded ? index > 0 && 'plus' : 'minus', tokens)),
  );
  return withSource(source, isOperand && parts.length > 1 ? bracketed(all) : all);
}

/** "1 card", "3 cards", "twice". */
function counted(
  count: number,
  noun: Noun,
  { source }: Pick<Sum, 'source'> = {},
  change?: LiveNumber['change'],
): Tokens {
  if (noun.isTimes) return withSource(source, timesOf(count));
  return spaced([numeral(count, change, source)], tokensOf(count === 1 ? noun.one : noun.many));
}

/** So much `size` for each `group` of a quantity. */
interface Rate {
  size: number;
  group?: number;
  term: Term;
}

/** How a term reads as "2 for each …", if it does. */
function rateOf(term: Term, isAlone: boolean, noun: Noun): Rate | undefined {
  const { each, every, needsFactor } = term.quantity;
  const size = Math.abs(term.factor);
  if (!each) return undefined;
  if (Number.isInteger(size))
    return !every && needsFactor && !noun.isTimes && isAlone ? undefined : { size, group: every, term };
  const group = Math.round(1e6 / size) / 1e6;
  // Small groups read better as fractions: "half your health".
  return Number.isInteger(group) && !every && !(needsFactor && group <= 4) ? { size: 1, group, term } : undefined;
}

function rateTokens({ group, term: { quantity } }: Rate): Tokens {
  if (group) return spaced('for every', group, tokensOf(quantity.each?.many));
  return row(quantity.per ? 'per ' : FOR_EACH, tokensOf(quantity.each?.one));
}

const remarkOn = (sum: Sum): Term['quantity']['remark'] => {
  const term = onlyTerm(sum);
  return term?.factor === 1 ? term.quantity.remark : undefined;
};

const soleRate = (sum: Sum, noun: Noun): Rate | undefined => {
  const term = onlyTerm(sum);
  return term && term.factor > 0 ? rateOf(term, true, noun) : undefined;
};

/** Whether an amount can start with a number. If not, it is "… equal to …". */
function startsWithNumber(sum: Sum, noun: Noun): boolean {
  const remark = remarkOn(sum);
  if (remark) return startsWithNumber(remark.on, noun);
  return isNumeral(sum) || soleRate(sum, noun) !== undefined || (sum.constant > 0 && Number.isInteger(sum.constant));
}

/** An amount as it is printed. */
function printed(sum: Sum, noun: Noun, tail: Tokens): Tokens {
  const { constant, terms, source } = sum;
  const sourced = (tokens: Tokens): Tokens => withSource(source, tokens);
  const [first] = terms;
  if (!first) return spaced(counted(Math.max(0, roundDown(constant)), noun, sum), tail);
  const remark = remarkOn(sum);
  if (remark)
    return spaced(
      printed({ ...remark.on, source }, noun, tail),
      sourced(tokensOf((noun.isTimes && remark.ofTimes) || remark.phrase)),
    );
  if (isNumeral(sum)) {
    const symbol = row(termTokens(first), constant !== 0 && row(constant > 0 ? '+' : '−', Math.abs(constant)));
    return spaced(sourced(symbol), noun.isTimes ? { text: 'times', mark: 'times' } : tokensOf(noun.many), tail);
  }
  const rate = soleRate(sum, noun);
  if (rate) {
    const [size, each] = [counted(rate.size, noun, sum), sourced(rateTokens(rate))];
    return first.quantity.per ? spaced(size, each, tail) : spaced(size, tail, each);
  }
  if (!startsWithNumber(sum, noun))
    return spaced(tokensOf(noun.many), tail, { text: 'equal to', mark: 'equalTo' }, sumTokens(sum));
  const extras = terms.map((term) => {
    const each = rateOf(term, false, noun);
    const size = each ? spaced(noun.isTimes ? timesOf(each.size) : each.size, rateTokens(each)) : termTokens(term);
    return sourced(row(COMMA, term.factor > 0 ? 'plus ' : 'minus ', size));
  });
  return spaced(counted(constant, noun, sum), tail, ...extras);
}

/** An amount, with what it would come to now: in place of a fixed number, or in brackets after a formula. */
export function amountTokens({ sum, noun, tail, now, isShare }: Amount): Tokens {
  if (noun.equalTo && !startsWithNumber(sum, noun)) return spaced(noun.equalTo, sumTokens(sum));
  if (isShare && factorWord(sum.terms[0]?.factor ?? 0)) return sumTokens(sum);
  if (now && isConstant(sum)) return spaced(counted(now.value, noun, sum, now.change), tokensOf(tail));
  const total = now && withSource(sum.source, bracketed([numeral(now.value, now.change)]));
  return spaced(printed(sum, noun, tokensOf(tail)), total);
}

/** "at least 3 cards", "no cards"; without a noun, "3 or more". */
export function boundTokens(operator: Comparison, value: number, noun?: Noun): Tokens {
  if (!noun) {
    if (operator === '>=' || operator === '<=') return spaced(value, operator === '>=' ? 'or more' : 'or less');
    return spaced(operator !== '==' && RELATIONS[operator], value);
  }
  const presence = presenceOf(operator, value);
  if (presence !== undefined) return spaced(presence ? 'any' : 'no', tokensOf(noun.many));
  return spaced(operator === '<' && !noun.mass ? 'fewer than' : RELATIONS[operator], counted(value, noun));
}

const lessOf = (noun?: Noun): string => (noun && !noun.mass ? 'fewer' : 'less');

/** "3 more damage", "1 less for each card in your hand". */
export function additionTokens(sum: Sum, noun?: Noun): Tokens {
  const [word, size] = isLoss(sum) ? [lessOf(noun), negated(sum)] : ['more', sum];
  const more: Noun = noun ? qualified(word, noun) : { one: word, many: word };
  if (isConstant(size)) return counted(size.constant, more, size);
  if (startsWithNumber(size, more)) return amountTokens(amountOf(size, more));
  if (!isLoss(sum) && noun)
    return spaced('extra', tokensOf(noun.many), { text: 'equal to', mark: 'equalTo' }, sumTokens(size));
  const terms = size.terms.map(({ factor, quantity }) => ({ factor, quantity: { ...quantity, needsFactor: false } }));
  const asRate = { ...size, terms };
  if (startsWithNumber(asRate, more)) return amountTokens(amountOf(asRate, more));
  return row(tokensOf(more.many), COMMA, 'by ', sumTokens(size));
}

const MULTIPLES: Readonly<Record<number, string>> = { 0.5: 'half', 2: 'double', 3: 'triple' };

/** "double damage", "25% less damage", "50% more per stack". */
export function multipleTokens(sum: Sum, noun?: Noun): Tokens {
  const { constant, terms, source } = sum;
  const things = tokensOf(noun?.many);
  const share = (change: number): Tokens =>
    spaced(withSource(source, percentage(Math.abs(change))), change > 0 ? 'more' : lessOf(noun), things);
  const [term] = terms;
  if (!term) {
    const word = constant > 0 ? MULTIPLES[constant] : 'no';
    if (constant <= 0 && !noun) return withSource(source, row(0));
    return word ? spaced({ text: word, source }, things) : share(constant - 1);
  }
  if (constant === 1 && terms.length === 1 && term.quantity.each && !term.quantity.every)
    return spaced(share(term.factor), withSource(source, rateTokens({ size: 1, term })));
  return spaced(noun ? things : 'as much', 'multiplied by', sumTokens(sum));
}
