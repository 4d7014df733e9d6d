import { mentionsTarget } from '../expressions/syntax';
import type { TargetGroup } from '../match/runtime/target-groups';
import type { AnyShape, ComponentData, Data, Fields, Formula, JsonPath } from '../schema/shapes';
import { componentSpecs } from '../vocabulary/components';
import type { ComponentSpec } from '../vocabulary/components/define';
import { use } from '../vocabulary/components/flow/use';
import type { Triggering } from '../vocabulary/components/trigger-fields';
import { treeOf } from '../vocabulary/words';

/** A component with its upgrade applied or left out, and where it is written. */
export interface Node {
  readonly spec: ComponentSpec;
  readonly data: Data<Fields> & Triggering;
  readonly path: JsonPath;
  readonly upgraded: boolean;
  /** The fields that come from its `Upgrade`. */
  readonly changed: readonly string[];
  /** A component with `OtherTriggers` is one node for each trigger. This one has the other trigger at this index. */
  readonly otherTrigger?: number;
  /** Inside one of a mod's own components: where that is used. */
  readonly use?: JsonPath;
}

function forEachTrigger(node: Node): Node | Node[] {
  if (node.data.OtherTriggers === undefined || node.data.Trigger === undefined) return node;
  const { OtherTriggers, ...data } = node.data;
  const others = OtherTriggers.flatMap((Trigger, index) =>
    Trigger === data.Trigger || OtherTriggers.indexOf(Trigger) < index
      ? []
      : { ...node, data: { ...data, Trigger } as Node['data'], otherTrigger: index },
  );
  return [{ ...node, data: data as Node['data'] }, ...others];
}

export const nodesOf = (list: readonly ComponentData[], path: JsonPath, upgraded: boolean): Node[] =>
  writtenNodes(list, path, upgraded).flatMap(forEachTrigger);

function writtenNodes(list: readonly ComponentData[], path: JsonPath, upgraded: boolean): Node[] {
  return list.flatMap(({ Upgrade, ...data }, index) => {
    if (Upgrade === (upgraded ? 'Remove' : 'Add')) return [];
    const changes = upgraded && typeof Upgrade === 'object' ? Upgrade : undefined;
    const node: Node = {
      spec: data.Type === use.type ? use : (componentSpecs.get(data.Type) as ComponentSpec),
      data: { ...data, ...changes } as Node['data'],
      path: [...path, index],
      upgraded,
      changed: Object.keys(changes ?? {}),
    };
    return node.spec === use && data.Form === 'Standing' ? childrenOf(node, ['Components']) : [node];
  });
}

export function pathIn({ path, changed, otherTrigger }: Node, field: JsonPath): JsonPath {
  const inner = otherTrigger !== undefined && field[0] === 'Trigger' ? ['OtherTriggers', otherTrigger] : field;
  return changed.includes(String(inner[0])) ? [...path, 'Upgrade', ...inner] : [...path, ...inner];
}

export function childrenOf(node: Node, inner: JsonPath): Node[] {
  const list = inner.reduce<unknown>(
    (value, key) => (value as Record<string | number, unknown> | undefined)?.[key],
    node.data,
  );
  const nodes = nodesOf((list ?? []) as readonly ComponentData[], pathIn(node, inner), node.upgraded);
  const usedAt = node.use ?? (node.spec === use ? node.path : undefined);
  return usedAt ? nodes.map((child) => ({ ...child, use: usedAt })) : nodes;
}

/** The `Type` that its author wrote. */
export const typeIn = (node: Node): string => (node.spec === use ? String(fieldOf(node, 'Component')) : node.spec.type);

export const fieldOf = ({ data }: Node, field: string | undefined): unknown =>
  field === undefined ? undefined : (data as Record<string, unknown>)[field];

/** The value of the field in the role `amount`. */
export const amountIn = (node: Node): Formula | undefined =>
  fieldOf(node, node.spec.roles.amount) as Formula | undefined;

/** The value of the field in the role `appliesTo`. */
export const appliesToIn = (node: Node): TargetGroup | undefined =>
  fieldOf(node, node.spec.roles.appliesTo) as TargetGroup | undefined;

export const pathKey = (path: JsonPath): string => path.join('/');

/** Whether one of its own expressions, not a nested component's, mentions `Target`, or it reads from there. */
export const expressionsMentionTarget = ({ spec, data }: Node): boolean =>
  spec !== use &&
  Object.entries(spec.fields).some(([name, { shape }]) => {
    const value = (data as Record<string, unknown>)[name];
    if (name === spec.roles.readsFrom) return value === 'Target';
    return shape.type === 'expression' && typeof value === 'string' && mentionsTarget(treeOf(value));
  });

/** Whether a component's field holds lines that it gives to a card. Their `Upgrade` is that card's. */
export function isForAnotherCard({ Type }: { Type?: unknown }, field: string): boolean {
  const shape = componentSpecs.get(Type as string)?.fields[field]?.shape;
  return shape?.type === 'components' && shape.holder === 'Card';
}

export const mentionsUpgrade = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  ('Upgrade' in value ||
    Object.entries(value).some(([field, inner]) => mentionsUpgrade(inner) && !isForAnotherCard(value, field)));

/** The lists of components inside a value of this shape, by their paths. */
function listsIn(shape: AnyShape, value: unknown, path: JsonPath): JsonPath[] {
  if (value === undefined) return [];
  if (shape.type === 'components') return shape.holder === 'Card' ? [] : [path];
  if (shape.type === 'list')
    return (value as unknown[]).flatMap((each, index) => listsIn(shape.of, each, [...path, index]));
  if (shape.type !== 'record') return [];
  return Object.entries(shape.fields).flatMap(([name, field]) =>
    listsIn(field.shape, (value as Record<string, unknown>)[name], [...path, name]),
  );
}

/** A component's own lists of components. */
export const listsOf = (node: Node): Node[][] =>
  Object.entries(node.spec.fields)
    .flatMap(([name, { shape }]) => listsIn(shape, fieldOf(node, name), [name]))
    .map((path) => childrenOf(node, path));

/** These components, and all that are inside them. */
export const withNested = (nodes: readonly Node[]): Node[] =>
  nodes.flatMap((node) => [node, ...listsOf(node).flatMap(withNested)]);
