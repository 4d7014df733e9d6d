/**
 * The forms of single words. This is the only file that reads how a word or a name is spelled. It does so to find that
 * word's own form (its article, its plural, whether it is an adjective), never to shape the rest of the sentence.
 */
import pluralize from 'pluralize';
import type { Name, NameCounter } from '../phrase';
import { row, spaced, type Token, type Tokens } from './tokens';

const plurals = new Map<string, string>();
const MOST_PLURALS_KEPT = 5000;

/** `pluralize` tries dozens of patterns, so its answers are kept. */
export function plural(word: string): string {
  if (plurals.size >= MOST_PLURALS_KEPT) plurals.clear();
  const form = plurals.get(word) ?? (/[a-z]$/.test(word) ? pluralize(word) : word);
  plurals.set(word, form);
  return form;
}

export const nameToken = ({ text, id, symbol }: Name): Token => ({ text, role: 'term', id, symbol });

/** Only a name of one or two plain words has a safe plural. "Press the Advantage" has none. */
export function pluralName(name: Name, counter: NameCounter): Tokens {
  if (/^[A-Za-z]+(?:[ -][A-Z][a-z]+)?$/.test(name.text)) return [nameToken({ ...name, text: plural(name.text) })];
  if (counter === 'cards') return spaced(nameToken(name), 'cards');
  return spaced(counter === 'copies' ? 'copies of' : 'of', nameToken(name));
}

/** One word that ends in -ed, such as "Exposed" but not "Speed". */
export const isAdjective = ({ text }: Name): boolean => /^\S*[^e]ed$/.test(text);

export const withArticle = (tokens: Tokens): Tokens =>
  row(/^(?:[aeio]|u(?!n?i|s))/i.test(tokens[0]?.text ?? '') ? 'an ' : 'a ', tokens);

/** The form that goes with "it": "gains", "applies", "has". */
export function thirdPerson(verb: string): string {
  if (verb === 'have') return 'has';
  return /[^aeiou]y$/.test(verb) ? `${verb.slice(0, -1)}ies` : /(?:s|sh|ch|o)$/.test(verb) ? `${verb}es` : `${verb}s`;
}

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];

export function ordinal(count: number): string {
  const suffix = count % 100 >= 11 && count % 100 <= 13 ? undefined : ['th', 'st', 'nd', 'rd'][count % 10];
  return ORDINALS[count - 1] ?? `${count}${suffix ?? 'th'}`;
}
