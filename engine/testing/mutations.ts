/** Every definition that differs from a loaded one in a single field of its rules. */
import { inspect } from '../rulebook/inspect/inspect';
import type { Field } from '../schema/shapes';
import { componentsWithin } from '../text/search';
import { componentSpecs } from '../vocabulary/components';

const EFFECT_FIELDS = {
  Decay: { shape: { type: 'enum', values: ['None', 'TurnStart', 'TurnEnd', 'RoundEnd'] }, required: true },
  DecayBy: { shape: { type: 'enum', values: ['One', 'Half', 'All'] }, required: true },
  MaxStacks: { shape: { type: 'number', min: 1 } },
};

const MOVE_FIELDS = {
  Condition: { shape: { type: 'expression', result: 'condition' } },
  Weight: { shape: { type: 'number', min: 0 }, required: true },
  MaxInARow: { shape: { type: 'number', min: 1 } },
  Cooldown: { shape: { type: 'number', min: 1 } },
};
const ENEMY_FIELDS = { Order: { shape: { type: 'enum', values: ['Cycle', 'Random'] }, required: true } };
const WRAPPERS = ['Sequence', 'Repeat', 'Conditional', 'EvenOdd', 'ForEach', 'PickAtRandom', 'AfterCard'];

function otherValues(shape, value, book) {
  if (shape.type === 'enum') return shape.values;
  if (shape.type === 'boolean') return [!value];
  if (shape.type === 'number') return [value === undefined ? Math.max(2, shape.min) : value + 1];
  if (shape.type === 'word') return ['Other'];
  if (shape.type === 'reference')
    return book
      .all(shape.kind)
      .slice(0, 2)
      .map(({ ID }) => ID);
  if (shape.type !== 'expression') return [];
  if (shape.result === 'condition') return value === undefined ? ['Turn > 1', 'CardIs Attack'] : [`not (${value})`];
  return typeof value === 'string' ? [`(${value}) + 1`, `(${value}) * 2`] : [(value ?? 1) + 1];
}

function* changedFields(owner, fields, book) {
  for (const [name, field] of Object.entries<Field>(fields)) {
    const canGo = !field.required && field.default === undefined;
    for (const value of [...otherValues(field.shape, owner[name], book), ...(canGo ? [undefined] : [])]) {
      if (value === owner[name]) continue;
      const { [name]: _, ...rest } = owner;
      yield [value === undefined ? rest : { ...owner, [name]: value }, `${name}: ${owner[name]} to ${value}`];
    }
  }
}

/** A wrapper around nothing has no text, though it may use up a roll or make a consumable usable. */
const isEmpty = (component): boolean => componentsWithin(component).every(({ Type }) => WRAPPERS.includes(Type));

function* changesWithin(value, book, depth = 0) {
  if (typeof value !== 'object' || value === null) return;
  const spec = componentSpecs.get(value.Type);
  if (spec && isEmpty(value)) return;
  // Its author has asked for the text to say nothing of it.
  if (value.Hidden === true) return;
  if (spec)
    for (const [changed, how] of changedFields(value, depth === 0 ? spec.topLevelFields : spec.nestedFields, book))
      yield [changed, `${spec.type} ${how}`];
  for (const [key, inner] of Object.entries(value))
    for (const [changed, how] of changesWithin(inner, book, depth + Number(spec !== undefined)))
      yield [Array.isArray(value) ? value.with(Number(key), changed) : { ...value, [key]: changed }, how];
}

export const mutationsOf = (definition, book) =>
  [
    ...(definition.Kind === 'Effect' ? changedFields(definition, EFFECT_FIELDS, book) : []),
    ...(definition.Kind === 'Enemy' ? changedFields(definition, ENEMY_FIELDS, book) : []),
    ...(definition.Moves ?? []).flatMap((move, index) =>
      [...changedFields(move, MOVE_FIELDS, book)].map(([changed, how]) => [
        { ...definition, Moves: definition.Moves.with(index, changed) },
        `${move.Name} ${how}`,
      ]),
    ),
    ...changesWithin(definition, book),
  ].map(([changed, how]) => ({ definition: changed, how }));

export const isValid = (definition): boolean => inspect(definition).problems.length === 0;
