import type { Command } from 'commander';
import pluralize from 'pluralize';
import { kinds } from '../../../engine/kinds';
import { kindInWords } from '../../../engine/loading/diagnostics/wording';
import { Content, jsonOption } from '../content';
import { EXIT, print, printJson } from '../terminal';

function check(paths: string[], { json }: { json?: boolean }): void {
  const content = new Content(paths);
  const { definitions, problems } = content.library;
  const counts = Object.fromEntries(
    [...kinds.keys()].map((kind) => [kind, definitions.filter(({ Kind }) => Kind === kind).length]),
  );
  const errors = content.errors.length;
  process.exitCode = errors > 0 ? EXIT.wrongContent : EXIT.fine;
  if (json) {
    const listed = problems.map((problem) => {
      const { severity, line, column, message } = problem;
      return { severity, file: content.pathOf(problem), line, column, message };
    });
    printJson({ counts, problems: listed });
    return;
  }
  const loaded = Object.entries(counts).flatMap(([kind, count]) =>
    count > 0 ? pluralize(kindInWords(kind), count, true) : [],
  );
  print(
    ...problems.map((problem) => content.lineFor(problem)),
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
