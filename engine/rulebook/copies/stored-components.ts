/**
 * Checks the shape of components that come from a save, which the loader has not seen. They must be in their loaded
 * form: canonical spellings, with the defaults filled in. The windows have no Ajv, so this walks the shapes itself.
 */

import { componentOfTrigger } from '../../match/own-triggers';
import type { AnyShape, ComponentData, Fields, JsonPath } from '../../schema/shapes';
import { use } from '../../vocabulary/components/flow/use';
import { triggerFields } from '../../vocabulary/components/trigger-fields';
import { treeOf } from '../../vocabulary/words';
import { BUILT_IN, type Vocabulary } from '../own/vocabulary';

const MOST_STEPS_IN_A_PATH = 120;
const LONGEST_LIST = 1000;
const LONGEST_TEXT = 2000;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function first<Item>(items: Iterable<Item>, misfit: (item: Item) => JsonPath | undefined): JsonPath | undefined {
  for (const item of items) {
    const path = misfit(item);
    if (path) return path;
  }
  return undefined;
}

function inFields(
  vocabulary: Vocabulary,
  fields: Fields,
  value: Record<string, unknown>,
  path: JsonPath,
): JsonPath | undefined {
  return (
    first(Object.keys(value), (name) => (Object.hasOwn(fields, name) ? undefined : [...path, name])) ??
    first(Object.entries(fields), ([name, field]) => {
      if (value[name] !== undefined) return misfitIn(vocabulary, field.shape, value[name], [...path, name]);
      return field.required || (field.default !== undefined && !field.isOwn) ? [...path, name] : undefined;
    })
  );
}

function parses(source: unknown): boolean {
  try {
    return typeof source !== 'string' || treeOf(source) !== undefined;
  } catch {
    return false;
  }
}

/** A use of a mod's own component keeps its arguments. They must fit the parameters that it has now. */
function hasSoundArguments(
  vocabulary: Vocabulary,
  { Component, With, Growth, Upgrade }: Record<string, unknown>,
): boolean {
  const fields = Object.entries(vocabulary.component(String(Component))?.fields ?? {});
  const isSound = (given: unknown): boolean =>
    isRecord(given) &&
    fields.every(
      ([name, { shape }]) =>
        given[name] === undefined ||
        (!misfitIn(vocabulary, shape, given[name], []) && (shape.type !== 'expression' || parses(given[name]))),
    );
  return (
    isSound(With ?? {}) &&
    (!isRecord(Upgrade) || isSound(Upgrade.With ?? {})) &&
    (Growth === undefined || (isRecord(Growth) && isSound(Growth.from) && isSound(Growth.to)))
  );
}

function inComponent(
  vocabulary: Vocabulary,
  value: unknown,
  isTopLevel: boolean,
  path: JsonPath,
): JsonPath | undefined {
  if (!isRecord(value)) return path;
  const { Type, ...rest } = value;
  if (Type === use.type && !hasSoundArguments(vocabulary, rest)) return [...path, 'With'];
  const spec = Type === use.type ? use : typeof Type === 'string' ? vocabulary.component(Type) : undefined;
  return spec && spec.type === Type
    ? inFields(vocabulary, isTopLevel ? spec.topLevelFields : spec.nestedFields, rest, path)
    : [...path, 'Type'];
}

function misfitIn(vocabulary: Vocabulary, shape: AnyShape, value: unknown, path: JsonPath): JsonPath | undefined {
  const unless = (fits: boolean): JsonPath | undefined => (fits ? undefined : path);
  const isText = typeof value === 'string' && value.length <= LONGEST_TEXT;
  if (path.length > MOST_STEPS_IN_A_PATH) return path;
  switch (shape.type) {
    case 'json':
      return undefined;
    case 'boolean':
      return unless(typeof value === 'boolean');
    case 'number':
      return unless(
        typeof value === 'number' && value >= shape.min && value <= shape.max && (!shape.whole || value % 1 === 0),
      );
    case 'enum':
      if (
        isText &&
        shape === triggerFields.Trigger.shape &&
        (componentOfTrigger(value) ?? typeof vocabulary.listenedFor(value) === 'object')
      )
        return undefined;
      return unless(isText && shape.values.includes(value));
    case 'expression':
      return unless(isText || (shape.result === 'number' && Number.isFinite(value)));
    case 'either':
      return unless(shape.options.some((option) => !misfitIn(vocabulary, option, value, path)));
    case 'record':
      return isRecord(value) ? inFields(vocabulary, shape.fields, value, path) : path;
    case 'map':
      if (!isRecord(value)) return path;
      return first(Object.entries(value), ([key, item]) => misfitIn(vocabulary, shape.value, item, [...path, key]));
    case 'list':
      if (!Array.isArray(value) || value.length < shape.minLength || value.length > shape.maxLength) return path;
      return first(value.entries(), ([index, item]) => misfitIn(vocabulary, shape.of, item, [...path, index]));
    case 'components':
      if (!Array.isArray(value) || value.length > LONGEST_LIST) return path;
      return first(value.entries(), ([index, item]) =>
        inComponent(vocabulary, item, shape.holder !== undefined, [...path, index]),
      );
    default:
      return unless(isText);
  }
}

/** What is wrong with the shape of a card's stored components, if anything. */
export function shapeProblemIn(components: readonly ComponentData[], vocabulary = BUILT_IN): string | undefined {
  const path = misfitIn(vocabulary, { type: 'components', holder: 'Card' }, components, []);
  return path && `The game can't read it at /${path.join('/')}. It may need a mod that is not loaded.`;
}
