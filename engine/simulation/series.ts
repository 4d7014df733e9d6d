import type { BotName } from '../bots';
import type { MatchCommand } from '../match/commands';
import type { MatchState } from '../match/state/state';
import type { RunState } from '../run/state';
import type { Answer } from '../session';
import type { Tally } from './tally';

export interface RunSetup {
  classId: string;
  level: number;
  forgiving?: boolean;
  modifiers?: readonly string[];
  /** A tag of cards for the bot to prefer, so that it drafts one build. */
  favour?: string;
  /** The runs have no desks. */
  withoutPasting?: boolean;
}

/** A numbered series of games. Each game depends only on the job and its number. */
export type Job = ({ scenario: string } | RunSetup) & { bot: BotName; seed: number };

/** The progress of a game. It is recorded only when a failed game is played again. */
export interface Trace {
  match?: { start: MatchState; commands: (MatchCommand | Answer)[] };
  /** Between matches: the run before its last step. */
  run?: RunState;
}

export interface Series {
  /** Adds a game to the tally, unless it throws. Returns the reason if it was a stalemate, or else `null`. */
  play(game: number, tally: Tally, trace?: Trace): string | null;
}
