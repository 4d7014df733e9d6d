/** Works out what the Mods screen shows: what each pack adds, replaces and patches, and where mods conflict. */
import type { JsonPath } from '../../schema/shapes';
import { sameJson, valueAt } from '../json';
import { addTo, type Linker } from '../link/linker';
import type { PackState } from '../link/order';
import { historyOf, type Version } from '../link/versions';
import { overlap } from '../patch/patch';
import type { Pack } from '../read/pack';
import { type Entry, isPatch } from '../read/source-file';
import type { Conflict, Named, PackSummary, Problem } from '../types';
import { isError } from './source-problem';

type PackChanges = { adds: Named[]; replaces: Named[]; patches: Map<string, Named & { fields: string[] }> };

const named = ({ id, kind, checked }: Version): Named => ({ id, kind, name: String(checked.loaded?.Name ?? id) });

const namedAsWritten = ({ reading: { id = '', kind, name } }: Entry): Named => ({ id, kind, name: name ?? id });

/** What each loaded pack does to the game. */
export function changesByPack(linker: Linker): Map<Pack, PackChanges> {
  const all = new Map<Pack, PackChanges>();
  for (const [key, latest] of linker.versions) {
    for (const version of historyOf(latest)) {
      const packChanges: PackChanges = all.get(version.contribution.pack) ?? {
        adds: [],
        replaces: [],
        patches: new Map(),
      };
      all.set(version.contribution.pack, packChanges);
      if ('fieldChanges' in version.checked && version.before) {
        const patch = packChanges.patches.get(key) ?? { ...named(version.before), fields: [] };
        patch.fields = [
          ...new Set([...patch.fields, ...version.checked.fieldChanges.map(({ path }) => path.join('/'))]),
        ];
        packChanges.patches.set(key, patch);
      } else (version.before ? packChanges.replaces : packChanges.adds).push(named(version));
    }
  }
  return all;
}

export function summarise(
  { pack, status, reason }: PackState,
  packChanges: PackChanges | undefined,
  problems: readonly Problem[],
): PackSummary {
  const { source, manifest } = pack;
  const held = status === 'loaded' ? [] : pack.entries.filter((entry) => entry.key !== undefined);
  const errors = problems.filter(isError).length;
  return {
    location: source.location,
    form: source.form,
    base: source.base ?? false,
    id: pack.id,
    name: pack.name,
    version: manifest.Version,
    author: manifest.Author,
    description: manifest.Description,
    dependencies: pack.dependencies,
    optionalDependencies: manifest.OptionalDependencies,
    status,
    reason,
    files: pack.paths,
    adds: packChanges?.adds ?? held.filter((entry) => !isPatch(entry)).map(namedAsWritten),
    replaces: packChanges?.replaces ?? [],
    patches: packChanges
      ? [...packChanges.patches.values()]
      : held.filter(isPatch).map((entry) => ({ ...namedAsWritten(entry), fields: [] })),
    errors,
    warnings: problems.length - errors,
  };
}

interface Change {
  version: Version;
  /** Empty for a whole definition. */
  path: JsonPath;
  inserted?: boolean;
}

/** Whether the later change undoes something that the earlier one did. */
function overrides(later: Change, earlier: Change): boolean {
  if (later.version.contribution.pack === earlier.version.contribution.pack || !overlap(later.path, earlier.path))
    return false;
  if (later.path.length === 0) return true;
  if (later.inserted && later.path.length >= earlier.path.length) return false;
  if (earlier.path.length > 0) return true;
  // Patching another mod's definition is a conflict only if that mod changed the same field.
  const { before, checked } = earlier.version;
  return (
    before !== undefined && !sameJson(valueAt(before.checked.loaded, later.path), valueAt(checked.loaded, later.path))
  );
}

export function conflictsIn(linker: Linker): Conflict[] {
  const conflicts: Conflict[] = [];
  for (const latest of linker.versions.values()) {
    const byMods = latest.before ? historyOf(latest).filter(({ contribution }) => !contribution.pack.source.base) : [];
    if (new Set(byMods.map(({ contribution }) => contribution.pack)).size < 2) continue;
    const changes = byMods.flatMap((version): Change[] =>
      'fieldChanges' in version.checked
        ? version.checked.fieldChanges.map((fieldChange) => ({ ...fieldChange, version }))
        : [{ version, path: [] }],
    );
    const distinct = [
      ...new Map(
        changes.map((change) => [`${change.version.contribution.pack.source.location} ${change.path}`, change]),
      ).values(),
    ];
    const byField = new Map<string, Change[]>();
    for (const [index, later] of distinct.entries()) {
      for (const earlier of distinct.slice(0, index).filter((each) => overrides(later, each))) {
        const field = (later.path.length > earlier.path.length ? later : earlier).path.join('/');
        for (const change of [earlier, later]) addTo(byField, field, change);
      }
    }
    for (const [field, involved] of byField) {
      const packs = [
        ...new Set(
          distinct
            .filter((change) => involved.includes(change))
            .map(({ version }) => version.contribution.pack.source.location),
        ),
      ];
      conflicts.push({ ...named(latest), field, packs, winner: packs.at(-1) ?? '' });
    }
  }
  for (const { found, by, pack, list } of [...linker.shifts.values()].flat()) {
    const [field, packs] = [list.join('/'), [by.contribution.pack.source.location, pack.source.location]];
    const conflict: Conflict = { ...named(found), field, packs, winner: pack.source.location, shifted: true };
    if (!conflicts.some((each) => sameJson(each, conflict))) conflicts.push(conflict);
  }
  return conflicts;
}
