/**
 * Numbers as text sees them. Every formula is brought to the form constant + factor × quantity + …, so that
 * "2 * (HandSize + 1)" and "2 + HandSize * 2" read the same.
 */
import type { Comparison } from '../expressions/syntax';
import type { Source } from '../spans';
import type { Claim } from './clause';
import type { Noun, Phrase } from './phrase';
import { meansTheSame } from './search';
import { isSameWho, type Who } from './who';

/** The quantities that other code has special wording for. */
export type Measure =
  | 'health'
  | 'maxHealth'
  | 'missingHealth'
  | 'energy'
  | 'gold'
  | 'stacks'
  | 'turn'
  | 'handSize'
  | `effect ${string}`
  | `resource ${string}`;

/** A number that is not known until the match, and the ways in which it can be put. */
export interface Quantity {
  /** "the number of cards in your hand" */
  name: Phrase;
  measure?: Measure;
  /** Who has it. */
  owner?: Who;
  /** "card in your hand", for "2 damage for each …", or "per …", or "for every 3 …" */
  each?: Noun;
  per?: boolean;
  every?: number;
  /** `each` reads well only beside a factor: "2 for each Might you have", but "equal to your Might". */
  needsFactor?: boolean;
  /** It stands where a numeral would, as X does. */
  isSymbol?: boolean;
  /** Its value, if that is known after all. */
  value?: number;
  /** It is another sum with a remark after it, such as "(at most 10)". `ofTimes` replaces that for a repeat. */
  remark?: { on: Sum; phrase: Phrase; ofTimes?: Phrase };
  /** It is one sum divided by another. */
  ratio?: { over: Sum; under: Sum };
  /** What it is called as a card's own number: "cost". */
  attribute?: Phrase;
  /** The verb of a card that has this number: "cost". */
  verb?: string;
  /** What stands between that verb and the number: "a printed cost of". */
  verbLead?: Phrase;
  /** A comparison with a number. `count` gives "at least 3 cards". */
  compared?(count: (noun?: Noun) => Phrase, operator: Comparison, value: number): Claim;
  /** The claim that it is above 0, or is not. */
  any?(holds: boolean): Claim;
}

export interface Term {
  factor: number;
  quantity: Quantity;
}

export interface Sum {
  constant: number;
  terms: readonly Term[];
  source?: Source;
}

export const constant = (value: number): Sum => ({ constant: value, terms: [] });

export const isConstant = ({ terms }: Sum): boolean => terms.length === 0;

export const scaled = ({ constant, terms, source }: Sum, by: number): Sum => ({
  // Adding 0 turns -0 into 0.
  constant: constant * by + 0,
  terms: by === 0 ? [] : terms.map(({ factor, quantity }) => ({ factor: factor * by, quantity })),
  source,
});

export const negated = (sum: Sum): Sum => scaled(sum, -1);

export function added(a: Sum, b: Sum): Sum {
  const terms = [...a.terms];
  for (const { factor, quantity } of b.terms) {
    const index = terms.findIndex((term) => meansTheSame(term.quantity.name, quantity.name));
    terms[index < 0 ? terms.length : index] = { factor: factor + (terms[index]?.factor ?? 0), quantity };
  }
  return { constant: a.constant + b.constant, terms: terms.filter(({ factor }) => factor !== 0) };
}

/** Whether it can only be 0 or less, so that it reads as a loss. */
export const isLoss = ({ constant, terms }: Sum): boolean =>
  constant <= 0 && terms.every(({ factor }) => factor < 0) && (constant < 0 || terms.length > 0);

/** The term of a sum that has nothing else. */
export const onlyTerm = ({ constant, terms }: Sum): Term | undefined =>
  constant === 0 && terms.length === 1 ? terms[0] : undefined;

export const isMeasureOf = ({ quantity }: Term, measure: Measure, owner?: Who): boolean =>
  quantity.measure === measure && (!owner || (quantity.owner !== undefined && isSameWho(quantity.owner, owner)));

/** How many times a sum is one measure: 0.5 for half of someone's health. It is 0 for any other sum. */
export function multipleOf(sum: Sum, measure: Measure, owner?: Who): number {
  const term = onlyTerm(sum);
  return term && isMeasureOf(term, measure, owner) ? term.factor : 0;
}

/** What a sum takes to fill a measure up to a fixed level: 6 for "6 - HandSize". */
export const levelOf = (sum: Sum, measure: Measure): number | undefined =>
  sum.constant > 0 && Number.isInteger(sum.constant) && multipleOf({ ...sum, constant: 0 }, measure) === -1
    ? sum.constant
    : undefined;

/** Whether it is written like a number: "3", "X", "2X+1". */
export function isNumeral({ terms }: Sum): boolean {
  const [term] = terms;
  if (!term) return true;
  return terms.length === 1 && term.quantity.isSymbol === true && Number.isInteger(term.factor) && term.factor > 0;
}

/** Whether a comparison only asks for some (true), or for none (false). */
export function presenceOf(operator: Comparison, value: number): boolean | undefined {
  if (value === 0 && operator !== '<' && operator !== '>=') return operator === '>' || operator === '!=';
  return value === 1 && (operator === '<' || operator === '>=') ? operator === '>=' : undefined;
}
