import { type CardEntry, type Expected, type ItemEntry, idOf } from '../kinds/scenario-fields';
import { sameId } from '../schema/ids';
import type { JsonPath } from '../schema/shapes';

export interface Failure {
  path: JsonPath;
  message: string;
  expected?: unknown;
  actual?: unknown;
}

type Entry = CardEntry | ItemEntry;

const isUpgradedEntry = (entry: Entry): boolean => typeof entry !== 'string' && 'Upgraded' in entry && entry.Upgraded;

const upgradeOf = (entry: Entry): { Level?: number; Branch?: string } =>
  typeof entry !== 'string' && 'Upgraded' in entry ? entry : {};

const countersOf = (entry: Entry): Readonly<Record<string, number>> =>
  typeof entry === 'string' ? {} : (entry.Counters ?? {});

/** A bare ID stands for any copy. */
const fits = (expected: Entry, actual: Entry): boolean =>
  sameId(idOf(expected), idOf(actual)) &&
  (typeof expected === 'string' ||
    (isUpgradedEntry(expected) === isUpgradedEntry(actual) &&
      (['Level', 'Branch'] as const).every((field) =>
        [undefined, { Level: 1, ...upgradeOf(actual) }[field]].includes(upgradeOf(expected)[field]),
      ) &&
      differences(countersOf(expected), countersOf(actual), ['Counters']).length === 0));

/** The entries that say most are matched first. */
function isSamePile(expected: readonly Entry[], actual: readonly Entry[]): boolean {
  const left = actual.slice();
  const detail = (entry: Entry): number =>
    typeof entry === 'string' ? -1 : Object.keys(countersOf(entry)).length + Object.keys(entry).length;
  const takes = (entry: Entry): boolean => {
    const index = left.findIndex((other) => fits(entry, other));
    return index >= 0 && left.splice(index, 1).length > 0;
  };
  return expected.length === actual.length && [...expected].sort((a, b) => detail(b) - detail(a)).every(takes);
}

/** "JAB+ (Charge 2)". */
export function entryText(entry: Entry): string {
  const { Level = 1, Branch } = upgradeOf(entry);
  const counters = [
    ...(Branch ? [Branch] : []),
    ...Object.entries(countersOf(entry)).map((counter) => counter.join(' ')),
  ];
  return `${idOf(entry)}${isUpgradedEntry(entry) ? '+' : ''}${Level > 1 ? Level : ''}${counters.length > 0 ? ` (${counters.join(', ')})` : ''}`;
}

function shown(value: unknown, isText: boolean): string {
  if (Array.isArray(value)) return `[${value.map(entryText).join(', ')}]`;
  if (value === undefined) return 'nothing';
  return typeof value === 'object' ? 'one' : isText ? `"${value}"` : String(value);
}

/** Whether text reads as expected, where three dots stand for any words. */
export function readsAs(expected: string, actual: string): boolean {
  const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();
  const [first = '', ...middle] = squeeze(expected).split(/\.{3}|…/);
  const [text, last] = [squeeze(actual), middle.pop()];
  if (last === undefined) return text === first;
  let from = first.length;
  for (const part of middle) {
    const at = text.indexOf(part, from);
    if (at < 0) return false;
    from = at + part.length;
  }
  return text.startsWith(first) && text.endsWith(last) && text.length - last.length >= from;
}

export const pathText = (path: JsonPath): string =>
  path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key)).join('');

const TEXT_FIELDS = new Set<unknown>([
  'CardText',
  'ItemText',
  'EffectText',
  'IntentText',
  'OptionText',
  'Refusals',
  'Choice',
]);
/** In these, what is absent counts as 0. */
const COUNT_FIELDS = new Set<unknown>(['Effects', 'Counters', 'OwnCounters', 'RunCounters']);

function differences(expected: unknown, actual: unknown, path: JsonPath): Failure[] {
  const isText = path.slice(-2).some((key) => TEXT_FIELDS.has(key));
  const unless = (holds: boolean): Failure[] => {
    if (holds) return [];
    const message = `${pathText(path)}: expected ${shown(expected, isText)}, but found ${shown(actual, isText)}.`;
    return [{ path, message, expected, actual }];
  };
  if (typeof expected === 'string' && typeof actual === 'string')
    return unless(isText ? readsAs(expected, actual) : sameId(expected, actual));
  if (typeof expected !== 'object' || expected === null || actual === undefined) return unless(expected === actual);
  if (path.at(-1) === 'Orbs') return unless(sameId(String(expected), String(actual)));
  if (path.at(-1) === 'DrawOrder') return unless(sameId(String(expected), String(actual)));
  if (Array.isArray(expected) && path.at(-1) === 'Lasting') {
    const texts = actual as string[];
    return unless(
      expected.length === texts.length && expected.every((text, index) => readsAs(text, texts[index] ?? '')),
    );
  }
  if (Array.isArray(expected) && path.at(-1) !== 'Enemies' && path.at(-1) !== 'Allies')
    return unless(isSamePile(expected, actual as Entry[]));
  const absent = COUNT_FIELDS.has(path.at(-1)) || path.at(-2) === 'EffectCounters' ? 0 : undefined;
  const found = Object.entries(actual as object);
  return Object.entries(expected).flatMap(([key, value]) => {
    const other = found.find(([name]) => sameId(name, key))?.[1] ?? absent;
    return differences(value, other, [...path, Array.isArray(expected) ? Number(key) : key]);
  });
}

/** Only what `expected` lists is compared. The seed is no part of a result. */
export const compareSnapshots = (
  { Seed: _, ...expected }: Expected,
  actual: Expected,
  path: JsonPath = ['Then'],
): Failure[] => differences(expected, actual, path);
