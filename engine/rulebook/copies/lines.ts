/**
 * The top-level components of one copy, here called its lines: those of its definition, with its edits applied in
 * order. An edit names a line by a key. A printed line's key is its type and trigger and its place among the like, so
 * it stays the same when an author changes numbers or adds other lines.
 */

import type { CardLine } from '../../match/runtime/compiled';
import type { CardEdit } from '../../match/state/state';
import type { ComponentData } from '../../schema/shapes';

export function printedLines(components: readonly ComponentData[]): CardLine[] {
  const counts = new Map<string, number>();
  return components.map((component) => {
    const sort = [component.Component ?? component.Type, component.Trigger ?? []].flat().join('/');
    counts.set(sort, (counts.get(sort) ?? 0) + 1);
    return { key: `${sort}#${counts.get(sort)}`, component };
  });
}

/** Whether an edit that replaces lines has lost all of them, so that it has nothing to replace. */
export const replacesNothing = (lines: readonly CardLine[], { strike = [], add = [] }: CardEdit): boolean =>
  strike.length > 0 && add.length > 0 && !lines.some(({ key }) => strike.includes(key));

/** A struck line stays in the list. Added lines go before `before`, or else after what they replace, or else last. */
export function withLinesOf(lines: readonly CardLine[], edit: CardEdit): CardLine[] {
  const { serial, strike = [], add = [], before } = edit;
  const added = add.map((component, index): CardLine => ({ key: `+${serial}.${index}`, component, addedBy: edit }));
  const [named, replaced] = [
    lines.findIndex(({ key }) => key === before),
    lines.findLastIndex(({ key }) => strike.includes(key)),
  ];
  return lines
    .map((line) => (strike.includes(line.key) ? { ...line, struckBy: line.struckBy ?? edit } : line))
    .toSpliced(named >= 0 ? named : replaced >= 0 ? replaced + 1 : lines.length, 0, ...added);
}
