import { join } from 'node:path';
import type { Command } from 'commander';
import { isInRun } from '../../../engine/kinds/scenario';
import { sameId } from '../../../engine/schema/ids';
import { makeReport } from '../../../engine/simulation/report';
import type { Job, RunSetup } from '../../../engine/simulation/series';
import type { FailedGame } from '../../../engine/simulation/tally';
import { levelViews } from '../../../engine/view/run/levels';
import { Documents } from '../../storage/documents';
import { messageOf } from '../../storage/errors';
import { defaultHome } from '../../storage/folders';
import { Content } from '../content';
import { EXIT, Failure, print, printError, printJson } from '../terminal';
import { csvOf } from './csv';
import { DEFAULT_COUNT, type SimulateOptions, simulateOptions } from './options';
import { playInThreads } from './pool';
import { Progress } from './progress';
import { tableOf, whole } from './table';

/** What shells report for a process that Ctrl-C ended. */
const INTERRUPTED = 130;

function jobOf(content: Content, options: SimulateOptions): Job {
  const { scenario, class: classId, level = 0, forgiving, favour, withoutPasting, bot, seed } = options;
  const idOf = (kind: 'Scenario' | 'Class' | 'RunModifier', id: string): string => {
    const definition = content.book.find(kind, id);
    if (!definition) throw content.missing(id, kind);
    return definition.ID;
  };
  if (scenario !== undefined) {
    const id = idOf('Scenario', scenario);
    if (!isInRun(content.book.get('Scenario', id))) return { scenario: id, bot, seed };
    throw new Failure(`${id} is set in a run. Only a scenario with Enemies can be simulated.`, EXIT.wrongUsage);
  }
  if (classId === undefined) throw new Failure('Say what to play: --scenario ID or --class ID.', EXIT.wrongUsage);
  const levels = levelViews(content.book).map((each) => each.level);
  if (!levels.includes(level))
    throw new Failure(`There is no level ${level}. The levels are ${levels.join(', ')}.`, EXIT.wrongUsage);
  if (favour !== undefined && !content.book.all('Card').some(({ Tags }) => Tags.some((tag) => sameId(tag, favour))))
    throw new Failure(`No card has the tag "${favour}".`, EXIT.wrongUsage);
  const modifiers = options.modifiers?.map((id) => idOf('RunModifier', id));
  return { classId: idOf('Class', classId), level, forgiving, modifiers, favour, withoutPasting, bot, seed };
}

const setupText = ({ level, forgiving, modifiers, favour, withoutPasting }: RunSetup): string =>
  (level > 0 ? ` at level ${level}` : '') +
  (forgiving ? ', forgiving' : '') +
  (modifiers ? `, with ${modifiers.join(' and ')}` : '') +
  (favour ? `, favouring ${favour}` : '') +
  (withoutPasting ? ', without pasting' : '');

/** Saves the replay or save of a failed game, and reports the failure and the file on standard error. */
async function reportFailedGame(
  { evidence, ...failed }: FailedGame,
  name: string,
): Promise<Omit<FailedGame, 'evidence'> & { file?: string }> {
  printError(
    `${failed.type} in game ${failed.game}: ${failed.message}`,
    `  To play it alone: --first ${failed.game} --count 1`,
  );
  if (!evidence) return failed;
  try {
    const file = await new Documents(defaultHome()).saveReplay(`${name} ${failed.type} ${failed.game}`, evidence.text);
    printError(`  ${evidence.type === 'replay' ? 'Its replay' : 'A save of the run just before'}: ${file}`);
    return { ...failed, file };
  } catch (error) {
    printError(`  ${messageOf(error)}`);
    return failed;
  }
}

async function simulate(options: SimulateOptions): Promise<void> {
  const content = new Content(options.mod);
  content.reportErrors();
  const job = jobOf(content, options);
  const [games, subject] = 'scenario' in job ? (['matches', job.scenario] as const) : (['runs', job.classId] as const);
  const count = options.count ?? DEFAULT_COUNT[games];

  // Only once: a second Ctrl-C ends the process at once.
  const stop = new AbortController();
  process.once('SIGINT', () => stop.abort());
  const progress = new Progress(count);
  const { tally, seconds } = await playInThreads(
    { definitions: content.library.definitions, job },
    {
      ...options,
      count,
      script: join(import.meta.dirname, 'simulate-worker.cjs'),
      signal: stop.signal,
      onProgress: progress.show,
    },
  ).finally(() => progress.clear());

  const report = makeReport(content.book, tally);
  const interrupted = report.count < count;
  const perSecond = report.count === 0 ? 0 : report.count / seconds;
  if (interrupted) printError(`Stopped after ${whole(report.count)} of ${whole(count)} ${games}.`);
  const failedGames = [];
  for (const failed of tally.failedGames) failedGames.push(await reportFailedGame(failed, subject));
  if (report.errors > 0) process.exitCode = EXIT.wrongContent;
  if (interrupted) process.exitCode = INTERRUPTED;

  const output = { ...job, perSecond, interrupted, ...report };
  // Scripts read the failed games under the name `mishaps`.
  if (options.json) printJson({ ...output, mishaps: failedGames });
  else if (options.csv) process.stdout.write(csvOf(output));
  else {
    const speed = perSecond < 10 ? perSecond.toFixed(1) : whole(perSecond);
    print(
      `${subject}${'classId' in job ? setupText(job) : ''}, ${games}: ${whole(report.count)}, bot: ${job.bot}, seed: ${job.seed}, ${speed} a second`,
      '',
      ...tableOf(report),
    );
  }
}

export function addSimulate(program: Command): void {
  const command = program.command('simulate').description('let a bot play many matches or whole runs').action(simulate);
  for (const option of simulateOptions()) command.addOption(option);
}
