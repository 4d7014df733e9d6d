import { relative } from 'node:path';
import { zipSync } from 'fflate';
import { isError } from '../../engine/loading/diagnostics/source-problem';
import { Loader } from '../../engine/loading/loader';
import { comparePaths, isContentFile, isIgnoredPath } from '../../engine/loading/read/file-names';
import { readPack } from '../../engine/loading/read/pack';
import type { PackSource, Problem } from '../../engine/loading/types';
import { sameId } from '../../engine/schema/ids';
import { replaceFile } from '../storage/disk';
import { diskError } from '../storage/errors';
import type { Wanted } from './read/collector';
import { PackReader } from './read/reader';

/** Local time, as a zip stores it, so that the same files give the same zip anywhere. */
const FIXED_TIME = new Date(2000, 0, 1);

/** The base pack and the mod's dependencies. These are the only packs that its players are sure to have. */
function requiredPacks(mod: PackSource, others: readonly PackSource[]): PackSource[] {
  const mods = others.filter((source) => !source.base).map((source) => readPack(source));
  const needed = new Set([readPack(mod)]);
  for (const pack of needed) {
    for (const id of Object.keys(pack.dependencies))
      for (const other of mods) if (sameId(other.id, id)) needed.add(other);
  }
  const dependencies = mods.filter((pack) => needed.has(pack)).map(({ source }) => ({ ...source, disabled: false }));
  return [...others.filter((source) => source.base), ...dependencies];
}

/** Checks a pack as its players will get it, and writes it as a zip unless it has an error. */
export function exportPack(
  location: string,
  zipPath: string,
  sources: readonly PackSource[],
): { written: boolean; problems: Problem[] } {
  const isShipped: Wanted = (path) => !isIgnoredPath(path) && !/\.(zip|schema\.json)$/i.test(path);
  const mod = new PackReader(location, isShipped).read();
  if (relative(location, zipPath) === '')
    throw new Error(`${zipPath} is the mod itself. Choose another name for the zip.`);
  const required = requiredPacks(
    mod,
    sources.filter((source) => source.location !== location),
  );
  const problems = new Loader().load([...required, mod]).problems.filter((problem) => problem.pack === location);
  if (problems.some(isError)) return { written: false, problems };
  if (mod.form !== 'file' && ![...mod.files.keys()].some(isContentFile))
    throw new Error(`${location} holds no .json file, so it is not a mod.`);

  // At a zip's root, a loose file of this name would be taken for the manifest.
  const nameInZip = (path: string): string =>
    mod.form === 'file' && !/(?<!^mod)\.json$/i.test(path) ? 'content.json' : path;
  const files = [...mod.files].sort(([a], [b]) => comparePaths(a, b)).map(([path, bytes]) => [nameInZip(path), bytes]);
  try {
    replaceFile(zipPath, zipSync(Object.fromEntries(files), { mtime: FIXED_TIME }));
  } catch (error) {
    throw diskError('write', zipPath, error);
  }
  return { written: true, problems };
}
