import { batch, signal } from '@preact/signals';
import type { MatchEvent } from '../../../engine/match/events';
import { cardView, effectView } from '../../../engine/view';
import { lastingView } from '../../../engine/view/lasting';
import type { CardView, EffectView, MatchView } from '../../../engine/view/types';
import { hidden, pace } from '../../ui';
import type { MatchHost } from '../common/host';
import { CardFlights } from './card-flights';
import { animateEvent, windUp } from './event-animations';
import { type LastingChanged, viewAfter } from './view-after';

/** The real, current match. The screen may still show an earlier moment. */
export type LiveMatch = MatchHost & { view: MatchView };

/** A command with more events than this is shown faster, in proportion. */
const FULL_LENGTH_EVENTS = 45;
/** Of a longer chain than this, only the end is shown. */
const MOST_EVENTS = 300;

/**
 * Animates the events of a command, one at a time. The engine has already finished the command, so the screen shows an
 * older view (`delayedView`) and updates it after each event. When the queue is empty, the screen shows the real state
 * again. Input is never blocked: a new command drops the rest of the queue.
 */
export class Playback {
  /** The view after the events shown so far, or `null` when all have been shown. */
  readonly delayedView = signal<MatchView | null>(null);
  /** Cards that are in the hand and playable, but whose draw animation has not played yet. */
  readonly undealt = signal<ReadonlySet<number>>(new Set());
  readonly enemiesActing = signal(false);
  /** Allies act first, and the enemies' banner waits for them. */
  private alliesActing = false;
  private readonly flights = new CardFlights();
  private queue: MatchEvent[] = [];
  private woundUp: MatchEvent | undefined;
  private timeScale = 1;
  private timer = 0;

  constructor(private readonly present: () => LiveMatch) {}

  /** Call this while the screen still shows the state before the events. */
  receive(events: readonly MatchEvent[]): void {
    const { view, choice } = this.present();
    this.stopWaiting();
    if (!choice) this.flights.clear();
    this.queue = events.filter((event) => event.type !== 'Ran').slice(-MOST_EVENTS);
    this.timeScale = Math.min(1, FULL_LENGTH_EVENTS / this.queue.length);
    const moves = this.queue.filter((event) => event.type === 'CardMoved');
    for (const { card, from } of moves) if (from === 'hand') this.flights.lift(card);
    if (pace.peek() === 0) return;
    this.delayedView.value = view;
    this.undealt.value = new Set(moves.filter(({ to }) => to === 'hand').map(({ card }) => card));
  }

  /** Called once the screen has the new state. */
  resume(): void {
    if (this.timer === 0 && (this.queue.length > 0 || this.delayedView.peek())) batch(() => this.play());
  }

  /** Skips the remaining animations. */
  skip(): void {
    this.stopWaiting();
    this.flights.clear();
  }

  private stopWaiting(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    this.queue = [];
    this.delayedView.value = null;
    if (this.undealt.peek().size > 0) this.undealt.value = new Set();
    this.enemiesActing.value = false;
  }

  private play(): void {
    for (let event = this.queue[0]; event; event = this.queue[0]) {
      const wait = (this.windUpFor(event) || this.show(event)) * this.timeScale * (hidden.peek() ? 0 : pace.peek());
      if (wait === 0) continue;
      this.timer = window.setTimeout(() => batch(() => this.play()), wait);
      return;
    }
    if (this.present().choice) this.stopWaiting();
    else this.skip();
  }

  private windUpFor(event: MatchEvent): number {
    if (this.woundUp === event) return 0;
    this.woundUp = event;
    return windUp(event);
  }

  private show(event: MatchEvent): number {
    this.queue.shift();
    const { book, state, view } = this.present();
    const effect = (id: string, stacks: number): EffectView => effectView(book, id, stacks);
    const lasting = ({ who, id, stacks, lasting }: LastingChanged): EffectView =>
      lastingView(book, state, who, { id, stacks, marks: [], lasting });
    const card = (index: number): CardView | undefined => state.cards[index] && cardView(book, state.cards[index]);
    const wait = animateEvent(event, {
      flights: this.flights,
      card,
      copy: (copy) => cardView(book, copy),
      effect,
      lasting,
      enemiesActing: this.enemiesActing.peek() && !this.alliesActing,
    });
    const shown = this.delayedView.peek();
    if (shown)
      this.delayedView.value = viewAfter(shown, event, {
        effect,
        lasting,
        combatant: (index) => view.combatants[index],
      });
    if (event.type === 'TurnStarted') {
      this.enemiesActing.value = event.who !== 0;
      this.alliesActing = event.isAlly === true;
    }
    if (event.type === 'CardMoved' && event.to === 'hand') {
      this.undealt.value = new Set([...this.undealt.peek()].filter((other) => other !== event.card));
    }
    return wait;
  }
}
