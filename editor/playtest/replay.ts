import type { TimelineStep } from '../../engine/messages/timeline';
import type { Rulebook } from '../../engine/rulebook';
import { Session } from '../../engine/session';
import { matchGame } from '../../engine/session/match-game';

/** The turn of each step. A `Choose` step has the turn of the command that asked for the choice. */
export function turnsOf(steps: readonly TimelineStep[]): number[] {
  let turn = 0;
  return steps.map(({ command, state }, index) => {
    if (command?.type !== 'Choose') turn = (steps[index - 1]?.state ?? state).turn;
    return turn;
  });
}

export interface Replayed {
  turn: number;
  /** The last step of the turn: as it was played, and under the new rules. */
  was: TimelineStep;
  now: TimelineStep;
  /** The steps that the new rules do not allow, by their index in the timeline. */
  refused: { step: number; reason: string }[];
}

/** Replays the turn that contains `step` under the rules of `book`, with the same start and the same commands. */
export function replayTurn(book: Rulebook, steps: readonly TimelineStep[], step: number): Replayed | undefined {
  const turns = turnsOf(steps);
  const turn = turns[step] ?? 0;
  const own = [...steps.keys()].filter((index) => index > 0 && turns[index] === turn);
  const [start, was] = [steps[(own[0] ?? 0) - 1], steps[own.at(-1) ?? 0]];
  if (!start || start.choosing || !was) return undefined;
  const session = new Session(matchGame, book, matchGame.copy(start.state));
  session.trace = true;
  const refused: Replayed['refused'] = [];
  const events = own.flatMap((index) => {
    const command = steps[index]?.command;
    // Skip the answer to a choice that is no longer asked.
    if (!command || (command.type === 'Choose' && !session.choice)) return [];
    const result = session.send(command);
    if (result.refusal !== null) refused.push({ step: index, reason: result.refusal });
    return result.events;
  });
  return { turn, was, refused, now: { events, state: session.state, choosing: session.choice !== null } };
}
