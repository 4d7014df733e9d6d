import type { Command } from 'commander';
import pluralize from 'pluralize';
import { kinds } from '../../../engine/kinds';
import { isTest } from '../../../engine/kinds/scenario';
import { kindInWords } from '../../../engine/loading/diagnostics/wording';
import type { Problem } from '../../../engine/loading/types';
import { runScenario } from '../../../engine/scenario/run';
import { setupFailures } from '../../../engine/scenario/start';
import { Content, jsonOption, lineFor } from '../content';
import { EXIT, print, printJson } from '../terminal';

type Listed = Pick<Problem, 'severity' | 'file' | 'line' | 'column' | 'message'>;

/** What shows only when a scenario is played. Those of the named packs are played, or else the base pack's. */
function scenarioWarnings(content: Content): Listed[] {
  const { book, named, loader } = content;
  return loader.origins().flatMap((origin) => {
    const isChecked =
      origin.kind === 'Scenario' && origin.status === 'loaded' && (named.size === 0 || named.has(origin.pack));
    const scenario = isChecked ? book.find('Scenario', origin.id) : undefined;
    if (!scenario) return [];
    const warnings = isTest(scenario) ? runScenario(book, scenario).warnings : setupFailures(book, scenario);
    return warnings.map(
      ({ path, message }): Listed => ({ severity: 'warning', ...content.placeOf(origin, path), message }),
    );
  });
}

function check(paths: string[], { json }: { json?: boolean }): void {
  const content = new Content(paths);
  const { definitions } = content.library;
  const problems = [
    ...content.library.problems.map((problem): Listed => {
      const { severity, line, column, message } = problem;
      return { severity, file: content.pathOf(problem), line, column, message };
    }),
    ...scenarioWarnings(content),
  ];
  const counts = Object.fromEntries(
    [...kinds.keys()].map((kind) => [kind, definitions.filter(({ Kind }) => Kind === kind).length]),
  );
  const errors = content.errors.length;
  process.exitCode = errors > 0 ? EXIT.wrongContent : EXIT.fine;
  if (json) {
    printJson({ counts, problems });
    return;
  }
  const loaded = Object.entries(counts).flatMap(([kind, count]) =>
    count > 0 ? pluralize(kindInWords(kind), count, true) : [],
  );
  print(
    ...problems.map((problem) => lineFor(problem, problem.file)),
    `Loaded ${loaded.join(', ') || 'nothing'}.`,
    problems.length === 0
      ? 'No problems.'
      : `${pluralize('error', errors, true)}, ${pluralize('warning', problems.length - errors, true)}`,
  );
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('check the base pack and these packs, and list their problems')
    .argument('[pack...]', 'a folder, .zip or .json')
    .addOption(jsonOption())
    .action(check);
}
