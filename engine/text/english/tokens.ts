/**
 * The grammar's working form. A part of the tree becomes a row of tokens, and a token that does a job in the sentence,
 * such as a comma or a subject, is marked with that job when it is made. The rules for joining read those marks, never
 * the text, so nothing in a name can be taken for grammar.
 */
import type { Source, Span } from '../../spans';
import type { Who } from '../who';

export type Mark =
  | 'comma'
  | 'colon'
  | 'semicolon'
  | 'fullStop'
  | 'newLine'
  /** Opens brackets around words. */
  | 'bracket'
  /** Opens brackets around a number. */
  | 'figure'
  | 'and'
  | 'or'
  | 'if'
  /** Opens a condition that is put as a time: "on every third turn". */
  | 'onTurns'
  | 'atRandom'
  | 'forEach'
  | 'equalTo'
  /** "twice", "3 times". */
  | 'times'
  /** Opens a clause that "then" must come before. */
  | 'laterStep'
  /** "it" and "its" for the owner. */
  | 'owner'
  | 'owners';

export interface Token extends Span {
  mark?: Mark;
  /** On a subject that need not be said twice: who it is. */
  subject?: Who;
  /** On a verb whose subject is left out: who that is. */
  omitted?: Who;
}

/** Each row is made new and used once, so a function may change the tokens that it is given. */
export type Tokens = Token[];

type Piece = string | number | false | undefined | Readonly<Token> | Tokens;

export const COMMA: Token = { text: ', ', mark: 'comma' };
export const COLON: Token = { text: ': ', mark: 'colon' };
export const SEMICOLON: Token = { text: '; ', mark: 'semicolon' };
export const FULL_STOP: Token = { text: '. ', mark: 'fullStop' };
export const NEW_LINE: Token = { text: '\n', mark: 'newLine' };
export const AND: Token = { text: ' and ', mark: 'and' };
export const OR: Token = { text: ' or ', mark: 'or' };
export const IF: Token = { text: 'if ', mark: 'if' };
export const FOR_EACH: Token = { text: 'for each ', mark: 'forEach' };

/** Twelve digits hide the error in a fraction such as 0.1 + 0.2. */
export function numeral(value: number, change?: Span['change'], source?: Source): Token {
  const text = String(Number.isInteger(value) && Math.abs(value) < 1e12 ? value : Number(value.toPrecision(12)));
  return { text, role: 'number', change, source };
}

/** Pieces one after another, with nothing between them. */
export function row(...pieces: readonly Piece[]): Tokens {
  // All text passes through here, and `flatMap` takes many times as long.
  const tokens: Tokens = [];
  for (const piece of pieces) {
    if (typeof piece === 'number') tokens.push(numeral(piece));
    else if (!piece) continue;
    else if (typeof piece === 'string') tokens.push({ text: piece });
    else if (!Array.isArray(piece)) tokens.push({ ...piece });
    else for (const token of piece) tokens.push(token);
  }
  return tokens;
}

/** Pieces with spaces between them. Empty ones are left out, and a comma takes no space before it. */
export function spaced(...pieces: readonly Piece[]): Tokens {
  const tokens: Tokens = [];
  for (const piece of pieces) {
    const next = Array.isArray(piece) ? piece : row(piece);
    if (tokens.length > 0 && next.length > 0 && next[0]?.mark !== 'comma') tokens.push({ text: ' ' });
    for (const token of next) tokens.push(token);
  }
  return tokens;
}

export function joined(items: readonly Tokens[], separator: Piece[], last = separator): Tokens {
  return row(
    ...items.flatMap((item, index) => [...(index === 0 ? [] : index === items.length - 1 ? last : separator), item]),
  );
}

/** "a, b and c". */
export const listed = (items: readonly Tokens[], link: 'and' | 'or' = 'and'): Tokens =>
  joined(items, [COMMA], [link === 'and' ? AND : OR]);

export const bracketed = (tokens: Tokens): Tokens =>
  row({ text: '(', mark: tokens[0]?.role === 'number' ? 'figure' : 'bracket' }, tokens, ')');

export const hasMark = (tokens: Tokens, ...marks: readonly Mark[]): boolean =>
  tokens.some(({ mark }) => mark !== undefined && marks.includes(mark));

/** Gives a source to the tokens that have none, so the innermost source wins. */
export function withSource(source: Source | undefined, tokens: Tokens): Tokens {
  if (source) for (const token of tokens) token.source ??= source;
  return tokens;
}

/** A name keeps the case that its author gave it. */
export function capitalised(tokens: Tokens): Tokens {
  const [first] = tokens;
  if (first && first.role !== 'term') first.text = first.text.charAt(0).toUpperCase() + first.text.slice(1);
  return tokens;
}
