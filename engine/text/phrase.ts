/**
 * Phrases: the pieces of a clause, such as a name, an amount or a list. A phrase is data, not a string. It says what
 * is meant, and `english/` decides the plural, the article and the punctuation. So the words written in a phrase have
 * no punctuation, no "and" or "or" between things, and no "you": each of those has a constructor.
 */
import type { Comparison } from '../expressions/syntax';
import type { CardListName } from '../match/state/pile-names';
import type { Source, Span } from '../spans';
import type { Claim, Clause } from './clause';
import type { Sum } from './sums';
import type { Who } from './who';

/** A name from content. Only `english/names.ts` may look at its spelling. */
export interface Name {
  kind: 'name';
  text: string;
  id?: string;
  symbol?: 'shields';
}

/** How a name is counted when it has no plural: "copies of Last Legs", "Odd Job cards", "2 of The Author". */
export type NameCounter = 'copies' | 'cards' | 'of';

/** What a number comes to in a match, and how that compares with the printed number. */
export interface LiveNumber {
  value: number;
  change?: Span['change'];
}

/** How much of something: "4 damage", "1 card for each enemy". */
export interface Amount {
  kind: 'amount';
  sum: Sum;
  noun: Noun;
  /** Goes with the noun, before any "for each": "to all enemies". */
  tail?: Phrase;
  now?: LiveNumber;
  /** The sum is a part of the same thing, so "half your health" is enough. */
  isShare?: boolean;
}

export type PhrasePart =
  | Name
  | Amount
  | { kind: 'words'; template: readonly string[]; slots: readonly Phrase[] }
  | { kind: 'number'; value: number; style?: 'percent' | 'signed'; change?: Span['change'] }
  | { kind: 'plural'; word: string }
  | { kind: 'pluralName'; name: Name; counter: NameCounter }
  | { kind: 'indefinite'; phrase: Phrase }
  | { kind: 'possessive'; who: Who; asPronoun?: boolean }
  | { kind: 'toward'; preposition: string; object: Who }
  | { kind: 'pile'; pile: CardListName }
  | { kind: 'list'; items: readonly Phrase[]; link: 'and' | 'or' | 'then' }
  | { kind: 'quotation'; clauses: readonly Clause[] }
  | { kind: 'aside'; phrase: Phrase; inBrackets: boolean }
  | { kind: 'sum'; sum: Sum; isOperand?: boolean }
  | { kind: 'bound'; operator: Comparison; value: number; noun?: Noun }
  | { kind: 'change'; how: 'add' | 'multiply'; sum: Sum; noun?: Noun }
  | { kind: 'field'; source: Source | undefined; phrase: Phrase };

/** An array is phrases in a row. `false` and `undefined` are left out, so `[isMagical && 'magical', 'damage']` works. */
export type Phrase = string | number | false | undefined | readonly Phrase[] | PhrasePart | Who | Claim | Clause;

export interface Noun {
  one: Phrase;
  many: Phrase;
  /** Measured, not counted: "less damage", not "fewer". */
  mass?: boolean;
  /** It counts repeats, and merges with its number: "once", "twice". */
  isTimes?: boolean;
  /** Replaces "… equal to" before an amount that has no number: "heal by your Defense". */
  equalTo?: string;
}

/** Fixed words with phrases between them. */
export const t = (template: TemplateStringsArray, ...slots: readonly Phrase[]): Phrase => ({
  kind: 'words',
  template,
  slots,
});

export const noun = (word: string): Noun => ({ one: word, many: { kind: 'plural', word } });

export const mass = (phrase: Phrase): Noun => ({ one: phrase, many: phrase, mass: true });

export const TIMES: Noun = { ...noun('time'), isTimes: true, equalTo: 'as many times as' };

/** A noun with words before it, after it or both. */
export const qualified = (before: Phrase, { one, many, mass }: Noun, after?: Phrase): Noun => ({
  one: [before, one, after],
  many: [before, many, after],
  mass,
});

export const indefinite = (phrase: Phrase): Phrase => ({ kind: 'indefinite', phrase });

export const listOf = (items: readonly Phrase[], link: 'and' | 'or' | 'then' = 'and'): Phrase => ({
  kind: 'list',
  items,
  link,
});

/** A remark after a comma: ", ignoring Defense". */
export const aside = (phrase: Phrase): Phrase => ({ kind: 'aside', phrase, inBrackets: false });

export const inBrackets = (phrase: Phrase): Phrase => ({ kind: 'aside', phrase, inBrackets: true });

export const percent = (value: number): Phrase => ({ kind: 'number', value, style: 'percent' });

export const amountOf = (sum: Sum | number, noun: Noun, tail?: Phrase): Amount => ({
  kind: 'amount',
  sum: typeof sum === 'number' ? { constant: sum, terms: [] } : sum,
  noun,
  tail,
});

/** A number with no noun: "half your health plus 2". */
export const sumPhrase = (sum: Sum): Phrase => ({ kind: 'sum', sum });

/** "at least 3 cards", "no cards"; without a noun, "3 or more". */
export const bound = (operator: Comparison, value: number, noun?: Noun): Phrase => ({
  kind: 'bound',
  operator,
  value,
  noun,
});

/** "3 more damage", "double damage". */
export const changeBy = (how: 'add' | 'multiply', sum: Sum, noun?: Noun): Phrase => ({
  kind: 'change',
  how,
  sum,
  noun,
});

/** Says which field a phrase came from. Its parts keep any source of their own. */
export const fromField = (source: Source | undefined, phrase: Phrase): Phrase => ({ kind: 'field', source, phrase });

export const nounFromField = (source: Source | undefined, noun: Noun): Noun => ({
  ...noun,
  one: fromField(source, noun.one),
  many: fromField(source, noun.many),
});

export const PERIOD_WORDS = { Turn: 'this turn', Match: 'this match', Run: 'for the rest of the run' } as const;
