/** Finds components by the words that designers use, which the aliases in content give. */
import type { Rulebook } from '../rulebook';
import { type KnownComponent, vocabularyOf } from '../rulebook/own/vocabulary';
import { sameId } from '../schema/ids';
import { spaced } from './english';
import { Language } from './language';
import { Names } from './names';

/** `byText` is a plain search of names and summaries. Its results follow those that a whole word or topic names. */
export function componentFinder(
  book: Rulebook,
  components: readonly KnownComponent[],
  byText: (query: string) => readonly KnownComponent[],
): (query: string) => KnownComponent[] {
  const language = new Language(book);
  const names = new Names(book, vocabularyOf(book), language);
  const plain = (text: string): string => language.words(text).join(' ');
  const topics = book
    .all('Aliases')
    .flatMap(({ Topics = {} }) => Object.entries(Topics))
    .flatMap(([type, phrases]) =>
      components
        .filter((spec) => sameId(spec.type, type))
        .flatMap((spec) => phrases.map((phrase) => ({ spec, phrase: phrase.toLowerCase(), words: plain(phrase) }))),
    );
  return (query) => {
    const [typed, words] = [query.trim().toLowerCase(), plain(query)];
    if (words === '') return [...byText(query)];
    const topicsWhere = (test: (topic: (typeof topics)[number]) => boolean): KnownComponent[] =>
      topics.filter(test).map(({ spec }) => spec);
    // "Poison" finds what can give it.
    const takesIt = ({ fields }: KnownComponent): boolean =>
      Object.values(fields).some(({ shape }) => shape.type === 'reference' && names.of(shape.kind).has(words));
    return [
      ...new Set([
        ...components.filter(({ type }) => plain(spaced(type)) === words),
        ...topicsWhere(({ phrase }) => phrase === typed),
        ...topicsWhere((topic) => topic.words === words),
        ...byText(query).filter(({ type }) => type.toLowerCase().startsWith(typed)),
        ...components.filter(takesIt),
        ...byText(query),
        ...topicsWhere(({ phrase }) => phrase.startsWith(typed)),
        ...byText(words),
      ]),
    ];
  };
}
