/** Arithmetic in English. An expression is first brought to the form constant + factor × quantity + …. */

import { has, is } from './parties';
import { mass, type Noun, type Phrase, plain, t } from './phrase';
import type { Expression, Party, Quantity, Voice, Word } from './voice';

export interface Term {
  factor: number;
  quantity: Quantity;
}

export interface Sum {
  constant: number;
  terms: readonly Term[];
}

export const spokenArgs = ({ word, args }: Word, voice: Voice): unknown[] =>
  args.map((arg, index) => {
    if (arg.type !== 'name') return arg;
    return word.args[index]?.type !== 'who' ? arg.text : arg.text === 'Self' ? voice.owner : voice.target;
  });

const constant = (value: number): Sum => ({ constant: value, terms: [] });

const single = (quantity: Quantity): Sum =>
  quantity.value === undefined ? { constant: 0, terms: [{ factor: 1, quantity }] } : constant(quantity.value);

export const scaled = ({ constant, terms }: Sum, by: number): Sum => ({
  constant: constant * by + 0,
  terms: by === 0 ? [] : terms.map(({ factor, quantity }) => ({ factor: factor * by, quantity })),
});

export function added(a: Sum, b: Sum): Sum {
  const byName = new Map<string, Term>();
  for (const { factor, quantity } of [...a.terms, ...b.terms]) {
    const name = plain(quantity.name);
    byName.set(name, { factor: factor + (byName.get(name)?.factor ?? 0), quantity });
  }
  return { constant: a.constant + b.constant, terms: [...byName.values()].filter(({ factor }) => factor !== 0) };
}

/** Maximum health less health has a name of its own. */
function withMissingHealth(sum: Sum): Sum {
  const isOf = ({ quantity: { name, owner } }: Term, whose: Party | undefined, what: string): boolean =>
    owner !== undefined && owner === whose && plain(name) === `${plain(owner.possessive)} ${what}`;
  const most = sum.terms.find((term) => isOf(term, term.quantity.owner, 'maximum health'));
  const owner = most?.quantity.owner;
  const now = sum.terms.find((term) => isOf(term, owner, 'health'));
  if (!most || !owner || now?.factor !== -most.factor) return sum;
  const others = sum.terms.filter((term) => term !== most && term !== now);
  return { ...sum, terms: [...others, { factor: most.factor, quantity: missingHealth(owner) }] };
}

const isRate = ({ constant, terms }: Sum): boolean =>
  constant === 0 && terms.length === 1 && terms[0]?.quantity.per === true && terms[0].factor > 0;

export function sumOf(voice: Voice, expression: Expression): Sum {
  if (expression.type === 'number') return constant(expression.value);
  if (expression.type === 'word')
    return single(expression.word.say(spokenArgs(expression, voice), voice, true) as Quantity);
  if (expression.type !== 'binary') return scaled(sumOf(voice, expression.operand), -1);
  const { operator } = expression;
  const [left, right] = [sumOf(voice, expression.left), sumOf(voice, expression.right)];
  if (operator === '+' || operator === '-')
    return withMissingHealth(added(left, scaled(right, operator === '+' ? 1 : -1)));
  const [leftIsFixed, rightIsFixed] = [left.terms.length === 0, right.terms.length === 0];
  if (operator === '*' && (leftIsFixed || rightIsFixed))
    return leftIsFixed ? scaled(right, left.constant) : scaled(left, right.constant);
  if (operator === '/' && rightIsFixed) return scaled(left, right.constant === 0 ? 0 : 1 / right.constant);
  if (leftIsFixed && rightIsFixed) return constant(right.constant === 0 ? 0 : left.constant % right.constant);
  const [a, b] = [groupedText(left), groupedText(right)];
  const [rate, on] = isRate(left) ? [left, right] : [right, left];
  if (operator === '*' && isRate(rate)) {
    const [{ factor, quantity }] = rate.terms as [Term];
    const text = t`, per ${quantity.each?.one}`;
    return single({ name: t`${sumText(scaled(on, factor))}${text}`, rider: { on: scaled(on, factor), text } });
  }
  return single({
    name:
      operator === '*'
        ? t`${a} times ${b}`
        : operator === '/'
          ? t`${a} divided by ${b}`
          : t`the remainder of ${a} divided by ${b}`,
    ratio: operator === '/' ? { over: left, under: right } : undefined,
  });
}

const FRACTIONS: readonly (readonly [number, string])[] = [
  [1 / 2, 'half'],
  [1 / 3, 'a third of'],
  [2 / 3, 'two thirds of'],
  [1 / 4, 'a quarter of'],
  [3 / 4, 'three quarters of'],
  [1 / 5, 'a fifth of'],
  [1 / 6, 'a sixth of'],
  [1 / 8, 'an eighth of'],
  [1 / 10, 'a tenth of'],
];

export const percent = (fraction: number): Phrase => [
  { text: `${Number((fraction * 100).toFixed(1))}%`, role: 'number' },
];

/** "twice", "half", "30% of": what goes before a quantity to scale it. */
export function factorText(factor: number): Phrase {
  const fraction = FRACTIONS.find(([value]) => Math.abs(value - factor) < 1e-9)?.[1];
  if (fraction) return t`${fraction}`;
  return factor === 2 ? t`twice` : factor > 1 ? t`${Number(factor.toFixed(3))} times` : t`${percent(factor)} of`;
}

export function termText({ factor, quantity }: Term): Phrase {
  const size = Math.abs(factor);
  if (size === 1) return quantity.name;
  return quantity.symbol && Number.isInteger(size)
    ? t`${size}${quantity.name}`
    : t`${factorText(size)} ${quantity.name}`;
}

export function sumText({ constant, terms }: Sum): Phrase {
  const parts = terms.map((term) => ({ positive: term.factor > 0, text: termText(term) }));
  if (constant !== 0 || parts.length === 0)
    parts.push({ positive: constant >= 0, text: t`${Number(Math.abs(constant).toFixed(3))}` });
  parts.sort((a, b) => Number(b.positive) - Number(a.positive));
  return parts.reduce<Phrase>(
    (said, { positive, text }, index) =>
      t`${said}${index > 0 && ' '}${positive ? index > 0 && 'plus ' : 'minus '}${text}`,
    [],
  );
}

const groupedText = (sum: Sum): Phrase =>
  sum.terms.length + Number(sum.constant !== 0) > 1 ? t`(${sumText(sum)})` : sumText(sum);

export const numberText = (voice: Voice, expression: Expression): Phrase => sumText(sumOf(voice, expression));

/** Something a combatant has an amount of. */
export const owned = (owner: Party, thing: Noun): Quantity => ({
  name: t`${owner.possessive} ${thing.many}`,
  each: { one: t`${thing.one} ${has(owner)}`, many: t`${thing.many} ${has(owner)}` },
  measured: true,
  owner,
  bounded: (count) => t`${has(owner)} ${count(thing)}`,
});

export const missingHealth = (who: Party): Quantity => ({
  ...owned(who, mass(t`missing health`)),
  each: mass(t`health ${is(who)} missing`),
  bounded: (count) => t`${is(who)} missing ${count(mass(t`health`))}`,
});

export function limited(
  voice: Voice,
  a: Expression,
  b: Expression,
  pick: (a: number, b: number) => number,
  bound: string,
  which: string,
): Quantity {
  const [first, second] = [sumOf(voice, a), sumOf(voice, b)];
  if (first.terms.length > 0 && second.terms.length > 0)
    return { name: t`the ${which} of ${sumText(first)} and ${sumText(second)}` };
  if (first.terms.length + second.terms.length === 0) return { name: [], value: pick(first.constant, second.constant) };
  const [free, fixed] = first.terms.length > 0 ? [first, second] : [second, first];
  const text = t` (${bound} ${fixed.constant})`;
  return { name: t`${sumText(free)}${text}`, rider: { on: free, text } };
}
