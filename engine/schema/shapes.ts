/**
 * The vocabulary in which components and kinds describe their JSON. One description gives the
 * TypeScript type, the JSON Schemas, the loader's checks, the editor's completion and the reference.
 */

/** What holds a list of components, which decides the words and triggers that make sense in it. */
export type HolderKind = 'Card' | 'Item' | 'Effect' | 'Enemy' | 'Move' | 'Class' | 'Orb' | 'Option';

/** A name that a field makes available to the expressions and components inside it. */
export type Binding = 'Target' | 'Card';

export type AnyShape =
  | { type: 'text'; maxLength: number }
  | { type: 'word' }
  | { type: 'number'; whole: boolean; min: number; max: number }
  | { type: 'boolean' }
  | { type: 'enum'; values: readonly string[]; docs?: Readonly<Record<string, string>>; optionalPrefix?: string }
  | { type: 'id' }
  | { type: 'reference'; kind: string }
  | { type: 'art' }
  | { type: 'colour' }
  | { type: 'expression'; result: 'number' | 'condition'; holder?: HolderKind; binds?: Binding }
  | { type: 'components'; holder?: HolderKind; binds?: Binding }
  | { type: 'list'; of: AnyShape; minLength: number; maxLength: number }
  | { type: 'record'; fields: Fields }
  | { type: 'map'; key: AnyShape; value: AnyShape }
  | { type: 'either'; options: readonly AnyShape[] }
  | { type: 'json' };

/** `loaded` is never set: it only carries the type of the loaded JSON. */
export type Shape<Value> = AnyShape & { readonly loaded?: Value };

export interface Field<Value = unknown, Present extends boolean = boolean> {
  shape: Shape<Value>;
  doc: string;
  /** A mod's author wrote `doc`, so it is plain text and not Markdown. */
  isOwn?: true;
  required: boolean;
  /** Filled in by the loader where the field is left out. */
  default?: Value;
  /** Never set: whether loaded data always has the field. */
  readonly present?: Present;
}

export type Fields = Readonly<Record<string, Field>>;

type ValueOf<F> = F extends Field<infer Value> ? Value : never;

/** The loaded form of a record: canonical spellings, real numbers, defaults filled in. */
export type Data<F extends Fields> = {
  [Name in keyof F as F[Name] extends Field<unknown, true> ? Name : never]: ValueOf<F[Name]>;
} & {
  [Name in keyof F as F[Name] extends Field<unknown, true> ? never : Name]?: ValueOf<F[Name]>;
};

export type JsonPath = readonly (string | number)[];

/** A number, or the source of an expression that gives one. */
export type Formula = number | string;

export interface ComponentData {
  readonly Type: string;
  readonly [field: string]: unknown;
}

/** No number in content or in a match goes past this, so arithmetic stays exact. */
export const MAX_NUMBER = 1_000_000_000;

export const required = <Value>(shape: Shape<Value>, doc: string): Field<Value, true> => ({
  shape,
  doc,
  required: true,
});

export const optional = <Value>(shape: Shape<Value>, doc: string): Field<Value, false> => ({
  shape,
  doc,
  required: false,
});

export const defaulted = <Value>(shape: Shape<Value>, fallback: NoInfer<Value>, doc: string): Field<Value, true> => ({
  shape,
  doc,
  required: false,
  default: fallback,
});

export const text = (maxLength = 2000): Shape<string> => ({ type: 'text', maxLength });

/** A name of the author's choosing that expressions can mention: letters, digits and underscores. */
export const word = (): Shape<string> => ({ type: 'word' });

export const whole = (min = 0, max = MAX_NUMBER): Shape<number> => ({ type: 'number', whole: true, min, max });

export const decimal = (min = 0, max = MAX_NUMBER): Shape<number> => ({ type: 'number', whole: false, min, max });

export const flag = (): Shape<boolean> => ({ type: 'boolean' });

export const oneOf = <const Value extends string>(values: readonly Value[]): Shape<Value> => ({ type: 'enum', values });

/** An enum whose values each have a line of documentation. */
export const documented = <Value extends string>(
  docs: Readonly<Record<Value, string>>,
  optionalPrefix?: string,
): Shape<Value> => ({ type: 'enum', values: Object.keys(docs), docs, optionalPrefix });

/** The ID that a definition gives itself. */
export const ownId = (): Shape<string> => ({ type: 'id' });

export const reference = (kind: string): Shape<string> => ({ type: 'reference', kind });

/** Written as an icon name or an image path; loaded as an icon name or a URL path that starts with `/`. */
export const art = (): Shape<string> => ({ type: 'art' });

/** `#rrggbb`. */
export const colour = (): Shape<string> => ({ type: 'colour' });

/** `holder` is needed only outside components, where nothing else says whose expression it is. */
interface Setting {
  holder?: HolderKind;
  binds?: Binding;
}

export const formula = (setting: Setting = {}): Shape<Formula> => ({
  type: 'expression',
  result: 'number',
  ...setting,
});

export const condition = (setting: Setting = {}): Shape<string> => ({
  type: 'expression',
  result: 'condition',
  ...setting,
});

/** With `holder`, a top-level list, whose components may take a `Trigger`; without, a nested one. */
export const components = (setting: Setting = {}): Shape<readonly ComponentData[]> => ({
  type: 'components',
  ...setting,
});

export const list = <Value>(of: Shape<Value>, minLength = 0, maxLength = 1000): Shape<readonly Value[]> => ({
  type: 'list',
  of,
  minLength,
  maxLength,
});

export const record = <F extends Fields>(fields: F): Shape<Data<F>> => ({ type: 'record', fields });

export const map = <Value>(key: Shape<string>, value: Shape<Value>): Shape<Readonly<Record<string, Value>>> => ({
  type: 'map',
  key,
  value,
});

/** The two options must be told apart by their JSON type, or be a number and an enum or text. */
export const either = <A, B>(first: Shape<A>, second: Shape<B>): Shape<A | B> => ({
  type: 'either',
  options: [first, second],
});

export const anyJson = (): Shape<unknown> => ({ type: 'json' });

/** The same fields with none required and no defaults, for stating only what changes. */
export const partial = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, optional(field.shape, field.doc)]));
