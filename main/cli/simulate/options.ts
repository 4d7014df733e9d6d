import { availableParallelism } from 'node:os';
import { InvalidArgumentError, Option } from 'commander';
import { BOT_NAMES, type BotName } from '../../../engine/bots';
import { jsonOption, modOption } from '../content';

export interface SimulateOptions {
  scenario?: string;
  class?: string;
  mod: string[];
  bot: BotName;
  count?: number;
  seed: number;
  threads: number;
  level?: number;
  forgiving?: boolean;
  modifiers?: string[];
  favour?: string;
  withoutPasting?: boolean;
  first: number;
  json?: boolean;
  csv?: boolean;
}

export const DEFAULT_COUNT = { matches: 1000, runs: 500 };
const MAX_GAMES = 1_000_000_000;
const MAX_THREADS = 256;

function wholeOption(flags: string, description: string, min: number, max: number): Option {
  return new Option(flags, description).argParser((text: string) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  });
}

export const simulateOptions = (): Option[] => [
  new Option('--scenario <id>', "play this scenario's match").conflicts([
    'class',
    'level',
    'forgiving',
    'modifiers',
    'favour',
    'withoutPasting',
  ]),
  new Option('--class <id>', 'play whole runs with this class'),
  modOption(),
  new Option('--bot <name>', 'who plays').choices(BOT_NAMES).default('greedy'),
  wholeOption(
    '--count <n>',
    `how many (default: ${DEFAULT_COUNT.matches} matches or ${DEFAULT_COUNT.runs} runs)`,
    1,
    MAX_GAMES,
  ),
  wholeOption(
    '--seed <n>',
    'the same seed gives the same result',
    Number.MIN_SAFE_INTEGER,
    Number.MAX_SAFE_INTEGER,
  ).default(1),
  wholeOption('--threads <n>', 'worker threads', 1, MAX_THREADS).default(
    Math.min(MAX_THREADS, availableParallelism()),
    'one a core',
  ),
  wholeOption('--level <n>', 'the difficulty of runs (default: 0)', 0, 100),
  new Option('--forgiving', "defeat returns the hero to the act's start"),
  new Option('--modifiers <id...>', 'play custom runs with these modifiers'),
  new Option('--favour <tag>', 'greedy and search prefer cards with this tag'),
  new Option('--without-pasting', 'the runs have no desks to cut and paste at'),
  wholeOption('--first <n>', "the number of the first game in the seed's series", 0, MAX_GAMES).default(0),
  jsonOption(),
  new Option('--csv', 'print one table as CSV').conflicts('json'),
];
