import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Definition } from '../../engine/kinds';
import type { Choice, MatchEvent } from '../../engine/match/events';
import type { Rulebook } from '../../engine/rulebook';
import type { Answer, Session } from '../../engine/session';

/** An accepted command, or an undo. */
export type Move<Command> = { command: Command | Answer; events: MatchEvent[] } | 'undo';

type Moment<State> = Pick<Session<State, never>, 'book' | 'state' | 'choice' | 'canUndo'>;

/** Wraps an engine session in signals, so that screens render again after each move or reload. */
export class LiveSession<State, Command extends { type: string }> {
  readonly book: ReadonlySignal<Rulebook> = computed(() => this.now.value.book);
  readonly state: ReadonlySignal<State> = computed(() => this.now.value.state);
  readonly choice: ReadonlySignal<Choice | null> = computed(() => this.now.value.choice);
  readonly canUndo: ReadonlySignal<boolean> = computed(() => this.now.value.canUndo);
  private readonly now: Signal<Moment<State>>;
  private readonly listeners = new Set<(move: Move<Command>) => void>();
  /** The newest rulebook. The session keeps an older one while a choice is pending. */
  private latestBook: Rulebook;

  constructor(readonly session: Session<State, Command>) {
    session.trace = true;
    this.latestBook = session.book;
    this.now = signal(this.moment());
  }

  send(command: Command | Answer): { refusal: string | null; events: MatchEvent[] } {
    const result = this.session.send(command);
    if (result.refusal === null) this.publish({ command, events: result.events });
    return result;
  }

  undo(): boolean {
    const undone = this.session.undo();
    if (undone) this.publish('undo');
    return undone;
  }

  /** What the reload deleted stays in the book until `forgetDeleted`. */
  reload(definitions: readonly Definition[]): void {
    this.useBook(this.latestBook.succeededBy(definitions));
  }

  forgetDeleted(): void {
    this.useBook(this.latestBook.withoutRetired());
  }

  /** Listeners are called before any screen renders the move. Returns a function that removes the listener. */
  onMove(listener: (move: Move<Command>) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private useBook(book: Rulebook): void {
    if (book === this.latestBook) return;
    this.latestBook = book;
    this.session.reload(book);
    this.now.value = this.moment();
  }

  private publish(move: Move<Command>): void {
    batch(() => {
      this.now.value = this.moment();
      for (const listener of [...this.listeners]) listener(move);
    });
  }

  private moment(): Moment<State> {
    const { book, state, choice, canUndo } = this.session;
    return { book, state, choice, canUndo };
  }
}
