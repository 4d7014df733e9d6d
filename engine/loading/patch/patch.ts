import { kinds } from '../../kinds';
import type { KindSpec } from '../../kinds/define';
import { sameId } from '../../schema/ids';
import type { JsonPath } from '../../schema/shapes';
import { ArtFinder, type Shelf } from '../art/art';
import { type Checked, checkObject } from '../check/check';
import { withDefaults } from '../check/defaults';
import { validate } from '../check/validate';
import { errorAt, type Flaw } from '../diagnostics/file-problems';
import { cloneJson, fieldIn, fold, type JsonObject, keyIn, valueAt } from '../json';
import { LIMITS, tooLarge } from '../limits';
import type { Patch } from '../own-kinds';
import type { Reading } from '../read/read-definition';
import type { Entry } from '../read/source-file';
import { merge, Operator, type Touch } from './operations';

/** A definition after a patch. Its flaws are the patch's own, with paths in the patch. */
export interface Patched extends Checked {
  touches: readonly Touch[];
  /** Its length as JSON, which is a measure of the work that it took. */
  size: number;
}

/** Whether one path leads to or through the other, in any letter case. */
export const overlap = (a: JsonPath, b: JsonPath): boolean =>
  a.every((step, index) => index >= b.length || fold(String(step)) === fold(String(b[index])));

/** Where in a patch the value at a path of the patched definition comes from, if it does. */
export function sourceInPatch(touches: readonly Touch[], path: JsonPath): JsonPath | undefined {
  const touch = touches.findLast((each) => each.path.length <= path.length && overlap(each.path, path));
  return touch && [...touch.source, ...path.slice(touch.path.length)];
}

function blame(flaw: Flaw, touches: readonly Touch[], id: string): Flaw {
  const path = sourceInPatch(touches, flaw.path);
  const isInPointer = path?.[0] === 'Operations' && path.length === 3 && (flaw.isKey || path[2] !== 'value');
  if (path && !isInPointer) return { ...flaw, path };
  const near = touches.findLast((touch) => overlap(touch.path, flaw.path.slice(0, -1))) ?? touches[0];
  const at = isInPointer ? [...path.slice(0, 2), 'path'] : (near?.source ?? ['Target']);
  return { severity: flaw.severity, path: at, message: `In ${id} after this patch: ${flaw.message}` };
}

function change(
  spec: KindSpec,
  before: Checked,
  target: JsonObject,
  patch: Patch,
): { touches: Touch[]; refusal?: Flaw } {
  const defaultsOf = (object: JsonObject) =>
    validate(spec.kind, object).length === 0 ? withDefaults(spec.fields, object, { Kind: spec.kind }) : undefined;
  const operator = new Operator(target, (now) => defaultsOf(now) ?? before.loaded, patch.Target);
  const { touches } = operator;
  if (patch.Merge) merge(target, cloneJson(patch.Merge), touches);
  for (const [index, operation] of patch.Operations?.entries() ?? []) {
    const refusal = operator.run(operation, index);
    if (refusal) return { touches, refusal };
  }
  const altered = Object.entries({ ID: String(before.written.ID), Kind: spec.kind }).find(
    ([name, value]) => (name === 'ID' || keyIn(target, name)) && !sameId(String(fieldIn(target, name)), value),
  )?.[0];
  if (altered) {
    const path = sourceInPatch(touches, [altered]) ?? [];
    return { touches, refusal: errorAt(path, `A patch cannot change the ${altered}. Write a new definition instead.`) };
  }
  return { touches };
}

function patchAfresh(before: Checked, { reading, file }: Entry): Patched {
  const patch = reading.loaded as Patch;
  const spec = kinds.get(String(before.loaded?.Kind)) as KindSpec;
  const target = cloneJson(before.written);
  const { touches, refusal } = change(spec, before, target, patch);
  const size = JSON.stringify(target).length;
  if (refusal || size > LIMITS.definitionBytes) {
    const flaw = refusal ?? errorAt(['Target'], tooLarge('The patched definition', size, LIMITS.definitionBytes));
    return { written: {}, flaws: [flaw], references: [], touches, size };
  }
  const after = checkObject(spec, target, new ArtFinder(file.shelf, file.file, before.images));
  const isOld = (flaw: Flaw): boolean =>
    flaw.severity === 'warning' && !touches.some((touch) => overlap(touch.path, flaw.path));
  return {
    ...after,
    size,
    flaws: after.flaws.filter((flaw) => !isOld(flaw)).map((flaw) => blame(flaw, touches, patch.Target)),
    touches: touches.map((touch) => ({ ...touch, path: spelt(touch.path, after.loaded ?? {}) })),
  };
}

/** A path in the definition's canonical spelling. */
function spelt(path: JsonPath, definition: JsonObject): JsonPath {
  const steps: (string | number)[] = [];
  for (const step of path)
    steps.push(typeof step === 'string' ? (keyIn(Object(valueAt(definition, steps)), step) ?? step) : step);
  return steps;
}

const results = new WeakMap<Reading, WeakMap<Checked, { shelf: Shelf; patched: Patched }>>();

/** The same patch on the same definition gives the same object, without the work. */
export function applyTo(before: Checked, patch: Entry): Patched {
  const known = results.get(patch.reading) ?? new WeakMap();
  results.set(patch.reading, known);
  const result = known.get(before);
  if (result && (result.shelf === patch.file.shelf || !result.patched.usedShelf)) return result.patched;
  const patched = patchAfresh(before, patch);
  known.set(before, { shelf: patch.file.shelf, patched });
  return patched;
}
