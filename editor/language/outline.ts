/** Finds things in a file's outline (its JSON tree): the node at the cursor, definitions and fields. */
import type { Node, Property } from '../../engine/loading/read/json-tree';
import type { JsonPath } from '../../engine/schema/shapes';

export { isContainer, type Node, type Outline, outline } from '../../engine/loading/read/json-tree';

export const isName = (node: Node): boolean => node.property?.name === node;

export const childrenOf = (node: Node): Node[] =>
  node.type === 'array' ? node.items : node.properties.flatMap(({ name, value }) => (value ? [name, value] : [name]));

function holds(node: Node, offset: number): boolean {
  if (node.type === 'bare') return node.start <= offset && offset <= node.end;
  return node.start < offset && (offset < node.end || (offset === node.end && !node.closed));
}

/** The innermost node that a cursor at `offset` is inside. */
export function nodeAt(root: Node | undefined, offset: number): Node | undefined {
  if (!root || !holds(root, offset)) return undefined;
  const inner = childrenOf(root).find((child) => holds(child, offset));
  return nodeAt(inner, offset) ?? root;
}

/** Field names mean the same in any letter case. */
export function propertyOf(object: Node | undefined, name: string): Property | undefined {
  const wanted = name.toLowerCase();
  return object?.properties.find((property) => property.name.text.toLowerCase() === wanted);
}

export const textOf = (object: Node | undefined, name: string): string | undefined =>
  propertyOf(object, name)?.value?.text;

/** The node at `path`, or the deepest one on the way there. */
export function nodeNear(from: Node, path: JsonPath): Node {
  let node = from;
  for (const step of path) {
    const child = typeof step === 'number' ? node.items[step] : propertyOf(node, step)?.value;
    if (!child) break;
    node = child;
  }
  return node;
}

/** A file holds one definition or an array of them. */
export function definitionNodes(root: Node | undefined): Node[] {
  const candidates = root?.type === 'array' ? root.items : root ? [root] : [];
  return candidates.filter((node) => node.type === 'object');
}

/** The definition that holds the cursor, or else the last one before it. */
export function definitionAt(root: Node | undefined, offset: number): Node | undefined {
  const nodes = definitionNodes(root);
  return nodes.findLast((node) => node.start <= offset) ?? nodes[0];
}
