/**
 * The few changes that the builder makes to a definition, carried out on its text. Each touches only the entry that it
 * is about, and an entry that moves takes its own text and comments along. Values are written by `JSON.stringify`, so
 * valid JSON stays valid.
 */
import { startsWith } from '../../../engine/loading/json';
import type { JsonPath } from '../../../engine/schema/shapes';
import { applyEdits, indentAt, insertEntry, removeField, removeItem, type TextEdit } from '../../language/edits';
import { formatValue } from '../../language/format';
import { type Node, type Outline, outline, propertyOf } from '../../language/outline';

/** For `insert`, `copy` and `move`, `path` is the place in a list that the entry goes to, as the list is beforehand. */
export type Change =
  | { type: 'set' | 'insert'; path: JsonPath; value: unknown }
  | { type: 'remove'; path: JsonPath }
  | { type: 'rename'; path: JsonPath; name: string }
  | { type: 'copy' | 'move'; path: JsonPath; from: JsonPath };

export const parentOf = (path: JsonPath): JsonPath => path.slice(0, -1);

export const indexOf = (path: JsonPath): number => Number(path.at(-1));

/** The place so many entries further on in the same list. */
export const shifted = (path: JsonPath, by: number): JsonPath => [...parentOf(path), indexOf(path) + by];

/** Where the thing at `path` is, once an entry has been put in (1) or taken out (-1) at `at`. */
function pathAfter(path: JsonPath, at: JsonPath, by: 1 | -1): JsonPath {
  const depth = at.length - 1;
  const isLater = Number(path[depth]) >= indexOf(at) + (by === 1 ? 0 : 1);
  return startsWith(path, parentOf(at)) && isLater ? path.with(depth, Number(path[depth]) + by) : path;
}

/** Where a moved entry ends up. */
export const destinationOf = (from: JsonPath, to: JsonPath): JsonPath => pathAfter(to, from, -1);

export const nodeOf = (root: Node | undefined, path: JsonPath): Node | undefined =>
  path.reduce<Node | undefined>(
    (node, step) => (typeof step === 'number' ? node?.items[step] : propertyOf(node, step)?.value),
    root,
  );

const indented = (text: string, indent: string): string => text.replaceAll('\n', `\n${indent}`);

const spansLines = ({ source }: Outline, { start, end }: Node): boolean => source.slice(start, end).includes('\n');

/** An entry's text with no indentation of its own, the comment lines above it, and the comment that ends its line. */
interface Piece {
  text: string;
  above?: string[];
  beside?: string;
}

function commentsOf(file: Outline, item: Node): { above: TextEdit[]; beside?: TextEdit } {
  const { source, tokens, comments } = file;
  const previous = tokens.findLast(({ end }) => end <= item.start)?.end ?? 0;
  const above = comments
    .filter(({ start, end }) => start >= previous && end <= item.start && source.slice(previous, start).includes('\n'))
    .map(({ start, end }) => ({ start, end, text: source.slice(start, end) }));
  const [, gap = '', space = '', text] = /^([ \t]*,)?([ \t]*)(\/\/[^\r\n]*)?/.exec(source.slice(item.end)) ?? [];
  const start = item.end + gap.length;
  return { above, beside: text ? { start, end: start + space.length + text.length, text } : undefined };
}

function pieceOf(file: Outline, item: Node, withComments: boolean): Piece {
  const text = file.source.slice(item.start, item.end).replaceAll(`\n${indentAt(file.source, item.start)}`, '\n');
  if (!withComments) return { text };
  const { above, beside } = commentsOf(file, item);
  return { text, above: above.map((comment) => comment.text), beside: beside?.text };
}

function insertion(file: Outline, list: Node, index: number, piece: Piece): TextEdit {
  const [before, first] = [list.items[Math.min(index, list.items.length) - 1], list.items[0]];
  const neighbour = before ?? first;
  const indent = neighbour ? indentAt(file.source, neighbour.start) : `${indentAt(file.source, list.start)}  `;
  const text = indented([...(piece.above ?? []), piece.text].join('\n'), indent);
  if (!before && first) {
    const start = commentsOf(file, first).above[0]?.start ?? first.start;
    return { start, end: start, text: `${text},${spansLines(file, list) ? `\n${indent}` : ' '}` };
  }
  const isBare = !first && file.source.slice(list.start, list.end) === '[]' && !/[{\n]/.test(text);
  return isBare ? { start: list.start + 1, end: list.start + 1, text } : insertEntry(file, list, before, text);
}

function inserted(source: string, path: JsonPath, piece: Piece): string {
  const withList =
    nodeOf(outline(source).root, parentOf(path))?.type === 'array' ? source : set(source, parentOf(path), []);
  const file = outline(withList);
  const list = nodeOf(file.root, parentOf(path)) as Node;
  const result = applyEdits(withList, [insertion(file, list, indexOf(path), piece)]);
  const item = piece.beside && nodeOf(outline(result).root, path);
  if (!item) return result;
  const at = item.end + (result[item.end] === ',' ? 1 : 0);
  const endsLine = /^[ \t]*\r?\n/.test(result.slice(at));
  const text = ` ${piece.beside}${endsLine ? '' : `\n${indentAt(result, item.start)}`}`;
  return applyEdits(result, [{ start: at, end: at, text }]);
}

/** Objects on the way are made where they are missing. */
function set(source: string, path: JsonPath, value: unknown): string {
  const file = outline(source);
  const [node, parent, name] = [nodeOf(file.root, path), nodeOf(file.root, parentOf(path)), path.at(-1)];
  const textAt = ({ start }: Node): string => indented(formatValue(value), indentAt(source, start));
  if (node) return applyEdits(source, [{ start: node.start, end: node.end, text: textAt(node) }]);
  if (typeof name !== 'string') return inserted(source, path, { text: formatValue(value) });
  const last = parent?.properties.at(-1);
  if (parent?.type !== 'object' || (!last && source.slice(parent.start + 1, parent.end - 1).trim() === ''))
    return set(source, parentOf(path), { [name]: value });
  const entry = `${JSON.stringify(name)}: ${textAt(last?.name ?? parent)}`;
  return applyEdits(source, [insertEntry(file, parent, last?.value, entry)]);
}

function removed(source: string, path: JsonPath): string {
  const file = outline(source);
  const [node, name] = [nodeOf(file.root, path), path.at(-1)];
  if (!node) return source;
  const result = applyEdits(
    source,
    typeof name === 'string' ? removeField(file, node.parent, name) : removeItem(file, node),
  );
  const parent = nodeOf(outline(result).root, parentOf(path)) as Node;
  const inside = { start: parent.start + 1, end: parent.end - 1, text: '' };
  return result.slice(inside.start, inside.end).trim() === '' ? applyEdits(result, [inside]) : result;
}

function withoutComments(source: string, path: JsonPath): string {
  const file = outline(source);
  const item = nodeOf(file.root, path) as Node;
  const { above, beside } = commentsOf(file, item);
  const ranges = [above[0] && { start: above[0].start, end: item.start }, beside];
  return applyEdits(
    source,
    ranges.flatMap((range) => (range ? { ...range, text: '' } : [])),
  );
}

function changed(source: string, change: Change): string {
  if (change.type === 'remove') return removed(source, change.path);
  if ('value' in change)
    return change.type === 'set'
      ? set(source, change.path, change.value)
      : inserted(source, change.path, { text: formatValue(change.value) });
  const file = outline(source);
  if (change.type === 'rename') {
    const key = nodeOf(file.root, change.path)?.property?.name;
    return key ? applyEdits(source, [{ start: key.start, end: key.end, text: JSON.stringify(change.name) }]) : source;
  }
  const item = nodeOf(file.root, change.from);
  if (!item) return source;
  const piece = pieceOf(file, item, change.type === 'move');
  if (change.type === 'copy') return inserted(source, change.path, piece);
  const rest = removed(withoutComments(source, change.from), change.from);
  return inserted(rest, destinationOf(change.from, change.path), piece);
}

/** The text of one definition after these changes, made in order. */
export function withChanges(source: string, changes: readonly Change[]): string {
  const result = changes.reduce(changed, source);
  return source.includes('\r\n') ? result.replace(/\r?\n/g, '\r\n') : result;
}
