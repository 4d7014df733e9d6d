import type { CardEntry } from '../kinds/scenario';
import { sameId } from '../schema/ids';
import type { JsonPath } from '../schema/shapes';
import type { Snapshot } from './snapshot';

export interface Failure {
  path: JsonPath;
  message: string;
  expected?: unknown;
  actual?: unknown;
}

const idOf = (entry: CardEntry): string => (typeof entry === 'string' ? entry : entry.ID);

const isUpgradedEntry = (entry: CardEntry): boolean => typeof entry !== 'string' && entry.Upgraded;

/** A plain ID matches upgraded copies too, so the entries that state `Upgraded` are matched first. */
function isSamePile(expected: readonly CardEntry[], actual: readonly CardEntry[]): boolean {
  const left = actual.slice();
  const exactFirst = [...expected].sort((a, b) => Number(typeof a === 'string') - Number(typeof b === 'string'));
  const takes = (entry: CardEntry): boolean => {
    const index = left.findIndex(
      (other) =>
        sameId(idOf(entry), idOf(other)) && (typeof entry === 'string' || entry.Upgraded === isUpgradedEntry(other)),
    );
    return index >= 0 && left.splice(index, 1).length > 0;
  };
  return expected.length === actual.length && exactFirst.every(takes);
}

function shown(value: unknown): string {
  if (Array.isArray(value))
    return `[${value.map((entry: CardEntry) => `${idOf(entry)}${isUpgradedEntry(entry) ? '+' : ''}`).join(', ')}]`;
  return value === undefined ? 'nothing' : typeof value === 'object' ? 'one' : String(value);
}

export const pathText = (path: JsonPath): string =>
  path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key)).join('');

function differences(expected: unknown, actual: unknown, path: JsonPath): Failure[] {
  const failure = [
    { path, message: `${pathText(path)}: expected ${shown(expected)}, but found ${shown(actual)}.`, expected, actual },
  ];
  if (typeof expected === 'string' && typeof actual === 'string') return sameId(expected, actual) ? [] : failure;
  if (typeof expected !== 'object' || expected === null || actual === undefined)
    return expected === actual ? [] : failure;
  if (Array.isArray(expected) && path.at(-1) !== 'Enemies')
    return isSamePile(expected, actual as CardEntry[]) ? [] : failure;
  const isEffects = path.at(-1) === 'Effects';
  const found = Object.entries(actual as object);
  return Object.entries(expected).flatMap(([key, value]) => {
    const other = found.find(([name]) => sameId(name, key))?.[1] ?? (isEffects ? 0 : undefined);
    return differences(value, other, [...path, Array.isArray(expected) ? Number(key) : key]);
  });
}

/** Only what `expected` lists is compared. The seed is no part of a result. */
export const compareSnapshots = ({ Seed: _, ...expected }: Snapshot, actual: Snapshot): Failure[] =>
  differences(expected, actual, ['Then']);
