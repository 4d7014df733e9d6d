/** Completion for the `path` and `from` of a patch's operation: every place in the definition that it targets. */
import { toPointer } from '../../engine/loading/json';
import type { JsonPath } from '../../engine/schema/shapes';
import type { Candidate, Context } from './context';
import { fieldsOf, patchTargetOf } from './expected-shape';
import { isContainer, type Node, propertyOf, textOf } from './outline';
import { escapeSnippet } from './snippets';

const summaryOf = (node: Node): string =>
  isContainer(node) ? (textOf(node, 'Name') ?? textOf(node, 'Type') ?? '') : `now ${node.text.slice(0, 40)}`;

export function pathCandidates(operation: Node, field: string, outer: Context): Candidate[] | undefined {
  const target = /^(path|from)$/i.test(field) ? patchTargetOf(operation, outer) : undefined;
  if (!target) return undefined;
  const adds = /^path$/i.test(field) && !/^(replace|remove|test)$/i.test(textOf(operation, 'op') ?? '');
  const candidate = (path: JsonPath, detail: string, first: boolean): Candidate => {
    const label = toPointer(path);
    return { label, category: 'value', snippet: escapeSnippet(JSON.stringify(label)), detail, first };
  };
  const inside = (node: Node, path: JsonPath): Candidate[] => {
    const children: [string | number, Node | undefined][] =
      node.type === 'array' ? [...node.items.entries()] : node.properties.map(({ name, value }) => [name.text, value]);
    const present = children.flatMap(([step, child]) =>
      child ? [candidate([...path, step], summaryOf(child), true), ...inside(child, [...path, step])] : [],
    );
    if (!adds || !isContainer(node)) return present;
    if (node.type === 'array') return [...present, candidate([...path, '-'], 'the end of the list', true)];
    const absent = Object.keys(fieldsOf(node, target.context)).filter((name) => !propertyOf(node, name));
    return [...present, ...absent.map((name) => candidate([...path, name], 'a new field', false))];
  };
  return inside(target.root, []).filter(({ label }) => !/^\/(ID|Kind)$/i.test(label));
}
