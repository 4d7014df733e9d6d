import type { JsonPath } from '../schema/shapes';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Names mean the same in any letter case and with spaces around them; this is the form to compare. */
export const fold = (name: string): string => name.trim().toLowerCase();

/** The object's key for this name, in any letter case. */
export function keyIn(object: object, name: string): string | undefined {
  if (Object.hasOwn(object, name)) return name;
  const wanted = fold(name);
  return Object.keys(object).find((key) => fold(key) === wanted);
}

export function fieldIn(object: JsonObject, name: string): unknown {
  const key = keyIn(object, name);
  return key === undefined ? undefined : object[key];
}

export const cloneJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

export const sameJson = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

export function valueAt(root: unknown, path: JsonPath): unknown {
  let value = root;
  for (const step of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step)) return undefined;
    value = (value as JsonObject)[step];
  }
  return value;
}

export const startsWith = (path: JsonPath, prefix: JsonPath): boolean =>
  prefix.length <= path.length && prefix.every((step, index) => step === path[index]);

/** The steps of a JSON Pointer (RFC 6901). */
export const pointerSteps = (pointer: string): string[] =>
  pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));

export const toPointer = (path: JsonPath): string =>
  path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
