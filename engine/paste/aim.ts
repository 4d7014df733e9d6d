/** `Target` means something else on each card, so a line that moves has it spelt out where that is needed. */
import { mentionsTarget, wordsIn } from '../expressions/syntax';
import { needsTarget, type TargetGroup } from '../match/runtime/target-groups';
import { appliesToIn, expressionsMentionTarget, listsOf, type Node } from '../rulebook/nodes';
import type { AnyShape, ComponentData, Fields } from '../schema/shapes';
import { componentSpecs } from '../vocabulary/components';
import { use } from '../vocabulary/components/flow/use';
import { triggerOf } from '../vocabulary/components/trigger-fields';
import { treeOf } from '../vocabulary/words';
import { plainNodes } from './parts';

const bindsTarget = ({ spec }: Node): boolean =>
  Object.values(spec.fields).some(({ shape }) => shape.type === 'components' && shape.binds === 'Target');

const isAimed = (node: Node): boolean =>
  needsTarget(appliesToIn(node)) ||
  expressionsMentionTarget(node) ||
  (!bindsTarget(node) && listsOf(node).flat().some(isAimed));

/** Whether a card's components use what the card is aimed at. In a trigger, `Target` is the trigger's own. */
export const usesAim = (components: readonly ComponentData[]): boolean =>
  plainNodes(components).some((node) => !triggerOf(node.data, 'Card') && isAimed(node));

function expressionOnSelf(source: string): string {
  const tree = treeOf(source);
  if (!mentionsTarget(tree)) return source;
  const names = wordsIn(tree).flatMap(({ word, args }) =>
    args.filter((arg, at) => word.args[at]?.type === 'who' && arg.type === 'name' && arg.text === 'Target'),
  );
  return names
    .sort((a, b) => b.start - a.start)
    .reduce((text, { start, end }) => `${text.slice(0, start)}Self${text.slice(end)}`, source);
}

function inValue(shape: AnyShape, value: unknown, group: TargetGroup): unknown {
  if (shape.type === 'expression')
    return group === 'Self' && typeof value === 'string' && !shape.binds ? expressionOnSelf(value) : value;
  if (shape.type === 'components')
    return shape.holder || shape.binds === 'Target' ? value : aimedAt(value as ComponentData[], group);
  if (shape.type === 'list') return (value as unknown[]).map((each) => inValue(shape.of, each, group));
  return shape.type === 'record' ? inFields(shape.fields, value as object, group) : value;
}

const inFields = (fields: Fields, data: object, group: TargetGroup): object =>
  Object.fromEntries(
    Object.entries(data).map(([name, value]) => {
      const field = fields[name] as (Fields[string] & { role?: string }) | undefined;
      if (name === 'Upgrade' && typeof value === 'object') return [name, inFields(fields, value, group)];
      if (value === 'Target' && (field?.role === 'appliesTo' || (field?.role === 'readsFrom' && group === 'Self')))
        return [name, group];
      return [name, field ? inValue(field.shape, value, group) : value];
    }),
  );

/** The components with `group` in place of `Target`. Expressions can only be turned to `Self`. */
export const aimedAt = (components: readonly ComponentData[], group: TargetGroup): ComponentData[] =>
  components.map((component) => {
    const spec = componentSpecs.get(component.Type) ?? use;
    const hasOwnTarget = triggerOf(component as Node['data'], 'Card') !== undefined;
    return hasOwnTarget ? component : (inFields(spec.fields, component, group) as ComponentData);
  });
