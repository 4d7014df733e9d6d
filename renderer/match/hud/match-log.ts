import { signal } from '@preact/signals';
import type { MatchEvent } from '../../../engine/match/events';
import { logLines } from '../../../engine/view';
import { announce } from '../../ui';
import type { Move } from '../common/host';
import { forecastSentence } from '../common/wording';
import type { Present } from '../playback/playback';

const MOST_ENTRIES = 200;
/** Of a runaway chain only the end is kept, which says where it was cut. */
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

/** The match's log, which is also what a screen reader is told. */
export class Journal {
  readonly entries = signal<readonly Entry[]>([]);
  private unwritten: Move[] = [];
  private count = 0;

  receive(move: Move): void {
    this.unwritten.push(move);
  }

  /** Called once the screen has the state that the moves led to. */
  write({ book, state, view }: Present): void {
    for (const move of this.unwritten.splice(0)) {
      const entries = this.entries.peek();
      if (move === 'undo') {
        // The answers to a card's choices are undone with the card.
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
