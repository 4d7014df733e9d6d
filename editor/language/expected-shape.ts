/**
 * Finds which shape the schema expects at a node of a file. The root is a definition or a list of them. Any other node
 * gets its shape from its parent: from the field's name, or from the type of the list's items.
 */

import { kinds } from '../../engine/kinds';
import type { KindSpec } from '../../engine/kinds/define';
import { pointerSteps } from '../../engine/loading/json';
import { manifestKind, patchKind } from '../../engine/loading/own-kinds';
import { writtenKinds } from '../../engine/loading/read/file-names';
import { shapeOf } from '../../engine/rulebook/own/parameters';
import {
  type AnyShape,
  documented,
  type Field,
  type Fields,
  optional,
  partial,
  record,
  reference,
  required,
} from '../../engine/schema/shapes';
import { componentSpecs } from '../../engine/vocabulary/components';
import type { Context } from './context';
import { type Node, outline, propertyOf, textOf } from './outline';
import { parameterOf } from './own-words';

/** The shape that is expected at one position in a file. */
export type ExpectedShape = AnyShape | { type: 'component'; topLevel: boolean } | { type: 'definition' };

/** Stands for a reference to a definition of any kind. */
export const ANY_KIND = '*';

export function lookUp<Value>(entries: Iterable<[string, Value]>, name: string | undefined): Value | undefined {
  const wanted = name?.toLowerCase();
  for (const [key, value] of entries) if (key.toLowerCase() === wanted) return value;
  return undefined;
}

const summaries = (specs: ReadonlyMap<string, { summary: string }>): Record<string, string> =>
  Object.fromEntries([...specs].map(([name, spec]) => [name, spec.summary]));

const kindField = optional(
  documented(summaries(writtenKinds)),
  'What this defines. Without it the folder decides, and otherwise it is a card.',
);

export const typeField = required(documented(summaries(componentSpecs)), 'Which component this is.');

export const componentOf = (object: Node | undefined, { vocabulary }: Context) =>
  vocabulary.component(textOf(object, 'Type') ?? '');

export const kindOf = (definition: Node, context: Context): KindSpec | undefined =>
  context.fileKind === 'Manifest'
    ? (manifestKind as unknown as KindSpec)
    : lookUp(writtenKinds, textOf(definition, 'Kind') ?? context.fileKind);

function definitionFields(object: Node, context: Context): Fields {
  const spec = kindOf(object, context);
  if (context.fileKind === 'Manifest') return spec?.fields ?? {};
  const fields = { Kind: kindField, ...spec?.fields };
  if (spec?.kind !== patchKind.kind) return fields;
  const target = kinds.get(context.find(textOf(object, 'Target') ?? '')?.kind ?? '');
  const { ID: _, ...changeable } = target?.fields ?? {};
  return {
    ...fields,
    Target: { ...patchKind.fields.Target, shape: reference(ANY_KIND) },
    Merge: { ...patchKind.fields.Merge, shape: record(partial(changeable)) },
  };
}

/** The alternatives of a shape, with every nested `either` flattened. */
export const optionsOf = (expected: ExpectedShape | undefined): ExpectedShape[] =>
  !expected ? [] : expected.type === 'either' ? expected.options.flatMap(optionsOf) : [expected];

export function optionOf<Type extends ExpectedShape['type']>(
  expected: ExpectedShape | undefined,
  type: Type,
): Extract<ExpectedShape, { type: Type }> | undefined {
  return optionsOf(expected).find((option): option is Extract<ExpectedShape, { type: Type }> => option.type === type);
}

/** The fields that an object may have. */
export function fieldsOf(object: Node, context: Context): Fields {
  const expected = expectedShapeOf(object, context);
  if (expected?.type === 'definition') return definitionFields(object, context);
  if (expected?.type !== 'component') {
    const fields = optionOf(expected, 'record')?.fields ?? {};
    const parameter = fields.Default && parameterOf(object);
    return parameter ? { ...fields, Default: optional(shapeOf(parameter), fields.Default?.doc ?? '') } : fields;
  }
  const spec = componentOf(object, context);
  return { Type: typeField, ...(expected.topLevel ? spec?.topLevelFields : spec?.nestedFields) };
}

export const fieldOf = (object: Node, name: string, context: Context): Field | undefined =>
  lookUp(Object.entries(fieldsOf(object, context)), name);

export function itemShape(array: Node, context: Context): ExpectedShape | undefined {
  if (!array.parent) return { type: 'definition' };
  const expected = expectedShapeOf(array, context);
  const components = optionOf(expected, 'components');
  if (components) return { type: 'component', topLevel: components.holder !== undefined };
  const item = optionOf(expected, 'list')?.of;
  return item && context.vocabulary.widened(item);
}

/** For one of a patch's operations: the definition that it changes, as that is written. */
export function patchTargetOf(operation: Node, context: Context): { root: Node; context: Context } | undefined {
  const patch = operation.parent?.parent;
  if (!patch || propertyOf(patch, 'Operations')?.value !== operation.parent) return undefined;
  const id = textOf(patch, 'Target') ?? '';
  const [root, fileKind] = [outline(context.written?.(id) ?? '').root, context.find(id)?.kind];
  return root && fileKind ? { root, context: { ...context, fileKind } } : undefined;
}

/** An operation's `value` has the shape of the place that its `path` names. */
function patchValueShape(operation: Node, context: Context): ExpectedShape | undefined {
  const target = patchTargetOf(operation, context);
  const steps = pointerSteps(textOf(operation, 'path') ?? '');
  const last = steps.pop();
  const holder = steps.reduce<Node | undefined>(
    (node, step) => (node?.type === 'array' ? node.items[Number(step)] : propertyOf(node, step)?.value),
    target?.root,
  );
  if (!target || !holder || last === undefined) return undefined;
  if (holder.type === 'array') return itemShape(holder, target.context);
  return holder.type === 'object' ? valueShape(holder, last, target.context) : undefined;
}

export function valueShape(object: Node, name: string, context: Context): ExpectedShape | undefined {
  const patched = name.toLowerCase() === 'value' ? patchValueShape(object, context) : undefined;
  if (patched) return patched;
  const shape = optionOf(expectedShapeOf(object, context), 'map')?.value ?? fieldOf(object, name, context)?.shape;
  return shape && context.vocabulary.widened(shape);
}

// A cache. Each node asks about its parent more than once, so without it the work would double with each level.
const cache = new WeakMap<Context, WeakMap<Node, ExpectedShape | undefined>>();

/** The shape expected of `node`. A property name has one only if it is the key of a map. */
export function expectedShapeOf(node: Node, context: Context): ExpectedShape | undefined {
  const known = cache.get(context) ?? new WeakMap<Node, ExpectedShape | undefined>();
  cache.set(context, known);
  if (!known.has(node)) known.set(node, findExpectedShape(node, context));
  return known.get(node);
}

function findExpectedShape(node: Node, context: Context): ExpectedShape | undefined {
  const { parent, property } = node;
  if (!parent) return { type: 'definition' };
  if (!property) return itemShape(parent, context);
  if (property.name === node) return optionOf(expectedShapeOf(parent, context), 'map')?.key;
  return valueShape(parent, property.name.text, context);
}
