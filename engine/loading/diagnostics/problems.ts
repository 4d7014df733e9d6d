import { inFigures, LIMITS } from '../limits';
import type { PackState } from '../link/order';
import { labelOf, type Pack } from '../read/pack';
import { type Entry, placeOf } from '../read/source-file';
import type { Problem, ReadProblem } from '../types';
import { locate } from './locate';
import { isError, type SourceProblem } from './source-problem';

function locateProblem(entry: Entry, problem: SourceProblem): Problem {
  const { severity, message, suggestion } = problem;
  const found = problem.span ? { ...problem.span, exact: false } : locate(entry.reading.source, problem);
  const typoFix =
    suggestion !== undefined && found.exact
      ? { title: `Change to "${suggestion.trim()}"`, text: problem.range ? suggestion : JSON.stringify(suggestion) }
      : undefined;
  const fix = problem.fix ?? typoFix;
  const { id } = entry.reading;
  return {
    ...placeOf(entry, found),
    severity,
    message,
    label: entry.file.label,
    ...(id && { id }),
    ...(fix && { fix }),
  };
}

function atFileStart({ source }: Pack, { severity, file, message }: ReadProblem): Problem {
  const start = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { pack: source.location, file, ...start, severity, message, label: labelOf(source, file) };
}

/** Locating a problem parses its definition again, so the result is cached. */
const locatedCache = new WeakMap<Entry, WeakMap<SourceProblem, Problem>>();

function locateAll(entry: Entry, problems: readonly SourceProblem[]): Problem[] {
  const known = locatedCache.get(entry) ?? new WeakMap<SourceProblem, Problem>();
  locatedCache.set(entry, known);
  const located = problems.map(
    (problem) => known.get(problem) ?? (known.set(problem, locateProblem(entry, problem)).get(problem) as Problem),
  );
  // A patched definition's reference can be reached twice.
  const distinct = new Map(located.map((each) => [`${each.line} ${each.column} ${each.message}`, each]));
  return [...distinct.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}

/**
 * A pack's problems in file order. Over the limit, warnings are dropped before errors. A disabled pack has no problems,
 * and a duplicate pack has only those of its manifest, with the reason why it is not loaded.
 */
export function problemsOfPack(
  { pack, status, reason, path = [] }: PackState,
  linkProblems: (entry: Entry) => readonly SourceProblem[],
  onlyFile?: string,
): Problem[] {
  if (status === 'disabled') return [];
  const severity = status === 'blocked' ? 'error' : 'warning';
  const notLoaded: SourceProblem[] = reason
    ? [{ severity, path, message: `${pack.name} is not loaded. ${reason}` }]
    : [];
  const isWanted = (file: string): boolean => onlyFile === undefined || file === onlyFile;
  const manifest = pack.manifestEntry && isWanted(pack.manifestEntry.file.file) ? pack.manifestEntry : undefined;
  const aboutManifest = manifest
    ? locateAll(
        manifest,
        [...pack.manifestProblems, ...notLoaded].map((problem) =>
          manifest.reading.loaded || problem.span ? problem : atManifestStart(problem, manifest),
        ),
      )
    : notLoaded
        .filter(() => !pack.manifestEntry && isWanted(''))
        .map(({ message }) => atFileStart(pack, { severity, file: '', message }));
  if (status === 'duplicate') return aboutManifest;

  const byEntry: [Entry, SourceProblem[]][] = [];
  for (const entry of pack.entries) {
    if (!isWanted(entry.file.file)) continue;
    const problems = [...entry.reading.problems, ...(status === 'loaded' ? linkProblems(entry) : [])];
    if (problems.length > 0) byEntry.push([entry, problems.slice(0, LIMITS.problemsPerDefinition)]);
  }
  const all = byEntry.flatMap(([, problems]) => problems);
  const errors = all.filter(isError).length;
  const room = { error: LIMITS.problemsPerPack, warning: LIMITS.problemsPerPack - errors };
  const located = [
    ...pack.problems
      .filter(({ file }) => isWanted(file))
      .slice(0, LIMITS.problemsPerPack)
      .map((each) => atFileStart(pack, each)),
    ...aboutManifest,
    ...byEntry.flatMap(([entry, problems]) =>
      locateAll(
        entry,
        problems.filter((problem) => room[problem.severity]-- > 0),
      ),
    ),
  ];
  if (all.length <= LIMITS.problemsPerPack) return located;
  const message = `There are ${inFigures(all.length - LIMITS.problemsPerPack)} more problems: the limit for a pack is ${inFigures(LIMITS.problemsPerPack)}.`;
  return [...located, atFileStart(pack, { severity: 'warning', file: '', message })];
}

/** A manifest that can't be parsed has no paths to look up. */
const atManifestStart = (problem: SourceProblem, { reading }: Entry): SourceProblem =>
  reading.problems.some((own) => own.span) ? { ...problem, span: reading.idSpan } : problem;
