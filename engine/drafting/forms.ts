/**
 * Lists what can be typed, from the declarations alone: a form for each component, trigger and expression word. A form
 * is slots, and a way to build JSON or an expression from their values. It has no words until `learn.ts` finds them.
 */
import type { KnownComponent, KnownWord, Vocabulary } from '../rulebook/own/vocabulary';
import { isStanding } from '../rulebook/own/vocabulary';
import type { ComponentData } from '../schema/shapes';
import { triggerFields } from '../vocabulary/components/trigger-fields';
import { assembled, type Category, literal, option, phraseOf, type Slot, slotOfArgument, slotsOf } from './slots';
import type { Components, Holder } from './voice';

export interface Outline {
  /** The `Type`, trigger or word that it is for. */
  name: string;
  category: Category;
  slots: readonly Slot[];
  /** Gives components or an expression, or nothing if the values do not go together. */
  build(values: readonly unknown[]): unknown;
  /** The slots that its example fills, where they may be left out. */
  typical?: readonly string[];
  isTrigger?: boolean;
  /** It puts two phrases of its own category side by side. */
  isJoin?: boolean;
  /** The second of them has no verb of its own. */
  sharesVerb?: boolean;
  /** Its words depend on what stands before it or around it. */
  needs?: 'Previous' | 'EventAmount';
}

/** The field in which an action holds rules that are in force for a time. */
export const rulesFieldOf = (spec: KnownComponent): string | undefined =>
  Object.entries(spec.fields).find(
    ([, { shape, required }]) => required && shape.type === 'components' && shape.holder === 'Effect',
  )?.[0];

export function componentOutline(spec: KnownComponent, vocabulary: Vocabulary): Outline {
  const slots = slotsOf(spec.fields, vocabulary);
  const isPassive = spec.own ? isStanding(spec.own.Components) : spec.install !== undefined;
  return {
    name: spec.type,
    category: isPassive ? 'rules' : 'actions',
    slots,
    typical: Object.keys(spec.example).filter(
      (field) => typeof spec.example[field] === 'number' && spec.fields[field]?.default === undefined,
    ),
    build(values) {
      const data = assembled(slots, values);
      const chosen = Object.entries(data ?? {}).filter(([field, value]) => value !== spec.fields[field]?.default);
      return data && [{ Type: spec.type, ...Object.fromEntries(chosen) }];
    },
  };
}

/** With no holder, they are for rules inside an action. */
export function triggerOutlines(vocabulary: Vocabulary, holder?: Holder): Outline[] {
  const { Trigger: field, In, SpendsStack, ...shared } = triggerFields;
  const others = { ...shared, ...(holder === 'Card' && { In }), ...(holder === 'Effect' && { SpendsStack }) };
  const shape = vocabulary.widened(field.shape);
  return (shape.type === 'enum' ? shape.values : []).map((Trigger) => {
    const slots = [{ path: ['body'], options: [phraseOf('actions')] }, ...slotsOf(others, vocabulary)];
    return {
      name: Trigger,
      category: 'rules',
      slots,
      isTrigger: true,
      build(values) {
        const { body, ...fields } = assembled(slots, values) as { body: Components };
        const { Type, ...rest } = body.length > 1 ? { Type: 'Sequence', Components: body } : (body[0] as ComponentData);
        return [{ Type, Trigger, ...fields, ...rest }];
      },
    };
  });
}

const negation = (): Slot => ({
  path: ['not'],
  options: [literal('', { isPlain: true }), literal('not ', { label: undefined })],
});

function comparison(): Slot {
  const operators = ['>=', '>', '<=', '<', '==', '!='];
  return {
    path: ['comparison'],
    options: [
      option(1, ([a]) => `${a === 0 ? '==' : '>='} ${a}`, { isPlain: true }),
      option(0, () => '> 0', { isPlain: true }),
      option(0, () => '== 0'),
      ...operators.map((operator) => option(1, ([a]) => `${operator} ${a}`)),
      ...operators.map((operator) => option(0, (_, other) => `${operator} ${other}`, { phrase: 'quantity' })),
      option(0, () => '% 2 == 0'),
      option(0, () => '% 2 == 1'),
      option(1, ([a]) => `% ${a} == 0`),
    ],
  };
}

export function wordOutlines({ name, args, result, needs: need, own }: KnownWord): Outline[] {
  // Arithmetic has no words of its own: the formulas of an amount cover it.
  if (!own && args.length > 0 && args.every(({ type }) => type === 'number')) return [];
  const needs = need === 'Previous' || need === 'EventAmount' ? need : undefined;
  const call = (values: readonly unknown[]): string => [name, ...values.slice(0, args.length)].join(' ');
  const outline = (category: Category, last: Slot[], build: Outline['build']): Outline => ({
    name,
    category,
    slots: [...args.map(slotOfArgument), ...last],
    build,
    needs,
  });
  const tests = (need === 'Card' ? (['condition', 'cards'] as const) : (['condition'] as const)).map((category) =>
    result === 'condition'
      ? outline(category, [negation()], (values) => `${values.at(-1)}${call(values)}`)
      : outline(category, [comparison()], (values) => `${call(values)} ${values.at(-1)}`),
  );
  return result === 'number' ? [outline('quantity', [], call), ...tests] : tests;
}

/** "You are below half health" compares two words, and has wording of its own. */
export function healthShareOutline(): Outline {
  const shares = [
    option(0, (_) => '* 2'),
    option(0, (_) => ''),
    option(1, ([percent = 0]) => (percent > 0 && percent <= 100 ? percent / 100 : Number.NaN)),
  ];
  return {
    name: 'Health',
    category: 'condition',
    slots: [
      slotOfArgument({ type: 'who' }, 0),
      { path: ['comparison'], options: ['>=', '<', '<=', '>'].map((operator) => option(0, () => operator)) },
      { path: ['share'], options: shares },
    ],
    build: ([who, operator, share]) =>
      typeof share === 'number'
        ? `Health ${who} ${operator} ${share} * MaxHealth ${who}`
        : ['Health', who, share, operator, 'MaxHealth', who].filter(Boolean).join(' '),
  };
}

/** "Apply 1 Exposed and 1 Hexed to all enemies": both go to the same combatants. */
function sharingTarget(first: Components, second: Components): Components | undefined {
  const [last, next] = [first.at(-1), second[0]];
  if (!last || !next || last.Type !== next.Type || last.AppliesTo || !next.AppliesTo) return undefined;
  return [...first.slice(0, -1), { ...last, AppliesTo: next.AppliesTo }, ...second];
}

export function joinOutlines(): Outline[] {
  const join = (category: Category, build: (first: never, second: never) => unknown): Outline => ({
    name: '',
    category,
    isJoin: true,
    slots: [0, 1].map((index) => ({ path: [index], options: [phraseOf(category)] })),
    build: ([first, second]) => build(first as never, second as never),
  });
  const both = (first: Components, second: Components): Components => [...first, ...second];
  const linked = (link: string) => (first: string, second: string) =>
    [first, second].map((part) => (link === 'and' && part.includes(' or ') ? `(${part})` : part)).join(` ${link} `);
  return [
    join('rules', both),
    join('actions', both),
    { ...join('actions', sharingTarget), sharesVerb: true },
    ...(['condition', 'cards'] as const).flatMap((category) => [
      join(category, linked('and')),
      join(category, linked('or')),
    ]),
  ];
}
