/**
 * Brings typed text and generated text to the same plain words, so that they can be compared: lower case, numbers as
 * digits, no plurals, and each alias replaced by the phrase that it stands for.
 */
import type { Definitions } from '../kinds/definitions';
import { displayName } from '../text/names';
import { isNumber, isPunctuation, isTens, LINKS, SMALL_WORDS, spelledOut, split, stem } from './english';

/** A word that a reading must use. */
export interface Token {
  word: string;
  /** As it was written. */
  typed: string;
  /** The small words before it. */
  small: readonly string[];
  /** A comma or a link such as "and" stands before it. */
  isAfterPause: boolean;
  startsSentence: boolean;
  isQuoted: boolean;
}

interface Alias {
  from: readonly string[];
  to: readonly string[];
}

/** The kinds whose names win over an alias: a mod's own Strength is not the base game's Might. */
const TERM_KINDS = ['Effect', 'Resource', 'Orb', 'Keyword', 'Component', 'Expression'] as const;

const plainWords = (text: string): string[] => split(text).flatMap(spelledOut);

const isSameWord = (written: string | undefined, wanted: string): boolean =>
  written !== undefined && (written === wanted || stem(written) === wanted);

export class Language {
  /** Two languages with the same key read alike. */
  readonly key: string;
  /** By the stem of their first word, longest first. */
  private readonly aliases = new Map<string, Alias[]>();

  constructor(book: Definitions) {
    const taken = new Set(TERM_KINDS.flatMap((kind) => book.all(kind).map(({ Name }) => Name.toLowerCase())));
    const pairs = book
      .all('Aliases')
      .flatMap(({ Words, Ignored = [] }) => [...Object.entries(Words), ['', Ignored] as const])
      .flatMap(([meant, others]) => {
        const to = plainWords(book.any(meant)?.ID === meant ? displayName(book, meant) : meant);
        const free = others.filter((other) => !taken.has(other.toLowerCase()));
        // The game's own phrase stands for itself, so that no shorter alias changes a part of it.
        return [...free.map(plainWords), ...(to.length > 1 ? [to] : [])].map((words) => ({
          from: words.filter((word) => word !== ','),
          to,
        }));
      })
      .filter(({ from }) => from.length > 0)
      .sort((a, b) => b.from.length - a.from.length);
    for (const alias of pairs) {
      const first = stem(alias.from[0] ?? '');
      this.aliases.set(first, [...(this.aliases.get(first) ?? []), alias]);
    }
    this.key = JSON.stringify(pairs);
  }

  /** Every word that is part of an alias. */
  aliasWords(): string[] {
    return [...this.aliases.values()].flat().flatMap(({ from }) => from);
  }

  /** `mend` may correct the spelling of each written word. */
  tokens(text: string, mend: (word: string) => string = (word) => word): Token[] {
    const written = joinTens(split(text).flatMap((typed) => spelledOut(mend(typed)).map((word) => ({ word, typed }))));
    const tokens: Token[] = [];
    let isQuoted = false;
    let before = { small: [] as string[], isAfterPause: false, startsSentence: false };
    for (let at = 0; at < written.length; ) {
      const { word: first } = written[at] as Written;
      const ahead = this.aliases.has(stem(first)) ? written.slice(at).filter(({ word }) => word !== ',') : [];
      const alias = this.aliases
        .get(stem(first))
        ?.find(({ from }) => from.every((word, index) => isSameWord(ahead[index]?.word, word)));
      const last = alias ? written.indexOf(ahead[alias.from.length - 1] as Written, at) : at;
      const taken = written.slice(at, last + 1);
      const typed = [...new Set(taken.map((each) => each.typed))].join(' ');
      for (const word of alias?.to ?? [first]) {
        before.isAfterPause ||= LINKS.has(word) || isPunctuation(word);
        before.startsSentence ||= word === '.' && tokens.length > 0;
        if (word === '"') isQuoted = !isQuoted;
        if (SMALL_WORDS.has(word)) before.small.push(word);
        else if (!isPunctuation(word)) {
          tokens.push({ word: stem(word), typed, isQuoted, ...before });
          before = { small: [], isAfterPause: false, startsSentence: false };
        }
      }
      at += taken.length;
    }
    return tokens;
  }

  words(text: string): string[] {
    return this.tokens(text).map(({ word }) => word);
  }
}

interface Written {
  word: string;
  typed: string;
}

function joinTens(written: readonly Written[]): Written[] {
  const joined: Written[] = [];
  for (const { word, typed } of written) {
    const last = joined.at(-1);
    if (last && isTens(last.typed) && !isNumber(typed) && /^[1-9]$/.test(word))
      joined[joined.length - 1] = { word: String(Number(last.word) + Number(word)), typed: `${last.typed} ${typed}` };
    else joined.push({ word, typed });
  }
  return joined;
}
