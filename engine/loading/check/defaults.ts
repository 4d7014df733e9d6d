import { BUILT_IN, type Vocabulary } from '../../rulebook/own/vocabulary';
import { type AnyShape, type ComponentData, type Fields, partial } from '../../schema/shapes';
import type { JsonObject } from '../json';
import { componentFields, optionFor } from './fields';

function filled(shape: AnyShape, value: unknown, vocabulary: Vocabulary): unknown {
  switch (shape.type) {
    case 'record':
      return withDefaults(shape.fields, value as JsonObject, {}, vocabulary);
    case 'list':
      return (value as unknown[]).map((item) => filled(shape.of, item, vocabulary));
    case 'components':
      return (value as ComponentData[]).map((component) =>
        vocabulary.component(component.Type)?.own
          ? ownWithDefaults(component, shape.holder !== undefined, vocabulary)
          : withDefaults(
              componentFields(component.Type, shape.holder !== undefined, vocabulary) ?? {},
              component,
              {
                Type: component.Type,
              },
              vocabulary,
            ),
      );
    case 'map':
      return Object.fromEntries(
        Object.entries(value as JsonObject).map(([key, item]) => [key, filled(shape.value, item, vocabulary)]),
      );
    case 'either':
      return filled(optionFor(shape.options, value) ?? { type: 'json' }, value, vocabulary);
    default:
      return value;
  }
}

/** The defaults of a mod's own component are already written out, so they are filled in when the use is. */
const ownWithDefaults = (component: ComponentData, topLevel: boolean, vocabulary: Vocabulary): JsonObject =>
  withDefaults(
    partial(componentFields(component.Type, topLevel, vocabulary) ?? {}),
    component,
    { Type: component.Type },
    vocabulary,
  );

/** A valid object with its defaults filled in, and its fields in one order however they were written. */
export function withDefaults(
  fields: Fields,
  object: JsonObject,
  result: JsonObject = {},
  vocabulary = BUILT_IN,
): JsonObject {
  for (const name in fields) {
    const field = fields[name];
    if (field && Object.hasOwn(object, name)) result[name] = filled(field.shape, object[name], vocabulary);
    else if (field?.default !== undefined) result[name] = field.default;
  }
  return result;
}
