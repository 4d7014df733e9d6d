/** Judges each loaded definition beside the others, and puts the warnings on the entries that wrote the fields. */

import type { Definition } from '../../kinds';
import type { EffectDefinition } from '../../kinds/effect';
import { isOwnKind } from '../../kinds/own/words';
import { type NameKind, type Surroundings, type Survey, survey } from '../../rulebook/inspect/unmeant';
import { writtenPath } from '../../rulebook/own/paths';
import { idKey } from '../../schema/ids';
import { nearestName } from '../../schema/nearest';
import type { JsonPath } from '../../schema/shapes';
import type { Checked } from '../check/check';
import { type SourceProblem, warningAt } from '../diagnostics/source-problem';
import { valueAt } from '../json';
import { LIMITS } from '../limits';
import { sourceInPatch } from '../patch/patch';
import type { Entry } from '../read/source-file';
import { entryOf } from './contributions';
import type { Linker } from './linker';
import { partsOf, type Version } from './versions';

/** Looking for the nearest of many names is slow, so a load full of misses gets only this many hints. */
const MOST_HINTS = 50;

/** A survey, with the `idKey` of each name. */
interface Facts extends Pick<Survey, 'suspicions'> {
  names: { kind: NameKind; key: string; name: string }[];
}

/** A reload keeps the `Checked` of whatever has not changed, so only the rest is surveyed again. */
const known = new WeakMap<Checked, Facts>();

/** Moves a suspicion about something that was written out to the place where it is used. */
function asWritten({ written, loaded, own }: Checked, suspicion: Facts['suspicions'][number]): typeof suspicion {
  const { path, range } = suspicion;
  if (!own?.mentions) return suspicion;
  return {
    ...suspicion,
    path: writtenPath(loaded, path),
    range: valueAt(written, path) === valueAt(loaded, path) ? range : undefined,
  };
}

function surveyOf({ checked, kind }: Version): Facts {
  // The body of a mod's own component or word is judged where it is used.
  if (isOwnKind(kind)) return { suspicions: [], names: [] };
  let facts = known.get(checked);
  if (!facts) {
    const isWritten = (path: JsonPath): boolean => valueAt(checked.written, path) !== undefined;
    const { names, suspicions } = survey(checked.loaded as Definition, isWritten);
    facts = {
      suspicions: suspicions.map((each) => asWritten(checked, each)),
      names: names.map(([kind, name]) => ({ kind, key: idKey(name), name })),
    };
    known.set(checked, facts);
  }
  return facts;
}

/** Entries that are broken or replaced count too: their enemies were not forgotten. */
function enemiesNamed(linker: Linker): Set<string> {
  const named = new Set<string>();
  const note = ({ references }: Pick<Checked, 'references'>, ownKey: string): void => {
    for (const reference of references)
      if (reference.kind === 'Enemy' && !reference.range && reference.key !== ownKey)
        named.add(linker.keyOf(reference));
  };
  linker.contributions.forEach((contributions, key) => {
    for (const contribution of contributions) note(entryOf(contribution).reading, key);
  });
  linker.versions.forEach(({ checked, entry }, key) => {
    if (checked !== entry.reading) note(checked, key);
  });
  return named;
}

function surroundingsOf(linker: Linker): Surroundings {
  const names: Record<NameKind, Map<string, string>> = {
    tag: new Map(),
    counter: new Map(),
    group: new Map(),
    move: new Map(),
    prepared: new Map(),
    own: new Map(),
  };
  let hasEncounters = false;
  // An enemy that is written beside a scenario is a prop for tests.
  const testFiles = new Set<Entry['file']>();
  for (const [key, version] of linker.versions) {
    if (version.kind === 'Component') names.own.set(key, key);
    hasEncounters ||= version.kind === 'Encounter';
    if (version.kind === 'Scenario') testFiles.add(version.entry.file);
    for (const { kind, key, name } of surveyOf(version).names) names[kind].set(key, name);
  }
  let enemies: Set<string> | undefined;
  let hints = 0;
  const effects = new Map<string, EffectDefinition | undefined>();
  return {
    effect(id) {
      if (!effects.has(id)) {
        const version = linker.versions.get(linker.formerIds.follow(idKey(id), 'Effect'));
        effects.set(id, version?.checked.loaded as EffectDefinition | undefined);
      }
      return effects.get(id);
    },
    has: (kind, name) => names[kind].has(idKey(name)),
    nearest: (kind, name) => (hints++ < MOST_HINTS ? nearestName(name, [...names[kind].values()]) : undefined),
    isCast(id) {
      enemies ??= enemiesNamed(linker);
      const key = linker.formerIds.follow(idKey(id), 'Enemy');
      const file = linker.versions.get(key)?.entry.file;
      return !hasEncounters || enemies.has(key) || (file !== undefined && testFiles.has(file));
    },
  };
}

/** The last patch that wrote the field, or else the definition itself. */
function authorOf(version: Version, problem: SourceProblem): [Version, SourceProblem] {
  const parts = partsOf(version);
  for (const part of parts) {
    const path = 'fieldChanges' in part.checked && sourceInPatch(part.checked.fieldChanges, problem.path);
    if (path) return [part, { ...problem, path }];
  }
  return [parts.at(-1) ?? version, problem];
}

export function warnOfUnmeant(linker: Linker, add: (entry: Entry, problem: SourceProblem) => void): void {
  const surroundings = surroundingsOf(linker);
  for (const version of linker.versions.values()) {
    let seen: Set<string> | undefined;
    for (const { path, range, judge } of surveyOf(version).suspicions) {
      const verdict = judge(surroundings);
      if (!verdict) continue;
      const { message, suggestion } =
        typeof verdict === 'string' ? { message: verdict, suggestion: undefined } : verdict;
      const key = `${path.join('/')} ${message}`;
      seen ??= new Set();
      if (seen.has(key) || seen.size >= LIMITS.problemsPerDefinition) continue;
      seen.add(key);
      const [{ entry, contribution }, problem] = authorOf(version, warningAt(path, message, { range, suggestion }));
      if (entry === contribution.current) add(entry, problem);
    }
  }
}
