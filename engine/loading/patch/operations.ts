import { applyPatch, type Operation as StandardOperation } from 'rfc6902';
import { nearestName } from '../../schema/nearest';
import type { JsonPath } from '../../schema/shapes';
import { errorAt, type SourceProblem } from '../diagnostics/source-problem';
import { didYouMean, quote, valueInWords } from '../diagnostics/wording';
import { cloneJson, fieldIn, fold, isObject, type JsonObject, keyIn, pointerSteps, toPointer, valueAt } from '../json';
import { inMegabytes, LIMITS } from '../limits';
import type { Operation } from '../own-kinds';

/** A field that a patch changed, and where in the patch its new value is written. */
export interface FieldChange {
  path: JsonPath;
  source: JsonPath;
  /** It added an entry to a list, which cannot undo another mod's change. */
  inserted?: boolean;
  /** It put an entry into a list or took one out, which moves those after it. */
  shifts?: boolean;
}

const FORBIDDEN = new Set(['__proto__', 'constructor', 'prototype']);

/** RFC 7386, with names matched in any letter case. */
export function merge(target: JsonObject, changes: JsonObject, fieldChanges: FieldChange[], path: JsonPath = []): void {
  for (const [name, change] of Object.entries(changes)) {
    const key = keyIn(target, name) ?? name.trim();
    if (isObject(change)) {
      const inner = valueAt(target, [key]);
      target[key] = isObject(inner) ? inner : {};
      merge(target[key] as JsonObject, change, fieldChanges, [...path, key]);
      if (Object.keys(change).length > 0) continue;
    } else if (change === null) delete target[key];
    else target[key] = change;
    fieldChanges.push({ path: [...path, key], source: ['Merge', ...path, name] });
  }
}

function depthOf(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  return 1 + Object.values(value).reduce((deepest: number, item) => Math.max(deepest, depthOf(item)), 0);
}

/** Whether the two are equal, ignoring letter case and quotes around numbers. */
function means(written: unknown, actual: unknown): boolean {
  if (typeof written !== 'object' || typeof actual !== 'object' || !written || !actual) {
    return typeof written !== 'object' && typeof actual !== 'object'
      ? fold(String(written)) === fold(String(actual))
      : written === actual;
  }
  if (Array.isArray(written) !== Array.isArray(actual) || Object.keys(written).length !== Object.keys(actual).length)
    return false;
  return Object.entries(written).every(([key, item]) => means(item, fieldIn(actual as JsonObject, key)));
}

/** Runs RFC 6902 operations on a definition as it was written. */
export class Operator {
  readonly fieldChanges: FieldChange[] = [];
  private copied = 0;
  /** The target with its defaults, for as long as no operation has moved anything. */
  private filled: JsonObject | undefined;

  constructor(
    private readonly target: JsonObject,
    private readonly defaultsOf: (target: JsonObject) => JsonObject | undefined,
    private readonly id: string,
  ) {}

  run(operation: Operation, index: number): SourceProblem | undefined {
    const { op } = operation;
    const fail = (field: string, message: string): SourceProblem => errorAt(['Operations', index, field], message);
    const from = op === 'move' || op === 'copy' ? this.follow(operation.from ?? '', false) : undefined;
    if (typeof from === 'string') return fail('from', from);
    const value = from ? valueAt(this.target, from) : operation.value;
    // The `path` of a move indexes the list after the entry has been removed.
    if (from && op === 'move') {
      if (from.length === 0 || fold(operation.path).startsWith(`${fold(operation.from ?? '')}/`))
        return fail('path', '"move" cannot put something inside itself.');
      applyPatch(this.target, [{ op: 'remove', path: toPointer(from) }]);
      this.filled = undefined;
    }
    const path = this.follow(operation.path, op === 'add' || from !== undefined);
    if (typeof path === 'string') return fail('path', path);

    if (op === 'test') {
      const actual = valueAt(this.target, path);
      if (means(operation.value, actual)) return undefined;
      return fail(
        'value',
        `The test failed, so the patch is not applied: ${this.id} has ${valueInWords(actual)} at ${quote(operation.path)}.`,
      );
    }
    this.copied += from ? JSON.stringify(value).length : 0;
    if (this.copied > LIMITS.definitionBytes)
      return fail('from', `This patch copies too much: the limit is ${inMegabytes(LIMITS.definitionBytes)}.`);
    if (path.length + depthOf(value) > LIMITS.nesting)
      return fail('path', `This would nest too deeply: the limit is ${LIMITS.nesting} levels.`);

    const parent = valueAt(this.target, path.slice(0, -1));
    const inserted = Array.isArray(parent) && op !== 'replace' && op !== 'remove';
    const landing = inserted && path.at(-1) === '-' ? [...path.slice(0, -1), parent.length] : path;
    if (path.length === 0) return this.replaceWhole(value, index);
    const standard = { op: from ? 'add' : op, path: toPointer(path), value } as StandardOperation;
    if (applyPatch(this.target, [standard])[0])
      return fail('path', `"${op}" cannot put anything at ${quote(operation.path)}.`);
    if (op !== 'replace' || typeof value === 'object' || path.at(-1) === 'Type') this.filled = undefined;
    if (from && op === 'move')
      this.fieldChanges.push({
        path: from,
        source: ['Operations', index, 'from'],
        shifts: typeof from.at(-1) === 'number',
      });
    this.fieldChanges.push({
      path: landing,
      source: ['Operations', index, 'value' in operation ? 'value' : 'path'],
      inserted,
      shifts: Array.isArray(parent) && op !== 'replace',
    });
    return undefined;
  }

  private replaceWhole(value: unknown, index: number): SourceProblem | undefined {
    if (!isObject(value))
      return errorAt(
        ['Operations', index, 'path'],
        'The path "" is the whole definition, so only an object can go there.',
      );
    const whole = cloneJson(value);
    for (const key of Object.keys(this.target)) delete this.target[key];
    Object.assign(this.target, whole);
    this.filled = undefined;
    this.fieldChanges.push({ path: [], source: ['Operations', index, 'value'] });
    return undefined;
  }

  /** The path that a pointer means in the target's own spelling, or why there is none. */
  private follow(pointer: string, mayBeNew: boolean): JsonPath | string {
    if (pointer !== '' && !pointer.startsWith('/'))
      return `A path starts with / and names a field, such as "/Cost", but this is ${quote(pointer)}.`;
    const steps = pointerSteps(pointer);
    const forbidden = steps.find((step) => FORBIDDEN.has(fold(step)));
    if (forbidden) return `A path cannot hold ${quote(forbidden)}.`;
    const path: (string | number)[] = [];
    for (const [index, step] of steps.entries()) {
      const parent = valueAt(this.target, path);
      const isNew = mayBeNew && index === steps.length - 1;
      const lack = `${this.id} has nothing at ${quote(toPointer([...path, step]))}`;
      if (Array.isArray(parent)) {
        const fits = /^(0|[1-9]\d*)$/.test(step) && Number(step) < parent.length + (isNew ? 1 : 0);
        if (!fits && !(isNew && step === '-')) return `${lack}: that list has ${parent.length}, counted from 0.`;
        path.push(fits ? Number(step) : step);
      } else if (isObject(parent)) {
        const key = keyIn(parent, step) ?? (isNew ? step.trim() : this.writeOutDefault(parent, path, step));
        if (key === undefined) return `${lack}.${didYouMean(nearestName(step, Object.keys(parent)))}`;
        path.push(key);
      } else return `${lack}.`;
    }
    return path;
  }

  /** A field that was left to its default can be patched as if it had been written. */
  private writeOutDefault(parent: JsonObject, path: JsonPath, name: string): string | undefined {
    this.filled ??= this.defaultsOf(this.target);
    const filled = valueAt(this.filled, path);
    const key = isObject(filled) ? keyIn(filled, name) : undefined;
    if (isObject(filled) && key !== undefined) parent[key] = cloneJson(filled[key]);
    return key;
  }
}
