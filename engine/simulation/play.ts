import { BEGIN, type Bot } from '../bots/bot';
import { execute, type MatchCommand } from '../match/commands';
import type { Choice, Io } from '../match/events';
import { Match } from '../match/match';
import type { MatchState } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import type { Answer } from '../session';

/** A match that passes either limit is a stalemate. */
export const MAX_TURNS = 200;
export const MAX_PLAYS_PER_TURN = 1000;

export interface Played {
  /** Cards played and turns ended. */
  actions: number;
  /** The IDs of the consumables that were used. */
  used: string[];
}

/** Plays a match in place until it ends; one that is still `Ongoing` afterwards is a stalemate. */
export function playMatch(book: Rulebook, state: MatchState, bot: Bot, log?: (MatchCommand | Answer)[]): Played {
  return playPrepared(new Match(book, state, log ? logging(bot, log) : bot), bot, log);
}

/** Like `playMatch`, for a `Match` that already sends its choices to the bot. */
export function playPrepared(match: Match, bot: Bot, log?: (MatchCommand | Answer)[]): Played {
  const { state } = match;
  const played: Played = { actions: 0, used: [] };
  if (state.turn === 0) {
    log?.push(BEGIN);
    execute(match, BEGIN);
  }
  let playsThisTurn = 0;
  while (state.outcome === 'Ongoing' && state.turn <= MAX_TURNS && playsThisTurn < MAX_PLAYS_PER_TURN) {
    const command = bot.move(match);
    if (command.type === 'Use') played.used.push(state.combatants[0]?.items[command.item]?.id ?? '');
    else played.actions++;
    playsThisTurn = command.type === 'EndTurn' ? 0 : playsThisTurn + 1;
    log?.push(command);
    execute(match, command);
  }
  return played;
}

function logging(bot: Bot, log: (MatchCommand | Answer)[]): Io {
  return {
    choose(choice: Choice) {
      const picks = bot.choose(choice);
      log.push({ type: 'Choose', picks });
      return picks;
    },
  };
}

/** Why a match that was played out has no outcome, or `null` if it has one. */
export function stalemateOf({ outcome, turn }: MatchState): string | null {
  if (outcome !== 'Ongoing') return null;
  return turn > MAX_TURNS
    ? `Nobody had won after ${MAX_TURNS} turns.`
    : `Turn ${turn} had not ended after ${MAX_PLAYS_PER_TURN} plays.`;
}
