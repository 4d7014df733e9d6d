/**
 * Drives a match or a run: commands, choices, undo, reloading and saving. Each command runs on a copy of the settled
 * state. If it reaches a choice with no answer yet, it is stopped by a throw. When the answer comes, it runs again from
 * the start with all answers so far. The rules are deterministic, so it reaches the same point and goes on.
 */
import type { Choice, Io, MatchEvent } from '../match/events';
import type { Rulebook } from '../rulebook';
import { idKey } from '../schema/ids';

/** A match or a run, as a session drives it. */
export interface Game<State, Command> {
  copy(state: State): State;
  refusal(book: Rulebook, state: State, command: Command): string | null;
  /** Whether the command may be given while a choice waits. The command that asked is then dropped. */
  interrupts?(command: Command): boolean;
  /** Changes the state in place. */
  apply(book: Rulebook, state: State, command: Command, io: Io): void;
  /** A count that grows whenever something hidden is shown. */
  reveals(state: State): number;
  /** The state with its IDs and list positions updated for other content. The given state is not changed. */
  carryOver(state: State, from: Rulebook, to: Rulebook): State;
}

/** `picks` are indexes into the pending choice's options. */
export interface Answer {
  type: 'Choose';
  picks: readonly number[];
}

export interface Reply {
  refusal: string | null;
  /** Only what has not been reported before. */
  events: MatchEvent[];
}

/** A choice is never saved half made: its command runs again from the settled state, with the answers so far. */
export interface SavedSession<State, Command> {
  state: State;
  pending?: Attempt<Command>;
}

interface Attempt<Command> {
  command: Command;
  answers: readonly (readonly number[])[];
  /** What each answer picked, so that changed content can't make it pick something else. Older saves lack it. */
  picked?: readonly (readonly string[])[];
}

/** A state, and the content that it was played with. */
interface Played<State> {
  state: State;
  book: Rulebook;
}

interface Pending<State, Command> extends Required<Attempt<Command>> {
  choice: Choice;
  state: State;
  reported: number;
}

/** Thrown through a command to abandon it at a choice that has no answer yet. */
class Unanswered {
  constructor(readonly choice: Choice) {}
}

export function answerRefusal({ options, min, max }: Choice, picks: readonly number[]): string | null {
  if (!Array.isArray(picks) || picks.some((pick) => !Number.isInteger(pick) || pick < 0 || pick >= options.length))
    return 'That is not one of the options.';
  if (new Set(picks).size < picks.length) return 'The same option is picked twice.';
  if (picks.length >= min && picks.length <= max) return null;
  return `Pick ${min === max ? min : min === 0 ? `up to ${max}` : `${min} to ${max}`}, not ${picks.length}.`;
}

function nameOfOption({ purpose, options }: Choice, index: number): string {
  const option = options[index];
  if (!option) return '';
  if ('key' in option) return `${purpose} ${option.key}`;
  return `${purpose} ${option.card < 0 ? idKey(option.copy.id) : `#${option.card}`}`;
}

/** The picks, moved to where the options of these names stand now. One that has gone becomes -1. */
const findPicks = (choice: Choice, picks: readonly number[], names: readonly string[] | undefined): number[] =>
  picks.map((pick, at) =>
    !names || nameOfOption(choice, pick) === names[at]
      ? pick
      : choice.options.findIndex((_, index) => nameOfOption(choice, index) === names[at]),
  );

const isAnswer = (command: { type: string }): command is Answer => command.type === 'Choose';

/** It never changes a state that it has handed out. */
export class Session<State, Command extends { type: string }> {
  trace = false;
  private readonly start: Played<State>;
  /**
   * The state after the last command. Each reload starts from it, so nothing is lost if content goes and comes back.
   */
  private left: Played<State>;
  private settled: State;
  private pending: Pending<State, Command> | null = null;
  private commands: (Command | Answer)[] = [];
  private undoable: (Played<State> & { commandCount: number })[] = [];
  private inUse: Rulebook;
  private latest: Rulebook;

  constructor(
    private readonly game: Game<State, Command>,
    book: Rulebook,
    state: State,
  ) {
    this.start = { state, book };
    this.left = this.start;
    this.settled = state;
    this.inUse = book;
    this.latest = book;
  }

  /** If the content has changed so that the command is refused or asks nothing more, the session resumes just before it. */
  static restore<State, Command extends { type: string }>(
    game: Game<State, Command>,
    book: Rulebook,
    saved: SavedSession<State, Command>,
  ): Session<State, Command> {
    const session = new Session(game, book, saved.state);
    const { pending } = saved;
    if (!pending || game.refusal(book, saved.state, pending.command) !== null) return session;
    session.run(pending, 0);
    return session.pending ? session : new Session(game, book, saved.state);
  }

  get book(): Rulebook {
    return this.inUse;
  }

  /** While a choice is pending, the state at the moment of asking. */
  get state(): State {
    return this.pending?.state ?? this.settled;
  }

  get choice(): Choice | null {
    return this.pending?.choice ?? null;
  }

  get canUndo(): boolean {
    return this.pending
      ? this.game.reveals(this.pending.state) === this.game.reveals(this.settled)
      : this.undoable.length > 0;
  }

  /** The first state and every command since, without those undone. */
  get record(): { start: State; commands: (Command | Answer)[] } {
    return {
      start: this.carried(this.start),
      commands: [...this.commands, ...(this.pending ? stepsOf(this.pending.command, this.pending.answers) : [])],
    };
  }

  send(command: Command | Answer): Reply {
    const { pending } = this;
    const refuse = (refusal: string): Reply => ({ refusal, events: [] });
    if (isAnswer(command)) {
      if (!pending) return refuse('There is no choice to make.');
      const refusal = answerRefusal(pending.choice, command.picks);
      return refusal === null
        ? this.run({ command: pending.command, answers: [...pending.answers, command.picks] }, pending.reported)
        : refuse(refusal);
    }
    const isBlocked = pending && !this.game.interrupts?.(command);
    const refusal = isBlocked ? 'A choice must be made first.' : this.game.refusal(this.inUse, this.settled, command);
    return refusal === null ? this.run({ command, answers: [] }, 0) : refuse(refusal);
  }

  /** Takes back the last command, or the one that is waiting for a choice. */
  undo(): boolean {
    if (!this.canUndo) return false;
    const last = this.pending ? undefined : this.undoable.pop();
    if (last) this.commands.length = last.commandCount;
    this.settle(last ?? this.left);
    return true;
  }

  /** A command that is waiting for a choice finishes under the rules it began with. */
  reload(book: Rulebook): void {
    this.latest = book;
    if (!this.pending) this.settle(this.left);
  }

  save(): SavedSession<State, Command> {
    const { settled: state, pending } = this;
    if (!pending) return { state };
    const { command, answers, picked } = pending;
    return { state, pending: { command, answers, picked } };
  }

  private carried({ state, book }: Played<State>): State {
    return book === this.inUse ? state : this.game.carryOver(state, book, this.inUse);
  }

  private settle(played: Played<State>): void {
    this.left = played;
    this.pending = null;
    this.inUse = this.latest;
    this.settled = this.carried(played);
  }

  private run(attempt: Attempt<Command>, reported: number): Reply {
    const { game, settled, inUse: book } = this;
    const { command } = attempt;
    const state = game.copy(settled);
    const events: MatchEvent[] = [];
    const answers: number[][] = [];
    const picked: string[][] = [];
    const choose = (choice: Choice): readonly number[] => {
      const given = attempt.answers[answers.length];
      const picks = given && findPicks(choice, given, attempt.picked?.[answers.length]);
      if (!picks || answerRefusal(choice, picks) !== null) throw new Unanswered(choice);
      answers.push(picks);
      picked.push(picks.map((pick) => nameOfOption(choice, pick)));
      return picks;
    };
    try {
      game.apply(book, state, command, { events, trace: this.trace, choose });
      if (game.reveals(state) === game.reveals(settled))
        this.undoable.push({ state: settled, book, commandCount: this.commands.length });
      else this.undoable = [];
      this.commands.push(...stepsOf(command, answers));
      this.settle({ state, book });
    } catch (thrown) {
      if (!(thrown instanceof Unanswered)) throw thrown;
      this.pending = { command, answers, picked, choice: thrown.choice, state, reported: events.length };
    }
    return { refusal: null, events: events.slice(reported) };
  }
}

const stepsOf = <Command>(command: Command, answers: readonly (readonly number[])[]): (Command | Answer)[] => [
  command,
  ...answers.map((picks): Answer => ({ type: 'Choose', picks })),
];
