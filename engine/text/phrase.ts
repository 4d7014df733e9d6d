import pluralize from 'pluralize';
import type { Span } from '../spans';

/** `subject` marks a verb whose subject goes without saying, and names it for where it no longer does. */
type Piece = Span & { subject?: string };

/** Part of a sentence. It starts in lower case unless it starts with a name. */
export type Phrase = readonly Piece[];

export interface Noun {
  one: Phrase;
  many: Phrase;
  /** Measured rather than counted: "less damage", not "fewer". */
  mass?: boolean;
  /** For a noun that merges with its number: "once", "twice". */
  count?(count: number): Phrase;
}

type Part = string | number | Phrase | false | undefined;

export const numeral = (value: number): string => String(Number(value.toPrecision(12)));

function spansOf(part: Part): Phrase {
  if (typeof part === 'number') return [{ text: numeral(part), role: 'number' }];
  if (!part) return [];
  return typeof part === 'string' ? [{ text: part }] : part;
}

export function t(strings: TemplateStringsArray, ...parts: readonly Part[]): Phrase {
  // All text passes through here, and `flatMap` takes many times as long.
  const spans: Piece[] = [];
  for (let index = 0; index < strings.length; index++) {
    const text = strings[index];
    if (text) spans.push({ text });
    for (const span of spansOf(parts[index])) spans.push(span);
  }
  return spans;
}

export const plain = (phrase: Phrase): string => phrase.map((span) => span.text).join('');

export const plural = (word: string): string => (/^[\x20-\x7e]*[a-z]$/.test(word) ? pluralize(word) : word);

export const noun = (one: string): Noun => ({ one: t`${one}`, many: t`${plural(one)}` });

export const mass = (phrase: Phrase): Noun => ({ one: phrase, many: phrase, mass: true });

export const around = (before: Part, { one, many, mass }: Noun, after?: Part): Noun => ({
  one: t`${before}${one}${after}`,
  many: t`${before}${many}${after}`,
  mass,
});

export const withArticle = (phrase: Phrase): Phrase =>
  t`${/^(?:[aeio]|u(?!n?i|s))/i.test(plain(phrase)) ? 'an' : 'a'} ${phrase}`;

export const joined = (phrases: readonly Phrase[], separator: string, last = separator): Phrase =>
  phrases.flatMap((phrase, index) => t`${index > 0 && (index === phrases.length - 1 ? last : separator)}${phrase}`);

export const listed = (phrases: readonly Phrase[], conjunction = 'and'): Phrase =>
  joined(phrases, ', ', ` ${conjunction} `);

/** A name keeps the case its author gave it. */
export function capitalised(phrase: Phrase): Phrase {
  const [first, ...rest] = phrase;
  return first && first.role !== 'term'
    ? [{ ...first, text: first.text.charAt(0).toUpperCase() + first.text.slice(1) }, ...rest]
    : phrase;
}

const isSameStyle = (a: Span, b: Span): boolean => !a.role && !b.role && a.branch === b.branch;

/** Ends a sentence and its line. */
export const NEW_LINE: Phrase = [{ text: '\n' }];

export function sentences(phrase: Phrase): Phrase[] {
  const end = phrase.findIndex(({ text, role }) => text === '\n' && !role);
  return end < 0 ? [sentence(phrase)] : [sentence(phrase.slice(0, end)), ...sentences(phrase.slice(end + 1))];
}

/** A finished sentence, with neighbouring plain spans merged. */
export function sentence(phrase: Phrase): Phrase {
  const spans: Span[] = [];
  const { branch } = phrase.at(-1) ?? {};
  const stop: Piece = { text: '.', ...(branch && { branch }) };
  for (const { subject: _, ...span } of [...capitalised(phrase), stop]) {
    const last = spans.at(-1);
    if (last && isSameStyle(last, span)) spans[spans.length - 1] = { ...last, text: last.text + span.text };
    else spans.push(span);
  }
  return spans;
}

export const timesText = (count: number): Phrase =>
  count === 1 ? t`once` : count === 2 ? t`twice` : t`${count} times`;

export const TIMES: Noun = { ...noun('time'), count: timesText };

export const counted = (count: number, thing: Noun): Phrase =>
  thing.count?.(count) ?? t`${count} ${count === 1 ? thing.one : thing.many}`;

/** States the subject of a clause that left it out. */
export const withSubject = (clause: Phrase): Phrase =>
  clause[0]?.subject === undefined ? clause : t`${clause[0].subject} ${clause}`;

/** After "if …," an order needs no subject, but "gains 2 Might" does. */
export const mainClause = (clause: Phrase): Phrase => (clause[0]?.subject === 'it' ? withSubject(clause) : clause);

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];

export function ordinal(count: number): string {
  const suffix = count % 100 >= 11 && count % 100 <= 13 ? undefined : ['th', 'st', 'nd', 'rd'][count % 10];
  return ORDINALS[count - 1] ?? `${count}${suffix ?? 'th'}`;
}

export const PERIOD_WORDS = { Turn: ' this turn', Match: ' this match', Run: ' for the rest of the run' } as const;
