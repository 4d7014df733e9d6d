/** Lists of words in which order does not count, but repeats do. */
import { distance } from 'fastest-levenshtein';
import type { Token } from './language';

/** Each word of `taken` removes one of its kind. */
export function without(words: readonly string[], taken: readonly string[]): string[] {
  const left = [...words];
  for (const word of taken) {
    const index = left.indexOf(word);
    if (index >= 0) left.splice(index, 1);
  }
  return left;
}

export const wordsOf = (tokens: readonly Token[]): string[] => tokens.map(({ word }) => word);

/** How many words, small ones too, must change to make one text of the other. */
export function editsBetween(a: readonly Token[], b: readonly Token[]): number {
  const letters = new Map<string, string>();
  const letterOf = (word: string): string => {
    if (!letters.has(word)) letters.set(word, String.fromCharCode(letters.size + 1));
    return letters.get(word) as string;
  };
  const spell = (tokens: readonly Token[]): string =>
    tokens.map(({ small, word }) => small.map(letterOf).join('') + letterOf(word)).join('');
  return distance(spell(a), spell(b));
}
