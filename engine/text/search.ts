/** Questions about a tree of clauses and phrases. They look at its parts, never at the words that it will become. */
import type { ComponentData } from '../schema/shapes';
import type { Phrase } from './phrase';
import type { Quantity } from './sums';

type Tree = Readonly<Record<string, unknown>>;
type Part = Extract<Phrase, { kind: string }>;

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null;

/** A quantity holds the same meaning in several forms, so only its name is followed. Sources are not meaning. */
function branchOf(tree: Tree, key: string): unknown {
  if (key === 'source' || key === 'sources') return undefined;
  return key === 'quantity' ? (tree[key] as Quantity).name : tree[key];
}

function isSameTree(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isTree(a) || !isTree(b)) return !a && !b && a !== 0 && b !== 0;
  for (const key in a) if (!isSameTree(branchOf(a, key), key in b ? branchOf(b, key) : undefined)) return false;
  for (const key in b) if (!(key in a) && branchOf(b, key)) return false;
  return true;
}

/** Two definitions with the same name are not the same: names are compared with their IDs. */
export const meansTheSame = (a: Phrase, b: Phrase): boolean => isSameTree(a, b);

export function contains(phrase: Phrase, test: (part: Part) => boolean): boolean {
  if (!isTree(phrase)) return false;
  if ('kind' in phrase && test(phrase as Part)) return true;
  for (const key in phrase) if (contains(branchOf(phrase, key) as Phrase, test)) return true;
  return false;
}

/** Every component in a definition or a part of one, however deep. */
export function componentsWithin(value: unknown): ComponentData[] {
  if (!isTree(value)) return [];
  const inner = Object.values(value).flatMap(componentsWithin);
  return 'Type' in value ? [value as ComponentData, ...inner] : inner;
}
