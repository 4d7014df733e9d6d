import { batch, signal } from '@preact/signals';
import { isInRun } from '../../engine/kinds/scenario';
import type { MatchCommand } from '../../engine/match/commands';
import type { MatchState } from '../../engine/match/state/state';
import type { Rulebook } from '../../engine/rulebook';
import { actsAhead } from '../../engine/run/acts';
import { newRun, type RunCommand, runGame } from '../../engine/run/game';
import { seedFrom } from '../../engine/run/seed';
import type { RunState } from '../../engine/run/state';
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

function playInRun(title: string, rules: Rulebook, state: RunState, commands: RunCommand[], restart: () => void): void {
  const live = new LiveRun(new Session(runGame, rules, state), 0, { title, restart });
  for (const command of commands) {
    const { refusal } = live.send(command);
    if (refusal !== null) notify({ severity: 'error', text: refusal });
  }
  batch(() => {
    page.value = null;
    playtest.value = null;
    playtestRun.value = live;
  });
}

/** Shows an event or a story to a new hero, in that act or else the first. */
export function playScene(id: string, title: string, classId: string, actId?: string): void {
  const rules = book.peek();
  const [entropy = 0] = crypto.getRandomValues(new Uint32Array(1));
  const state = newRun(rules, { classId, seed: seedFrom(entropy), level: 0, forgiving: false });
  const act = rules.find('Act', actId ?? '') ?? actsAhead(rules, state)[0];
  for (let [next] = actsAhead(rules, state); act && next; [next] = actsAhead(rules, state)) {
    state.acts = [...state.acts, next.Position < act.Position ? next.ID : act.ID];
    if (next.Position >= act.Position) break;
  }
  playInRun(title, rules, state, [{ type: 'Tamper', id }], () => playScene(id, title, classId, actId));
}

/** Starting again reads the scenario again, so that it follows edits. */
export function playScenario(id: string): void {
  const rules = book.peek();
  const scenario = rules.find('Scenario', id);
  if (scenario) {
    const [title, restart] = [scenario.Name ?? scenario.ID, () => playScenario(id)];
    for (const { message } of setupFailures(rules, scenario)) notify({ severity: 'error', text: message });
    if (isInRun(scenario))
      playInRun(title, rules, scenarioRun(rules, scenario), [enterCommand(rules, scenario.Given)], restart);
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
