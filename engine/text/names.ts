import type { Definitions } from '../kinds/definitions';
import type { KeywordDefinition } from '../kinds/keyword';
import { idKey } from '../schema/ids';
import { mass, type Noun, type Phrase, plain, plural, t } from './phrase';

type Reader = { book: Definitions };

const glossaries = new WeakMap<Definitions, ReadonlyMap<string, KeywordDefinition>>();

export function keywordFor(book: Definitions, word: string): KeywordDefinition | undefined {
  const glossary =
    glossaries.get(book) ?? new Map(book.all('Keyword').map((keyword) => [idKey(keyword.Term ?? keyword.ID), keyword]));
  glossaries.set(book, glossary);
  // A mod's keyword that has the term as its very ID wins over the base game's.
  const named = book.find('Keyword', word);
  return named && named.Term === undefined ? named : glossary.get(idKey(word));
}

/** Tags and counters without a `Keyword` definition show as words: `STORM_CHARGE` as "Storm Charge". */
const readable = (word: string): string =>
  word
    .split('_')
    .map(
      (part) =>
        part.charAt(0).toUpperCase() + (part === part.toUpperCase() ? part.slice(1).toLowerCase() : part.slice(1)),
    )
    .join(' ');

/** A keyword, tag or counter under the name that content gives it. */
export function term({ book }: Reader, word: string): Phrase {
  const keyword = keywordFor(book, word);
  return [keyword ? { text: keyword.Name, role: 'term', id: keyword.ID } : { text: readable(word), role: 'term' }];
}

export function displayName(book: Definitions, id: string): string {
  const definition = book.any(id);
  return (definition && 'Name' in definition && definition.Name) || readable(id);
}

export const nameOf = ({ book }: Reader, id: string, suffix = ''): Phrase => [
  { text: displayName(book, id) + suffix, role: 'term', id: book.any(id)?.ID },
];

export function adjectiveOf({ book }: Reader, id: string): Phrase | undefined {
  const effect = book.find('Effect', id);
  const text = effect?.Adjective ?? (effect && /^\S*[^e]ed$/.test(effect.Name) ? effect.Name : undefined);
  return text === undefined ? undefined : [{ text, role: 'term', id: effect?.ID }];
}

/** A name of several words, such as "Press the Advantage", has no safe plural. */
export function namedNoun(name: Phrase, other: (name: Phrase) => Phrase): Noun {
  const isSimple = /^[A-Za-z]+(?:[ -][A-Z][a-z]+)?$/.test(plain(name));
  return { one: name, many: isSimple ? name.map((span) => ({ ...span, text: plural(span.text) })) : other(name) };
}

export const cardNameNoun = (reader: Reader, id: string, upgraded = false): Noun =>
  namedNoun(nameOf(reader, id, upgraded ? '+' : ''), (name) => t`copies of ${name}`);

export const tagNoun = (reader: Reader, tag: string): Noun => namedNoun(term(reader, tag), (name) => t`${name} cards`);

/** Plain "Defense" is physical, as plain "damage" is. */
export const defenseNoun = (reader: Reader, type: 'Physical' | 'Magical' | 'Both'): Noun =>
  mass(t`${{ Physical: '', Magical: 'Magical ', Both: 'Physical and Magical ' }[type]}${term(reader, 'Defense')}`);
