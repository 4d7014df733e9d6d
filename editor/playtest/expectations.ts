import type { CardEntry } from '../../engine/kinds/scenario-fields';
import { entryText } from '../../engine/scenario/compare';
import type { JsonPath } from '../../engine/schema/shapes';

/** One value that a scenario's `Then` expects, with the actual value. */
export interface Expectation {
  path: JsonPath;
  label: string;
  expected: string;
  actual: string;
  met: boolean;
}

interface Failure {
  path: JsonPath;
  actual?: unknown;
}

const isRecord = (value: unknown): value is Record<string | number, unknown> =>
  typeof value === 'object' && value !== null;

function show(value: unknown): string {
  if (Array.isArray(value)) return value.map(show).join(', ') || 'none';
  if (isRecord(value)) return entryText(value as CardEntry);
  return value === undefined ? 'none' : String(value);
}

const startsWith = (path: JsonPath, start: JsonPath): boolean => start.every((step, index) => step === path[index]);

/** A `Then` as rows. A pile is one row; each enemy has its own. */
export function expectationsOf(
  expected: unknown,
  actual: unknown,
  failures: readonly Failure[],
  path: JsonPath = ['Then'],
): Expectation[] {
  if (isRecord(expected) && (!Array.isArray(expected) || path.at(-1) === 'Enemies' || path.at(-1) === 'Allies')) {
    return Object.entries(expected).flatMap(([key, inner]) =>
      expectationsOf(inner, isRecord(actual) ? actual[key] : undefined, failures, [
        ...path,
        Array.isArray(expected) ? Number(key) : key,
      ]),
    );
  }
  const label = path
    .slice(1)
    .map((step) => (typeof step === 'number' ? `[${step}]` : ` ${step}`))
    .join('')
    .trim();
  const failure = failures.find(
    (each) => startsWith(each.path, path) || (each.path.length > 1 && startsWith(path, each.path)),
  );
  // An expectation can be met although `actual` has no value for it. An effect with no stacks is an example.
  const shown = actual ?? (failure ? failure.actual : expected);
  return [{ path, label, expected: show(expected), actual: show(shown), met: !failure }];
}
