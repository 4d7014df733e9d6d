/** Finds definitions, tags and counters by the words of their names. */
import type { Kind } from '../kinds';
import type { Rulebook } from '../rulebook';
import type { Vocabulary } from '../rulebook/own/vocabulary';
import { displayName, term } from '../text/names';
import { componentsWithin } from '../text/search';
import type { Language } from './language';

/** Stands for a kind where a field takes a word of the author's choosing. */
export const TAG = '(tag)';
export const COUNTER = '(counter)';

export const kindOfWordField = (field: string): string => (/tag/i.test(field) ? TAG : COUNTER);

export class Names {
  private readonly byKind = new Map<string, Map<string, string[]>>();

  constructor(
    private readonly book: Rulebook,
    private readonly vocabulary: Vocabulary,
    private readonly language: Language,
  ) {}

  /** The IDs of each name, by its words with spaces between them. */
  of(kind: string): ReadonlyMap<string, readonly string[]> {
    let index = this.byKind.get(kind);
    if (!index) {
      index = new Map();
      for (const [id, name] of this.namesOf(kind)) {
        const key = this.language.words(name).join(' ');
        if (!index.get(key)?.includes(id)) index.set(key, [...(index.get(key) ?? []), id]);
      }
      this.byKind.set(kind, index);
    }
    return index;
  }

  private namesOf(kind: string): (readonly [id: string, name: string])[] {
    const { book } = this;
    if (kind === TAG || kind === COUNTER) return this.freeWords(kind).map((word) => [word, term({ book }, word).text]);
    return book.all(kind as Kind).flatMap((definition) => {
      const adjective = 'Adjective' in definition ? definition.Adjective : undefined;
      return [displayName(book, definition.ID), ...(adjective ? [adjective] : [])].map(
        (name) => [definition.ID, name] as const,
      );
    });
  }

  /** Only those that the content already has, or any unknown word would be read as a new counter. */
  private freeWords(kind: string): string[] {
    const holders = (['Card', 'Item', 'Effect', 'Class'] as const).flatMap((each) => [...this.book.all(each)]);
    const tags = holders.flatMap((holder) => (kind === TAG && 'Tags' in holder ? holder.Tags : []));
    const inFields = holders
      .flatMap(({ Components }) => componentsWithin(Components))
      .flatMap((component) =>
        Object.entries(this.vocabulary.component(component.Type)?.fields ?? {})
          .filter(([name, { shape }]) => shape.type === 'word' && kindOfWordField(name) === kind && component[name])
          .map(([name]) => String(component[name])),
      );
    return [...new Set([...tags, ...inFields])];
  }
}
