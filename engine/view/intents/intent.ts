/**
 * An intent is read from the futures of ending the turn, not from the move that the enemy has picked: what happens
 * first can change the move or its numbers. What all futures agree on is certain, and the rest is shown as a range.
 */

import { intendedMove, moveActivation } from '../../match/actions/moves';
import type { MatchEvent } from '../../match/events';
import type { Match } from '../../match/match';
import type { Book } from '../../match/rules';
import type { Combatant } from '../../match/runtime/combatant';
import type { MoveRules, Step } from '../../match/runtime/compiled';
import { runHolder } from '../../match/runtime/steps';
import { sideOf } from '../../match/state/sides';
import type { CombatantState, MatchState } from '../../match/state/state';
import { moveText } from '../../rulebook/describe/holders';
import { pathKey } from '../../rulebook/nodes';
import type { RulesText } from '../../spans';
import type { Side } from '../../text/context';
import { toText } from '../../text/english';
import { displayName, named } from '../../text/names';
import { listOf } from '../../text/phrase';
import { PREVIEW_STEPS } from '../budget';
import { agreed, type DryRun, type Sightings, sightingsIn } from '../dry-run';
import type { IntentKind, IntentView } from '../types';
import { endOfTurn, Futures } from './futures';
import { type Blow, hitsCovering, hitWords } from './hits';

/** What an enemy or an ally did in one future. Without a `move`, it made none. */
interface Outcome {
  move?: MoveRules;
  events: readonly MatchEvent[];
  /** The move's hits on opponents, attacks or not. */
  blows: (Blow & { victim: CombatantState })[];
}

const line = (text: string): RulesText[number] => [{ text }];

const ofMove = (events: readonly MatchEvent[], who: number): MatchEvent[] =>
  events.filter(({ cause }) => cause?.kind === 'Move' && cause.owner === who);

function outcomeOf(
  { combatants }: Match,
  who: number,
  move: MoveRules | undefined,
  all: readonly MatchEvent[],
): Outcome {
  const events = ofMove(all, who);
  const blows = events.flatMap((event) => {
    if (event.type !== 'Hit') return [];
    const { state, isEnemy } = combatants[event.who] as Combatant;
    return isEnemy === combatants[who]?.isEnemy ? [] : [{ ...event, victim: state }];
  });
  return { move, events, blows };
}

function outcomeIn({ match, events }: DryRun, who: number): Outcome {
  const start = events.findIndex((event) => event.type === 'MoveMade' && event.who === who);
  const made = events[start];
  if (made?.type !== 'MoveMade') return { events: [], blows: [] };
  const { enemy, state } = match.combatants[who] as Combatant;
  // `MakeMove` can have it make more moves after this one.
  const move = [enemy?.moves[state.lastMove], ...(enemy?.moves ?? [])].find(
    (each) => each?.definition.Name === made.name,
  );
  const end = endOfTurn(who, state.isAlly)(events);
  return start < end ? outcomeOf(match, who, move, events.slice(start, end)) : { events: [], blows: [] };
}

function madeAlone(book: Book, state: MatchState, who: number, move: MoveRules): [Outcome[], isComplete: boolean] {
  const { runs, isComplete } = new Futures(book, state, PREVIEW_STEPS.move, (match) =>
    runHolder(moveActivation(match, match.combatants[who] as Combatant, move), move.holder.used),
  ).until();
  return [runs.map(({ match, events }) => outcomeOf(match, who, move, events)), isComplete];
}

function kindsOf(steps: readonly Step[]): IntentKind[] {
  const kinds = steps.flatMap(({ intent, isUsed }) => (isUsed && intent && intent !== 'Other' ? [intent] : []));
  return [...new Set(kinds)].sort((a, b) => Number(b === 'Attack') - Number(a === 'Attack'));
}

function stepsRun({ move, events }: Outcome): Step[] {
  const paths = new Set(events.flatMap((event) => (event.type === 'Ran' ? [pathKey(event.path)] : [])));
  return move?.holder.steps.filter(({ path }) => paths.has(pathKey(path))) ?? [];
}

const movesIn = (outcomes: readonly Outcome[]): MoveRules[] => [...new Set(outcomes.flatMap(({ move }) => move ?? []))];

/** Equal for two outcomes in which the same components ran with the same numbers. */
const signatureOf = ({ move, events }: Outcome): string =>
  JSON.stringify([
    move?.path,
    events.flatMap((event) => (event.type === 'Ran' ? [[event.path, event.value, event.modified]] : [])),
  ]);

function summaryOf(outcomes: readonly Outcome[], isComplete: boolean): Omit<IntentView, 'text'> {
  const ran = outcomes.map(stepsRun);
  const [kinds, kindsEach] = [kindsOf(ran.flat()), ran.map(kindsOf)];
  const differs = outcomes.length > 1 && new Set(outcomes.map(signatureOf)).size > 1;
  return {
    name: [...new Set(movesIn(outcomes).map(({ definition }) => definition.Name))].join(' or '),
    kinds: kinds.length > 0 ? kinds : ['Other'],
    doubtfulKinds: kinds.filter((kind) => !kindsEach.every((each) => each.includes(kind))),
    hits: hitsCovering(outcomes.map(({ blows }) => blows)),
    certainty: !isComplete ? 'guess' : differs ? 'range' : 'certain',
  };
}

/** The text of each move that can be made, with the numbers on which its futures agree. */
function liveText(book: Book, side: Side, outcomes: readonly Outcome[]): RulesText {
  const moves = movesIn(outcomes);
  return moves.flatMap((move) => {
    const seen: Sightings = new Map();
    for (const outcome of outcomes) if (outcome.move === move) sightingsIn(outcome.events, () => true, seen);
    const text = moveText(book, move, new Map([...seen].map(([key, sightings]) => [key, agreed(sightings)])), side);
    return moves.length > 1 ? [line(`${move.definition.Name}:`), ...text] : text;
  });
}

/** Who is hit, where the move's own text would not tell. */
function victimsNote(book: Book, outcomes: readonly Outcome[]): string | false {
  const each = outcomes.map(({ blows }) => [...new Set(blows.map(({ victim }) => victim.index))].join());
  const victims = [
    ...new Map(outcomes.flatMap(({ blows }) => blows.map(({ victim }) => [victim.index, victim]))).values(),
  ];
  if (victims.every(({ index }) => index === 0)) return false;
  const names = victims.map(({ index, id }) => (index === 0 ? 'you' : named(displayName(book, id))));
  const verb = new Set(each).size > 1 ? 'may hit' : 'will hit';
  return `It ${verb} ${toText(listOf(names))}.`;
}

function liveView(
  book: Book,
  side: Side,
  outcomes: readonly Outcome[],
  isComplete: boolean,
  notes: (string | false)[],
): IntentView {
  const summary = summaryOf(outcomes, isComplete);
  const { hits, certainty } = summary;
  const varies = hits.some(({ leastAmount, leastTimes }) => leastAmount !== undefined || leastTimes !== undefined);
  const lines = [
    victimsNote(book, outcomes),
    ...notes,
    outcomes.some(({ move }) => !move) && 'It may make no move.',
    varies && `In all: ${hits.map(hitWords).join(', and ')}.`,
    certainty === 'guess' && 'Chance, a draw or a choice could change this.',
  ];
  return { ...summary, text: [...liveText(book, side, outcomes), ...lines.filter((each) => each !== false).map(line)] };
}

/** A move outside a match. Its signs are for all that it can do. */
export function moveView(book: Book, state: MatchState, who: number, move: MoveRules): IntentView {
  const kinds = kindsOf(move.holder.steps);
  return {
    ...summaryOf(...madeAlone(book, state, who, move)),
    name: move.definition.Name,
    ...(kinds.length > 0 && { kinds }),
    text: moveText(book, move),
  };
}

/** The move that is picked now, with its printed numbers. */
function unfinishedView(book: Book, side: Side, move: MoveRules): IntentView {
  return {
    name: move.definition.Name,
    kinds: kindsOf(move.holder.steps),
    doubtfulKinds: [],
    hits: [],
    certainty: 'guess',
    text: [
      ...moveText(book, move, undefined, side),
      line('This turn is too long to preview. These are the printed numbers.'),
    ],
  };
}

/** `turn` holds the futures of ending the turn. A move that none of them comes to is run by itself. */
export function intentView({ rules: { book }, state }: Match, enemy: Combatant, turn?: Futures): IntentView | null {
  if (enemy.isHero || !enemy.alive) return null;
  const picked = intendedMove(enemy);
  const who = enemy.state.index;
  const side = sideOf(enemy.state);
  const { runs, isComplete } = turn?.until(endOfTurn(who, enemy.state.isAlly)) ?? { runs: [], isComplete: true };
  const outcomes = runs.map((run) => outcomeIn(run, who));
  const moves = movesIn(outcomes);
  if (moves.length > 0) {
    const change = picked && !moves.includes(picked) && `It will change to this from ${picked.definition.Name}.`;
    return liveView(book, side, outcomes, isComplete, [change ?? false]);
  }
  if (!picked) return null;
  if (turn && runs.length === 0) return unfinishedView(book, side, picked);
  const alone = (...notes: string[]): IntentView => {
    const [made, isWhole] = madeAlone(book, state, who, picked);
    return made.length > 0 ? liveView(book, side, made, isWhole, notes) : unfinishedView(book, side, picked);
  };
  if (!turn) return alone();

  if (enemy.enemy?.definition.Waits) {
    const note = 'It waits, and does this only when something makes it act.';
    return { ...alone(note), stopped: 'waits' };
  }

  const certainty = isComplete ? 'certain' : 'guess';
  const will = isComplete ? 'will' : 'will probably';
  const isPresent = ({ match, events }: DryRun): boolean =>
    events.some((event) => event.type === 'Prevented' && event.who === who && event.trigger === 'BeforeMove') ||
    (match.combatants[who]?.alive === true && match.state.outcome === 'Ongoing');
  if (runs.some(isPresent)) {
    const text = [line(`It ${will} not make its move.`)];
    const name = picked.definition.Name;
    return { name, kinds: ['Other'], doubtfulKinds: [], hits: [], certainty, stopped: 'prevented', text };
  }
  const outlasts = side === 'ally' && runs.every(({ match }) => match.combatants[who]?.alive);
  const note = outlasts
    ? `The match ${will} be over before it can do this.`
    : `It ${will} be gone before it can do this.`;
  return { ...alone(note), certainty, stopped: 'gone' };
}
