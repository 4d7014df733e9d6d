/**
 * Checks one definition alone. The normaliser corrects its spelling, Ajv validates its shape, the defaults are filled
 * in, and `inspect` applies the rules that a schema cannot state. IDs are only collected here: the linker resolves
 * them.
 */

import { type Definition, kinds } from '../../kinds';
import type { KindSpec } from '../../kinds/define';
import { isOwnKind } from '../../kinds/own/words';
import { inspect } from '../../rulebook/inspect/inspect';
import { BUILT_IN, type OwnWords, Vocabulary } from '../../rulebook/own/vocabulary';
import { idKey } from '../../schema/ids';
import type { Inspection, Reference } from '../../schema/problems';
import type { JsonPath } from '../../schema/shapes';
import { componentSpecs } from '../../vocabulary/components';
import type { ArtFinder } from '../art/art';
import { errorAt, isError, type SourceProblem } from '../diagnostics/source-problem';
import { cloneJson, isObject, type JsonObject, startsWith, valueAt } from '../json';
import { LIMITS } from '../limits';
import type { Image } from '../types';
import { withDefaults } from './defaults';
import { Normaliser } from './normalise';
import { expandOwnDefinition, readParameters, withTypedDefaults } from './own-definitions';
import { type Expanded, expandAndInspect } from './own-uses';
import { validate, validateInParts } from './validate';

/** A reference with the `idKey` of its ID, which every load looks up. */
export interface KeyedReference extends Reference {
  key: string;
}

/** All that can be learnt from one definition, patch or manifest on its own. */
export interface Checked {
  /** In its canonical spelling, without defaults. It is empty if there is an error. */
  written: JsonObject;
  /** With `Kind` and the defaults. It is missing if there is an error. */
  loaded?: JsonObject;
  problems: readonly SourceProblem[];
  references: readonly KeyedReference[];
  images?: ReadonlyMap<string, Image>;
  usesPackImages?: boolean;
  /** Only if it was checked with mods' own words. */
  own?: {
    /** What each name that it asked for meant. */
    lookups: readonly (readonly [Parameters<OwnWords['find']>, ReturnType<OwnWords['find']>])[];
    /** The references at their places in `loaded`, which has those words written out. */
    mentions?: readonly KeyedReference[];
  };
}

/** Whether checking it with these words would give the same. A failure may now have a better suggestion. */
export const isCurrent = (checked: Checked, own: OwnWords | undefined): boolean =>
  own && checked.own
    ? checked.loaded !== undefined &&
      checked.own.lookups.every(([question, answer]) => own.find(...question) === answer)
    : !own && !checked.own;

function recording(own: OwnWords, lookups: Map<string, NonNullable<Checked['own']>['lookups'][number]>): OwnWords {
  return {
    ids: (kind) => own.ids(kind),
    find(...question) {
      if (!lookups.has(String(question))) lookups.set(String(question), [question, own.find(...question)]);
      return lookups.get(String(question))?.[1];
    },
  };
}

const keyed = ({ id, kind, path, isKey, range }: Reference): KeyedReference => ({
  id,
  kind,
  path,
  isKey,
  range,
  key: idKey(id),
});

const NOTHING: Inspection = { problems: [], references: [] };

function inspectAs(spec: KindSpec, loaded: JsonObject, vocabulary: Vocabulary): Inspection & Partial<Expanded> {
  const problems: SourceProblem[] = [];
  try {
    if (isOwnKind(spec.kind)) return expandOwnDefinition(spec, loaded, vocabulary);
    if (kinds.has(spec.kind))
      return vocabulary === BUILT_IN
        ? inspect(loaded as Definition, BUILT_IN.dictionary)
        : expandAndInspect(spec, loaded, vocabulary);
    spec.check?.(loaded, (path, message) => problems.push(errorAt(path, message)));
  } catch (error) {
    // A bug in the game must stop only this definition from loading.
    problems.push(errorAt([], `Cardwright failed while checking this, which is a bug in the game: ${error}`));
  }
  return { problems, references: [] };
}

/** The innermost component that a path leads into. */
function componentAround(root: JsonObject, path: JsonPath, explained: readonly JsonPath[]): JsonPath | undefined {
  for (let length = path.length; length > 0; length--) {
    const prefix = path.slice(0, length);
    if (typeof prefix.at(-1) !== 'number') continue;
    const value = valueAt(root, prefix);
    const isUnknownComponent = explained.some((each) => each.length === length && startsWith(each, prefix));
    if (isUnknownComponent || (isObject(value) && 'Type' in value)) return prefix;
  }
  return undefined;
}

/**
 * Inspects the valid parts of a definition that failed the schema, so that its author sees all problems at once. The
 * invalid parts are replaced by examples. That can cause false problems, so only references and errors inside
 * expressions are kept.
 */
function inspectValidParts(
  spec: KindSpec,
  written: JsonObject,
  problems: readonly SourceProblem[],
  normaliser: Normaliser,
  vocabulary: Vocabulary,
): Inspection {
  if (problems.length >= LIMITS.problemsPerDefinition || isOwnKind(spec.kind)) return NOTHING;
  const repaired = cloneJson(written);
  const [filler] = componentSpecs.values();
  const swapped = problems.map(({ path }) => componentAround(written, path, normaliser.explained) ?? path.slice(0, 1));
  for (const path of [...swapped, ...normaliser.explained.filter((each) => each.length === 1)]) {
    const [parent, step] = [valueAt(repaired, path.slice(0, -1)) as JsonObject | undefined, path.at(-1) ?? ''];
    const substitute = typeof step === 'number' ? filler?.example : valueAt(spec.example, [step]);
    if (parent && substitute !== undefined) parent[step] = cloneJson(substitute);
    else if (parent) delete parent[step];
    swapped.push(path);
  }
  if (validate(spec.kind, repaired).length > 0) return NOTHING;
  const inspection = inspectAs(spec, withDefaults(spec.fields, repaired, { Kind: spec.kind }), vocabulary);
  const isOriginal = ({ path }: { path: JsonPath }): boolean => !swapped.some((prefix) => startsWith(path, prefix));
  return {
    problems: inspection.problems.filter((each) => each.range && isError(each) && isOriginal(each)),
    references: inspection.references.filter(isOriginal),
  };
}

export function checkObject(kind: KindSpec, object: JsonObject, art: ArtFinder, own?: OwnWords): Checked {
  const lookups = new Map();
  let [spec, vocabulary] = [kind, own ? new Vocabulary(recording(own, lookups)) : BUILT_IN];
  if (isOwnKind(kind.kind)) {
    const { parameters, problems } = readParameters(kind.kind, object);
    if (problems.length > 0) return { written: {}, problems, references: [] };
    [spec, vocabulary] = [withTypedDefaults(kind, parameters), vocabulary.inside(parameters)];
  }
  const normaliser = new Normaliser(art.resolve, vocabulary);
  const written = normaliser.record(spec.fields, object, [], spec.kind, 'kind');
  if (spec !== kind)
    normaliser.standIns.push({ path: ['Parameters'], value: {}, shape: spec.fields.Parameters?.shape });
  const schemaProblems = [
    ...normaliser.problems.filter(isError),
    ...validateInParts(spec.kind, written, normaliser.explained, normaliser.standIns),
  ];
  const filled =
    schemaProblems.length === 0 ? withDefaults(spec.fields, written, { Kind: spec.kind }, vocabulary) : undefined;
  const inspection: Inspection & Partial<Expanded> = filled
    ? inspectAs(spec, filled, vocabulary)
    : inspectValidParts(spec, written, schemaProblems, normaliser, vocabulary);
  const { problems: ruleProblems, references, mentions, loaded = filled } = inspection;
  const problems = [...new Set([...normaliser.problems, ...schemaProblems]), ...art.problems, ...ruleProblems];
  const errors = problems.filter(isError);
  return {
    written: errors.length === 0 ? written : {},
    loaded: errors.length === 0 ? loaded : undefined,
    problems: [...errors, ...problems.filter((problem) => !isError(problem))].slice(0, LIMITS.problemsPerDefinition),
    references: references.map(keyed),
    own: own || mentions ? { lookups: [...lookups.values()], mentions: mentions?.map(keyed) } : undefined,
    images: art.images.size > 0 ? art.images : undefined,
    usesPackImages: art.usesPackImages,
  };
}
