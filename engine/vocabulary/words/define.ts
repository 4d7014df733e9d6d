import type { Need } from '../../expressions/scope';
import type { Parameter, WordSyntax } from '../../expressions/syntax';
import type { Rules } from '../../match/rules';
import type { Activation } from '../../match/runtime/activation';
import type { Combatant } from '../../match/runtime/combatant';
import type { Calculation, Test } from '../../match/runtime/compiled';
import type { Claim } from '../../text/clause';
import type { CardTrait, Expression, TextContext, WordText } from '../../text/context';
import type { Quantity } from '../../text/sums';
import type { Who } from '../../text/who';

export const who = { type: 'who' } as const;
export const number = { type: 'number' } as const;
/** A condition that is tested on each of some cards. */
export const cardTest = { type: 'cardTest' } as const;
export const id = (kind: string): { type: 'reference'; kind: string } => ({ type: 'reference', kind });
export const name = (of: 'tag' | 'counter' | 'group'): { type: 'name'; of: 'tag' | 'counter' | 'group' } => ({
  type: 'name',
  of,
});
export const choice = <const Value extends string>(
  values: readonly Value[],
  label?: string,
): { type: 'choice'; values: readonly Value[]; label?: string } => ({ type: 'choice', values, label });

type Argument<P, Someone, Numeric, Tested> = P extends { type: 'who' }
  ? Someone
  : P extends { type: 'number' }
    ? Numeric
    : P extends { type: 'cardTest' }
      ? Tested
      : P extends { values: readonly (infer Value)[] }
        ? Value
        : string;

type Compiled<Args> = {
  [I in keyof Args]: Argument<Args[I], (activation: Activation) => Combatant, Calculation, Test>;
};
type Described<Args> = { [I in keyof Args]: Argument<Args[I], Who, Expression, Expression> };

interface Common<Args> {
  name: string;
  args: Args;
  summary: string;
  /** An expression that uses it. */
  example: string;
  needs?: Need;
}

interface NumberWord<Args> extends Common<Args> {
  run(args: Compiled<Args>, rules: Rules): Calculation;
  describe(args: Described<Args>, context: TextContext): Quantity;
}

interface ConditionWord<Args> extends Common<Args> {
  run(args: Compiled<Args>, rules: Rules): Test;
  describe(args: Described<Args>, context: TextContext, holds: boolean): Claim;
  /** For a test of the card in question: how it narrows the noun "card". */
  trait?(args: Described<Args>, context: TextContext): CardTrait;
}

/** A word of the expression language: its grammar, meaning, text and documentation. */
export interface WordSpec extends Common<readonly Parameter[]>, WordSyntax, WordText {
  run(args: readonly unknown[], rules: Rules): Calculation | Test;
}

function labelOf(parameter: Parameter): string {
  if (parameter.type === 'choice') return parameter.label ?? parameter.values.join('|');
  if (parameter.type === 'name') return parameter.of;
  return { who: 'who', reference: 'ID', number: 'number', condition: '(condition)', cardTest: '(condition)' }[
    parameter.type
  ];
}

const define = (spec: Common<readonly Parameter[]>, result: WordSpec['result']): WordSpec =>
  ({ ...spec, result, signature: [spec.name, ...spec.args.map(labelOf)].join(' ') }) as WordSpec;

export const numberWord = <const Args extends readonly Parameter[]>(spec: NumberWord<Args>): WordSpec =>
  define(spec, 'number');

export const conditionWord = <const Args extends readonly Parameter[]>(spec: ConditionWord<Args>): WordSpec =>
  define(spec, 'condition');
