import type { RulesText, Span } from '../../engine/spans';

/** The part of a span that is on one row. */
export interface Run {
  span: Span;
  text: string;
  width: number;
}

export type Row = Run[];
export type Measure = (text: string, span: Span) => number;

const graphemes = new Intl.Segmenter(undefined, { granularity: 'grapheme' });

export const widthOf = (row: Row): number => row.reduce((sum, run) => sum + run.width, 0);

/** Splits at spaces only, so that a full stop stays with the term before it. Each word keeps its leading space. */
function wordsOf(line: readonly Span[], measure: Measure): Row[] {
  const words: Row[] = [];
  for (const span of line) {
    for (const text of span.text.replace(/[\t\n\r ]+/g, ' ').match(/ ?[^ ]+| /g) ?? []) {
      const run = { span, text, width: measure(text, span) };
      const last = words.at(-1);
      if (last && !text.startsWith(' ')) last.push(run);
      else words.push([run]);
    }
  }
  return words;
}

const lettersOf = (word: Row, measure: Measure): Row[] =>
  word.flatMap(({ span, text }) =>
    Array.from(graphemes.segment(text), ({ segment }) => [{ span, text: segment, width: measure(segment, span) }]),
  );

/** Merges the pieces of each span, so that kerning and connected scripts such as Arabic are drawn correctly. */
function joined(row: Row, measure: Measure): Row {
  const runs: Row = [];
  for (const { span, text } of row) {
    const last = runs.at(-1);
    if (last?.span === span) last.text += text;
    else runs.push({ span, text: last ? text : text.trimStart(), width: 0 });
  }
  return runs.map((run) => ({ ...run, width: measure(run.text, run.span) }));
}

/** Breaks text into rows no wider than `width`. A word that is wider is broken between letters. */
export function wrap(text: RulesText, width: number, measure: Measure): Row[] {
  return text.flatMap((line) => {
    const rows: Row[] = [];
    const pieces = wordsOf(line, measure).flatMap((word) =>
      widthOf(word) > width ? lettersOf(word, measure) : [word],
    );
    for (const piece of pieces) {
      const row = rows.at(-1);
      if (row && widthOf(row) + widthOf(piece) <= width) row.push(...piece);
      else rows.push(piece);
    }
    return rows.map((row) => joined(row, measure));
  });
}

/** Joins all lines into one paragraph, for when there is no room for a row each. */
export const runOn = (text: RulesText): RulesText => [
  text.flatMap((line, index) => (index === 0 ? line : [{ text: ' ' }, ...line])),
];
