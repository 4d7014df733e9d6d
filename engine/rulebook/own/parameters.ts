/** The parameters of a mod's own components and words: their shapes, and filling them into a body. */
import { MAX_EXPRESSION_LENGTH } from '../../expressions/parse';
import type { Parameter } from '../../expressions/syntax';
import type { OwnDefinition, OwnParameter, OwnParameters } from '../../kinds/own/words';
import { sameId } from '../../schema/ids';
import * as shapes from '../../schema/shapes';
import { targetGroupShape } from '../../vocabulary/components/define';

export type Arguments = Readonly<Record<string, unknown>>;

/** The most components that the uses in one definition may come to, and how deep they may then nest. */
export const EXPANSION_LIMITS = { components: 1000, nesting: 32 } as const;

export class TooLarge extends Error {}

export function shapeOf({ Type, Choices = [], Min, Max }: OwnParameter): shapes.AnyShape {
  switch (Type) {
    case 'Number':
      return shapes.formula();
    case 'Whole':
      return shapes.whole(Min, Max);
    case 'Condition':
      return shapes.condition();
    case 'Who':
      return targetGroupShape;
    case 'Choice':
      return shapes.oneOf(Choices);
    case 'Flag':
      return shapes.flag();
    case 'Word':
      return shapes.word();
    case 'Components':
      return shapes.components();
    default:
      return shapes.reference(Type);
  }
}

/** It stands in an expression as a number or a condition. */
export const isValue = ({ Type }: OwnParameter): boolean => ['Number', 'Whole', 'Condition'].includes(Type);

/** The same as an argument of a word. */
export function syntaxOf(parameter: OwnParameter): Parameter {
  const shape = shapeOf(parameter);
  if (parameter.Type === 'Who') return { type: 'who' };
  if (shape.type === 'enum') return { type: 'choice', values: shape.values };
  if (shape.type === 'expression') return { type: shape.result };
  if (shape.type === 'number') return { type: 'number' };
  return shape.type === 'reference' ? shape : { type: 'name', of: 'tag' };
}

/** A value that a shape accepts. */
export function sampleOf(shape: shapes.AnyShape, name: string): unknown {
  if (shape === targetGroupShape) return 'Target';
  if (shape.type === 'enum') return shape.values[0];
  if (shape.type === 'number') return Math.min(shape.max, Math.max(shape.min, 1));
  if (shape.type === 'expression') return shape.result === 'number' ? 2 : 'Turn > 1';
  if (shape.type === 'components') return [{ Type: 'DrawCard', Amount: 1 }];
  return shape.type === 'boolean' ? false : name;
}

const MENTION = /\$[\p{L}\p{N}_]+/gu;

export const isMention = (value: unknown): value is string =>
  typeof value === 'string' && /^\$[\p{L}\p{N}_]+$/u.test(value);

/** The name of the parameter that `$amount` means. */
export const parameterIn = (parameters: OwnParameters, mention: string): string | undefined =>
  Object.keys(parameters).find((name) => sameId(`$${name}`, mention));

function inExpression(value: unknown, parameter: OwnParameter): string {
  // Expressions have no exponents, which very small numbers are printed with.
  const source = typeof value === 'number' && String(value).includes('e') ? value.toFixed(20) : String(value);
  const { type } = syntaxOf(parameter);
  if (isMention(value) || type === 'who') return source;
  if (type !== 'number' && type !== 'condition') return `'${source}'`;
  return /^[\w.]+$/.test(source) ? source : `(${source})`;
}

/** A body with its `$` names replaced. The arguments are put in as they are, not copied. */
export function fill<Body>(body: Body, { Parameters = {} }: OwnDefinition, given: Arguments): Body {
  const visit = (value: unknown): unknown => {
    if (typeof value === 'string') {
      const whole = parameterIn(Parameters, value);
      if (whole !== undefined) return given[whole];
      let length = value.length;
      return value.replace(MENTION, (mention) => {
        const name = parameterIn(Parameters, mention);
        const text = name === undefined ? mention : inExpression(given[name], Parameters[name] as OwnParameter);
        length += text.length - mention.length;
        if (length > 2 * MAX_EXPRESSION_LENGTH) throw new TooLarge(tooLong);
        return text;
      });
    }
    if (Array.isArray(value))
      return value.flatMap((item) => (isMention(item?.Type) ? visit(item.Type) : [visit(item)]));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, key === 'Type' ? item : visit(item)]));
  };
  return visit(body) as Body;
}

export const tooLong = `With its own words written out, an expression is longer than the limit of ${MAX_EXPRESSION_LENGTH} characters.`;
