import { inFigures, LIMITS } from '../limits';
import type { Standing } from '../link/order';
import { labelOf, type Pack } from '../read/pack';
import { type Entry, placeOf } from '../read/source-file';
import type { Problem, ReadProblem } from '../types';
import { type Flaw, isError } from './file-problems';
import { locate } from './locate';

function toProblem(entry: Entry, flaw: Flaw): Problem {
  const { severity, message, suggestion } = flaw;
  const found = flaw.span ? { ...flaw.span, exact: false } : locate(entry.reading.source, flaw);
  const respelling =
    suggestion !== undefined && found.exact
      ? { title: `Change to "${suggestion}"`, text: flaw.range ? suggestion : JSON.stringify(suggestion) }
      : undefined;
  const fix = flaw.fix ?? respelling;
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

function unplaced({ source }: Pack, { severity, file, message }: ReadProblem): Problem {
  const start = { line: 1, column: 1, endLine: 1, endColumn: 1 };
  return { pack: source.location, file, ...start, severity, message, label: labelOf(source, file) };
}

/** Placing a flaw means parsing its definition again, so that is done once. */
const placed = new WeakMap<Entry, WeakMap<Flaw, Problem>>();

function problemsIn(entry: Entry, flaws: readonly Flaw[]): Problem[] {
  const known = placed.get(entry) ?? new WeakMap<Flaw, Problem>();
  placed.set(entry, known);
  const problems = flaws.map(
    (flaw) => known.get(flaw) ?? (known.set(flaw, toProblem(entry, flaw)).get(flaw) as Problem),
  );
  // A patched definition's reference can be reached twice.
  const distinct = new Map(
    problems.map((problem) => [`${problem.line} ${problem.column} ${problem.message}`, problem]),
  );
  return [...distinct.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}

/**
 * A pack's problems in file order, up to the limit, errors before warnings where some must go.
 * A pack that is switched off has none, and a spare copy only says that it is one.
 */
export function problemsOfPack(
  { pack, status, reason, path = [] }: Standing,
  linkFlaws: (entry: Entry) => readonly Flaw[],
  onlyFile?: string,
): Problem[] {
  if (status === 'disabled') return [];
  const severity = status === 'blocked' ? 'error' : 'warning';
  const verdict: Flaw[] = reason ? [{ severity, path, message: `${pack.name} is not loaded. ${reason}` }] : [];
  const isWanted = (file: string): boolean => onlyFile === undefined || file === onlyFile;
  const manifest = pack.manifestEntry && isWanted(pack.manifestEntry.file.file) ? pack.manifestEntry : undefined;
  const opening = manifest
    ? problemsIn(
        manifest,
        [...pack.manifestFlaws, ...verdict].map((flaw) =>
          manifest.reading.loaded || flaw.span ? flaw : anywhere(flaw, manifest),
        ),
      )
    : verdict
        .filter(() => !pack.manifestEntry && isWanted(''))
        .map(({ message }) => unplaced(pack, { severity, file: '', message }));
  if (status === 'duplicate') return opening;

  const flawed: [Entry, Flaw[]][] = [];
  for (const entry of pack.entries) {
    if (!isWanted(entry.file.file)) continue;
    const flaws = [...entry.reading.flaws, ...(status === 'loaded' ? linkFlaws(entry) : [])];
    if (flaws.length > 0) flawed.push([entry, flaws.slice(0, LIMITS.problemsPerDefinition)]);
  }
  const all = flawed.flatMap(([, flaws]) => flaws);
  const errors = all.filter(isError).length;
  const room = { error: LIMITS.problemsPerPack, warning: LIMITS.problemsPerPack - errors };
  const problems = [
    ...pack.problems
      .filter(({ file }) => isWanted(file))
      .slice(0, LIMITS.problemsPerPack)
      .map((problem) => unplaced(pack, problem)),
    ...opening,
    ...flawed.flatMap(([entry, flaws]) =>
      problemsIn(
        entry,
        flaws.filter((flaw) => room[flaw.severity]-- > 0),
      ),
    ),
  ];
  if (all.length <= LIMITS.problemsPerPack) return problems;
  const message = `There are ${inFigures(all.length - LIMITS.problemsPerPack)} more problems: the limit for a pack is ${inFigures(LIMITS.problemsPerPack)}.`;
  return [...problems, unplaced(pack, { severity: 'warning', file: '', message })];
}

/** A manifest that can't be parsed has no paths to look up. */
const anywhere = (flaw: Flaw, { reading }: Entry): Flaw =>
  reading.flaws.some((own) => own.span) ? { ...flaw, span: reading.idSpan } : flaw;
