import { batch, signal } from '@preact/signals';
import type { MatchCommand } from '../../engine/match/commands';
import type { MatchState } from '../../engine/match/state/state';
import type { Rulebook } from '../../engine/rulebook';
import { scenarioState } from '../../engine/scenario/start';
import { nearestName } from '../../engine/schema/nearest';
import { Session } from '../../engine/session';
import { matchGame } from '../../engine/session/match-game';
import { book } from '../state/book';
import { notify } from '../state/notices';
import { page } from '../state/route';
import { LiveSession } from './live';

/** A single match, from a scenario or from the editor. It is not saved, and it does not affect the current run. */
export interface Playtest {
  title: string;
  live: LiveSession<MatchState, MatchCommand>;
  restart(): void;
}

export const playtest = signal<Playtest | null>(null);

function openPlaytest(title: string, rules: Rulebook, state: MatchState, restart: () => void): void {
  batch(() => {
    page.value = null;
    playtest.value = { title, restart, live: new LiveSession(new Session(matchGame, rules, state)) };
  });
}

export function playtestFrom(state: MatchState, rules = book.peek()): void {
  openPlaytest('Playtest', rules, matchGame.copy(state), () => playtestFrom(state, playtest.peek()?.live.book.peek()));
}

/** Starting again reads the scenario again, so that it follows edits. */
export function playScenario(id: string): void {
  const rules = book.peek();
  const scenario = rules.find('Scenario', id);
  if (scenario) {
    openPlaytest(scenario.Name ?? scenario.ID, rules, scenarioState(rules, scenario), () => playScenario(id));
    return;
  }
  const nearest = nearestName(
    id,
    rules.all('Scenario').map(({ ID }) => ID),
  );
  notify({
    severity: 'error',
    text: `There is no scenario with the ID "${id}".${nearest ? ` Did you mean "${nearest}"?` : ''}`,
  });
}

export function endPlaytest(): void {
  playtest.value = null;
}
