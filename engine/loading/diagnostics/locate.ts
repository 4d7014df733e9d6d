import type { TextRange } from '../../schema/problems';
import type { JsonPath } from '../../schema/shapes';
import { fold } from '../json';
import { isContainer, type Node, outline } from '../read/json-tree';

export interface Target {
  path: JsonPath;
  isKey?: boolean;
  /** A range inside the string's value. */
  range?: TextRange;
}

export interface Located extends TextRange {
  /** False if the path was not found, and this is the nearest value around it. */
  exact: boolean;
}

/** Only the last tree is cached: trees are large, and the problems of one definition come together. */
let latest: { source: string; tree: Node | undefined } | undefined;

function treeOf(source: string): Node | undefined {
  if (latest?.source !== source) latest = { source, tree: outline(source).root };
  return latest.tree;
}

function childOf(node: Node, step: string | number): Node | undefined {
  if (node.type === 'array') return node.items[Number(step)];
  const wanted = fold(String(step));
  return node.properties.find(({ name }) => fold(name.text) === wanted)?.value;
}

/** The source offset of the character at `index` of a string's value. Escapes make the two differ. */
function offsetIn(source: string, string: Node, index: number): number {
  let at = string.start + 1;
  for (let count = 0; count < index && at < string.end - 1; count++) {
    at += source[at] !== '\\' ? 1 : source[at + 1] === 'u' ? 6 : 2;
  }
  return at;
}

/** Finds a path, in its canonical spelling, in the text that a definition was parsed from. */
export function locate(source: string, { path, isKey, range }: Target): Located {
  let node = treeOf(source);
  if (!node) return { start: 0, end: 0, exact: false };
  let exact = true;
  for (const step of path) {
    const child = childOf(node, step);
    exact = child !== undefined;
    if (!child) break;
    node = child;
  }
  const key = node.property?.name;
  if (key && (isContainer(node) || (isKey && exact))) {
    return { start: key.start, end: key.end, exact: exact && isKey === true };
  }
  if (isContainer(node)) return { start: node.start, end: node.start + 1, exact: false };
  if (range && exact && node.type === 'string') {
    return { start: offsetIn(source, node, range.start), end: offsetIn(source, node, range.end), exact };
  }
  return { start: node.start, end: node.end, exact: exact && !range };
}
