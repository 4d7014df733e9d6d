/**
 * A recursive-descent parser. Each word takes a fixed number of arguments, so "Health Target * 2" needs no brackets.
 * It stops at the first mistake and says what it expected there.
 */

import { nearestTerm } from '../schema/nearest';
import type { TextRange } from '../schema/problems';
import { MAX_NUMBER } from '../schema/shapes';
import {
  COMPARISONS,
  choicesOf,
  type Expression,
  type Name,
  type Operator,
  type Parameter,
  type WordSyntax,
} from './syntax';
import { type Token, tokenize } from './tokens';

export const MAX_EXPRESSION_LENGTH = 2000;
export const MAX_EXPRESSION_DEPTH = 64;

/** The words that the parser may meet. */
export interface Words<W> {
  /** In any letter case. */
  find(name: string): W | undefined;
  names(): Iterable<string>;
}

export class ExpressionError extends Error {
  constructor(
    message: string,
    readonly range: TextRange,
    readonly suggestion?: string,
    /** The argument that was due at that point, if it is not an expression. */
    readonly wanted?: Parameter,
  ) {
    super(suggestion === undefined ? message : `${message} Did you mean "${suggestion.trim()}"?`);
  }
}

/** From loosest to tightest. `not` sits between `and` and the comparisons. */
const LEVELS: readonly (readonly string[])[] = [['or'], ['and'], COMPARISONS, ['+', '-'], ['*', '/', '%']];
const NOT_LEVEL = 2;

const OTHER_SPELLINGS: Readonly<Record<string, string>> = {
  '&&': 'and',
  '||': 'or',
  '!': 'not',
  '=': '==',
  '===': '==',
  '!==': '!=',
  '<>': '!=',
  '=>': '>=',
  '=<': '<=',
  '×': '*',
  '÷': '/',
  '−': '-',
  '≥': '>=',
  '≤': '<=',
};

const rangeOf = ({ start, end }: TextRange): TextRange => ({ start, end });

function unknownWord(words: Words<WordSyntax>, token: Token, source: string): ExpressionError {
  const { text } = token;
  const unknown = (advice: string, suggestion?: string): ExpressionError =>
    new ExpressionError(`Unknown word "${text}".${advice}`, rangeOf(token), suggestion);
  const [, factor, rest = ''] = /^(\d+)(.*)$/.exec(text) ?? [];
  // After a division, the product would take only its first factor as the divisor.
  if (words.find(rest))
    return /[/%]\s*$/.test(source.slice(0, token.start))
      ? unknown(' Write a product with *, inside ( ).')
      : unknown('', `${factor} * ${rest}`);
  if (/^\d*d\d+$/i.test(text)) return unknown(' For chance, put a Roll component before this one, and use Result.');
  if (/^(?:true|false)$/i.test(text)) return unknown(' A condition stands by itself, or after "not".');
  if (/^(?:self|target)\b/i.test(text)) return unknown(' Self and Target come after a word, as in "Health Target".');
  return unknown('', nearestTerm(text, words.names()));
}

class Parser<W extends WordSyntax> {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(
    private readonly words: Words<W>,
    private readonly source: string,
  ) {
    this.tokens = tokenize(source);
  }

  whole(): Expression<W> {
    const expression = this.level(0);
    const extra = this.tokens[this.position];
    if (extra?.text === ')') throw new ExpressionError('This bracket closes nothing.', rangeOf(extra));
    if (extra) throw this.unexpected(extra, 'an operator or the end of the expression');
    return expression;
  }

  private take(...texts: readonly string[]): Token | undefined {
    const token = this.tokens[this.position];
    if (!token || token.kind === 'name' || !texts.includes(token.text.toLowerCase())) return undefined;
    this.position++;
    return token;
  }

  private level(level: number): Expression<W> {
    const operators = LEVELS[level];
    if (!operators) return this.unary();
    const not = level === NOT_LEVEL ? this.take('not') : undefined;
    if (not) {
      const operand = this.deeper(not, () => this.level(level));
      return { type: 'not', operand, start: not.start, end: operand.end };
    }
    let left = this.level(level + 1);
    for (let token = this.take(...operators); token; token = this.take(...operators)) {
      const right = this.level(level + 1);
      left = {
        type: 'binary',
        operator: token.text.toLowerCase() as Operator,
        left,
        right,
        start: left.start,
        end: right.end,
      };
    }
    return left;
  }

  private unary(): Expression<W> {
    const minus = this.take('-');
    if (!minus) return this.primary();
    const operand = this.deeper(minus, () => this.unary());
    return { type: 'negate', operand, start: minus.start, end: operand.end };
  }

  private deeper<Result>(at: Token, parse: () => Result): Result {
    if (++this.depth > MAX_EXPRESSION_DEPTH) {
      throw new ExpressionError(
        `The expression is nested deeper than the limit of ${MAX_EXPRESSION_DEPTH} levels.`,
        rangeOf(at),
      );
    }
    const result = parse();
    this.depth--;
    return result;
  }

  private primary(): Expression<W> {
    const token = this.tokens[this.position++];
    if (token?.kind === 'name') return this.word(token);
    if (token?.kind === 'number') {
      const value = Number(token.text);
      if (value > MAX_NUMBER)
        throw new ExpressionError(`${token.text} is more than the limit of ${MAX_NUMBER}.`, rangeOf(token));
      return { type: 'number', value, ...rangeOf(token) };
    }
    if (token?.text !== '(') throw this.unexpected(token, 'a number, a word or "("');
    const inner = this.deeper(token, () => this.level(0));
    const close = this.take(')');
    if (close) return { ...inner, start: token.start, end: close.end };
    const next = this.tokens[this.position];
    throw next
      ? this.unexpected(next, 'an operator or ")"')
      : new ExpressionError('This bracket is never closed.', rangeOf(token));
  }

  private word(token: Token): Expression<W> {
    const word = this.words.find(token.text);
    if (!word) throw unknownWord(this.words, token, this.source);
    const args = word.args.map((parameter) =>
      parameter.type === 'number' || parameter.type === 'condition' || parameter.type === 'cardTest'
        ? this.deeper(token, () => this.unary())
        : this.name(word, parameter),
    );
    return { type: 'word', word, args, start: token.start, end: args.at(-1)?.end ?? token.end };
  }

  private name(word: W, parameter: Parameter): Name {
    const token = this.tokens[this.position++];
    const choices = choicesOf(parameter);
    const wanted = `${choices?.join(' or ') ?? (parameter.type === 'reference' ? 'an ID' : 'a name')} (write "${word.signature}")`;
    if (token?.kind !== 'name') throw this.unexpected(token, wanted, parameter);
    if (token.text.startsWith("'"))
      return { type: 'name', text: token.text.slice(1, -1), start: token.start + 1, end: token.end - 1 };
    if (token.text.startsWith('$') && this.words.find(token.text))
      return { type: 'name', text: token.text, ...rangeOf(token) };
    if (!choices) return this.hyphenated(token);
    const text = choices.find((choice) => choice.toUpperCase() === token.text.toUpperCase());
    if (text) return { type: 'name', text, ...rangeOf(token) };
    throw new ExpressionError(
      `Expected ${wanted}, not "${token.text}".`,
      rangeOf(token),
      nearestTerm(token.text, choices),
      parameter,
    );
  }

  /** In `MY-POISON` the hyphen is part of the ID; in `POISON-1` and `POISON-Energy` it is a minus. */
  private hyphenated({ start, end: firstEnd }: Token): Name {
    let end = firstEnd;
    for (;;) {
      const [hyphen, rest] = this.tokens.slice(this.position, this.position + 2);
      // A mod's word must not split an ID that another mod wrote.
      const word = rest && this.words.find(rest.text);
      const joins =
        hyphen?.text === '-' &&
        hyphen.start === end &&
        rest?.start === hyphen.end &&
        rest.kind === 'name' &&
        (!word || word.own !== undefined);
      if (!joins) return { type: 'name', text: this.source.slice(start, end), start, end };
      end = rest.end;
      this.position += 2;
    }
  }

  /** Explains a number written as in prose, such as 1,000 or 50%. */
  private typoAt(token: Token | undefined): ExpressionError | undefined {
    const index = token ? this.tokens.indexOf(token) : this.tokens.length;
    const [earlier, before, after] = [this.tokens[index - 2], this.tokens[index - 1], this.tokens[index + 1]];
    if (token?.text === ',' && before?.kind === 'number' && after?.kind === 'number' && after.start === token.end)
      return new ExpressionError('A number has no commas, and a point for decimals: 1000, 1.5.', rangeOf(token));
    if (before?.text !== '%' || earlier?.kind !== 'number' || earlier.end !== before.start) return undefined;
    const range = { start: earlier.start, end: before.end };
    const meant = this.percentageAt(index - 2);
    const advice = meant ? '' : ' Say what it is a share of, as in "MaxHealth Self * 0.5".';
    return new ExpressionError(`There are no percentages: % gives a remainder.${advice}`, range, meant);
  }

  /** What the percentage at this token stands for, where that is certain: a factor, or a share of maximum health. */
  private percentageAt(index: number): string | undefined {
    const textAt = (offset: number): string => this.tokens[index + offset]?.text ?? '';
    const share = `${Number(`${textAt(0)}e-2`)}`;
    if (textAt(-1) === '*' || textAt(2) === '*') return share;
    const standsAlone = [textAt(-4), textAt(2)].every((text) => /^(|[()]|and|or|not)$/i.test(text));
    const comparesHealth = /^health$/i.test(textAt(-3)) && /^[<>=!]=?$/.test(textAt(-1));
    return standsAlone && comparesHealth ? `MaxHealth ${textAt(-2)} * ${share}` : undefined;
  }

  /** The usual spelling of an operator. A word gets the spaces that a sign did not need. */
  private respelt({ text, start, end }: Token): string | undefined {
    const usual = Object.hasOwn(OTHER_SPELLINGS, text) ? OTHER_SPELLINGS[text] : undefined;
    if (!usual || !/^\w/.test(usual)) return usual;
    const space = (at: number): string => (/[^\s(]/.test(this.source.charAt(at)) ? ' ' : '');
    return space(start - 1) + usual + space(end);
  }

  private unexpected(token: Token | undefined, wanted: string, parameter?: Parameter): ExpressionError {
    const typo = this.typoAt(token);
    if (typo) return typo;
    if (token) {
      const suggestion = this.respelt(token);
      return new ExpressionError(`Expected ${wanted}, not "${token.text}".`, rangeOf(token), suggestion, parameter);
    }
    const last = this.tokens.at(-1);
    if (!last) return new ExpressionError('The expression is empty.', { start: 0, end: this.source.length });
    return new ExpressionError(`Expected ${wanted} after "${last.text}".`, rangeOf(last), undefined, parameter);
  }
}

/** Gives a tree for any string, or the first mistake in it. */
export function parseWith<W extends WordSyntax>(words: Words<W>, source: string): Expression<W> | ExpressionError {
  if (source.length > MAX_EXPRESSION_LENGTH) {
    return new ExpressionError(`The expression is longer than the limit of ${MAX_EXPRESSION_LENGTH} characters.`, {
      start: 0,
      end: source.length,
    });
  }
  try {
    return new Parser(words, source).whole();
  } catch (error) {
    if (error instanceof ExpressionError) return error;
    throw error;
  }
}
