import type { MatchCommand } from '../../engine/match/commands';
import type { MatchState } from '../../engine/match/state/state';
import type { TimelineChange, TimelineStep } from '../../engine/messages/timeline';
import type { Answer } from '../../engine/session';
import { bridge, logError } from '../bridge/bridge';
import { type CurrentMatch, currentMatch } from '../session/current-match';

let steps: readonly TimelineStep[] = [];

function change(place: TimelineChange['place'], keep: number, ...added: TimelineStep[]): void {
  steps = [...steps.slice(0, keep), ...added];
  bridge.call('changeTimeline', { place, keep, steps: added }).catch(logError);
}

export function stateAfter(step: number): MatchState {
  const found = steps[step];
  if (!found) throw new Error('The game no longer has that match.');
  if (found.choosing) throw new Error('A match cannot start in the middle of a choice. Pick the step before or after.');
  return found.state;
}

function follow(match: CurrentMatch): () => void {
  const { place, live } = match;
  const note = (keep: number, step: Pick<TimelineStep, 'command' | 'events'>): void => {
    const state = match.state();
    if (state) change(place, keep, { ...step, state, choosing: live.choice.peek() !== null });
  };
  note(0, { events: [] });
  return live.onMove((move) => {
    if (currentMatch.peek() !== match) return;
    if (move !== 'undo') return note(steps.length, { ...move, command: move.command as MatchCommand | Answer });
    // An undo removes a command and its answers. In a resumed match it can go back past the first recorded step.
    const undone = steps.findLastIndex(({ command }) => command && command.type !== 'Choose');
    if (undone > 0) change(place, undone);
    else note(0, { events: [] });
  });
}

/** Sends every state of the current match to the editor's inspector. */
export function reportMatches(): void {
  let stop: (() => void) | undefined;
  currentMatch.subscribe((match) => {
    stop?.();
    stop = match ? follow(match) : undefined;
    if (!match) change('none', steps.length);
  });
}
