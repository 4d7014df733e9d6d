import type { JsonPath } from './shapes';

/** A stretch of an expression, in characters from the start of its string. */
export interface TextRange {
  start: number;
  end: number;
}

/** A mistake in a definition. Where `path` names a field that was left out, it belongs to the enclosing object. */
export interface DefinitionProblem {
  severity: 'error' | 'warning';
  path: JsonPath;
  range?: TextRange;
  message: string;
  /** The text that probably belongs there, already named in the message. */
  suggestion?: string;
}

/** A mention of another definition: a value, a key of a map, or a stretch of an expression. */
export interface Reference {
  id: string;
  kind: string;
  path: JsonPath;
  isKey?: boolean;
  range?: TextRange;
}

/** What can be learnt from one definition alone. */
export interface Inspection {
  problems: DefinitionProblem[];
  references: Reference[];
}

/** Reports a mistake at a path relative to the thing being checked. */
export type Report = (path: JsonPath, message: string, severity?: DefinitionProblem['severity']) => void;
