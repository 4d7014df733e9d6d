/** Plays a scenario through a session, as the game window would, and compares what comes of it. */
import { isInRun, type ScenarioDefinition } from '../kinds/scenario';
import type { Expected, ScenarioStep } from '../kinds/scenario-fields';
import type { MatchCommand } from '../match/commands';
import type { MatchEvent } from '../match/events';
import type { MatchState } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { runGame } from '../run/game';
import type { JsonPath } from '../schema/shapes';
import { type Reply, Session } from '../session';
import { matchGame } from '../session/match-game';
import { compareSnapshots, type Failure, pathText, readsAs } from './compare';
import { observeMatch, observeRun } from './observe';
import { scenarioRun, scenarioState, setupFailures } from './start';
import { commandFor, enterCommand, runCommandFor } from './steps';

export type MatchSession = Session<MatchState, MatchCommand>;

export interface ScenarioResult {
  passed: boolean;
  failures: Failure[];
  /** What makes a pass mean less than it seems to. */
  warnings: Failure[];
  actual: Expected;
  events: MatchEvent[];
}

/** A scenario's match or run, under way. */
interface Driver {
  session: Pick<MatchSession, 'choice' | 'canUndo' | 'undo'>;
  start(): MatchEvent[];
  take(step: ScenarioStep): Reply;
  observe(expected: Expected): Expected;
}

function matchDriver(book: Rulebook, scenario: ScenarioDefinition): Driver {
  const session = new Session(matchGame, book, scenarioState(book, scenario));
  return {
    session,
    start: () => (session.state.turn === 0 ? session.send({ type: 'Begin' }).events : []),
    take: (step) => session.send(commandFor(session, step)),
    observe: (expected) => observeMatch(book, session.state, expected),
  };
}

function runDriver(book: Rulebook, scenario: ScenarioDefinition): Driver {
  const session = new Session(runGame, book, scenarioRun(book, scenario));
  const withMatchBegun = ({ refusal, events }: Reply): Reply => {
    const isWaiting = session.state.match?.turn === 0 && !session.choice;
    return { refusal, events: isWaiting ? [...events, ...session.send({ type: 'Begin' }).events] : events };
  };
  return {
    session,
    start: () => withMatchBegun(session.send(enterCommand(book, scenario.Given))).events,
    take: (step) => withMatchBegun(session.send(runCommandFor(session, step))),
    observe: (expected) => observeRun(book, session.state, expected),
  };
}

function replyTo(driver: Driver, step: ScenarioStep): Reply {
  if (step.Undo) return { refusal: driver.session.undo() ? null : 'That cannot be taken back.', events: [] };
  const { Then: _, ...rest } = step;
  const onlyLooks = Object.values(rest).every((value) => value === undefined || value === false);
  return onlyLooks ? { refusal: null, events: [] } : driver.take(step);
}

function refusalFailures({ Refused, Reason }: ScenarioStep, refusal: string | null, path: JsonPath): Failure[] {
  const fail = (what: string): Failure[] => [{ path, message: `${pathText(path)} ${what}` }];
  if (refusal === null) return Refused ? fail('should be refused, but was accepted.') : [];
  if (!Refused) return fail(`was refused: ${refusal}`);
  return Reason === undefined || readsAs(Reason, refusal) ? [] : fail(`was refused for another reason: ${refusal}`);
}

/** Stops at the first step that fails, because what follows it would mean nothing. */
export function runScenario(book: Rulebook, scenario: ScenarioDefinition): ScenarioResult {
  const { When, Then = {} } = scenario;
  const driver = isInRun(scenario) ? runDriver(book, scenario) : matchDriver(book, scenario);
  const { session } = driver;
  const events = driver.start();
  const observe = (expected: Expected): Expected => ({
    ...driver.observe(expected),
    Choice: session.choice?.prompt,
    CanUndo: session.canUndo,
  });
  const result = (failures: Failure[], warnings: Failure[] = [], actual = observe(Then)): ScenarioResult => ({
    passed: failures.length === 0,
    failures,
    warnings,
    actual,
    events,
  });

  const unmet = setupFailures(book, scenario);
  if (unmet.length > 0) return result(unmet, unmet);
  for (const [index, step] of When.entries()) {
    const reply = replyTo(driver, step);
    for (const event of reply.events) events.push(event);
    const failures = refusalFailures(step, reply.refusal, ['When', index]);
    if (failures.length === 0 && step.Then)
      failures.push(...compareSnapshots(step.Then, observe(step.Then), ['When', index, 'Then']));
    if (failures.length > 0) return result(failures);
  }

  const actual = observe(Then);
  const failures = compareSnapshots(Then, actual);
  if (!session.choice || (scenario.Then ?? When.at(-1)?.Then)?.Choice !== undefined)
    return result(failures, [], actual);
  const waiting = `The steps end before a Choose answers "${session.choice.prompt}".`;
  return result(
    failures.map((failure) => ({ ...failure, message: `${failure.message} ${waiting}` })),
    [
      {
        path: When.length > 0 ? ['When', When.length - 1] : ['Given'],
        message: `${waiting} Add that step, or expect the Choice in Then.`,
      },
    ],
    actual,
  );
}
