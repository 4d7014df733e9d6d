import type { AnyShape } from '../../schema/shapes';
import { isObject } from '../json';
import { inFigures, LIMITS } from '../limits';

const LONGEST_QUOTE = 80;
const MOST_LISTED = 12;

/** An author's text inside a message: on one line, and not too long to read. */
export const quote = (text: string): string =>
  JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);

export const withArticle = (noun: string): string => `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;

export const kindInWords = (kind: string): string => kind.replace(/\B[A-Z]/g, ' $&').toLowerCase();

export function listed(words: readonly string[], conjunction: 'and' | 'or'): string {
  if (words.length > MOST_LISTED) return `${words.slice(0, MOST_LISTED).join(', ')} ${conjunction} others`;
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

export const didYouMean = (suggestion: string | undefined): string =>
  suggestion === undefined ? '' : ` Did you mean ${quote(suggestion)}?`;

export function valueInWords(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isObject(value)) return 'an object';
  if (typeof value === 'number' && !Number.isFinite(value)) return 'too large a number';
  return typeof value === 'string' ? quote(value) : String(value);
}

/** What a value of this shape is, to follow "must be". */
export function shapeInWords(shape: AnyShape): string {
  switch (shape.type) {
    case 'text':
      return 'text in quotes';
    case 'word':
      return 'one word of letters, digits and underscores';
    case 'number':
      return `a ${shape.whole ? 'whole ' : ''}number from ${inFigures(shape.min)} to ${inFigures(shape.max)}`;
    case 'boolean':
      return 'true or false';
    case 'enum':
      return listed(shape.values.map(quote), 'or');
    case 'id':
      return `an ID such as "IRON_WALL": up to ${LIMITS.nameLength} letters, digits and _ - . : with no spaces`;
    case 'reference':
      return `the ID of ${withArticle(kindInWords(shape.kind))}`;
    case 'art':
      return "an icon's name or an image's path";
    case 'colour':
      return 'a colour such as "#c0392b"';
    case 'expression':
      return shape.result === 'number'
        ? 'a number or an expression in quotes'
        : 'a condition in quotes, such as "Energy > 0"';
    case 'components':
      return 'a list of components in [ ]';
    case 'list':
      return 'a list in [ ]';
    case 'record':
    case 'map':
      return 'an object in { }';
    case 'either':
      return shape.options.map(shapeInWords).join(', or ');
    case 'json':
      return 'any JSON';
  }
}
