import { execute, type MatchCommand, refusal, takeFirst } from '../match/commands';
import { Match } from '../match/match';
import { copyState } from '../match/state/copy';
import type { MatchState } from '../match/state/state';
import { carryMatchOver } from './carry-over';
import type { Game } from './index';

export const matchGame: Game<MatchState, MatchCommand> = {
  copy: copyState,
  refusal: (book, state, command) => refusal(new Match(book, state, takeFirst), command),
  apply: (book, state, command, io) => execute(new Match(book, state, io), command),
  reveals: (state) => state.reveals,
  carryOver: carryMatchOver,
};
