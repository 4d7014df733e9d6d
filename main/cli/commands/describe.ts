import type { Command } from 'commander';
import { describeId } from '../../../engine/view';
import { Content, jsonOption, modOption } from '../content';
import { print, printJson } from '../terminal';

function describeAll(
  ids: string[],
  { mod, json, upgraded }: { mod: string[]; json?: boolean; upgraded?: boolean },
): void {
  const content = new Content(mod);
  content.reportErrors();
  const descriptions = ids.map((wanted) => {
    const found = describeId(content.book, wanted, upgraded);
    if (!found) throw content.missing(wanted);
    return { id: found.id, name: found.name, text: found.text };
  });
  if (json) printJson(descriptions);
  else
    for (const { id, name, text } of descriptions)
      print(
        `${name} (${id})`,
        ...text
          .split(/\r?\n/)
          .filter(Boolean)
          .map((line) => `  ${line}`),
      );
}

export function addDescribe(program: Command): void {
  program
    .command('describe')
    .description('print the rules text of cards, items, effects, enemies and the rest')
    .argument('<id...>', 'in any letter case')
    .option('--upgraded', 'describe cards as they are once upgraded')
    .addOption(modOption())
    .addOption(jsonOption())
    .action(describeAll);
}
