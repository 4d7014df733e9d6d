import type { MatchState } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { sceneAs } from '../scenes';
import type { RunState } from '../state';
import { initialMatch } from './fights';

/** The match on the stage from its very start, for a replay or a scenario; also after the run was saved and loaded. */
export function matchRecord(
  book: Rulebook,
  state: RunState,
): { start: MatchState; commands: RunState['matchCommands'][number][] } | null {
  const scene = sceneAs(state, 'Match');
  return scene && book.find('Encounter', scene.encounter)
    ? { start: initialMatch(book, state, scene), commands: [...state.matchCommands] }
    : null;
}
