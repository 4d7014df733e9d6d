/**
 * Records a match and plays it again. A replay holds the first state and the commands. It also holds hashes of the
 * definitions and of the result, so that playing it can tell what has changed since.
 */
import * as v from 'valibot';
import { fingerprint } from '../fingerprint';
import type { MatchCommand } from '../match/commands';
import type { MatchEvent } from '../match/events';
import { copyState } from '../match/state/copy';
import { type MatchState, matchSchema } from '../match/state/state';
import { commandSchema, hasValidIndexes, withAddedFields } from '../match/state/stored';
import { MissingDefinition, type Rulebook } from '../rulebook';
import { inspect } from '../rulebook/inspect/inspect';
import { idKey } from '../schema/ids';
import { respell } from '../schema/respell';
import { renameMatch, renamerFor } from './carry-over';
import { type Answer, Session } from './index';
import { matchGame } from './match-game';

export const REPLAY_VERSION = 1;

/** A match as its start, which holds its seeded streams, and its commands. */
export interface Replay {
  replayVersion: number;
  start: MatchState;
  commands: readonly (MatchCommand | Answer)[];
  /** A fingerprint of each definition that it used, by ID, and of the way it ended. */
  content: Record<string, string>;
  result: string;
}

export class ReplayError extends Error {}

interface Played {
  state: MatchState;
  events: MatchEvent[];
  /** The command that was refused, counted from 0, if the match could not go on to the end. */
  stopped?: { step: number; reason: string };
}

/** Gives the ID that something had when a replay was made. */
type ToRecordedId = (id: string) => string;

const SAME_ID: ToRecordedId = (id) => id;

/** Pictures, flavour and renamed IDs play no part in a match. */
function fingerprintOf(book: Rulebook, id: string, toRecordedId = SAME_ID): string {
  const definition = book.any(id);
  if (!definition) return fingerprint({});
  const renamed = inspect(definition).references.filter((each) => toRecordedId(each.id) !== each.id);
  const asRecorded = {
    ...respell(definition, renamed, (each) => toRecordedId(each.id)),
    ID: toRecordedId(definition.ID),
  };
  const {
    Art: _,
    NarrativeDescription: __,
    FormerIDs: ___,
    ...rules
  } = { Art: '', NarrativeDescription: '', ...asRecorded };
  return fingerprint(rules);
}

/** Hashes only what a player sees, so that new fields in the state do not change it. */
const resultOf = ({ outcome, turn, energy, hand, cards, combatants }: MatchState): string =>
  fingerprint([
    outcome,
    turn,
    energy,
    hand.map((card) => idKey(cards[card]?.id ?? '')),
    combatants.map(({ health, physicalDefense, magicalDefense, effects }) => [
      health,
      physicalDefense,
      magicalDefense,
      effects.map(({ id, stacks }) => [idKey(id), stacks]),
    ]),
  ]);

const idsIn = ({ cards, combatants }: MatchState): string[] =>
  [...cards, ...combatants.flatMap(({ traits, items, effects }) => [...traits, ...items, ...effects])].map(
    ({ id }) => id,
  );

/** The definitions with these IDs, and all that they name. */
function withReferences(book: Rulebook, ids: readonly string[]): string[] {
  const found = new Set(ids.flatMap((id) => book.any(id)?.ID ?? []));
  for (const id of found) {
    const definition = book.any(id);
    for (const reference of definition ? inspect(definition).references : []) {
      if (reference.kind !== 'Class') found.add(book.any(reference.id)?.ID ?? reference.id);
    }
  }
  return [...found].sort();
}

function play(book: Rulebook, start: MatchState, commands: Replay['commands']): Played {
  const session = new Session(matchGame, book, copyState(start));
  const events: MatchEvent[][] = [];
  for (const [step, command] of commands.entries()) {
    const { refusal, events: latest } = session.send(command);
    if (refusal !== null) return { state: session.state, events: events.flat(), stopped: { step, reason: refusal } };
    events.push(latest);
  }
  return { state: session.state, events: events.flat() };
}

/** A replay must still be made if a command throws, because it is needed to find that bug. */
function endOf(book: Rulebook, start: MatchState, commands: Replay['commands']): MatchState {
  try {
    return play(book, start, commands).state;
  } catch {
    return start;
  }
}

export function makeReplay(book: Rulebook, start: MatchState, commands: Replay['commands']): Replay {
  const end = endOf(book, start, commands);
  const content = Object.fromEntries(
    withReferences(book, [...idsIn(start), ...idsIn(end)]).map((id) => [id, fingerprintOf(book, id)]),
  );
  return { replayVersion: REPLAY_VERSION, start, commands, content, result: resultOf(end) };
}

const replaySchema = v.object({
  start: matchSchema,
  commands: v.array(commandSchema),
  content: v.record(v.string(), v.string()),
  result: v.string(),
});

function read(json: unknown): Replay {
  const version = (json as Partial<Replay> | null)?.replayVersion;
  if (typeof version !== 'number') throw new ReplayError('This is not a replay: it has no replayVersion.');
  if (version > REPLAY_VERSION)
    throw new ReplayError(
      `This replay is from a newer Cardwright (format ${version}; this one reads up to ${REPLAY_VERSION}).`,
    );
  const [issue] = v.safeParse(replaySchema, json, { abortEarly: true }).issues ?? [];
  if (issue) throw new ReplayError(`The replay is damaged: ${v.getDotPath(issue)} is missing or wrong.`);
  const replay = json as Replay;
  if (!hasValidIndexes(replay.start))
    throw new ReplayError('The replay is damaged: a pile holds a card that is not in the match.');
  return { ...replay, start: withAddedFields(replay.start) };
}

/** `changed` lists the definitions that differ from those it was made with. */
export function playReplay(book: Rulebook, json: unknown): Played & { changed: string[]; sameResult: boolean } {
  const { start, commands, content, result } = read(json);
  const renames = Object.keys(content).map((then) => [idKey(book.any(then)?.ID ?? then), then] as const);
  const formerIds = new Map(renames.filter(([now, then]) => now !== idKey(then)));
  const toRecordedId: ToRecordedId = (id) => formerIds.get(idKey(id)) ?? id;
  const changed = Object.keys(content).filter((id) => content[id] !== fingerprintOf(book, id, toRecordedId));
  try {
    const played = play(book, renameMatch(start, renamerFor(book)), commands);
    const end = renameMatch(played.state, (_, id) => toRecordedId(id));
    return { ...played, changed, sameResult: !played.stopped && resultOf(end) === result };
  } catch (error) {
    if (!(error instanceof MissingDefinition)) throw error;
    throw new ReplayError(
      `The content has changed since this replay was made. ${error.message} Name the mod that has it with --mod.`,
    );
  }
}
