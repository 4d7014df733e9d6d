import { type Node, type Program, parseSync } from 'oxc-parser';

/** A source file, by its path from the project's root. */
export interface Source {
  path: string;
  text: string;
  program: Program;
}

export function parseSource(path: string, text: string): Source {
  const { program, errors } = parseSync(path, text);
  if (errors[0]) throw new Error(`${path}: ${errors[0].message}`);
  return { path, text, program };
}

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'type' in value;

/** Types are gone when the code runs, so the walk leaves them out. Casts hold a value. */
const isType = ({ type }: Node): boolean => type.startsWith('TS') && !/Expression$|ParameterProperty$/.test(type);

/** Visits parents before their children, and skips the children when `visit` returns false. */
export function walk(node: Node, visit: (node: Node) => boolean | undefined): void {
  if (isType(node) || visit(node) === false) return;
  for (const child of Object.values(node).flat()) if (isNode(child)) walk(child, visit);
}
