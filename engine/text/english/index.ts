/**
 * English: the last step of making text, and the only one that makes strings. The rest of the engine uses this file and
 * no other in the folder, so another language is another folder with these three functions.
 */
import type { RulesText, Source, Span } from '../../spans';
import type { Clause } from '../clause';
import type { Phrase } from '../phrase';
import { mergeGifts, wordEach } from './joining';
import { tokensOf } from './parts';
import { capitalised, type Token, type Tokens } from './tokens';

/** Drops the grammar's marks, and merges neighbours that look the same and came from the same place. */
function finished(tokens: Tokens): Span[] {
  const spans: Span[] = [];
  for (const { text, role, id, change, branch, symbol, source } of tokens) {
    const last = spans.at(-1);
    if (last && !last.role && !role && last.branch === branch && last.source === source) {
      last.text += text;
      continue;
    }
    const span: Span = { text };
    if (role) span.role = role;
    if (id) span.id = id;
    if (change) span.change = change;
    if (branch) span.branch = branch;
    if (symbol) span.symbol = symbol;
    if (source) span.source = source;
    spans.push(span);
  }
  return spans;
}

/** The full stop has the whole clause's source, so that a line knows a wrapper which has no words of its own. */
function sentenceLines(tokens: Tokens, source: Source | undefined): Span[][] {
  const lines: Token[][] = [[]];
  for (const token of tokens) {
    if (token.mark === 'newLine') lines.push([]);
    else lines.at(-1)?.push(token);
  }
  return lines.map((line) => finished([...capitalised(line), { text: '.', branch: line.at(-1)?.branch, source }]));
}

/** Sentences, most often a line for each clause. */
export const toLines = (clauses: readonly Clause[]): RulesText =>
  mergeGifts(wordEach(clauses)).flatMap(({ clause, tokens }) => sentenceLines(tokens, clause.source));

/** A part of a sentence, with no capital letter or full stop. */
export const toSpans = (phrase: Phrase): Span[] => finished(tokensOf(phrase));

/** The same as a string, to show. Never decide anything by it. */
export const toText = (phrase: Phrase): string =>
  tokensOf(phrase)
    .map(({ text }) => text)
    .join('');
