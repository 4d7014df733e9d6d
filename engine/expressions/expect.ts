import type { TextRange } from '../schema/problems';
import type { Dictionary } from './dictionary';
import { ExpressionError } from './parse';
import { choicesOf } from './syntax';
import { tokenize } from './tokens';

export type Expected =
  | { type: 'value' }
  | { type: 'operator' }
  | { type: 'choice'; values: readonly string[] }
  | { type: 'reference'; kind: string }
  | { type: 'name'; of: 'tag' | 'counter' | 'group' };

/** What can be typed at an offset, and the stretch that it would replace. */
export function expectedAt(dictionary: Dictionary, source: string, offset: number): TextRange & { expected: Expected } {
  const typed = tokenize(source).find(
    ({ text, start, end }) => start <= offset && offset <= end && /^[\p{L}\p{N}_$]/u.test(text),
  );
  const { start, end } = typed ?? { start: offset, end: offset };
  return { start, end, expected: expectedAfter(dictionary, source.slice(0, start)) };
}

/** A character that no expression takes makes the parser say what it wanted there. */
function expectedAfter(dictionary: Dictionary, prefix: string): Expected {
  const error = dictionary.parse(`${prefix} ?`);
  if (!(error instanceof ExpressionError) || error.range.start < prefix.length) return { type: 'value' };
  const { wanted, message } = error;
  if (!wanted) return { type: message.startsWith('Expected an operator') ? 'operator' : 'value' };
  return wanted.type === 'reference' || wanted.type === 'name'
    ? wanted
    : { type: 'choice', values: choicesOf(wanted) ?? [] };
}
