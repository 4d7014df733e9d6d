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
  /** A tag of cards for the bot to prefer, so that it drafts one build. */
  favour?: string;
}

/** A numbered series of games. Each follows from the job and its number alone. */
export type Job = ({ scenario: string } | RunSetup) & { bot: BotName; seed: number };

/** Where a game has got to. It is kept only when the game is played again to show what went wrong. */
export interface Trace {
  match?: { start: MatchState; commands: (MatchCommand | Answer)[] };
  /** Between matches: the run before its last step. */
  run?: RunState;
}

export interface Series {
  /** Adds a game to the tally, unless it throws. Returns what held it up if it was a stalemate. */
  play(game: number, tally: Tally, trace?: Trace): string | null;
}
