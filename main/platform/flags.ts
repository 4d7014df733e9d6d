import { parseArgs } from 'node:util';

export interface Flags {
  scenario?: string;
  editor: boolean;
}

/** The app's own flags, picked out from among those meant for Electron and Chromium. */
export function parseFlags(args: readonly string[]): Flags {
  const { values } = parseArgs({
    args: [...args],
    options: { scenario: { type: 'string' }, editor: { type: 'boolean' } },
    strict: false,
  });
  const { scenario, editor } = values;
  if (scenario === undefined) return { editor: editor === true };
  if (typeof scenario !== 'string' || scenario === '' || scenario.startsWith('--')) {
    throw new Error('--scenario needs the ID of a scenario.');
  }
  return { scenario, editor: editor === true };
}

const USAGE = `Usage: cardwright [--scenario <id>] [--editor]

Starts the game.

  --scenario <id>  go straight into this scenario
  --editor         open the editor too
  --version        print the version
  --help           print this

Commands such as check, test and simulate belong to the cardwright of the npm package.`;

/** The text to print for `--help` or `--version`, instead of starting. */
export function helpOrVersion(args: readonly string[], version: string): string | undefined {
  if (args.includes('--help') || args.includes('-h')) return USAGE;
  return args.includes('--version') || args.includes('-V') ? version : undefined;
}

/** A packaged app has no commands. Throws if it is given one, so that the command is not silently ignored. */
export function refuseCommand([first]: readonly string[]): void {
  if (first && /^[a-z]+$/.test(first) && first !== 'play')
    throw new Error(`There is no command "${first}".\n\n${USAGE}`);
}
