import { kinds } from '../../engine/kinds';
import type { KindSpec } from '../../engine/kinds/define';
import { manifestKind, patchKind } from '../../engine/loading/own-kinds';
import { writtenKinds } from '../../engine/loading/read/file-names';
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
import { type Node, textOf } from './outline';

/** What belongs at one place in a file. */
export type Slot = AnyShape | { type: 'component'; topLevel: boolean } | { type: 'definition' };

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

export const componentOf = (object: Node | undefined) => lookUp(componentSpecs, textOf(object, 'Type'));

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

/** The alternatives of a slot, with every `either` opened out. */
export const optionsOf = (slot: Slot | undefined): Slot[] =>
  !slot ? [] : slot.type === 'either' ? slot.options.flatMap(optionsOf) : [slot];

export function optionOf<Type extends Slot['type']>(
  slot: Slot | undefined,
  type: Type,
): Extract<Slot, { type: Type }> | undefined {
  return optionsOf(slot).find((option): option is Extract<Slot, { type: Type }> => option.type === type);
}

/** The fields that an object may have. */
export function fieldsOf(object: Node, context: Context): Fields {
  const slot = slotOf(object, context);
  if (slot?.type === 'definition') return definitionFields(object, context);
  if (slot?.type !== 'component') return optionOf(slot, 'record')?.fields ?? {};
  const spec = componentOf(object);
  return { Type: typeField, ...(slot.topLevel ? spec?.topLevelFields : spec?.nestedFields) };
}

export const fieldOf = (object: Node, name: string, context: Context): Field | undefined =>
  lookUp(Object.entries(fieldsOf(object, context)), name);

export function itemSlot(array: Node, context: Context): Slot | undefined {
  if (!array.parent) return { type: 'definition' };
  const slot = slotOf(array, context);
  const components = optionOf(slot, 'components');
  return components ? { type: 'component', topLevel: components.holder !== undefined } : optionOf(slot, 'list')?.of;
}

export const valueSlot = (object: Node, name: string, context: Context): Slot | undefined =>
  optionOf(slotOf(object, context), 'map')?.value ?? fieldOf(object, name, context)?.shape;

// Each level asks its parent more than once, so without this the work would double with every level of nesting.
const slots = new WeakMap<Context, WeakMap<Node, Slot | undefined>>();

/** What `node` ought to be. For a name, only the key of a map has a slot. */
export function slotOf(node: Node, context: Context): Slot | undefined {
  const known = slots.get(context) ?? new WeakMap<Node, Slot | undefined>();
  slots.set(context, known);
  if (!known.has(node)) known.set(node, findSlot(node, context));
  return known.get(node);
}

function findSlot(node: Node, context: Context): Slot | undefined {
  const { parent, property } = node;
  if (!parent) return { type: 'definition' };
  if (!property) return itemSlot(parent, context);
  if (property.name === node) return optionOf(slotOf(parent, context), 'map')?.key;
  return valueSlot(parent, property.name.text, context);
}
