import type { Fields } from '../../engine/schema/shapes';
import { type ExpectedShape, optionsOf } from './expected-shape';

export const escapeSnippet = (text: string): string => text.replace(/[$}\\]/g, '\\$&');

/** Returns a function that makes the numbered placeholders of one snippet. */
export function tabStops(): (text?: string) => string {
  let count = 0;
  return (text = '') => (text === '' ? `$${++count}` : `\${${++count}:${escapeSnippet(text)}}`);
}
type TabStop = ReturnType<typeof tabStops>;

/** A snippet for a value of this shape, with placeholders to type over. */
export function valueSnippet(expected: ExpectedShape, stop: TabStop, example?: unknown): string {
  const [shape = expected] = optionsOf(expected);
  // An ID is left for the author to pick from the list.
  if (shape.type === 'reference') return `"${stop()}"`;
  if (typeof example === 'number' || typeof example === 'boolean') return stop(String(example));
  if (typeof example === 'string') return `"${stop(JSON.stringify(example).slice(1, -1))}"`;
  switch (shape.type) {
    case 'number':
      return stop(String(Math.min(shape.max, Math.max(shape.min, 1))));
    case 'boolean':
      return stop('true');
    case 'expression':
      return shape.result === 'number' ? stop('1') : `"${stop()}"`;
    case 'components':
      return `[${stop()}]`;
    case 'list':
      return `[${Array.from({ length: shape.minLength }, () => valueSnippet(shape.of, stop)).join(', ') || stop()}]`;
    case 'record':
      return `{ ${requiredSnippets(shape.fields, stop).join(', ') || stop()} }`;
    case 'map':
    case 'json':
      return `{ ${stop()} }`;
    default:
      return `"${stop()}"`;
  }
}

/** `"Name": value` for each required field that is not there yet. */
export function requiredSnippets(
  fields: Fields,
  stop: TabStop,
  example: Readonly<Record<string, unknown>> = {},
  isPresent: (name: string) => boolean = () => false,
): string[] {
  // Some components need one of several fields, none of which is required alone; their example shows which.
  return Object.entries(fields)
    .filter(([name, field]) => field.required || name in example)
    .filter(([name]) => !isPresent(name))
    .map(([name, field]) => `"${name}": ${valueSnippet(field.shape, stop, example[name])}`);
}

interface ComponentTemplate {
  type: string;
  fields: Fields;
  example: Readonly<Record<string, unknown>>;
}

/** What follows `"Type": `: the type, then its required fields. */
export function typeSnippet(spec: ComponentTemplate, isPresent?: (name: string) => boolean): string {
  return [`"${spec.type}"`, ...requiredSnippets(spec.fields, tabStops(), spec.example, isPresent)].join(', ');
}

export const componentSnippet = (spec: ComponentTemplate): string => `{ "Type": ${typeSnippet(spec)} }`;

/** Whether the first placeholder is an empty string, which has a list of choices. */
export const startsWithChoice = (snippet: string): boolean => snippet.includes('"$1"');
