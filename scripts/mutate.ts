/** Breaks the rules in small ways, one at a time, and counts how many of the breaks the tests notice. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { bundle } from './mutate/bundle';
import { type Mutant, mutantsOf, sampleOf } from './mutate/mutants';
import { Runner, type Verdict } from './mutate/runner';
import { ruleRegions } from './mutate/scope';

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

const oneLine = (code: string): string => code.replace(/\s+/g, ' ').slice(0, 90);

const describe = ({ path, line, original, replacement }: Mutant): string =>
  `${path}:${line}  ${oneLine(original)}  ->  ${oneLine(replacement ?? 'removed')}`;

async function tryAll(sample: readonly Mutant[]): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'cardwright-mutate-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.once('SIGINT', () => process.exit(130));
  const script = join(folder, 'tests.mjs');
  await bundle(sample, script);
  const runner = new Runner(script);
  const tally: Record<Verdict, number> = { killed: 0, timeout: 0, survived: 0, unreached: 0 };
  try {
    await runner.survey();
    for (const [index, mutant] of sample.entries()) {
      const verdict = await runner.judge(index);
      tally[verdict]++;
      if (verdict !== 'killed') console.log(`${index + 1}/${sample.length} ${verdict}  ${describe(mutant)}`);
    }
  } finally {
    await runner.stop();
  }
  const dead = tally.killed + tally.timeout;
  console.log(
    `${dead} of ${sample.length} died (${((100 * dead) / sample.length).toFixed(1)}%), ${tally.timeout} of them by timeout.`,
    `${tally.survived} survived the tests, and no test reached ${tally.unreached}.`,
  );
}

const command = new Command('npm run mutate --')
  .option('--seed <text>', 'picks the sample', '1')
  .option('--sample <count>', 'how many mutants to try', count, 200)
  .option('--files <paths...>', 'only files whose path contains one of these')
  .option('--list', 'print the sample, and run nothing')
  .parse();
const options = command.opts<{ seed: string; sample: number; files?: string[]; list?: true }>();

const mutants = ruleRegions().flatMap(mutantsOf);
const isIn = ({ path }: Mutant, part: string): boolean => path.includes(part.replaceAll('\\', '/'));
for (const part of options.files ?? [])
  if (!mutants.some((mutant) => isIn(mutant, part))) command.error(`No file of rules has "${part}" in its path.`);
const wanted = mutants.filter((mutant) => options.files?.some((part) => isIn(mutant, part)) ?? true);
const sample = sampleOf(wanted, options.seed, options.sample);

console.log(`${sample.length} of ${wanted.length} mutants, with seed ${options.seed}.`);
if (options.list) console.log(sample.map(describe).join('\n'));
else await tryAll(sample);
