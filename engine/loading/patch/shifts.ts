/**
 * Finds patches whose list indexes another mod has made wrong. A patch's author knew the definition after its own pack,
 * the patch's pack and that pack's dependencies. If any other mod moved the entry at an index that the patch names, the
 * patch now changes the wrong entry.
 */
import { sameId } from '../../schema/ids';
import type { JsonPath } from '../../schema/shapes';
import { type SourceProblem, warningAt } from '../diagnostics/source-problem';
import { quote } from '../diagnostics/wording';
import { fieldIn, fold, isObject, type JsonObject, pointerSteps, sameJson, toPointer } from '../json';
import { historyOf, type Version } from '../link/versions';
import type { Patch } from '../own-kinds';
import type { Pack } from '../read/pack';
import { type Entry, isPatch } from '../read/source-file';

export interface Shift {
  /** The patch, and the definition as it found it. */
  entry: Entry;
  pack: Pack;
  found: Version;
  /** The version in which the list was shifted. */
  by: Version;
  /** The steps to the list. */
  list: readonly string[];
  index: number;
  /** Where the index is written in the patch. */
  source: JsonPath;
}

function listAt(version: Version | undefined, steps: readonly string[]): unknown[] | undefined {
  let value: unknown = version?.checked.loaded;
  for (const step of steps) value = typeof value === 'object' && value ? fieldIn(value as JsonObject, step) : undefined;
  return Array.isArray(value) ? value : undefined;
}

const typeOf = (entry: unknown): unknown => (isObject(entry) ? entry.Type : undefined);

/** Whether a version put another entry at this index, as opposed to changing the one that was there. */
function moves(version: Version, list: readonly string[], index: number): boolean {
  const [before, after] = [listAt(version.before, list), listAt(version, list)];
  if (!before || !after || index >= before.length || sameJson(before[index], after[index])) return false;
  const fieldChanges = 'fieldChanges' in version.checked ? version.checked.fieldChanges : [];
  const isResized = fieldChanges.some(
    ({ path, shifts }) =>
      shifts && fold(path.slice(0, -1).join('/')) === fold(list.join('/')) && Number(path.at(-1)) <= index,
  );
  const wentElsewhere = after.some((entry, at) => !sameJson(entry, before[at]) && sameJson(entry, before[index]));
  return (
    (isResized && before.length !== after.length) ||
    wentElsewhere ||
    index >= after.length ||
    typeOf(before[index]) !== typeOf(after[index])
  );
}

/** The first shift of each list that a patch indexes. */
export function shiftsUnder(entry: Entry, pack: Pack, found: Version): Shift[] {
  const operations = (entry.reading.loaded as Patch | undefined)?.Operations ?? [];
  const known = [...Object.keys(pack.dependencies), ...pack.optionalDependencies];
  const [first, ...later] = operations.length > 0 ? historyOf(found) : [];
  const unknownVersions = later.filter(
    ({ contribution }) =>
      contribution.pack !== pack &&
      contribution.pack !== first?.contribution.pack &&
      !known.some((id) => sameId(id, contribution.pack.id)),
  );
  const shifts = new Map<string, Shift>();
  for (const [at, operation] of unknownVersions.length > 0 ? operations.entries() : []) {
    for (const field of ['from', 'path'] as const) {
      const steps = pointerSteps(operation[field] ?? '');
      for (const [depth, step] of steps.entries()) {
        // Adding at index 0 means the same whatever the list holds.
        const isPrepended = operation.op === 'add' && step === '0' && depth === steps.length - 1;
        const [list, index] = [steps.slice(0, depth), Number(step)];
        const key = fold(list.join('/'));
        if (!/^\d+$/.test(step) || isPrepended || shifts.has(key)) continue;
        const by = unknownVersions.find((version) => moves(version, list, index));
        if (by) shifts.set(key, { entry, pack, found, by, list, index, source: ['Operations', at, field] });
      }
    }
  }
  return [...shifts.values()];
}

export function shiftWarning({ entry, found, by, list, index, source }: Shift): SourceProblem {
  const [was, is] = [typeOf(listAt(by.before, list)?.[index]), typeOf(listAt(found, list)?.[index])];
  const change = was && is && was !== is ? `is now ${is}, not ${was}` : 'is no longer the same entry';
  const verb = isPatch(by.entry) ? 'shifts' : 'rewrites';
  const mod = by.contribution.pack;
  return warningAt(
    source,
    `The mod ${quote(mod.name)} loads earlier and ${verb} this list of ${entry.reading.id}, so ${quote(toPointer([...list, index]))} ${change}. Load this mod before that one, or, if the index allows for it, name ${quote(mod.id)} under OptionalDependencies in mod.json.`,
  );
}
