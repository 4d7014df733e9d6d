/**
 * Checks a definition that may use a mod's own words. They are written out, the result is inspected like any other
 * definition, and each problem is led back to the place where the author can mend it.
 */

import type { Definition } from '../../kinds';
import type { KindSpec } from '../../kinds/define';
import { inspect } from '../../rulebook/inspect/inspect';
import { pathKey } from '../../rulebook/nodes';
import { Expander } from '../../rulebook/own/expand';
import type { Vocabulary } from '../../rulebook/own/vocabulary';
import type { DefinitionProblem, Inspection, Reference } from '../../schema/problems';
import type { JsonPath } from '../../schema/shapes';
import { use } from '../../vocabulary/components/flow/use';
import { isError } from '../diagnostics/source-problem';
import { isObject, type JsonObject, sameJson } from '../json';

export interface Expanded extends Inspection {
  loaded: JsonObject;
  /** The references at their places in `loaded`, where those differ from the written ones. */
  mentions?: readonly Reference[];
}

/** Where a path of the result is written. `inside` is the own component whose body it leads into. */
function sourceOf(root: JsonObject, path: JsonPath, { origins }: Expander): { path: JsonPath; inside?: string } {
  let found: { path: JsonPath; inside?: string } = { path };
  let value: unknown = root;
  for (const [index, step] of path.entries()) {
    value = (value as JsonObject | undefined)?.[step];
    const origin = origins.get(value);
    if (!origin || !isObject(value)) continue;
    const rest = path.slice(index + 1);
    const field = rest[rest[0] === 'Upgrade' ? 1 : 0];
    const isInBody = value.Type === use.type && (field === 'Components' || field === 'Amount');
    found = isInBody ? { path: [...origin, 'Type'], inside: String(value.Component) } : { path: [...origin, ...rest] };
  }
  return found;
}

export function expandAndInspect(spec: KindSpec, written: JsonObject, vocabulary: Vocabulary): Expanded {
  const expander = new Expander(vocabulary);
  const loaded = expander.record(spec.fields, written, []);
  if (expander.problems.some(isError)) return { loaded, problems: expander.problems, references: expander.references };
  const inspection = inspect(loaded as Definition);
  if (sameJson(loaded, written)) return { ...inspection, loaded };
  const problems = inspection.problems.map((problem): DefinitionProblem => {
    const { path, inside } = sourceOf(loaded, problem.path, expander);
    const { severity } = problem;
    const message = problem.message.replaceAll(use.type, 'component');
    if (inside) return { severity, path, message: `In ${inside}, as it is used here: ${message}` };
    return expander.rewritten.has(pathKey(path)) ? { severity, path, message } : { ...problem, path, message };
  });
  return {
    loaded,
    problems: [...expander.problems, ...problems],
    references: expander.references,
    mentions: inspection.references,
  };
}
