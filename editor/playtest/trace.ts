import { buttonsOf } from '../../engine/match/actions/buttons';
import { takeFirst } from '../../engine/match/commands';
import type { MatchEvent } from '../../engine/match/events';
import { Match } from '../../engine/match/match';
import type { MatchState } from '../../engine/match/state/state';
import type { TimelineStep } from '../../engine/messages/timeline';
import type { Rulebook } from '../../engine/rulebook';
import { writtenPath } from '../../engine/rulebook/own/paths';
import type { JsonPath } from '../../engine/schema/shapes';
import { logLines } from '../../engine/view';
import { combatantName, nameIn } from './facts';

export interface TraceLine {
  /** A `cause` line says why the components below it ran. A `result` line says what a component did. */
  role: 'cause' | 'ran' | 'skipped' | 'result';
  /** The component's type. */
  component?: string;
  text: string;
  /** The definition that it is written in, and where. */
  source?: { id: string; name: string; path: JsonPath };
}

export function stepTitle(book: Rulebook, steps: readonly TimelineStep[], index: number): string {
  const { command, state } = steps[index] as TimelineStep;
  const before = steps[index - 1]?.state ?? state;
  switch (command?.type) {
    case undefined:
      return state.turn === 0 ? 'Before the match' : 'Starting position';
    case 'Begin':
      return 'The match begins';
    case 'Play':
      return `Play ${nameIn(book, before.cards[command.card]?.id ?? '')}`;
    case 'Use':
      return `Use ${nameIn(book, before.combatants[0]?.items[command.item]?.id ?? '')}`;
    case 'Press':
      return `Press ${buttonsOf(new Match(book, before, takeFirst))[command.button]?.button.name ?? 'a button'}`;
    case 'EndTurn':
      return 'End the turn';
    case 'Tamper':
      return `Try ${nameIn(book, command.id)}`;
    case 'Choose':
      return 'Make a choice';
  }
}

function linesFor(book: Rulebook, state: MatchState, event: MatchEvent): TraceLine[] {
  const sourceAt = (id: string | undefined, path: JsonPath = []) =>
    id === undefined ? undefined : { id, name: nameIn(book, id), path: writtenPath(book.any(id), path) };
  const logged = (role: TraceLine['role'], id: string | undefined): TraceLine[] =>
    logLines(book, state, [event]).map((text) => ({ role, text, source: sourceAt(id) }));
  const holder = event.cause?.id;
  switch (event.type) {
    case 'Ran': {
      const { value, branch, modified = [] } = event;
      const altered = modified.some((amount) => amount !== value)
        ? `, or ${modified.join(' and ')} after modifiers`
        : '';
      const text = branch === undefined ? `${value ?? ''}${altered}` : `takes ${branch}`;
      return [{ role: 'ran', component: event.component, text, source: sourceAt(holder, event.path) }];
    }
    case 'Skipped':
      return [
        {
          role: 'skipped',
          text: `${event.trigger} does not set off ${nameIn(book, holder ?? '')}. ${event.reason}`,
          source: sourceAt(holder, event.path),
        },
      ];
    case 'Fired': {
      const { kind, owner = 0, id = '' } = event.cause ?? {};
      const who = combatantName(book, state, owner);
      const what =
        kind === 'Class' || kind === 'Enemy' ? `a rule of ${nameIn(book, id)}` : `${nameIn(book, id)}, held by ${who}`;
      return [
        {
          role: 'cause',
          text: `${event.trigger} sets off ${what}.`,
          source: sourceAt(holder, event.path),
        },
      ];
    }
    case 'CardPlayed':
    case 'ItemUsed':
      return logged('cause', event.id);
    case 'MoveMade':
      return logged('cause', state.combatants[event.who]?.id);
    default:
      return logged(event.type === 'TurnStarted' ? 'cause' : 'result', undefined);
  }
}

/** What happened in a step: each component that ran, and what triggered it. */
export const traceOf = (book: Rulebook, { state, events }: TimelineStep): TraceLine[] =>
  events.flatMap((event) => linesFor(book, state, event));
