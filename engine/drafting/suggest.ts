/** What the "Add a line" box offers for text that may be half typed. */
import { without, wordsOf } from './bags';
import { isNumber, split } from './english';
import type { Grammar } from './grammar';
import type { Token } from './language';
import { type Line, linesIn, sureLine, withRepeatLast } from './lines';
import { nearLines } from './near';
import { LONGEST_SENTENCE, Reader } from './reader';
import type { Components } from './voice';

export interface Correction {
  typed: string;
  read: string;
}

export interface Offer {
  /** The line that the text surely means. It is also the first of `lines`. */
  sure?: Line;
  lines: Line[];
  /** The typed words that the first line does not use. */
  unread: string[];
}

const MOST_ENDINGS = 3;

export const tokensIn = (grammar: Grammar, text: string): readonly Token[] =>
  withRepeatLast(grammar.language.tokens(text, (word) => grammar.mended(word)));

export const correctionsIn = (grammar: Grammar, text: string): Correction[] =>
  [...new Set(split(text))]
    .map((typed) => ({ typed, read: grammar.mended(typed) }))
    .filter((each) => each.typed !== each.read);

/** The text with its last word finished in each likely way. */
function finished(grammar: Grammar, text: string): string[] {
  const last = /\p{L}+$/u.exec(text)?.[0].toLowerCase();
  if (!last || isNumber(last) || (last.length > 2 && grammar.knows(last))) return [];
  const endings = [...grammar.lexicon].filter((word) => word.startsWith(last) && word !== last);
  const likely = text.includes(' ') ? MOST_ENDINGS : MOST_ENDINGS * 2;
  return endings.slice(0, likely).map((word) => text.slice(0, -last.length) + word);
}

function unusedIn(grammar: Grammar, tokens: readonly Token[], line: Line | undefined): string[] {
  const unknown = tokens.filter(({ word }) => !grammar.knows(word));
  const unused = without(wordsOf(tokens), grammar.language.words(line?.text ?? ''));
  const shown = unknown.length > 0 ? unknown : tokens.filter(({ word }) => unused.includes(word));
  return [...new Set(shown.map(({ typed }) => typed))];
}

export function offerFor(grammar: Grammar, text: string, before: Components, limit: number): Offer {
  const all = tokensIn(grammar, text);
  const tokens = all.slice(0, LONGEST_SENTENCE);
  const reader = new Reader(grammar, tokens);
  const read = tokens.length > 0 && tokens.length === all.length ? linesIn(reader, grammar, before) : [];
  const sure = sureLine(read);
  const readers = (sure ? [] : finished(grammar, text)).map((each) => new Reader(grammar, tokensIn(grammar, each)));
  const completed = readers
    .flatMap((each) => linesIn(each, grammar, before).slice(0, 2))
    .sort((a, b) => a.cost - b.cost);
  const isRead = read.length + completed.length > 0;
  const isHalfAWord = readers.length > 0 && !grammar.knows(tokens.at(-1)?.word ?? '');
  const near = (isHalfAWord ? readers.slice(0, tokens.length > 3 ? 1 : MOST_ENDINGS) : [reader])
    .flatMap((each) => nearLines(each, grammar, before, isRead))
    .sort((a, b) => a.cost - b.cost);
  const byText = new Map<string, Line>();
  for (const line of [...read, ...completed, ...near]) if (!byText.has(line.text)) byText.set(line.text, line);
  const lines = [...byText.values()].slice(0, limit);
  const meant = isHalfAWord && lines.length > 0 ? all.slice(0, -1) : all;
  return { sure, lines, unread: isRead ? [] : unusedIn(grammar, meant, lines[0]) };
}
