import { batch, signal } from '@preact/signals';
import { isInRun, type ScenarioDefinition } from '../../engine/kinds/scenario';
import type { MatchCommand } from '../../engine/match/commands';
import type { MatchState } from '../../engine/match/state/state';
import type { Rulebook } from '../../engine/rulebook';
import { runGame } from '../../engine/run/game';
import { scenarioRun, scenarioState, setupFailures } from '../../engine/scenario/start';
import { enterCommand } from '../../engine/scenario/steps';
import { nearestName } from '../../engine/schema/nearest';
import { Session } from '../../engine/session';
import { matchGame } from '../../engine/session/match-game';
import { book } from '../state/book';
import { notify } from '../state/notices';
import { page } from '../state/route';
import { LiveSession } from './live';
import { LiveRun, playtestRun, run } from './run';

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
    playtestRun.value = null;
    playtest.value = { title, restart, live: new LiveSession(new Session(matchGame, rules, state)) };
  });
}

export function playtestFrom(state: MatchState, rules = book.peek()): void {
  openPlaytest('Playtest', rules, matchGame.copy(state), () => playtestFrom(state, playtest.peek()?.live.book.peek()));
}

function playInRun(title: string, rules: Rulebook, scenario: ScenarioDefinition, restart: () => void): void {
  const live = new LiveRun(new Session(runGame, rules, scenarioRun(rules, scenario)), 0, { title, restart });
  live.send(enterCommand(rules, scenario.Given));
  batch(() => {
    page.value = null;
    playtest.value = null;
    playtestRun.value = live;
  });
}

/** Starting again reads the scenario again, so that it follows edits. */
export function playScenario(id: string): void {
  const rules = book.peek();
  const scenario = rules.find('Scenario', id);
  if (scenario) {
    const [title, restart] = [scenario.Name ?? scenario.ID, () => playScenario(id)];
    for (const { message } of setupFailures(rules, scenario)) notify({ severity: 'error', text: message });
    if (isInRun(scenario)) playInRun(title, rules, scenario, restart);
    else openPlaytest(title, rules, scenarioState(rules, scenario), restart);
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
  batch(() => {
    playtest.value = null;
    playtestRun.value = null;
  });
}

/** The way out of a playtest, as a menu shows it. */
export const playtestExit = (): { name: string; art: string; act(): void } => ({
  name: run.value ? 'Back to the run' : 'Back to the title',
  art: 'theater-curtains',
  act: endPlaytest,
});
