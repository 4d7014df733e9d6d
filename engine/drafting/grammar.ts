/** All that can be typed for one sort of holder, with the loaded content. */
import { distance } from 'fastest-levenshtein';
import { isNumber, PLAIN_WORDS, stem } from './english';
import type { Language, Token } from './language';
import { type Form, learnForms } from './learn';
import type { Names } from './names';
import type { Category } from './slots';
import type { Voice } from './voice';

interface Holes {
  categories: readonly Category[];
  mostParts: number;
}

const MOST_WORDINGS = 20_000;

/** Learning takes a while, and most edits change none of the words that it depends on. */
const learned = new Map<string, { key: string; forms: readonly Form[] }>();

function formsFor(voice: Voice, language: Language): readonly Form[] {
  const { book, holder } = voice;
  const key = JSON.stringify([language.key, book.all('Keyword'), book.all('Component'), book.all('Expression')]);
  const last = learned.get(holder);
  if (last?.key === key) return last.forms;
  const forms = learnForms(voice, language);
  learned.set(holder, { key, forms });
  return forms;
}

const swapsOf = (word: string): string[] =>
  [...word.slice(1)].map((next, at) => word.slice(0, at) + next + word.charAt(at) + word.slice(at + 2));

export class Grammar {
  readonly forms: readonly Form[];
  /** The words of forms and aliases come first, and then those of names. */
  readonly lexicon: ReadonlySet<string>;
  /** The words that start an action, and those that start any clause. */
  readonly verbs: ReadonlySet<string>;
  readonly openers: ReadonlySet<string>;
  private readonly byCategory = new Map<Category, Form[]>();
  private readonly holes = new Map<Form, Holes>();
  private readonly described = new Map<string, readonly (readonly Token[])[]>();

  constructor(
    readonly voice: Voice,
    readonly language: Language,
    readonly names: Names,
  ) {
    this.forms = formsFor(voice, language);
    for (const form of this.forms) {
      this.byCategory.set(form.category, [...this.formsOf(form.category), form]);
      const phrases = form.slots.map(({ options }) => options.flatMap(({ phrase }) => phrase ?? []));
      const mostParts = phrases.filter((each) => each.length > 0).length;
      this.holes.set(form, { categories: [...new Set(phrases.flat())], mostParts });
    }
    const clauses = [...this.formsOf('actions'), ...this.formsOf('rules')];
    this.verbs = new Set(this.formsOf('actions').flatMap(({ heads, isTrigger }) => (isTrigger ? [] : [...heads])));
    this.openers = new Set(
      clauses.flatMap(({ heads, samples }) => [...heads, ...samples.flatMap(({ words }) => words[0] ?? [])]),
    );
    const categories = new Set([...this.holes.values()].flatMap((holes) => holes.categories));
    const named = [...categories].flatMap((each) =>
      each.startsWith('name ') ? [...names.of(each.slice(5)).keys()] : [],
    );
    const own = this.forms.flatMap(({ words }) => [...words]);
    this.lexicon = new Set([...own, ...PLAIN_WORDS, ...language.aliasWords(), ...named.join(' ').split(' ')]);
  }

  formsOf(category: Category): readonly Form[] {
    return this.byCategory.get(category) ?? [];
  }

  holesOf(form: Form): Holes {
    return this.holes.get(form) as Holes;
  }

  wordings(category: Category, value: unknown): readonly (readonly Token[])[] {
    const key = typeof value === 'string' ? `${category} ${value}` : JSON.stringify(value);
    let wordings = this.described.get(key);
    if (!wordings) {
      if (this.described.size > MOST_WORDINGS) this.described.clear();
      wordings = this.voice.wordings(category, value).map((text) => this.language.tokens(text));
      this.described.set(key, wordings);
    }
    return wordings;
  }

  knows(word: string): boolean {
    return isNumber(word) || this.lexicon.has(word) || this.lexicon.has(stem(word));
  }

  /**
   * Corrects a slip of one letter, if only one known word is that near. A short word is corrected only if two of its
   * letters changed places or one was doubled: "burn" is not a slip for "turn".
   */
  mended(word: string): string {
    if (word.length < 4 || word.length > 30 || this.knows(word)) return word;
    const slips = [...swapsOf(word), word.replace(/(.)\1/, '$1')].filter((each) => this.knows(each));
    const isNear = (known: string): boolean =>
      known[0] === word[0] &&
      Math.max(known.length, word.length) > 4 &&
      Math.min(distance(known, word), distance(`${known}s`, word)) <= (word.length > 8 ? 2 : 1);
    const near = slips.length > 0 ? slips : [...this.lexicon].filter(isNear);
    return new Set(near.map(stem)).size === 1 ? (near[0] as string) : word;
  }
}
