import type { AnyShape, ComponentData, Fields } from '../../schema/shapes';
import type { JsonObject } from '../json';
import { componentFields, optionFor } from './fields';

function filled(shape: AnyShape, value: unknown): unknown {
  switch (shape.type) {
    case 'record':
      return withDefaults(shape.fields, value as JsonObject);
    case 'list':
      return (value as unknown[]).map((item) => filled(shape.of, item));
    case 'components':
      return (value as ComponentData[]).map((component) =>
        withDefaults(componentFields(component.Type, shape.holder !== undefined) ?? {}, component, {
          Type: component.Type,
        }),
      );
    case 'map':
      return Object.fromEntries(
        Object.entries(value as JsonObject).map(([key, item]) => [key, filled(shape.value, item)]),
      );
    case 'either':
      return filled(optionFor(shape.options, value) ?? { type: 'json' }, value);
    default:
      return value;
  }
}

/** A valid object with its defaults filled in, and its fields in one order however they were written. */
export function withDefaults(fields: Fields, object: JsonObject, result: JsonObject = {}): JsonObject {
  for (const name in fields) {
    const field = fields[name];
    if (field && Object.hasOwn(object, name)) result[name] = filled(field.shape, object[name]);
    else if (field?.default !== undefined) result[name] = field.default;
  }
  return result;
}
