import type { JsonPath } from './shapes';

/** A range in an expression, in characters from the start of its string. */
export interface TextRange {
  start: number;
  end: number;
}

/** A problem at a path in a definition. If the path names a missing field, it is shown on the object around it. */
export interface DefinitionProblem {
  severity: 'error' | 'warning';
  path: JsonPath;
  range?: TextRange;
  message: string;
  /** The text that probably belongs there, already named in the message. */
  suggestion?: string;
}

/** A reference to another definition: a value, a key of a map, or a range in an expression. */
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

/** Reports a problem at a path relative to the thing being checked. */
export type Report = (path: JsonPath, message: string, severity?: DefinitionProblem['severity']) => void;
