import { BUILT_IN } from '../../rulebook/own/vocabulary';
import type { AnyShape, Fields } from '../../schema/shapes';
import { fold, isObject } from '../json';

const indexes = new WeakMap<object, ReadonlyMap<string, string>>();

/** The canonical spelling of `name` among a set's names, a list's values or a record's fields. */
export function canonical(
  names: ReadonlyMap<string, unknown> | readonly string[] | Fields,
  name: string,
): string | undefined {
  let index = indexes.get(names);
  if (!index) {
    const all: string[] = names instanceof Map ? [...names.keys()] : Array.isArray(names) ? names : Object.keys(names);
    index = new Map(
      all.flatMap((each) => [
        [each, each],
        [fold(each), each],
      ]),
    );
    indexes.set(names, index);
  }
  return index.get(name) ?? index.get(fold(name));
}

export function componentFields(type: string, topLevel: boolean, vocabulary = BUILT_IN): Fields | undefined {
  const spec = vocabulary.component(type);
  return topLevel ? spec?.topLevelFields : spec?.nestedFields;
}

export type JsonType = 'string' | 'number' | 'boolean' | 'array' | 'object';

export function jsonTypesOf(shape: AnyShape): JsonType[] {
  switch (shape.type) {
    case 'number':
    case 'boolean':
      return [shape.type];
    case 'expression':
      return shape.result === 'number' ? ['number', 'string'] : ['string'];
    case 'components':
    case 'list':
      return ['array'];
    case 'record':
    case 'map':
      return ['object'];
    case 'either':
      return shape.options.flatMap(jsonTypesOf);
    case 'json':
      return ['string', 'number', 'boolean', 'array', 'object'];
    default:
      return ['string'];
  }
}

/** The option of an `either` that takes values of this one's JSON type. */
export function optionFor(options: readonly AnyShape[], value: unknown): AnyShape | undefined {
  const type = Array.isArray(value) ? 'array' : isObject(value) ? 'object' : typeof value;
  return options.find((option) => jsonTypesOf(option).includes(type as JsonType));
}
