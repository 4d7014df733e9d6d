import { componentsOfLine, type RulesText, type Span } from '../../engine/spans';
import type { CardView } from '../../engine/view/types';

/** Lines that no component wrote, such as a bonus, stand last. */
const placeOf = (line: readonly Span[]): number => Number(componentsOfLine(line)[0]?.[1] ?? Number.POSITIVE_INFINITY);

/** A card's text, with the lines that are painted struck through back in their places. */
export function withStruckLines({ text, struck = [] }: Pick<CardView, 'text' | 'struck'>): RulesText {
  return struck
    .filter((line) => line[0]?.struck)
    .reduce((lines, line) => {
      const next = lines.findIndex((other) => placeOf(other) > placeOf(line));
      return lines.toSpliced(next < 0 ? lines.length : next, 0, line);
    }, text);
}
