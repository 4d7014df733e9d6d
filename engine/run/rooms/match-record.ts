import type { MatchState } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { sceneAs } from '../scenes';
import type { RunState } from '../state';
import { initialMatch } from './fights';

/** The current match from its start, for a replay or a scenario. It also works after a save is loaded. */
export function matchRecord(
  book: Rulebook,
  state: RunState,
): { start: MatchState; commands: RunState['matchCommands'][number][] } | null {
  const scene = sceneAs(state, 'Match');
  return scene && book.find('Encounter', scene.encounter)
    ? { start: initialMatch(book, state, scene), commands: [...state.matchCommands] }
    : null;
}
