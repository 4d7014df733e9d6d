import { type Definition, kinds } from '../../kinds';
import type { KindSpec } from '../../kinds/define';
import { inspect } from '../../rulebook/inspect/inspect';
import type { Inspection, Reference } from '../../schema/findings';
import { idKey } from '../../schema/ids';
import type { JsonPath } from '../../schema/shapes';
import { componentSpecs } from '../../vocabulary/components';
import type { ArtFinder } from '../art/art';
import { errorAt, type Flaw, isError } from '../diagnostics/file-problems';
import { cloneJson, isObject, type JsonObject, startsWith, valueAt } from '../json';
import { LIMITS } from '../limits';
import type { Image } from '../types';
import { withDefaults } from './defaults';
import { Speller } from './normalise';
import { validate } from './validate';

/** A reference with the `idKey` of its ID, which every load looks up. */
export interface Mention extends Reference {
  key: string;
}

/** All that can be learnt from one definition, patch or manifest on its own. */
export interface Checked {
  /** In its canonical spelling, without defaults. It is empty if there is an error. */
  written: JsonObject;
  /** With `Kind` and the defaults. It is missing if there is an error. */
  loaded?: JsonObject;
  flaws: readonly Flaw[];
  references: readonly Mention[];
  images?: ReadonlyMap<string, Image>;
  usedShelf?: boolean;
}

const NOTHING: Inspection = { findings: [], references: [] };

function inspectAs(spec: KindSpec, loaded: JsonObject): Inspection {
  const findings: Flaw[] = [];
  try {
    if (kinds.has(spec.kind)) return inspect(loaded as Definition);
    spec.check?.(loaded, (path, message) => findings.push(errorAt(path, message)));
  } catch (error) {
    // Even a fault of the game's own must cost only the definition that met it.
    findings.push(errorAt([], `Cardwright failed while checking this, which is a bug in the game: ${error}`));
  }
  return { findings, references: [] };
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
 * Inspects the sound parts of a misshapen definition, so that its author sees its mistakes together. The rest is
 * swapped for examples, so only what can't be an echo of that is kept: IDs, and mistakes inside expressions.
 */
function inspectRemains(spec: KindSpec, written: JsonObject, flaws: readonly Flaw[], speller: Speller): Inspection {
  if (flaws.length >= LIMITS.problemsPerDefinition) return NOTHING;
  const remains = cloneJson(written);
  const [filler] = componentSpecs.values();
  const swapped = flaws.map(({ path }) => componentAround(written, path, speller.explained) ?? path.slice(0, 1));
  for (const path of [...swapped, ...speller.explained.filter((each) => each.length === 1)]) {
    const [parent, step] = [valueAt(remains, path.slice(0, -1)) as JsonObject | undefined, path.at(-1) ?? ''];
    const substitute = typeof step === 'number' ? filler?.example : valueAt(spec.example, [step]);
    if (parent && substitute !== undefined) parent[step] = cloneJson(substitute);
    else if (parent) delete parent[step];
    swapped.push(path);
  }
  if (validate(spec.kind, remains).length > 0) return NOTHING;
  const { findings, references } = inspectAs(spec, withDefaults(spec.fields, remains, { Kind: spec.kind }));
  const isSound = ({ path }: { path: JsonPath }): boolean => !swapped.some((prefix) => startsWith(path, prefix));
  return {
    findings: findings.filter((each) => each.range && isError(each) && isSound(each)),
    references: references.filter(isSound),
  };
}

export function checkObject(spec: KindSpec, object: JsonObject, art: ArtFinder): Checked {
  const speller = new Speller(art.resolve);
  const written = speller.record(spec.fields, object, [], spec.kind, 'kind');
  const misshapen = [...speller.flaws.filter(isError), ...validate(spec.kind, written, speller.explained)];
  const loaded = misshapen.length === 0 ? withDefaults(spec.fields, written, { Kind: spec.kind }) : undefined;
  const { findings, references } = loaded ? inspectAs(spec, loaded) : inspectRemains(spec, written, misshapen, speller);
  const flaws = [...new Set([...speller.flaws, ...misshapen]), ...art.flaws, ...findings];
  const errors = flaws.filter(isError);
  return {
    written: errors.length === 0 ? written : {},
    loaded: errors.length === 0 ? loaded : undefined,
    flaws: [...errors, ...flaws.filter((flaw) => !isError(flaw))].slice(0, LIMITS.problemsPerDefinition),
    references: references.map(({ id, kind, path, isKey, range }) => ({
      id,
      kind,
      path,
      isKey,
      range,
      key: idKey(id),
    })),
    images: art.images.size > 0 ? art.images : undefined,
    usedShelf: art.usedShelf,
  };
}
