import { computed } from '@preact/signals';
import type { MatchCommand } from '../../engine/match/commands';
import type { MatchState } from '../../engine/match/state/state';
import type { RunCommand } from '../../engine/run/game';
import { matchRecord } from '../../engine/run/rooms/match-record';
import { makeReplay } from '../../engine/session/replay';
import type { LiveSession } from './live';
import { rehearsal } from './playtest';
import { run } from './run';

/** The match on the stage, whether it belongs to a run or stands alone. */
export interface StagedMatch {
  /** Differs for each match. */
  key: number;
  place: 'run' | 'playtest';
  live: Pick<LiveSession<unknown, MatchCommand>, 'book' | 'choice' | 'canUndo' | 'send' | 'undo'> &
    Pick<LiveSession<unknown, RunCommand>, 'onMove'>;
  state(): MatchState | null;
  replay(): unknown;
}

let staged = 0;

/** A run's `reveals` stands still for the length of a match, and moves on before the next. */
const runMatchMark = computed(() => {
  const state = run.value?.state.value;
  return state?.match ? state.reveals : null;
});

export const stagedMatch = computed((): StagedMatch | null => {
  const alone = rehearsal.value?.live;
  if (alone) {
    const { session } = alone;
    const replay = () => makeReplay(session.book, session.record.start, session.record.commands);
    return { key: ++staged, place: 'playtest', live: alone, state: () => alone.state.value, replay };
  }
  const live = run.value;
  if (!live || runMatchMark.value === null) return null;
  const replay = () => {
    const record = matchRecord(live.session.book, live.session.state);
    return record && makeReplay(live.session.book, record.start, record.commands);
  };
  return { key: ++staged, place: 'run', live, state: () => live.state.value.match, replay };
});

/** The rules that what is on the stage is played by. */
export const stagedSession = computed(() => rehearsal.value?.live ?? run.value);
