import type { DefinitionProblem, TextRange } from '../../schema/problems';
import type { JsonPath } from '../../schema/shapes';
import type { Problem } from '../types';

/** A problem in the source text of one definition. It becomes a `Problem` when it gets a line and a column. */
export interface SourceProblem extends DefinitionProblem {
  /** It is about the name at the end of `path`, not the value. */
  isKey?: boolean;
  /** Where it is in the source text, for a problem that has no path. */
  span?: TextRange;
  fix?: Problem['fix'];
}

export const errorAt = (path: JsonPath, message: string, more?: Partial<SourceProblem>): SourceProblem => ({
  severity: 'error',
  path,
  message,
  ...more,
});

export const warningAt = (path: JsonPath, message: string, more?: Partial<SourceProblem>): SourceProblem =>
  errorAt(path, message, { ...more, severity: 'warning' });

export const isError = ({ severity }: Pick<SourceProblem, 'severity'>): boolean => severity === 'error';
