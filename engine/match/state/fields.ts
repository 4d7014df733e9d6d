/** Declares a stored field once. Its type, its check in saves and replays, and its starting value follow from that. */
import * as v from 'valibot';

interface Field<Value> {
  schema: v.GenericSchema;
  initial: Value;
}

type Fields = Record<string, Field<unknown>>;

export type StateOf<F extends Fields> = { -readonly [Name in keyof F]: F[Name]['initial'] };

export const whole = v.pipe(v.number(), v.integer());
export const count = v.pipe(whole, v.minValue(0));
export const counts = v.array(count);

/** One case of a union whose cases differ in `type`. */
export const of = <const Type extends string, Entries extends v.ObjectEntries>(type: Type, entries: Entries) =>
  v.object({ type: v.literal(type), ...entries });

/** A field that every save has. */
export const field = <Value>(schema: v.GenericSchema, initial: Value): Field<Value> => ({ schema, initial });

/** A field that older saves lack. They get its starting value, so it needs no other migration. */
export const addedField = <Value>(schema: v.GenericSchema, initial: Value): Field<Value> =>
  field(v.optional(schema), initial);

const mapFields = (fields: Fields, part: keyof Field<unknown>): unknown =>
  Object.fromEntries(Object.entries(fields).map(([name, declared]) => [name, declared[part]]));

export const schemaOf = (fields: Fields): v.GenericSchema => v.object(mapFields(fields, 'schema') as v.ObjectEntries);

export const initialOf = <F extends Fields>(fields: F): Readonly<StateOf<F>> =>
  mapFields(fields, 'initial') as StateOf<F>;
