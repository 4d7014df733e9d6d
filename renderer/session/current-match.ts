import { computed } from '@preact/signals';
import type { MatchCommand } from '../../engine/match/commands';
import type { MatchState } from '../../engine/match/state/state';
import type { RunCommand } from '../../engine/run/game';
import { matchRecord } from '../../engine/run/rooms/match-record';
import { makeReplay } from '../../engine/session/replay';
import type { LiveSession } from './live';
import { playtest } from './playtest';
import { shownRun } from './run';

/** The match being played, in a run or in a playtest. */
export interface CurrentMatch {
  /** Differs for each match. */
  key: number;
  place: 'run' | 'playtest';
  live: Pick<LiveSession<unknown, MatchCommand>, 'book' | 'choice' | 'canUndo' | 'send' | 'undo'> &
    Pick<LiveSession<unknown, RunCommand>, 'onMove'>;
  state(): MatchState | null;
  replay(): unknown;
}

let matchCount = 0;

/** Identifies the run's match. `reveals` is constant during a match and changes before the next. */
const runMatchKey = computed(() => {
  const state = shownRun.value?.state.value;
  return state?.match ? state.reveals : null;
});

export const currentMatch = computed((): CurrentMatch | null => {
  const alone = playtest.value?.live;
  if (alone) {
    const { session } = alone;
    const replay = () => makeReplay(session.book, session.record.start, session.record.commands);
    return { key: ++matchCount, place: 'playtest', live: alone, state: () => alone.state.value, replay };
  }
  const live = shownRun.value;
  if (!live || runMatchKey.value === null) return null;
  const replay = () => {
    const record = matchRecord(live.session.book, live.session.state);
    return record && makeReplay(live.session.book, record.start, record.commands);
  };
  return {
    key: ++matchCount,
    place: live.playtest ? 'playtest' : 'run',
    live,
    state: () => live.state.value.match,
    replay,
  };
});

/** The session being played. A playtest comes before a run. */
export const currentSession = computed(() => playtest.value?.live ?? shownRun.value);
