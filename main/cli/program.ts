import { Command, CommanderError } from 'commander';
import { didYouMean, quote } from '../../engine/loading/diagnostics/wording';
import { nearestName } from '../../engine/schema/nearest';
import { version } from '../../package.json';
import { launchGame } from '../launch';
import { messageOf } from '../storage/errors';
import { addAuthoring } from './commands/authoring';
import { addCheck } from './commands/check';
import { addDescribe } from './commands/describe';
import { addDraft } from './commands/draft';
import { addReplay } from './commands/replay';
import { addTest } from './commands/test';
import { addSimulate } from './simulate/command';
import { EXIT, Failure, printError, printJson } from './terminal';

function addPlay(program: Command): void {
  program
    .command('play', { isDefault: true })
    .description('start the game (the default)')
    .option('--scenario <id>', 'go straight into this scenario')
    .option('--editor', 'open the editor too')
    .allowExcessArguments()
    .action(async ({ scenario, editor }: { scenario?: string; editor?: boolean }, { args: [stray] }: Command) => {
      if (stray !== undefined) {
        const hint = didYouMean(
          nearestName(
            stray,
            program.commands.map((command) => command.name()),
          ),
        );
        throw new Failure(`There is no command ${quote(stray)}.${hint || ' See cardwright --help.'}`, EXIT.wrongUsage);
      }
      process.exitCode = await launchGame([
        ...(scenario === undefined ? [] : ['--scenario', scenario]),
        ...(editor ? ['--editor'] : []),
      ]);
    });
}

export function createProgram(): Command {
  const program = new Command('cardwright')
    .description('A roguelike deckbuilder in which every card is JSON.')
    .version(version)
    .helpCommand(true)
    .exitOverride()
    .configureOutput({ outputError: (text) => printError(...text.trimEnd().split('\n')) })
    .addHelpText('after', '\nExit status: 0 fine, 1 the content or a test is wrong, 2 the call is wrong.');
  for (const add of [addPlay, addCheck, addDescribe, addDraft, addTest, addReplay, addSimulate, addAuthoring])
    add(program);
  return program;
}

/** Runs one command, and leaves its status in `process.exitCode`. */
export async function runCommand(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    if (error instanceof CommanderError) process.exitCode = EXIT.wrongUsage;
    else {
      process.exitCode = error instanceof Failure ? error.status : EXIT.wrongContent;
      printError(`error: ${messageOf(error)}`);
    }
    if (args.includes('--json')) printJson({ error: messageOf(error).replace(/^error: /, '') });
  }
}
