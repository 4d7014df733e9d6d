/** Small edits to JSON text. Each changes as little as it can, so that the author's layout and comments stay. */
import type { Context } from './context';
import { expectedShapeOf, optionOf } from './expected-shape';
import { definitionAt, type Node, nodeAt, type Outline, propertyOf } from './outline';

/** Replaces the range from `start` to `end` with `text`. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

export const applyEdits = (source: string, edits: readonly TextEdit[]): string =>
  edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);

/** The one edit that turns `before` into `after` and leaves their common start and end alone. */
export function smallestEdit(before: string, after: string): TextEdit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  // Neither end may fall between the halves of a character such as an emoji.
  if (/[\ud800-\udbff]/.test(before[head - 1] ?? '')) head--;
  if (tail > 0 && /[\udc00-\udfff]/.test(before.at(-tail) ?? '')) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

export function indentAt(source: string, offset: number): string {
  const line = source.slice(source.lastIndexOf('\n', offset - 1) + 1, offset);
  return /^[ \t]*/.exec(line)?.[0] ?? '';
}

const spansLines = (file: Outline, node: Node): boolean => file.source.slice(node.start, node.end).includes('\n');

/** Adds an entry to an object or list, after the entry `after`. Without `after`, it becomes the first entry. */
export function insertEntry(file: Outline, container: Node, after: Node | undefined, entry: string): TextEdit {
  const { source } = file;
  if (!after) {
    const indent = indentAt(source, container.start);
    const blank = source.slice(container.start + 1, container.end - 1).trim() === '' && container.closed;
    const end = blank ? container.end - 1 : container.start + 1;
    return { start: container.start + 1, end, text: `\n${indent}  ${entry}${blank ? `\n${indent}` : ''}` };
  }
  const gap = spansLines(file, container) ? `\n${indentAt(source, (after.property?.name ?? after).start)}` : ' ';
  // A comment at the end of the line stays with the entry that it is about.
  const [rest = '', comma, comment] = /^[ \t]*(,)?([ \t]*\/\/[^\r\n]*)?/.exec(source.slice(after.end)) ?? [];
  if (!comment) return { start: after.end, end: after.end, text: `,${gap}${entry}` };
  return { start: after.end, end: after.end + rest.length, text: `,${comment}${gap}${entry}${comma ?? ''}` };
}

/** Gives a field a value. A new field goes after `Name`, or else last. */
export function setField(file: Outline, object: Node, name: string, value: unknown): TextEdit {
  const text = JSON.stringify(value);
  const present = propertyOf(object, name)?.value;
  if (present) return { start: present.start, end: present.end, text };
  const after = (propertyOf(object, 'Name') ?? object.properties.at(-1))?.value;
  return insertEntry(file, object, after, `${JSON.stringify(name)}: ${text}`);
}

/** Takes an entry out of a list, with its comma and the space before it. */
export function removeItem(file: Outline, item: Node): TextEdit[] {
  const index = file.tokens.findIndex((token) => token.start === item.start);
  const before = file.tokens[index - 1];
  const after = file.tokens.find((token) => token.start >= item.end);
  const comma = [after, before].find((token) => token?.type === 'mark' && token.text === ',');
  const lead = file.source.slice(0, item.start).trimEnd().length;
  const followsComment = file.comments.some((comment) => comment.end >= lead && comment.start < lead);
  const body = { start: followsComment ? item.start : lead, end: item.end, text: '' };
  return comma ? [body, { start: comma.start, end: comma.end, text: '' }] : [body];
}

/** Takes a field out of an object, in the same way. */
export function removeField(file: Outline, object: Node | undefined, name: string): TextEdit[] {
  const { name: key, value } = propertyOf(object, name) ?? {};
  return key && value ? removeItem(file, { ...value, start: key.start }) : [];
}

function firstComponentList(node: Node, context: Context): Node | undefined {
  if (node.type === 'array' && optionOf(expectedShapeOf(node, context), 'components')) return node;
  const own = propertyOf(node, 'Components')?.value;
  const inner = [...(own ? [own] : []), ...node.items, ...node.properties.flatMap(({ value }) => value ?? [])];
  for (const child of inner) {
    const list = firstComponentList(child, context);
    if (list) return list;
  }
  return undefined;
}

/** Adds a component to the list that holds the cursor, or else to the end of the definition's nearest list. */
export function insertComponent(file: Outline, offset: number, component: string, context: Context) {
  for (let node = nodeAt(file.root, offset); node?.parent?.parent || node?.property; node = node.parent) {
    if (!node) break;
    if (node.type === 'array' && optionOf(expectedShapeOf(node, context), 'components')) {
      const after = node.items.findLast((item) => item.start <= offset) ?? node.items.at(-1);
      return insertEntry(file, node, after, component);
    }
    const own = propertyOf(node, 'Components')?.value;
    const isComponent = expectedShapeOf(node, context)?.type === 'component';
    if (own?.type === 'array' && !isComponent) return insertEntry(file, own, own.items.at(-1), component);
  }
  const definition = definitionAt(file.root, offset);
  const list = definition && firstComponentList(definition, context);
  return list && insertEntry(file, list, list.items.at(-1), component);
}

/** Returns one definition's text, with its comments, indented for a file of its own. */
export function extractDefinition(file: Outline, definition: Node): string {
  if (!definition.parent) return file.source;
  const indent = indentAt(file.source, definition.start);
  return `${file.source.slice(definition.start, definition.end).replaceAll(`\n${indent}`, '\n')}\n`;
}
