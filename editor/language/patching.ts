/** Converts both ways: from an edit of a definition to a patch, and from a patch to edits of the definition's text. */
import { parse } from 'jsonc-parser';
import { applyPatch, createPatch, type Operation } from 'rfc6902';
import { cloneJson, isObject, type JsonObject, pointerSteps, valueAt } from '../../engine/loading/json';
import type { Patch } from '../../engine/loading/own-kinds';
import { merge, Operator } from '../../engine/loading/patch/operations';
import { applyEdits, indentAt, insertEntry, removeField, removeItem, type TextEdit } from './edits';
import { formatValue } from './format';
import { type Node, type Outline, outline, propertyOf } from './outline';

export type Changes = Pick<Patch, 'Merge' | 'Operations'>;

/** Parses JSON text, and drops `$comment` and `$schema`, which the game ignores. */
export const parseContent = (text: string): JsonObject =>
  JSON.parse(JSON.stringify(parse(text) ?? null), (key, value) =>
    /^\$(comment|schema)$/.test(key) ? undefined : value,
  );

export const sameContent = (a: unknown, b: unknown): boolean => createPatch(a, b).length === 0;

/**
 * The smallest patch from `before` to `after`. `Merge` is easier to read, but it replaces whole lists. So a change
 * inside a list uses `Operations`.
 */
export function smallestPatch(before: JsonObject, after: JsonObject): Changes | undefined {
  const operations = createPatch(before, after);
  if (operations.length === 0) return undefined;
  const Merge: JsonObject = {};
  for (const operation of operations) {
    const steps = pointerSteps(operation.path);
    if (steps.some((_step, depth) => Array.isArray(valueAt(before, steps.slice(0, depth)))))
      return { Operations: operations as Patch['Operations'] };
    let holder = Merge;
    for (const step of steps.slice(0, -1)) {
      holder[step] ??= {};
      holder = holder[step] as JsonObject;
    }
    holder[steps.at(-1) ?? ''] = 'value' in operation ? operation.value : null;
  }
  return { Merge };
}

/** The definition after a patch, or `undefined` if the patch does not fit it. */
export function patched(definition: JsonObject, { Merge, Operations }: Changes): JsonObject | undefined {
  const target = cloneJson(definition);
  if (isObject(Merge)) merge(target, cloneJson(Merge), []);
  else if (!Array.isArray(Operations)) return undefined;
  const operator = new Operator(target, () => undefined, '');
  return Operations?.some((operation, index) => operator.run(cloneJson(operation), index)) ? undefined : target;
}

/** Applies the changes between `from` and `to` to `current`. Returns `to` if they cannot be applied. */
export function rebased(current: JsonObject, from: JsonObject, to: JsonObject): JsonObject {
  const result = cloneJson(current);
  return applyPatch(result, createPatch(from, to)).some(Boolean) ? to : result;
}

const childOf = (node: Node | undefined, step: string): Node | undefined =>
  node?.type === 'array' ? node.items[Number(step)] : propertyOf(node, step)?.value;

function editsFor(file: Outline, operation: Operation): TextEdit[] {
  const steps = pointerSteps(operation.path);
  const last = steps.pop() ?? '';
  const parent = steps.reduce(childOf, file.root);
  if (!parent) return [];
  const node = childOf(parent, last);
  if (!('value' in operation))
    return node && parent.type === 'array' ? removeItem(file, node) : removeField(file, parent, last);
  const neighbour = parent.type === 'array' ? parent.items.at(-1) : parent.properties.at(-1)?.value;
  const indent = indentAt(file.source, (node ?? neighbour ?? parent).start);
  const text = formatValue(operation.value).replaceAll('\n', `\n${indent}`);
  if (node && operation.op === 'replace') return [{ start: node.start, end: node.end, text }];
  if (!node)
    return [insertEntry(file, parent, neighbour, parent.type === 'array' ? text : `${JSON.stringify(last)}: ${text}`)];
  const gap = file.source.slice(parent.start, node.start).includes('\n') ? `\n${indent}` : ' ';
  return [{ start: node.start, end: node.start, text: `${text},${gap}` }];
}

/** Edits a definition's text so that it parses to `wanted`. The rest keeps its layout and comments. */
export const rewritten = (text: string, wanted: JsonObject): string =>
  createPatch(parseContent(text), wanted).reduce(
    (source, operation) => applyEdits(source, editsFor(outline(source), operation)),
    text,
  );
