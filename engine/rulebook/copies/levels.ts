/** Components at a level of upgrade. From the second level on, a number changes again by what the first changed it. */
import { type ComponentData, MAX_NUMBER } from '../../schema/shapes';
import { componentSpecs } from '../../vocabulary/components';
import { isForAnotherCard } from '../nodes';

function stepped({ Type }: ComponentData, field: string, from: number, to: number, level: number): number {
  const shape = componentSpecs.get(Type)?.topLevelFields[field]?.shape;
  // A number that shrinks stops at 0, so that a price never turns into a gift.
  const [min, max] =
    shape?.type === 'number'
      ? [shape.min, shape.max]
      : [from < 0 || to < 0 ? -MAX_NUMBER : 0, from < 0 && to <= 0 ? 0 : MAX_NUMBER];
  return Math.min(max, Math.max(min, from + (to - from) * level));
}

const isComponent = (value: unknown): value is ComponentData =>
  typeof value === 'object' && value !== null && 'Type' in value;

function valueAt(value: unknown, level: number): unknown {
  if (Array.isArray(value))
    return value.flatMap((item) => (isComponent(item) ? (componentAt(item, level) ?? []) : [valueAt(item, level)]));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, valueAt(item, level)]));
}

/** With no `Upgrade` left in it. It is `undefined` at a level where the card does not have it. */
export function componentAt(component: ComponentData, level: number): ComponentData | undefined {
  const { Upgrade, ...data } = component;
  if (Upgrade === (level > 0 ? 'Remove' : 'Add')) return undefined;
  const fields: Record<string, unknown> = data;
  for (const [field, to] of Object.entries(level > 0 && typeof Upgrade === 'object' ? (Upgrade ?? {}) : {})) {
    const from = fields[field];
    const isStepped = level > 1 && typeof from === 'number' && typeof to === 'number';
    fields[field] = isStepped ? stepped(component, field, from, to, level) : to;
  }
  for (const [field, value] of Object.entries(fields))
    if (!isForAnotherCard(component, field)) fields[field] = valueAt(value, level);
  return data;
}
