import type { MatchEvent, MatchEventData } from '../match/events';
import { DEPTH_LIMIT, STEP_LIMIT } from '../match/limits';
import type { MatchState } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { fact } from '../text/clause';
import { toText } from '../text/english';
import { displayName, named, term } from '../text/names';
import { thing } from '../text/who';

interface Names {
  of(id: string): string;
  /** "You gain" or "Moor Wolf gains". */
  does(who: number, verb: string): string;
  whom(who: number): string;
  term(word: string): string;
}

type Line<Type> = (event: Extract<MatchEventData, { type: Type }>, names: Names) => string | false;

const signed = (amount: number): string => (amount > 0 ? 'gain' : 'lose');

const LINES: { [Type in MatchEventData['type']]?: Line<Type> } = {
  TurnStarted: ({ who, turn }) => who === 0 && `Turn ${turn}`,
  CardPlayed: ({ id, target }, names) => `You play ${names.of(id)}${target > 0 ? ` on ${names.whom(target)}` : ''}`,
  CardMoved({ id, reason }, names) {
    const verb = { discard: 'discarded', exhaust: 'exhausted', add: 'added', move: 'moved', remove: 'removed' }[
      reason as string
    ];
    return verb !== undefined && `${names.of(id)} is ${verb}`;
  },
  CardChanged: ({ id, into, rewrite }, names) =>
    `${names.of(id)} ${into ? `turns into ${names.of(into)}` : rewrite ? 'is rewritten' : 'changes'}`,
  Shuffled: () => 'The discard pile is shuffled into the draw pile',
  ItemUsed: ({ id, target }, names) => `You use ${names.of(id)}${target > 0 ? ` on ${names.whom(target)}` : ''}`,
  MoveMade: ({ who, name }, names) => `${names.does(who, 'use')} ${name}`,
  Spoke: ({ who, text }, names) => `${names.does(who, 'say')}: “${text}”`,
  Hit: ({ who, amount, absorbed, damageType }, names) =>
    `${names.does(who, 'take')} ${amount} ${damageType === 'Magical' ? 'magical ' : ''}damage${absorbed > 0 ? `, ${absorbed === amount ? 'all' : absorbed} of it blocked` : ''}`,
  HealthLost: ({ who, amount }, names) => `${names.does(who, 'lose')} ${amount} health`,
  Healed: ({ who, amount }, names) => `${names.does(who, 'heal')} ${amount} health`,
  MaxHealthChanged: ({ who, amount }, names) => `${names.does(who, signed(amount))} ${Math.abs(amount)} maximum health`,
  DefenseChanged: ({ who, amount, damageType }, names) =>
    `${names.does(who, signed(amount))} ${Math.abs(amount)} ${damageType === 'Magical' ? 'Magical ' : ''}${names.term('Defense')}`,
  EffectChanged: ({ who, id, amount }, names) =>
    `${names.does(who, signed(amount))} ${Math.abs(amount)} ${names.of(id)}`,
  LastingChanged: ({ who, lasting, amount, stacks }, names) =>
    stacks === 0
      ? `${lasting.name} ends on ${names.whom(who)}`
      : amount > 0 && `${names.does(who, 'gain')} ${lasting.name}`,
  EnergyChanged: ({ amount }, names) => `You ${signed(amount)} ${Math.abs(amount)} ${names.term('Energy')}`,
  ResourceChanged: ({ id, amount }, names) => `You ${signed(amount)} ${Math.abs(amount)} ${names.of(id)}`,
  OrbAdded: ({ id }, names) => `${names.of(id)} takes a slot`,
  OrbSetOff: ({ id }, names) => `${names.of(id)} goes off`,
  SlotsChanged: ({ amount }) =>
    `You ${signed(amount)} ${Math.abs(amount)} ${Math.abs(amount) === 1 ? 'slot' : 'slots'}`,
  ButtonPressed: ({ name, target }, names) => `You use ${name}${target > 0 ? ` on ${names.whom(target)}` : ''}`,
  GoldChanged: ({ amount }) => `You ${signed(amount)} ${Math.abs(amount)} gold`,
  Prevented: ({ who, trigger }, names) =>
    `${trigger.replace('Before', '').replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)} is prevented for ${names.whom(who)}`,
  Summoned: ({ who }, names) => names.does(who, 'arrive'),
  Died: ({ who }, names) => names.does(who, 'fall'),
  Fled: ({ who }, names) => names.does(who, 'flee'),
  ChainCut: ({ holders }, names) =>
    `A runaway chain was cut at the limit of ${STEP_LIMIT} steps or ${DEPTH_LIMIT} levels: ${holders.map(names.of).join(', ')}`,
  MatchEnded: ({ outcome }) => outcome,
};

/** Paying for cards, refills and Defense clearing are routine, and only noise unless something caused them. */
const isRoutine = ({ type, cause }: MatchEvent): boolean =>
  !cause && (type === 'EnergyChanged' || type === 'ResourceChanged' || type === 'DefenseChanged');

/** What happened, and what caused it. `state` is the one after the events. */
export function logLines(book: Rulebook, state: MatchState, events: readonly MatchEvent[]): string[] {
  const of = (id: string): string => displayName(book, id);
  const whom = (who: number): string => (who === 0 ? 'you' : of(state.combatants[who]?.id ?? 'an enemy'));
  const names: Names = {
    of,
    whom,
    does: (who, verb) => toText(fact(who === 0 ? thing('You', true) : thing(named(whom(who))), verb)),
    term: (word) => term({ book }, word).text,
  };
  return events.flatMap((event) => {
    const line = !isRoutine(event) && (LINES[event.type] as Line<MatchEventData['type']> | undefined)?.(event, names);
    if (!line) return [];
    if (event.type === 'Spoke') return [line];
    const cause = event.cause && event.type !== 'ChainCut' && event.type !== 'Died' ? of(event.cause.id) : '';
    return [`${line}${cause && ` (${cause})`}.`];
  });
}
