import { readFileSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { LIMITS, tooLarge } from '../../../engine/loading/limits';
import { decodeText } from '../../../engine/loading/read/decode';
import { playReplay, ReplayError } from '../../../engine/session/replay';
import { logLines } from '../../../engine/view';
import { messageOf } from '../../storage/errors';
import { Content, jsonOption, modOption, requirePaths } from '../content';
import { EXIT, Failure, print, printJson } from '../terminal';

function play(path: string, content: Content): ReturnType<typeof playReplay> {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Failure(`${path} is not a file.`, EXIT.wrongUsage);
  if (stats.size > LIMITS.fileBytes) throw new Failure(tooLarge(path, stats.size, LIMITS.fileBytes), EXIT.wrongContent);
  try {
    return playReplay(content.book, JSON.parse(decodeText(readFileSync(path)).text));
  } catch (error) {
    if (!(error instanceof ReplayError || error instanceof SyntaxError)) throw error;
    const cause = error instanceof SyntaxError ? `It is not JSON: ${messageOf(error)}` : error.message;
    throw new Failure(`${path} cannot be replayed. ${cause}`, EXIT.wrongContent);
  }
}

function replay(path: string, { mod, json }: { mod: string[]; json?: boolean }): void {
  requirePaths([path]);
  const content = new Content(mod);
  content.reportErrors();
  const { state, events, changed, sameResult, stopped } = play(path, content);
  const log = logLines(content.book, state, events);
  if (!sameResult) process.exitCode = EXIT.wrongContent;
  if (json) {
    printJson({ outcome: state.outcome, turn: state.turn, sameResult, changed, stopped: stopped ?? null, log });
    return;
  }
  print(...log, '');
  if (changed.length > 0) print(`The content has changed since this was recorded: ${changed.join(', ')}.`);
  if (stopped) print(`The replay stopped at step ${stopped.step}: ${stopped.reason}`);
  print(
    `${state.outcome} on turn ${state.turn}, ${sameResult ? 'as recorded' : 'which is not how the recording ended'}.`,
  );
}

export function addReplay(program: Command): void {
  program
    .command('replay')
    .description('play a recorded match again, and say whether it ends the same')
    .argument('<file>', 'a replay that the game saved')
    .addOption(modOption())
    .addOption(jsonOption())
    .action(replay);
}
