/** Turns the shape of a field, or of a word's argument, into the ways in which a sentence can fill it. */
import { choicesOf, type Parameter } from '../expressions/syntax';
import type { Vocabulary } from '../rulebook/own/vocabulary';
import type { AnyShape, Field, Fields, JsonPath } from '../schema/shapes';
import { spaced } from './english';
import { COUNTER, kindOfWordField, TAG } from './names';

/** What a stretch of words can be read as. `rules` stand in a holder's own list, and `actions` anywhere. */
export type Category = 'rules' | 'actions' | 'condition' | 'quantity' | 'cards' | `name ${string}`;

export interface Option {
  /** How many of the sentence's numbers it takes. */
  numbers: number;
  /** The stretch of words that it takes. */
  phrase?: Category;
  /** Gives `undefined` to leave the field out, and `NaN` if the numbers do not fit. */
  make(numbers: readonly number[], phrase: unknown): unknown;
  /** The value as the format spells it. An author may say it even where the text leaves it out. */
  label?: string;
  /** It is a number that nobody typed. */
  isAssumed?: boolean;
  /** It needs no word of its own in the sentence. */
  isPlain?: boolean;
  /** Learned: the words that it brings into the text, and those of its label. */
  words: readonly string[];
  labelWords: readonly string[];
  /** Learned: words that it brings only together with another option. */
  cues: readonly string[];
}

export interface Slot {
  path: JsonPath;
  /** The first is the plainest. */
  options: Option[];
  /** Learned: a sentence needs one of these words to give the slot any amount. */
  cues?: readonly string[];
}

type Make = (numbers: readonly number[], phrase: string) => unknown;

export const option = (numbers: number, make: Make, more: Partial<Option> = {}): Option => ({
  numbers,
  make: make as Option['make'],
  words: [],
  labelWords: [],
  cues: [],
  ...more,
});

export const literal = (value: unknown, more: Partial<Option> = {}): Option =>
  option(0, () => value, { label: typeof value === 'string' ? spaced(value) : undefined, ...more });

export const phraseOf = (phrase: Category): Option => option(0, (_, value) => value, { phrase });

const rounded = (value: number): number => Number(value.toFixed(4));
const times = (factor: number | undefined, quantity: string): string =>
  factor === 1 ? quantity : `${factor} * ${quantity}`;
const steps = (quantity: string, size: number | undefined): string => `Floor (${quantity} / ${size})`;

/** The formulas that a sentence can give an amount, by how many numbers they take. `q` is a quantity. */
const FORMULAS: readonly (readonly [number, Make])[] = [
  [0, (_, q) => q],
  [0, (_, q) => `${q} / 2`],
  [0, (_, q) => `2 * ${q}`],
  [0, (_, q) => `-${q}`],
  [1, ([a], q) => times(a, q)],
  [1, ([a], q) => `${a} + ${q}`],
  [1, ([a], q) => `${q} / ${a}`],
  [1, ([a], q) => `-${times(a, q)}`],
  [1, ([a], q) => `${a} - ${q}`],
  [2, ([a, b], q) => `${a} + ${times(b, q)}`],
  [2, ([a, b], q) => times(a, steps(q, b))],
  [2, ([a, b], q) => `Min (${times(a, q)}) ${b}`],
  [3, ([a, b, c], q) => `${a} + ${times(b, steps(q, c))}`],
  [3, ([a, b, c], q) => `Min (${a} + ${times(b, q)}) ${c}`],
];

function amountOptions(name: string): Option[] {
  const formulas = FORMULAS.map(([numbers, make]) => option(numbers, make, { phrase: 'quantity' }));
  if (name === 'Multiply')
    return [
      option(1, ([a = 0]) => rounded(1 + a / 100)),
      option(1, ([a = 0]) => rounded(1 - a / 100)),
      option(1, ([a]) => a),
      literal(2),
      literal(0.5),
    ];
  return [
    option(1, ([a]) => a, { isPlain: true }),
    option(1, ([a = 0]) => (a > 0 ? -a : Number.NaN)),
    literal(1, { isAssumed: true }),
    ...formulas,
  ];
}

function optionsOf(name: string, shape: AnyShape): Option[] {
  switch (shape.type) {
    case 'enum':
      return shape.values.map((value) => literal(value));
    case 'boolean':
      return [literal(true, { label: spaced(name) }), literal(false)];
    case 'number': {
      const fitted = (a: number): number =>
        a >= shape.min && a <= shape.max && (!shape.whole || a % 1 === 0) ? a : Number.NaN;
      return [option(1, ([a = 0]) => fitted(a), { isPlain: true }), option(0, () => fitted(1), { isAssumed: true })];
    }
    case 'reference':
      return [phraseOf(`name ${shape.kind}`)];
    case 'word':
      return [phraseOf(`name ${kindOfWordField(name)}`)];
    case 'expression':
      if (shape.result === 'number') return amountOptions(name);
      return shape.binds === 'Card' ? [phraseOf('cards')] : [phraseOf('condition'), phraseOf('cards')];
    case 'components':
      return [phraseOf(shape.holder ? 'rules' : 'actions')];
    case 'either':
      return shape.options.flatMap((each) => optionsOf(name, each));
    default:
      return [];
  }
}

const MOST_ITEMS = 3;

function slotsOfField(name: string, field: Field, path: JsonPath, vocabulary: Vocabulary): Slot[] {
  const shape = vocabulary.widened(field.shape);
  if (shape.type === 'list' && shape.of.type === 'record') {
    const needed = Object.entries(shape.of.fields).filter(([, inner]) => inner.required);
    return Array.from({ length: MOST_ITEMS }, (_, index) =>
      needed.flatMap(([inner, each]) => {
        const required = field.required && index < Math.max(1, shape.minLength);
        return slotsOfField(inner, { ...each, required }, [...path, index, inner], vocabulary);
      }),
    ).flat();
  }
  const options = optionsOf(name, shape);
  if (field.required) return [{ path, options }];
  const isFallback = (each: Option): boolean =>
    !each.phrase && each.numbers === 0 && each.make([], undefined) === (field.default ?? false);
  const leftOut = literal(undefined, { label: options.find(isFallback)?.label, isPlain: true });
  const others = options.filter((each) => !isFallback(each)).map((each) => ({ ...each, isPlain: false }));
  return others.length > 0 ? [{ path, options: [leftOut, ...others] }] : [];
}

export const slotsOf = (fields: Fields, vocabulary: Vocabulary): Slot[] =>
  Object.entries(fields).flatMap(([name, field]) => slotsOfField(name, field, [name], vocabulary));

export function slotOfArgument(parameter: Parameter, index: number): Slot {
  const slot = (...options: Option[]): Slot => ({ path: [index], options });
  const inBrackets = (phrase: Category): Option => option(0, (_, test) => `(${test})`, { phrase });
  if (parameter.type === 'reference') return slot(phraseOf(`name ${parameter.kind}`));
  if (parameter.type === 'name') return slot(phraseOf(`name ${parameter.of === 'tag' ? TAG : COUNTER}`));
  if (parameter.type === 'number') return slot(option(1, ([a]) => a, { isPlain: true }));
  if (parameter.type === 'cardTest') return slot(inBrackets('cards'));
  if (parameter.type === 'condition') return slot(inBrackets('condition'));
  return slot(...(choicesOf(parameter) ?? []).map((value) => literal(value)));
}

/** The object with each slot's value at its path. It has no default, and no list with a gap. */
export function assembled(slots: readonly Slot[], values: readonly unknown[]): Record<string, unknown> | undefined {
  const root: Record<string, unknown> = {};
  for (const [index, { path }] of slots.entries()) {
    if (values[index] === undefined) continue;
    let parent: Record<string | number, unknown> = root;
    for (const [depth, key] of path.entries()) {
      if (Array.isArray(parent) && Number(key) > parent.length) return undefined;
      if (depth === path.length - 1) parent[key] = values[index];
      else parent[key] ??= typeof path[depth + 1] === 'number' ? [] : {};
      parent = parent[key] as typeof parent;
    }
  }
  return root;
}
