import { idKey, sameId } from '../../schema/ids';
import type { Reference } from '../../schema/problems';
import type { Linker } from '../link/linker';
import { historyOf, partsOf, type Version } from '../link/versions';
import { sourceInPatch } from '../patch/patch';
import { type Entry, isPatch, placeOf } from '../read/source-file';
import type { Origin, Use } from '../types';
import { locate } from './locate';

/** The version that this entry produced, if any. */
export function versionFrom(entry: Entry, linker: Linker): Version | undefined {
  const latest = linker.latestOf(entry);
  return latest && historyOf(latest).find((version) => version.entry === entry);
}

function statusOf(entry: Entry, linker: Linker): Origin['status'] {
  const latest = linker.latestOf(entry);
  if (latest && partsOf(latest).some((part) => part.entry === entry)) return 'loaded';
  if (entry.reading.loaded?.Optional && linker.patchesWithoutTarget.has(entry)) return 'idle';
  return versionFrom(entry, linker) ? 'replaced' : 'broken';
}

export function originOf(entry: Entry, linker: Linker): Origin {
  const { id = '', kind, name, span, idSpan } = entry.reading;
  const [start, end] = [entry.offset + span.start, entry.offset + span.end];
  return { ...placeOf(entry, idSpan), id, kind, name, path: entry.path, start, end, status: statusOf(entry, linker) };
}

function referencesIn(entry: Entry, linker: Linker): readonly Reference[] {
  if (!isPatch(entry)) return entry.reading.references;
  const target = { id: entry.reading.id ?? '', kind: '', path: ['Target'] };
  const patched = versionFrom(entry, linker)?.checked;
  if (!patched || !('fieldChanges' in patched)) return [target];
  const written = patched.references.flatMap((reference) => {
    const path = sourceInPatch(patched.fieldChanges, reference.path);
    return path ? [{ ...reference, path }] : [];
  });
  return [target, ...written];
}

export function usesIn(entry: Entry, id: string, linker: Linker): Use[] {
  const { source, id: by = '' } = entry.reading;
  const uses = new Map<number, Use>();
  const leadsHere = (each: Reference): boolean =>
    sameId(linker.formerIds.follow(idKey(each.id), each.kind || undefined), id);
  for (const reference of referencesIn(entry, linker).filter(leadsHere)) {
    const found = locate(source, reference);
    // Narrowed to the ID itself, without its quotes and any stray spaces.
    const [, lead = '', written = ''] = /^("?\s*)([^"\s]*)/.exec(source.slice(found.start, found.end)) ?? [];
    const start = found.start + lead.length;
    if (found.exact) uses.set(start, { ...placeOf(entry, { start, end: start + written.length }), by });
  }
  return [...uses.values()];
}
