import { signal } from '@preact/signals';
import type { MatchEvent } from '../../../engine/match/events';
import { logLines } from '../../../engine/view';
import { announce } from '../../ui';
import type { Move } from '../common/host';
import { forecastSentence } from '../common/wording';
import type { LiveMatch } from '../playback/playback';

const MOST_ENTRIES = 200;
/** Only the end of a very long chain is kept, because the end says where the chain was stopped. */
const MOST_EVENTS = 2000;
const MOST_SPOKEN = 30;

export interface Entry {
  number: number;
  /** The command's type. */
  command: string;
  paragraphs: string[][];
}

/** Each enemy's move and each of the hero's turns begins a paragraph. */
function inParagraphs(events: readonly MatchEvent[]): MatchEvent[][] {
  const paragraphs: MatchEvent[][] = [[]];
  for (const event of events) {
    if (event.type === 'MoveMade' || event.type === 'TurnStarted') paragraphs.push([]);
    paragraphs.at(-1)?.push(event);
  }
  return paragraphs;
}

/** The log of a match. New entries are also read to screen readers. */
export class MatchLog {
  readonly entries = signal<readonly Entry[]>([]);
  private unwritten: Move[] = [];
  private count = 0;

  receive(move: Move): void {
    this.unwritten.push(move);
  }

  /** Call this after the screen has the new state. */
  write({ book, state, view }: LiveMatch): void {
    for (const move of this.unwritten.splice(0)) {
      const entries = this.entries.peek();
      if (move === 'undo') {
        // Undoing a card also undoes the answers to its choices.
        this.entries.value = entries.slice(
          0,
          Math.max(
            0,
            entries.findLastIndex(({ command }) => command !== 'Choose'),
          ),
        );
        announce('Undone.');
        continue;
      }
      const paragraphs = inParagraphs(move.events.slice(-MOST_EVENTS))
        .map((events) => logLines(book, state, events))
        .filter((lines) => lines.length > 0);
      this.entries.value = [...entries, { number: this.count++, command: move.command.type, paragraphs }].slice(
        -MOST_ENTRIES,
      );
      const newTurn = move.events.some((event) => event.type === 'TurnStarted') && view.outcome === 'Ongoing';
      announce([...paragraphs.flat().slice(-MOST_SPOKEN), newTurn ? forecastSentence(view.forecast) : ''].join(' '));
    }
  }
}
