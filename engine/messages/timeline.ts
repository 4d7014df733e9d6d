import type { MatchCommand } from '../match/commands';
import type { MatchEvent } from '../match/events';
import type { MatchState } from '../match/state/state';
import type { Answer } from '../session';

/** One position in a match, and what led to it. The first of a match has no command. */
export interface Step {
  command?: MatchCommand | Answer;
  events: readonly MatchEvent[];
  state: MatchState;
  /** The command is waiting for a choice, so play cannot start from here. */
  choosing: boolean;
}

export interface Timeline {
  /** `none` once the match has left the screen; its steps can still be looked at. */
  place: 'run' | 'playtest' | 'none';
  steps: readonly Step[];
}

/** The first `keep` steps stand, and `steps` follow them. */
export interface TimelineChange extends Timeline {
  keep: number;
}

export const changedTimeline = (timeline: Timeline, { place, keep, steps }: TimelineChange): Timeline => ({
  place,
  steps: [...timeline.steps.slice(0, keep), ...steps],
});
