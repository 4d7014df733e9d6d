import type { MatchCommand } from '../../../engine/match/commands';
import type { Choice, MatchEvent } from '../../../engine/match/events';
import type { MatchState } from '../../../engine/match/state/state';
import type { Rulebook } from '../../../engine/rulebook';
import type { Answer } from '../../../engine/session';

/** A command that was accepted, whoever sent it, or an undo. */
export type Move = { command: { type: string }; events: readonly MatchEvent[] } | 'undo';

/** All that the match screen needs from the run, scenario or playtest that it is part of. */
export interface MatchHost {
  book: Rulebook;
  state: MatchState;
  choice: Choice | null;
  canUndo: boolean;
  send(command: MatchCommand | Answer): { refusal: string | null };
  undo(): boolean;
  /** Listeners must be called before the screen renders again. Returns a function that removes the listener. */
  onMove(listener: (move: Move) => void): () => void;
}
