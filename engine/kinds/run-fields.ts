import type { Report } from '../schema/problems';
import {
  components,
  condition,
  type Data,
  decimal,
  defaulted,
  either,
  type Field,
  type Fields,
  type JsonPath,
  list,
  optional,
  record,
  reference,
  required,
  text,
  whole,
} from '../schema/shapes';

export const ROOMS = ['Fight', 'Elite', 'Event', 'Shop', 'Rest', 'Treasure'] as const;
/** The types of room on the map. Every act ends in one `Boss`. */
export type Room = (typeof ROOMS)[number] | 'Boss';

export const TIERS = ['Easy', 'Normal', 'Elite', 'Boss'] as const;
export type Tier = (typeof TIERS)[number];

/** The sorts of fight that content can tell apart. */
export const FIGHTS = ['Normal', 'Elite', 'Boss'] as const;
export type Fight = (typeof FIGHTS)[number];

export const fightOf = (tier: Tier): Fight => (tier === 'Easy' ? 'Normal' : tier);

/** The loaded form of a record from which every field was left out. */
export const defaultsOf = <F extends Fields>(fields: F): Data<F> =>
  Object.fromEntries(
    Object.entries(fields).flatMap(([name, field]) => (field.default === undefined ? [] : [[name, field.default]])),
  ) as Data<F>;

/** A group of fields that may be left out whole or in part. */
export const section = <F extends Fields>(fields: F, doc: string): Field<Data<F>, true> =>
  defaulted(record(fields), defaultsOf(fields), doc);

export const actField = {
  Act: optional(
    either(reference('Act'), list(reference('Act'), 1)),
    'The act it belongs to, or several. By default, every act.',
  ),
};

export const weightField = {
  Weight: defaulted(
    decimal(0, 1_000_000),
    1,
    'How likely it is to be picked, compared with the others. At 0 it is never picked.',
  ),
};

export const optionFields = {
  Name: required(text(120), 'The words on its button. What it does is generated from its components.'),
  Components: defaulted(components({ holder: 'Option' }), [], 'What picking it does, in order.'),
  Condition: optional(condition({ holder: 'Option' }), 'It can be picked only while this is true.'),
};

export type Range = number | readonly number[];
export const range = () => either(whole(), list(whole(), 2, 2));

export function checkRange(value: Range, path: JsonPath, report: Report): void {
  if (typeof value === 'number') return;
  const [min = 0, max = 0] = value;
  if (min > max) report(path, `${path.at(-1)} is [min, max], but ${min} is more than ${max}.`);
}
