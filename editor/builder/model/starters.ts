/** The value that a new field, entry or line starts with. It is valid, and names only things that exist. */
import type { Kind } from '../../../engine/kinds';
import { optionFor } from '../../../engine/loading/check/fields';
import { isObject, type JsonObject } from '../../../engine/loading/json';
import type { KnownComponent } from '../../../engine/rulebook/own/vocabulary';
import type { AnyShape, Fields } from '../../../engine/schema/shapes';
import { entryLabel } from './labels';
import type { Subject } from './subject';

/** It means something wherever a condition can stand. */
export const ANY_CONDITION = 'Turn > 1';

export function existingId({ book }: Subject, kind: string, wanted?: unknown): string {
  const found = typeof wanted === 'string' ? book.find(kind as Kind, wanted) : undefined;
  return (found ?? book.all(kind as Kind)[0])?.ID ?? String(wanted ?? kind.toUpperCase());
}

function recordStarter(subject: Subject, fields: Fields, name: string, example: JsonObject = {}): JsonObject {
  const wanted = Object.entries(fields).filter(([key, field]) => field.required || key in example);
  return Object.fromEntries(
    wanted.map(([key, { shape }]) => [key, starterOf(subject, shape, key === 'Name' ? name : key, example[key])]),
  );
}

/** `name` is the field's. `example` is followed as far as it can be, but lists of components start empty. */
export function starterOf(subject: Subject, shape: AnyShape, name: string, example?: unknown): unknown {
  switch (shape.type) {
    case 'reference':
      return existingId(subject, shape.kind, example);
    case 'components':
      return [];
    case 'record':
      return recordStarter(subject, shape.fields, name, isObject(example) ? example : {});
    case 'list': {
      const entries = Array.isArray(example) ? example : Array.from({ length: shape.minLength });
      return entries.map((entry) => starterOf(subject, shape.of, name, entry));
    }
    case 'either':
      return starterOf(subject, (optionFor(shape.options, example) ?? shape.options[0]) as AnyShape, name, example);
    default:
      return example ?? plainStarter(shape, name);
  }
}

function plainStarter(shape: AnyShape, name: string): unknown {
  if (shape.type === 'number') return Math.min(shape.max, Math.max(shape.min, 1));
  if (shape.type === 'expression') return shape.result === 'number' ? 1 : ANY_CONDITION;
  if (shape.type === 'enum') return shape.values[0];
  if (shape.type === 'text') return `New ${entryLabel(name)}`;
  if (shape.type === 'word' || shape.type === 'id') return `New_${entryLabel(name).replace(/\W/g, '_')}`;
  if (shape.type === 'boolean') return true;
  if (shape.type === 'colour') return '#8a6d3b';
  return shape.type === 'art' ? 'star-swirl' : {};
}

export const componentStarter = (subject: Subject, spec: KnownComponent): JsonObject => ({
  Type: spec.type,
  ...recordStarter(subject, spec.fields, spec.type, spec.example),
});

/** A value in another of the forms that its field takes, with as much of it kept as fits: 20 becomes 20 to 20. */
export function converted(subject: Subject, value: unknown, shape: AnyShape, name: string): unknown {
  const [inner] = typeof value === 'object' && value !== null ? Object.values(value) : [value];
  const carried = (to: AnyShape): unknown =>
    to.type !== 'enum' && optionFor([to], inner) ? inner : starterOf(subject, to, name);
  if (shape.type === 'list') return Array.from({ length: Math.max(1, shape.minLength) }, () => carried(shape.of));
  if (shape.type !== 'record') return carried(shape);
  const [key, field] = Object.entries(shape.fields).find(([, each]) => each.required) ?? [];
  return { ...recordStarter(subject, shape.fields, name), ...(key && field && { [key]: carried(field.shape) }) };
}
