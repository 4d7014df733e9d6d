/** Names that come from content: of definitions, keywords, tags and counters. */
import type { Definitions } from '../kinds/definitions';
import type { KeywordDefinition } from '../kinds/keyword';
import { idKey } from '../schema/ids';
import { mass, type Name, type NameCounter, type Noun } from './phrase';

type HasBook = { book: Definitions };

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

/** A name as its author wrote it. With an ID, it has a tooltip. */
export const named = (text: string, id?: string): Name => ({ kind: 'name', text, id });

/** A keyword, tag or counter under the name that content gives it. */
export function term({ book }: HasBook, word: string): Name {
  const keyword = keywordFor(book, word);
  return named(keyword?.Name ?? readable(word), keyword?.ID);
}

export function displayName(book: Definitions, id: string): string {
  const definition = book.any(id);
  return (definition && 'Name' in definition && definition.Name) || readable(id);
}

export const nameOf = ({ book }: HasBook, id: string, suffix = ''): Name =>
  named(displayName(book, id) + suffix, book.any(id)?.ID);

export const namedNoun = (name: Name, counter: NameCounter): Noun => ({
  one: name,
  many: { kind: 'pluralName', name, counter },
});

export const cardNameNoun = (context: HasBook, id: string, upgraded = false): Noun =>
  namedNoun(nameOf(context, id, upgraded ? '+' : ''), 'copies');

export const cardTypeNoun = (context: HasBook, id: string): Noun => namedNoun(nameOf(context, id), 'cards');

export const tagNoun = (context: HasBook, tag: string): Noun => namedNoun(term(context, tag), 'cards');

const BOTH_TYPES: Name = { ...named('Physical and Magical'), symbol: 'shields' };

/** Plain "Defense" is physical, as plain "damage" is. */
export const defenseNoun = (context: HasBook, type: 'Physical' | 'Magical' | 'Both'): Noun =>
  mass([{ Physical: '', Magical: 'Magical', Both: BOTH_TYPES }[type], term(context, 'Defense')]);
