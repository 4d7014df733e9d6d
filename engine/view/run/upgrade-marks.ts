/** Marks what an upgrade changes. The two texts are compared word by word, and what they do not share is marked. */

import type { RulesText, Span } from '../../spans';
import type { CardView } from '../types';

/** Longer texts are left unmarked: comparing them takes a table of this many cells. */
const MOST_PAIRS = 250_000;

const piecesOf = (span: Span): string[] => (span.role ? [span.text] : (span.text.match(/[^\s.,:;]+|[\s.,:;]+/g) ?? []));
const isWord = (piece: string): boolean => /[^\s.,:;]/.test(piece);
const wordsOf = (line: readonly Span[]): string[] =>
  line
    .flatMap(piecesOf)
    .filter(isWord)
    .map((word) => word.toLowerCase());

/** For each word of both lists, whether it is part of their longest common run. */
function sharedWords(before: readonly string[], after: readonly string[]): [boolean[], boolean[]] {
  const width = after.length + 1;
  const longest = new Uint16Array((before.length + 1) * width);
  const from = (i: number, j: number): number => longest[i * width + j] ?? 0;
  for (let i = before.length - 1; i >= 0; i--)
    for (let j = after.length - 1; j >= 0; j--)
      longest[i * width + j] =
        before[i] === after[j] ? from(i + 1, j + 1) + 1 : Math.max(from(i + 1, j), from(i, j + 1));
  const [kept, old] = [before.map(() => false), after.map(() => false)];
  for (let i = 0, j = 0; i < before.length && j < after.length; ) {
    if (before[i] === after[j]) kept[i++] = old[j++] = true;
    else if (from(i + 1, j) >= from(i, j + 1)) i++;
    else j++;
  }
  return [kept, old];
}

/** `isOld` gives the answer for each word in turn. A gap between two new words is new too. */
function markedLine(line: readonly Span[], isOld: () => boolean): Span[] {
  const pieces = line.flatMap((span) =>
    piecesOf(span).map((text) => ({ span, text, isNew: isWord(text) && !isOld() })),
  );
  const spans: Span[] = [];
  for (const [at, { span, text, isNew: isNewWord }] of pieces.entries()) {
    const isNew = isNewWord || (!isWord(text) && pieces[at - 1]?.isNew && pieces[at + 1]?.isNew);
    const last = spans.at(-1);
    if (last && pieces[at - 1]?.span === span && Boolean(last.isNew) === Boolean(isNew)) last.text += text;
    else spans.push({ ...span, text, ...(isNew && { isNew }) });
  }
  return spans;
}

function costChange({ cost: before }: CardView, { cost, costChange }: CardView): CardView['costChange'] {
  if (typeof before !== 'number' || typeof cost !== 'number' || before === cost) return costChange;
  return cost < before ? 'better' : 'worse';
}

/** The upgraded card, with its new words marked, its cost compared, and the lines that it loses struck through. */
export function withUpgradeMarks(before: CardView, after: CardView): CardView {
  const [oldWords, newWords] = [before.text.flatMap(wordsOf), after.text.flatMap(wordsOf)];
  if (oldWords.length * newWords.length > MOST_PAIRS) return after;
  const [kept, old] = sharedWords(oldWords, newWords);
  const lost: RulesText = before.text
    .filter((line) => !kept.splice(0, wordsOf(line).length).includes(true))
    .map((line) => line.map((span) => ({ ...span, struck: true })));
  return {
    ...after,
    text: after.text.map((line) => markedLine(line, () => old.shift() ?? true)),
    costChange: costChange(before, after),
    ...(lost.length > 0 && { struck: [...(after.struck ?? []), ...lost] }),
  };
}
