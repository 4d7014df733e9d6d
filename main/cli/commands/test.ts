import type { Command } from 'commander';
import { isTest } from '../../../engine/kinds/scenario';
import type { Origin } from '../../../engine/loading/types';
import { runScenario } from '../../../engine/scenario/run';
import { idKey } from '../../../engine/schema/ids';
import { locationOf } from '../../packs/load';
import { baseFolder } from '../../storage/folders';
import { Content, jsonOption, modOption } from '../content';
import { EXIT, print, printJson } from '../terminal';

interface Result {
  id: string;
  passed: boolean;
  failures: { file: string; line: number; column: number; message: string }[];
}

/** A scenario that did not load counts as failed. Otherwise an error in a card would hide its tests. */
function run(content: Content, origin: Origin): Result[] {
  const scenario = origin.status === 'broken' ? undefined : content.book.find('Scenario', origin.id);
  if (scenario && !isTest(scenario)) return [];
  const failures = scenario
    ? runScenario(content.book, scenario).failures
    : [{ path: ['ID'], message: 'It did not load, because it or something that it needs has an error.' }];
  const placed = failures.map(({ path, message }) => ({ ...content.placeOf(origin, path), message }));
  return [{ id: origin.id, passed: failures.length === 0, failures: placed }];
}

function test(paths: string[], { mod, json }: { mod: string[]; json?: boolean }): void {
  const content = new Content([...mod, ...paths]);
  content.reportErrors();
  const tested = new Set(paths.length === 0 ? [baseFolder()] : paths.map(locationOf));
  const origins = content.loader
    .origins()
    .filter(({ kind, pack, status }) => kind === 'Scenario' && tested.has(pack) && status !== 'replaced');
  const results = [...new Map(origins.map((origin) => [idKey(origin.id), origin])).values()].flatMap((origin) =>
    run(content, origin),
  );
  const failed = results.filter((result) => !result.passed).length;
  const passed = results.length - failed;
  if (failed > 0) process.exitCode = EXIT.wrongContent;
  if (json) {
    printJson({ passed, failed, results });
    return;
  }
  for (const { id, failures } of results.filter((result) => !result.passed)) {
    print(
      `FAIL ${id}`,
      ...failures.map(({ file, line, column, message }) => `  ${file}:${line}:${column}: ${message}`),
    );
  }
  print(`${passed} passed, ${failed} failed`);
}

export function addTest(program: Command): void {
  program
    .command('test')
    .description("run these packs' scenarios that have a Then, or the base pack's")
    .argument('[pack...]', 'a folder, .zip or .json')
    .addOption(modOption())
    .addOption(jsonOption())
    .action(test);
}
