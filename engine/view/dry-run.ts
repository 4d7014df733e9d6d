import { takeFirst } from '../match/commands';
import type { Io, MatchEvent, StepTrace } from '../match/events';
import { Match } from '../match/match';
import type { Book } from '../match/rules';
import type { Activation } from '../match/runtime/activation';
import type { HolderRules, Step } from '../match/runtime/compiled';
import { isPassive } from '../match/runtime/holders';
import { runHolder } from '../match/runtime/steps';
import { limitToSight } from '../match/special-rules';
import { copyState, hideFuture } from '../match/state/copy';
import type { MatchState } from '../match/state/state';
import { triggers } from '../match/triggers';
import { pathKey } from '../rulebook/nodes';
import type { Live } from '../text/context';
import { type Budget, Overdrawn } from './budget';

export interface DryRun {
  match: Match;
  events: MatchEvent[];
  /** It came to a choice, or used chance. */
  guessed: boolean;
  /** It rolled an enemy's health or move. */
  rolledEnemy: boolean;
  /** The budget ran out, so `match` and `events` stop half way. */
  unfinished: boolean;
}

/** Runs the real rules on a copy whose draw order and rolls are made up, so that it gives nothing away. */
export function dryRun(
  book: Book,
  state: MatchState,
  budget: Budget,
  act: (match: Match) => void,
  prepare?: (copy: MatchState) => void,
  { choose, sparesHero, events = [] }: Io = takeFirst,
): DryRun {
  const copy = copyState(state);
  hideFuture(copy, 0);
  prepare?.(copy);
  const { chanceStream, enemyStream } = copy;
  let asked = false;
  const match = new Match(book, copy, {
    events,
    trace: true,
    sparesHero,
    meter: budget.meter(),
    choose(choice) {
      asked = true;
      return choose(choice);
    },
  });
  limitToSight(match, state.drawPile);
  try {
    act(match);
  } catch (error) {
    if (!(error instanceof Overdrawn)) throw error;
  }
  return {
    match,
    events,
    unfinished: budget.isOverdrawn,
    guessed: asked || copy.chanceStream !== chanceStream,
    rolledEnemy: copy.enemyStream !== enemyStream,
  };
}

const CHANGES_HEALTH: readonly string[] = ['Hit', 'HealthLost', 'Healed', 'MaxHealthChanged'];

/** Whether it could have gone another way, or changed health by another amount. */
const couldDiffer = (event: MatchEvent): boolean =>
  event.type === 'Ran'
    ? event.branch !== undefined || event.value === 0
    : event.type === 'Skipped' || event.type === 'CardPlayed' || CHANGES_HEALTH.includes(event.type);

/** Whether the health that a dry run ends with could hang on a choice, on chance or on the draw order. */
export function isUncertain({ match, events, guessed, rolledEnemy }: DryRun): boolean {
  if (guessed) return true;
  const hasSummons = events.some(({ type }) => type === 'Summoned');
  if (
    rolledEnemy &&
    (hasSummons || match.combatants.some(({ enemy }) => enemy?.moves.some(({ holder }) => isPassive(holder))))
  )
    return true;
  const first = events.findIndex((event) =>
    event.type === 'Ran' ? event.looked : event.type === 'CardMoved' && event.from === 'drawPile',
  );
  if (first < 0) return false;
  const { Draw, TurnStart } = triggers;
  const later = events.slice(first);
  const isOnlyDrawing = later.every(
    (event) => event.type === 'CardMoved' && event.reason !== 'discard' && event.reason !== 'exhaust',
  );
  const hasLooked = later.some((event) => event.type === 'Ran' && event.looked);
  return (
    hasLooked || later.some(couldDiffer) || (match.cardTriggers & (isOnlyDrawing ? Draw.bit | TurnStart.bit : -1)) !== 0
  );
}

/** What each component showed the first time it ran on each target, by path. */
export type Sightings = Map<string, Live[]>;

export function sightingsIn(
  events: readonly MatchEvent[],
  isWanted: (event: StepTrace & MatchEvent) => boolean,
  into: Sightings = new Map(),
): Sightings {
  const seen = new Set<string>();
  for (const event of events) {
    if (event.type !== 'Ran' || !isWanted(event)) continue;
    const key = pathKey(event.path);
    if (seen.has(`${key} ${event.target}`)) continue;
    seen.add(`${key} ${event.target}`);
    const { value, branch, modified = [undefined] } = event;
    into.set(key, [...(into.get(key) ?? []), ...modified.map((each) => ({ value, branch, modified: each }))]);
  }
  return into;
}

/** Each field on which all the sightings agree. */
export function agreed(sightings: readonly Live[]): Live {
  const shared = <Field extends keyof Live>(field: Field): Live[Field] =>
    sightings.every((each) => each[field] === sightings[0]?.[field]) ? sightings[0]?.[field] : undefined;
  return { value: shared('value'), modified: shared('modified'), branch: shared('branch') };
}

/** Bounds the work for a holder with a great many branches. */
const MOST_RUN_ALONE = 12;

/** The components with numbers that modifiers change, which a dry run passed by in a branch not taken. */
export const passedBy = (rules: HolderRules, seen: Sightings): Step[] =>
  rules.steps
    .filter((step) => step.isUsed && step.isModified && !seen.has(pathKey(step.path)))
    .slice(0, MOST_RUN_ALONE);

export const runAlone = (activation: Activation, step: Step): number => runHolder(activation, [step]);
