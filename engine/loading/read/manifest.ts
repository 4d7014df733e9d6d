import coerce from 'semver/functions/coerce.js';
import validRange from 'semver/ranges/valid.js';
import { errorAt, type SourceProblem, warningAt } from '../diagnostics/source-problem';
import { quote } from '../diagnostics/wording';
import { FORMAT_VERSION } from '../limits';
import type { Manifest } from '../own-kinds';
import type { PackSource } from '../types';
import type { Entry } from './source-file';

/** A pack's details, from its manifest or else from its file name. */
export interface PackInfo {
  id: string;
  name: string;
  /** While mod.json has an error, this is its last good version. */
  manifest: Manifest;
  manifestEntry?: Entry;
  manifestProblems: readonly SourceProblem[];
  /** The manifest's version in full semver form. */
  version?: string;
  dependencies: Readonly<Record<string, string>>;
  optionalDependencies: readonly string[];
}

const NO_MANIFEST: Manifest = { FormatVersion: FORMAT_VERSION, Dependencies: {} };
const BASE = { id: 'cardwright', name: 'Cardwright' };

export function packInfo(source: PackSource, entry: Entry | undefined, previous?: PackInfo): PackInfo {
  const manifest = ((entry && (entry.reading.loaded ?? previous?.manifest)) ?? NO_MANIFEST) as Manifest;
  const problems: SourceProblem[] = [];
  const version = coerce(manifest.Version, { includePrerelease: true })?.version;
  if (manifest.Version !== undefined && !version) {
    problems.push(warningAt(['Version'], `${quote(manifest.Version)} is not a version. Write one such as "1.0.0".`));
  }
  const { Dependencies } = manifest;
  const dependencies: Record<string, string> = Array.isArray(Dependencies)
    ? Object.fromEntries(Dependencies.map((id) => [id, '*']))
    : Dependencies;
  for (const [id, range] of Object.entries(dependencies)) {
    if (validRange(range) !== null) continue;
    problems.push(
      errorAt(
        ['Dependencies', id],
        `${quote(range)} is not a range of versions. Write one such as "^1.2.0", or "*" for any.`,
      ),
    );
  }
  const stem = source.form === 'folder' ? source.name : source.name.replace(/\.(json|zip)$/i, '');
  const fallback = source.base ? BASE : { id: stem, name: stem };
  return {
    id: manifest.ID || fallback.id,
    name: manifest.Name || manifest.ID || fallback.name,
    manifest,
    manifestEntry: entry,
    manifestProblems: [...(entry?.reading.problems ?? []), ...(entry?.reading.loaded ? problems : [])],
    version,
    dependencies,
    optionalDependencies: manifest.OptionalDependencies ?? [],
  };
}
