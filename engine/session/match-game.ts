import { execute, type MatchCommand, refusal, takeFirst } from '../match/commands';
import { Match } from '../match/match';
import { watchSight } from '../match/special-rules';
import { copyState } from '../match/state/copy';
import type { MatchState } from '../match/state/state';
import { carryMatchOver } from './carry-over';
import type { Game } from './index';

export const matchGame: Game<MatchState, MatchCommand> = {
  copy: copyState,
  refusal: (book, state, command) => refusal(new Match(book, state, takeFirst), command),
  apply(book, state, command, io) {
    const noteSight = (): void => {
      if (hasShown()) state.reveals++;
    };
    const match = new Match(book, state, {
      events: io.events,
      trace: io.trace,
      choose(choice) {
        noteSight();
        return io.choose(choice);
      },
    });
    const hasShown = watchSight(match);
    execute(match, command);
    noteSight();
  },
  reveals: (state) => state.reveals,
  carryOver: carryMatchOver,
};
