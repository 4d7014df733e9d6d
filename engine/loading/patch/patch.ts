/**
 * Applies one patch. It changes a copy of the definition as written, and records each field that it changes. The result
 * is checked like any definition, and those records lead each problem back to its place in the patch.
 */

import { kinds } from '../../kinds';
import type { KindSpec } from '../../kinds/define';
import type { OwnWords } from '../../rulebook/own/vocabulary';
import { sameId } from '../../schema/ids';
import type { JsonPath } from '../../schema/shapes';
import { ArtFinder, type PackImages } from '../art/art';
import { type Checked, checkObject, isCurrent } from '../check/check';
import { withDefaults } from '../check/defaults';
import { validate } from '../check/validate';
import { errorAt, type SourceProblem } from '../diagnostics/source-problem';
import { cloneJson, fieldIn, fold, type JsonObject, keyIn, valueAt } from '../json';
import { LIMITS, tooLarge } from '../limits';
import type { Patch } from '../own-kinds';
import type { Reading } from '../read/read-definition';
import type { Entry } from '../read/source-file';
import { type FieldChange, merge, Operator } from './operations';

/** A definition after a patch. Its problems are the patch's own, with paths in the patch. */
export interface Patched extends Checked {
  fieldChanges: readonly FieldChange[];
  /** Its length as JSON, which is a measure of the work that it took. */
  size: number;
}

/** Whether one path leads to or through the other, in any letter case. */
export const overlap = (a: JsonPath, b: JsonPath): boolean =>
  a.every((step, index) => index >= b.length || fold(String(step)) === fold(String(b[index])));

/** Where in a patch the value at a path of the patched definition comes from, if it does. */
export function sourceInPatch(fieldChanges: readonly FieldChange[], path: JsonPath): JsonPath | undefined {
  const fieldChange = fieldChanges.findLast((each) => each.path.length <= path.length && overlap(each.path, path));
  return fieldChange && [...fieldChange.source, ...path.slice(fieldChange.path.length)];
}

function moveToPatch(problem: SourceProblem, fieldChanges: readonly FieldChange[], id: string): SourceProblem {
  const path = sourceInPatch(fieldChanges, problem.path);
  const isInPointer = path?.[0] === 'Operations' && path.length === 3 && (problem.isKey || path[2] !== 'value');
  if (path && !isInPointer) return { ...problem, path };
  const near =
    fieldChanges.findLast((fieldChange) => overlap(fieldChange.path, problem.path.slice(0, -1))) ?? fieldChanges[0];
  const at = isInPointer ? [...path.slice(0, 2), 'path'] : (near?.source ?? ['Target']);
  return { severity: problem.severity, path: at, message: `In ${id} after this patch: ${problem.message}` };
}

function change(
  spec: KindSpec,
  before: Checked,
  target: JsonObject,
  patch: Patch,
): { fieldChanges: FieldChange[]; refusal?: SourceProblem } {
  const defaultsOf = (object: JsonObject) =>
    validate(spec.kind, object).length === 0 ? withDefaults(spec.fields, object, { Kind: spec.kind }) : undefined;
  const operator = new Operator(target, (now) => defaultsOf(now) ?? before.loaded, patch.Target);
  const { fieldChanges } = operator;
  if (patch.Merge) merge(target, cloneJson(patch.Merge), fieldChanges);
  for (const [index, operation] of patch.Operations?.entries() ?? []) {
    const refusal = operator.run(operation, index);
    if (refusal) return { fieldChanges, refusal };
  }
  const altered = Object.entries({ ID: String(before.written.ID), Kind: spec.kind }).find(
    ([name, value]) => (name === 'ID' || keyIn(target, name)) && !sameId(String(fieldIn(target, name)), value),
  )?.[0];
  if (altered) {
    const path = sourceInPatch(fieldChanges, [altered]) ?? [];
    return {
      fieldChanges,
      refusal: errorAt(path, `A patch cannot change the ${altered}. Write a new definition instead.`),
    };
  }
  return { fieldChanges };
}

function applyUncached(before: Checked, { reading, file }: Entry, own: OwnWords | undefined): Patched {
  const patch = reading.loaded as Patch;
  const spec = kinds.get(String(before.loaded?.Kind)) as KindSpec;
  const target = cloneJson(before.written);
  const { fieldChanges, refusal } = change(spec, before, target, patch);
  const size = JSON.stringify(target).length;
  if (refusal || size > LIMITS.definitionBytes) {
    const problem = refusal ?? errorAt(['Target'], tooLarge('The patched definition', size, LIMITS.definitionBytes));
    return { written: {}, problems: [problem], references: [], fieldChanges, size };
  }
  const after = checkObject(spec, target, new ArtFinder(file.packImages, file.file, before.images), own);
  const isOld = (problem: SourceProblem): boolean =>
    problem.severity === 'warning' && !fieldChanges.some((fieldChange) => overlap(fieldChange.path, problem.path));
  return {
    ...after,
    size,
    problems: after.problems
      .filter((problem) => !isOld(problem))
      .map((problem) => moveToPatch(problem, fieldChanges, patch.Target)),
    fieldChanges: fieldChanges.map((fieldChange) => ({
      ...fieldChange,
      path: normalised(fieldChange.path, after.loaded ?? {}),
    })),
  };
}

/** A path in the definition's canonical spelling. */
function normalised(path: JsonPath, definition: JsonObject): JsonPath {
  const steps: (string | number)[] = [];
  for (const step of path)
    steps.push(typeof step === 'string' ? (keyIn(Object(valueAt(definition, steps)), step) ?? step) : step);
  return steps;
}

/** A built-in name that meant a mod's own word before the patch goes on meaning it. */
const wordsAfter = (before: Checked, own: OwnWords): OwnWords => ({
  ids: own.ids,
  find(kind, name, isBuiltIn) {
    const wasOwn = before.own?.lookups.some(([[was, as], found]) => found && was === kind && sameId(as, name));
    return own.find(kind, name, isBuiltIn && !wasOwn);
  },
});

const results = new WeakMap<Reading, WeakMap<Checked, { packImages: PackImages; patched: Patched }>>();

/** Cached: the same patch on the same definition gives the same object. */
export function applyTo(before: Checked, patch: Entry): Patched {
  const known = results.get(patch.reading) ?? new WeakMap();
  results.set(patch.reading, known);
  const result = known.get(before);
  const own = patch.own && wordsAfter(before, patch.own);
  const hasSameImages = result?.packImages === patch.file.packImages || !result?.patched.usesPackImages;
  if (result && hasSameImages && isCurrent(result.patched, own)) return result.patched;
  const patched = applyUncached(before, patch, own);
  known.set(before, { packImages: patch.file.packImages, patched });
  return patched;
}
