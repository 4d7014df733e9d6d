import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import type { KindSpec } from '../../kinds/define';
import { nearestTerm } from '../../schema/nearest';
import { type AnyShape, type JsonPath, MAX_NUMBER } from '../../schema/shapes';
import { errorAt, type SourceProblem } from '../diagnostics/source-problem';
import { didYouMean, kindInWords, quote, shapeInWords, valueInWords } from '../diagnostics/wording';
import { cloneJson, type JsonObject, pointerSteps, startsWith, valueAt } from '../json';
import { inFigures, LIMITS } from '../limits';
import { manifestKind } from '../own-kinds';
import { writtenKinds } from '../read/file-names';
import { schemaOfShape, shapeOfSchema, validatorSchema } from '../schemas/validator-schema';
import { nameOf, type StandIn } from './normalise';

let ajv: Ajv | undefined;

/** Each kind is compiled when it is first met, with the options that make compiling quick. */
function createAjv(): Ajv {
  return new Ajv({
    allErrors: true,
    verbose: true,
    discriminator: true,
    strict: false,
    strictNumbers: true,
    messages: false,
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    code: { optimize: false },
  }).addSchema(validatorSchema([...writtenKinds.values(), manifestKind as unknown as KindSpec]), 'content');
}

function pathOf(root: unknown, pointer: string): JsonPath {
  const path: (string | number)[] = [];
  for (const step of pointerSteps(pointer)) path.push(Array.isArray(valueAt(root, path)) ? Number(step) : step);
  return path;
}

function missingField(error: ErrorObject, path: JsonPath, kind: string): SourceProblem {
  const name: string = error.params.missingProperty;
  const type = (error.data as JsonObject).Type;
  const owner = path.length === 0 ? `This ${kindInWords(kind)}` : typeof type === 'string' ? type : nameOf(path);
  const record = shapeOfSchema.get(error.parentSchema ?? {});
  const shape = record?.type === 'record' ? record.fields[name]?.shape : undefined;
  return errorAt([...path, name], `${owner} needs ${quote(name)}${shape ? `: ${shapeInWords(shape)}` : ''}.`);
}

function wrongValue({ keyword, params, data }: ErrorObject, path: JsonPath, shape: AnyShape): SourceProblem {
  const name = nameOf(path);
  const limit = inFigures(params.limit ?? 0);
  if (keyword === 'maxLength') return errorAt(path, `${name} is too long: the limit is ${limit} characters.`);
  if (keyword === 'maxItems') return errorAt(path, `${name} has too many entries: the limit is ${limit}.`);
  if (keyword === 'minItems')
    return errorAt(path, `${name} needs at least ${params.limit === 1 ? 'one entry' : `${limit} entries`}.`);
  if (shape.type === 'expression' && shape.result === 'number' && typeof data === 'number') {
    return errorAt(path, `${name} is too large: the limit for a number is ${inFigures(MAX_NUMBER)} either side of 0.`);
  }
  const suggestion =
    typeof data !== 'string' || data.length > LIMITS.nameLength || data === ''
      ? undefined
      : keyword === 'enum' && shape.type === 'enum'
        ? nearestMember(data, shape)
        : undefined;
  const message = suggestion
    ? `${name} cannot be ${valueInWords(data)}.${didYouMean(suggestion)}`
    : `${name} must be ${shapeInWords(shape)}, but it is ${valueInWords(data)}.`;
  return errorAt(path, message, { suggestion });
}

function nearestMember(
  written: string,
  { values, optionalPrefix }: Extract<AnyShape, { type: 'enum' }>,
): string | undefined {
  const bare = optionalPrefix ? written.replace(new RegExp(`^${optionalPrefix}`, 'i'), '') : written;
  return nearestTerm(bare, values);
}

/** Checks a normalised definition against its kind's schema. It gives one problem for each wrong value. */
export function validate(kind: string, value: JsonObject, explained: readonly JsonPath[] = []): SourceProblem[] {
  ajv ??= createAjv();
  const check = ajv.getSchema(`content#/definitions/${kind}`);
  return check ? problemsIn(check, value, [], explained, kind) : [];
}

const compiled = new WeakMap<object, ValidateFunction>();

/** Checks what is at a path against a shape that content has declared. */
export function validateShape(
  shape: AnyShape,
  root: JsonObject,
  at: JsonPath,
  explained: readonly JsonPath[],
): SourceProblem[] {
  ajv ??= createAjv();
  const key = shape.type === 'record' ? shape.fields : shape;
  if (!compiled.has(key)) {
    const schema = schemaOfShape(shape);
    compiled.set(key, ajv.compile(schema));
    // Otherwise Ajv would keep one for every edit.
    ajv.removeSchema(schema);
  }
  return problemsIn(compiled.get(key) as ValidateFunction, root, at, explained, '');
}

/** For a definition with parts that its kind's schema does not know. Each is checked alone, and then replaced. */
export function validateInParts(
  kind: string,
  value: JsonObject,
  explained: readonly JsonPath[],
  standIns: readonly StandIn[],
): SourceProblem[] {
  const copy = standIns.length > 0 ? cloneJson(value) : value;
  const problems: SourceProblem[] = [];
  for (const { path, value: standIn, shape } of standIns) {
    const parent = valueAt(copy, path.slice(0, -1)) as JsonObject | undefined;
    if (!parent || valueAt(copy, path) === undefined) continue;
    if (shape) problems.push(...validateShape(shape, copy, path, explained));
    parent[path.at(-1) ?? ''] = standIn;
  }
  return [...problems, ...validate(kind, copy, explained)];
}

function problemsIn(
  check: ValidateFunction,
  root: JsonObject,
  at: JsonPath,
  explained: readonly JsonPath[],
  kind: string,
): SourceProblem[] {
  const value = valueAt(root, at);
  if (check(value)) return [];
  const problems: SourceProblem[] = [];
  const reported = [...explained];
  for (const error of check.errors?.slice(0, 20 * LIMITS.problemsPerDefinition) ?? []) {
    if (error.keyword === 'if') continue;
    const path = [...at, ...pathOf(value, error.instancePath)];
    const shape = shapeOfSchema.get(error.parentSchema ?? {}) ?? { type: 'json' };
    const problem = error.keyword === 'required' ? missingField(error, path, kind) : wrongValue(error, path, shape);
    if (reported.some((prefix) => startsWith(problem.path, prefix))) continue;
    reported.push(problem.path);
    if (problems.push(problem) === LIMITS.problemsPerDefinition) break;
  }
  return problems;
}
