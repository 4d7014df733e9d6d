import type { MatchCommand } from '../match/commands';
import type { MatchEvent } from '../match/events';
import type { MatchState } from '../match/state/state';
import type { Answer } from '../session';

/** One state of a match, with the command and events that led to it. The first step has no command. */
export interface TimelineStep {
  command?: MatchCommand | Answer;
  events: readonly MatchEvent[];
  state: MatchState;
  /** The command is waiting for a choice, so play cannot start from here. */
  choosing: boolean;
}

export interface Timeline {
  /** `none` once the match has left the screen; its steps can still be looked at. */
  place: 'run' | 'playtest' | 'none';
  steps: readonly TimelineStep[];
}

/** Keeps the first `keep` steps of the timeline, and adds `steps` after them. */
export interface TimelineChange extends Timeline {
  keep: number;
}

export const changedTimeline = (timeline: Timeline, { place, keep, steps }: TimelineChange): Timeline => ({
  place,
  steps: [...timeline.steps.slice(0, keep), ...steps],
});
