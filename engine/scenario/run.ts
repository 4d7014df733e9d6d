import type { ScenarioDefinition, ScenarioStep } from '../kinds/scenario';
import type { MatchCommand } from '../match/commands';
import type { Choice, MatchEvent } from '../match/events';
import type { MatchState } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { sameId } from '../schema/ids';
import { type Answer, Session } from '../session';
import { matchGame } from '../session/match-game';
import { compareSnapshots, type Failure, pathText } from './compare';
import { type Snapshot, snapshotOf } from './snapshot';
import { scenarioState } from './start';

export type MatchSession = Session<MatchState, MatchCommand>;

export interface ScenarioResult {
  passed: boolean;
  failures: Failure[];
  actual: Snapshot;
  events: MatchEvent[];
}

function picksOf(choice: Choice | null, wanted: readonly (number | string)[]): number[] {
  const picks = wanted.filter((each) => typeof each === 'number');
  for (const id of wanted.filter((each) => typeof each === 'string')) {
    picks.push(
      choice?.options.findIndex(
        (option, index) => 'copy' in option && sameId(option.copy.id, id) && !picks.includes(index),
      ) ?? -1,
    );
  }
  return picks;
}

/** A missing card or item becomes the index -1, so that the rules refuse it with their usual message. */
export function commandFor(
  { state, choice }: MatchSession,
  { Play, Use, Choose, Target }: ScenarioStep,
): MatchCommand | Answer {
  const aim = Target === undefined ? {} : { target: Target + 1 };
  if (Play !== undefined)
    return { type: 'Play', card: state.hand.find((card) => sameId(state.cards[card]?.id ?? '', Play)) ?? -1, ...aim };
  if (Use !== undefined)
    return { type: 'Use', item: state.combatants[0]?.items.findIndex(({ id }) => sameId(id, Use)) ?? -1, ...aim };
  return Choose ? { type: 'Choose', picks: picksOf(choice, Choose) } : { type: 'EndTurn' };
}

/** Stops at the first step that fails, because what follows it would mean nothing. */
export function runScenario(book: Rulebook, scenario: ScenarioDefinition): ScenarioResult {
  const session: MatchSession = new Session(matchGame, book, scenarioState(book, scenario));
  const events = session.state.turn === 0 ? [session.send({ type: 'Begin' }).events] : [];
  const result = (failures: Failure[]): ScenarioResult => ({
    passed: failures.length === 0,
    failures,
    actual: snapshotOf(book, session.state),
    events: events.flat(),
  });
  for (const [index, step] of scenario.When.entries()) {
    const reply = session.send(commandFor(session, step));
    events.push(reply.events);
    if ((reply.refusal !== null) === step.Refused) continue;
    const path = ['When', index];
    return result([
      {
        path,
        message: `${pathText(path)} ${reply.refusal === null ? 'should be refused, but was accepted.' : `was refused: ${reply.refusal}`}`,
      },
    ]);
  }
  const waiting = session.choice ? ` The steps end before a Choose answers "${session.choice.prompt}".` : '';
  const failures = compareSnapshots(scenario.Then ?? {}, snapshotOf(book, session.state));
  return result(failures.map((failure) => ({ ...failure, message: failure.message + waiting })));
}
