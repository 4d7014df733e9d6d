/** Components at a level of upgrade. From the second level on, a number changes again by what the first changed it. */
import type { Definitions } from '../../kinds/definitions';
import { type AnyShape, type ComponentData, MAX_NUMBER } from '../../schema/shapes';
import { componentSpecs } from '../../vocabulary/components';
import { isForAnotherCard } from '../nodes';
import { bodyOf } from '../own/expand';
import { shapeOf } from '../own/parameters';

function stepped(shape: AnyShape | undefined, from: number, to: number, level: number): number {
  // A number that shrinks stops at 0, so that a price never turns into a gift.
  const [min, max] =
    shape?.type === 'number'
      ? [shape.min, shape.max]
      : [from < 0 || to < 0 ? -MAX_NUMBER : 0, from < 0 && to <= 0 ? 0 : MAX_NUMBER];
  return Math.min(max, Math.max(min, from + (to - from) * level));
}

/** In a use of a mod's own component it is the arguments that grow, so the body is filled in again. */
function grownBody({ Component, Growth }: ComponentData, level: number, book: Definitions): object | undefined {
  const own = Growth ? book.find('Component', String(Component)) : undefined;
  if (!own) return undefined;
  const { from, to } = Growth as Record<'from' | 'to', Record<string, number>>;
  const grown = Object.entries(own.Parameters ?? {})
    .filter(([name]) => name in from)
    .map(([name, parameter]) => [name, stepped(shapeOf(parameter), Number(from[name]), Number(to[name]), level)]);
  return bodyOf(own, { ...to, ...Object.fromEntries(grown) });
}

const isComponent = (value: unknown): value is ComponentData =>
  typeof value === 'object' && value !== null && 'Type' in value;

function valueAt(value: unknown, level: number, book: Definitions): unknown {
  if (Array.isArray(value))
    return value.flatMap((item) =>
      isComponent(item) ? (componentAt(item, level, book) ?? []) : [valueAt(item, level, book)],
    );
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, valueAt(item, level, book)]));
}

/** With no `Upgrade` left in it. It is `undefined` at a level where the card does not have it. */
export function componentAt(component: ComponentData, level: number, book: Definitions): ComponentData | undefined {
  const { Upgrade, ...data } = component;
  if (Upgrade === (level > 0 ? 'Remove' : 'Add')) return undefined;
  const fields: Record<string, unknown> = data;
  for (const [field, to] of Object.entries(level > 0 && typeof Upgrade === 'object' ? (Upgrade ?? {}) : {})) {
    const from = fields[field];
    const isStepped = level > 1 && typeof from === 'number' && typeof to === 'number';
    fields[field] = isStepped
      ? stepped(componentSpecs.get(component.Type)?.topLevelFields[field]?.shape, from, to, level)
      : to;
  }
  if (level > 1) Object.assign(fields, grownBody(component, level, book));
  for (const [field, value] of Object.entries(fields))
    if (!isForAnotherCard(component, field)) fields[field] = valueAt(value, level, book);
  return data;
}
