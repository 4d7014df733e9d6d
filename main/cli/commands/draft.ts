import type { Command } from 'commander';
import { drafterFor } from '../../../engine/drafting';
import { Content, jsonOption, modOption } from '../content';
import { EXIT, Failure, print, printError, printJson } from '../terminal';

function draft(typed: string, { mod, json }: { mod: string[]; json?: boolean }): void {
  if (typed.trim() === '')
    throw new Failure('The text is empty. Type what the card does, such as "Deal 8 damage."', EXIT.wrongUsage);
  const content = new Content(mod);
  content.reportErrors();
  const { card, text, unread, corrections } = drafterFor(content.book).draftCard(typed);
  if (json) printJson({ card, text: text.replaceAll('\n', ' '), unread: unread.map(({ sentence }) => sentence) });
  else print(...text.split('\n').map((line) => `// ${line}`), ...JSON.stringify(card, null, 2).split('\n'));
  for (const { typed, read } of corrections) printError(`note: Read "${typed}" as "${read}".`);
  for (const { sentence, words, nearest } of unread)
    printError(
      `error: Not understood: ${sentence}`,
      ...(words.length > 0 ? [`  Could not use: ${words.join(', ')}`] : []),
      ...nearest.map((line) => `  Did you mean: ${line}`),
    );
  if (unread.length > 0) process.exitCode = EXIT.wrongContent;
}

export function addDraft(program: Command): void {
  program
    .command('draft')
    .description('make a card from rules that are typed in English')
    .argument('<text>', 'what the card does, in quotes')
    .addOption(modOption())
    .addOption(jsonOption())
    .action(draft);
}
