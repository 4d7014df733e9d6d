/**
 * Writes and reads a saved run. Beside the state, a save holds the names of what it needs, to tell the player what is
 * missing, and name lists (under the key `landmarks`), to follow changed content. Reading validates the save, carries
 * it over to the current content, and then looks for missing definitions.
 */
import * as v from 'valibot';
import type { PackSummary } from '../loading/types';
import { commandSchema, withAddedFields } from '../match/state/stored';
import type { Rulebook } from '../rulebook';
import { type RunCommand, runGame } from '../run/game';
import { missingFrom, type Need, needsOf } from '../run/needs';
import type { RunState } from '../run/state';
import { carrySaveOver, nameListsOf } from '../run/updates/carry-over';
import { canDoWithout, costOfDoingWithout, doWithout } from '../run/updates/do-without';
import { idKey, sameId } from '../schema/ids';
import { type SavedSession, Session } from '../session';
import { runView } from '../view/run';
import { runSummary } from '../view/run/summary';
import type { RunSummary } from '../view/run/types';
import { problemIn } from './save-schema';

export { missingFrom };

/** Raise it when the state changes shape, convert the older saves in `readSave`, and add a sample to save-samples/. */
export const SAVE_VERSION = 1;
const FORMAT = 'cardwright-run';

export type RunSession = Session<RunState, RunCommand>;

/** Something that a save needs, with the names that it had, for telling the player once it has gone. */
export type NamedNeed = Need & { name: string; mod?: string };

export type SaveReading =
  | { status: 'ok'; session: RunSession; seconds: number }
  | { status: 'damaged' | 'newer'; message: string }
  | {
      status: 'missing';
      message: string;
      missing: NamedNeed[];
      summary: RunSummary;
      seconds: number;
      /** What going on without it would do, in sentences. */
      cost: string[];
      /** The run without what is missing. It is absent if there is no class left to play. */
      without?: () => RunSession;
    };

const envelope = v.object({
  format: v.literal(FORMAT),
  version: v.literal(SAVE_VERSION),
  seconds: v.pipe(v.number(), v.minValue(0)),
  needs: v.array(v.object({ id: v.string(), name: v.string(), mod: v.optional(v.string()) })),
  landmarks: v.optional(v.record(v.string(), v.array(v.string())), {}),
  session: v.object({
    state: v.unknown(),
    pending: v.optional(
      v.object({
        command: commandSchema,
        answers: v.array(v.array(v.number())),
        picked: v.optional(v.array(v.array(v.string()))),
      }),
    ),
  }),
});

/** `seconds` is the time played. `packs` tell which mod each definition comes from. */
export function writeSave(session: RunSession, packs: readonly PackSummary[], seconds: number): string {
  const mods = packs.filter(({ base, status }) => !base && status === 'loaded');
  const modOf = new Map(mods.flatMap(({ name, adds }) => adds.map(({ id }) => [idKey(id), name] as const)));
  const saved = session.save();
  const needs = needsOf(saved.state).map(({ kind, id }) => {
    const definition = session.book.find(kind, id);
    return { id, name: (definition && 'Name' in definition && definition.Name) || id, mod: modOf.get(idKey(id)) };
  });
  const nameLists = nameListsOf(session.book, saved.state);
  return JSON.stringify({
    format: FORMAT,
    version: SAVE_VERSION,
    seconds,
    needs,
    landmarks: nameLists,
    session: saved,
  });
}

const NAMES_LISTED = 6;

function missingMessage(missing: readonly NamedNeed[]): string {
  const mods = [...new Set(missing.flatMap(({ mod }) => (mod === undefined ? [] : [`"${mod}"`])))];
  const names = missing
    .slice(0, NAMES_LISTED)
    .map(({ kind, id, name }) => `the ${kind.toLowerCase()} ${name === id ? id : `${name} (${id})`}`);
  if (missing.length > NAMES_LISTED) names.push(`and ${missing.length - NAMES_LISTED} more`);
  const from = mods.length === 0 ? '' : ` from the ${mods.length === 1 ? 'mod' : 'mods'} ${mods.join(', ')}`;
  return `This run needs content${from} that is not loaded: ${names.join(', ')}.`;
}

const damaged = (reason: string): SaveReading => ({
  status: 'damaged',
  message: `The saved run is damaged: ${reason}.`,
});

function resume(book: Rulebook, saved: SavedSession<RunState, RunCommand>): RunSession {
  const session = Session.restore(runGame, book, saved);
  // A run that was saved in a choice of its very first command has no screen before that command.
  if (!session.choice && session.state.acts.length === 0) session.send({ type: 'Start' });
  // This throws if the run cannot be shown. It is better to fail now, while the backup can still be used.
  runView(book, session.state);
  return session;
}

/** Never throws, and says in a sentence for the player why a save can't be used. */
export function readSave(book: Rulebook, text: string): SaveReading {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return damaged(text.trim() === '' ? 'the file is empty' : 'the file is cut short, or is not JSON');
  }
  if (v.is(v.object({ version: v.number() }), json) && json.version > SAVE_VERSION) {
    const message = `This run was saved by a newer version of Cardwright (save format ${json.version}; this one reads up to ${SAVE_VERSION}). Update the game to go on with it.`;
    return { status: 'newer', message };
  }
  const parsed = v.safeParse(envelope, json);
  if (!parsed.success) return damaged(`${v.getDotPath(parsed.issues[0]) ?? 'everything'} is missing or wrong`);
  const { seconds, needs, landmarks: nameLists } = parsed.output;
  const problem = problemIn(parsed.output.session.state);
  if (problem !== null) return damaged(problem);

  try {
    const stored = parsed.output.session as SavedSession<RunState, RunCommand>;
    if (stored.state.match) stored.state.match = withAddedFields(stored.state.match);
    const saved = carrySaveOver(stored, nameLists, book);
    const missing = missingFrom(book, saved.state).map((need) => ({
      name: need.id,
      ...needs.find(({ id }) => sameId(id, need.id)),
      ...need,
    }));
    if (missing.length === 0) return { status: 'ok', session: resume(book, saved), seconds };
    const { state } = saved;
    return {
      status: 'missing',
      message: missingMessage(missing),
      missing,
      summary: runSummary(book, state),
      seconds,
      cost: costOfDoingWithout(book, state),
      without: canDoWithout(book) ? () => resume(book, { state: doWithout(book, state) }) : undefined,
    };
  } catch (error) {
    return damaged(`it can't be resumed (${error instanceof Error ? error.message : error})`);
  }
}
