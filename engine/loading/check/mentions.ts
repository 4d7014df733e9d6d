/** Checks a parameter that stands for a whole field, as in `"AppliesTo": "$Who"`. */
import type { OwnParameters } from '../../kinds/own/words';
import { parameterIn, sampleOf, shapeOf } from '../../rulebook/own/parameters';
import { nearestName } from '../../schema/nearest';
import type { AnyShape, JsonPath } from '../../schema/shapes';
import { errorAt, type SourceProblem } from '../diagnostics/source-problem';
import { didYouMean, shapeInWords } from '../diagnostics/wording';

/** Whether every value of one shape is a value of the other. */
export function fits(given: AnyShape, wanted: AnyShape): boolean {
  switch (wanted.type) {
    case 'either':
      return wanted.options.some((option) => fits(given, option));
    case 'enum':
      return given.type === 'enum' && given.values.every((value) => wanted.values.includes(value));
    case 'number':
      return given.type === 'number' && given.min >= wanted.min && given.max <= wanted.max;
    case 'reference':
      return given.type === 'reference' && given.kind === wanted.kind;
    case 'word':
    case 'text':
      return given.type === 'word' || given.type === 'enum';
    default:
      return given.type === wanted.type;
  }
}

/** Gives a value for the schema to check in its place, or the problem. */
export function checkMention(
  parameters: OwnParameters,
  mention: string,
  wanted: AnyShape,
  path: JsonPath,
): { standIn?: unknown; problem?: SourceProblem } {
  const parameter = parameters[parameterIn(parameters, mention) ?? ''];
  if (!parameter) {
    const suggestion = nearestName(
      mention,
      Object.keys(parameters).map((name) => `$${name}`),
    );
    return { problem: errorAt(path, `There is no parameter ${mention}.${didYouMean(suggestion)}`, { suggestion }) };
  }
  const given = shapeOf(parameter);
  if (fits(given, wanted)) return { standIn: sampleOf(given, 'A') };
  const advice =
    wanted.type === 'number' ? ` Give it "Type": "Whole", "Min": ${wanted.min} and "Max": ${wanted.max}.` : '';
  return {
    problem: errorAt(
      path,
      `${mention} can be ${shapeInWords(given)}, but this must be ${shapeInWords(wanted)}.${advice}`,
    ),
  };
}
