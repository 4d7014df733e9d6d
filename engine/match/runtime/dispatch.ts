/**
 * How triggers fire. An action makes a `TriggerEvent` and dispatches it. Each listener for that trigger then runs at
 * once, so triggers resolve depth first. The combatant that it happened to goes first: its traits, move, items,
 * effects and cards. Those who watch it with `Of` follow. Listeners of a `Before…` trigger can change or cancel it.
 *
 * Bit masks on holders, combatants and the match list the triggers that have listeners. Callers test them with
 * `hasListener`, so a trigger that nothing listens to makes no event.
 */
import { spendStacks } from '../actions/stacks';
import type { Match } from '../match';
import { markValue, ownMarks, setOwnMarks, withMark } from '../state/marks';
import { isIn, PILES } from '../state/pile-names';
import { type Trigger, triggers } from '../triggers';
import { type Activation, causeOf, newActivation, type TriggerEvent } from './activation';
import type { Combatant, Holder } from './combatant';
import type { CardRules, HolderRules, Listener, Relation } from './compiled';
import { runHolder, stepsForCards, takeStep } from './steps';
import { heeds, opponentsOf } from './target-groups';

/** A quick test of the masks. It can be true when nothing listens, but is never false when something does. */
export const hasListener = (match: Match, who: Combatant, trigger: Trigger): boolean =>
  ((who.triggers | match.watched) & trigger.bit) !== 0;

export const newTriggerEvent = (
  match: Match,
  trigger: Trigger,
  who: Combatant,
  other: Combatant = who,
  amount = 0,
): TriggerEvent => ({
  trigger,
  who,
  other,
  amount,
  card: -1,
  damageFlags: 0,
  absorbed: 0,
  effect: null,
  targetsAll: false,
  clock: match.clock,
  cancelled: false,
});

export function fire(match: Match, trigger: Trigger, who: Combatant, other: Combatant = who, amount = 0): void {
  if (hasListener(match, who, trigger)) dispatch(match, newTriggerEvent(match, trigger, who, other, amount));
}

export function fireForCard(match: Match, trigger: Trigger, card: number): void {
  if (!hasListener(match, match.hero, trigger)) return;
  const event = newTriggerEvent(match, trigger, match.hero);
  event.card = card;
  dispatch(match, event);
}

/** For something that happens to one of the hero's resources or orbs. */
export function fireAbout(match: Match, trigger: Trigger, aboutId: string, amount = 0): void {
  const { hero } = match;
  if (hasListener(match, hero, trigger))
    dispatch(match, { ...newTriggerEvent(match, trigger, hero, hero, amount), aboutId });
}

export const CANCELLED = -1;

/** Dispatches a `Before…` trigger, and returns the amount it leaves, or `CANCELLED`. */
export function dispatchBefore(match: Match, event: TriggerEvent): number {
  dispatch(match, event);
  if (!event.cancelled) return event.who.alive && match.hero.alive ? event.amount : CANCELLED;
  return CANCELLED;
}

export const fireBefore = (match: Match, trigger: Trigger, who: Combatant, amount = 0): number =>
  hasListener(match, who, trigger) ? dispatchBefore(match, newTriggerEvent(match, trigger, who, who, amount)) : amount;

export function dispatch(match: Match, event: TriggerEvent): void {
  const { who } = event;
  dispatchToCombatant(match, who, event, 'Self');
  if ((match.watched & event.trigger.bit) !== 0) dispatchToWatchers(match, event);
}

function dispatchToWatchers(match: Match, event: TriggerEvent): void {
  const { who } = event;
  for (const other of match.combatants) {
    if (other !== who && heeds(other, who))
      dispatchToCombatant(match, other, event, other.isEnemy === who.isEnemy ? 'Allies' : 'Opponents');
  }
}

function dispatchToCombatant(match: Match, owner: Combatant, event: TriggerEvent, relation: Relation): void {
  const { bit } = event.trigger;
  if ((owner.triggers & bit) !== 0) {
    const { holders } = owner;
    for (let i = 0; i < holders.length; i++) {
      const holder = holders[i] as Holder;
      if ((holder.rules.triggers & bit) !== 0) dispatchToHolder(match, owner, holder, event, relation);
    }
  }
  const onCards = relation === 'Self' ? match.cardTriggers : match.cardWatches;
  if (owner.isHero && (onCards & bit) !== 0) dispatchToCards(match, event, relation);
}

export function dispatchToHolder(
  match: Match,
  owner: Combatant,
  holder: Holder,
  event: TriggerEvent,
  relation: Relation,
): void {
  const listeners = holder.rules.listeners[event.trigger.index];
  if (listeners === undefined || holder.createdAt > event.clock) return;
  for (let i = 0; i < listeners.length; i++) {
    const listener = listeners[i] as Listener;
    if (listener.of === relation && !holder.removed)
      runListener(listenerActivation(match, holder.rules, owner, holder, -1, event, relation), listener, event);
  }
}

/** The cards that listen to a trigger, in the order of the piles. The draw pile's own order stays hidden. */
function cardsListening({ state, cards }: Match, bit: number, index: number): number[] {
  const listening: number[] = [];
  for (const name of PILES) {
    const pile = state[name];
    const start = listening.length;
    for (let i = 0; i < pile.length; i++) {
      const { holder } = cards[pile[i] as number] as CardRules;
      if ((holder.triggers & bit) !== 0 && holder.listeners[index]) listening.push(pile[i] as number);
    }
    if (name === 'drawPile' && listening.length > start + 1)
      listening.push(...listening.splice(start).sort((a, b) => a - b));
  }
  return listening;
}

function dispatchToCards(match: Match, event: TriggerEvent, relation: Relation): void {
  const { state, hero } = match;
  if (match.halted) return;
  const { index, bit, facts } = event.trigger;
  const listening = cardsListening(match, bit, index);
  match.stepsLeft -= stepsForCards(state.cards.length, 'search') + stepsForCards(listening.length, 'test');
  const isAboutOneCard = facts.card === 'own' && relation === 'Self';
  for (const card of listening) {
    const { holder: rules } = match.cardRules(card);
    for (const listener of rules.listeners[index] ?? []) {
      const of = isAboutOneCard && card !== event.card ? 'OtherCards' : relation;
      if (listener.of !== of) continue;
      const listensInAnyPile = listener.pile === undefined && (facts.anyPile || (isAboutOneCard && of === 'Self'));
      if (!listensInAnyPile && !isIn(state, listener.pile ?? 'Hand', card)) continue;
      runListener(listenerActivation(match, rules, hero, null, card, event, relation), listener, event);
    }
  }
}

function listenerActivation(
  match: Match,
  rules: HolderRules,
  owner: Combatant,
  holder: Holder | null,
  card: number,
  event: TriggerEvent,
  relation: Relation,
): Activation {
  const activation = newActivation(match, rules, owner, holder, card, relation === 'Self' ? event.other : event.who);
  activation.targetsAll = event.targetsAll && relation === 'Self';
  activation.event = event;
  if (event.card >= 0) activation.subjectCard = event.card;
  return activation;
}

function runListener(activation: Activation, listener: Listener, event: TriggerEvent): void {
  const { match, owner, holder } = activation;
  const { trigger, who } = event;
  if (match.halted || event.cancelled) return;
  if (!owner.alive && !(trigger === triggers.Death && who === owner)) return;
  if (trigger === triggers.BeforeDeath && who.state.health > 0) return;
  const targets = activation.targetsAll && listener.whenUsesTarget ? targetsPassing(activation, listener) : null;
  const reason = reasonToSkip(activation, listener, targets);
  if (match.events !== null) report(activation, listener, trigger, reason);
  if (reason !== null) {
    takeStep(match);
    return;
  }
  activation.listener = listener;
  if (targets === null) runHolder(activation, listener.steps);
  else runOnEach(activation, listener, targets);
  if (listener.spendsStack && holder !== null) spendStacks(match, owner, holder, 1);
}

function runOnEach(activation: Activation, { steps }: Listener, targets: readonly Combatant[]): void {
  for (const target of targets) if (target.alive) runHolder({ ...activation, target, targetsAll: false }, steps);
}

/** After a card aimed at every opponent, `When` tests each of them. The component runs for those that pass. */
const targetsPassing = (activation: Activation, { when }: Listener): Combatant[] =>
  opponentsOf(activation.match, activation.owner).filter((target) => when?.({ ...activation, target }));

function reasonToSkip(activation: Activation, listener: Listener, targets: readonly Combatant[] | null): string | null {
  for (let other = activation.match.running; other !== null; other = other.outer) {
    if (other.holder === activation.holder && other.card === activation.card && other.listener?.key === listener.key)
      return 'it is still running';
  }
  if (targets === null ? listener.when !== null && !listener.when(activation) : targets.length === 0)
    return 'its When does not hold';
  return listener.every === 1 && listener.limit === 0 ? null : countFiring(activation, listener);
}

/** Counts for `Every` and `Limit`, and returns why the listener does not run this time. */
function countFiring(activation: Activation, listener: Listener): string | null {
  const count = markValue(ownMarks(activation), 'fired', listener.key) + 1;
  if (listener.limit > 0 && count > listener.limit * listener.every) return 'its Limit is used up';
  setOwnMarks(
    activation,
    withMark(activation.match, ownMarks(activation), 'fired', listener.key, listener.per, (old) => old + 1),
  );
  return count % listener.every === 0 ? null : `it has counted ${count % listener.every} of ${listener.every}`;
}

function report(activation: Activation, listener: Listener, { name: trigger }: Trigger, reason: string | null): void {
  const { events, io } = activation.match;
  const { path } = listener.steps[0];
  if (reason === null) events?.push({ type: 'Fired', trigger, path, cause: causeOf(activation) });
  else if (io.trace) events?.push({ type: 'Skipped', trigger, path, reason, cause: causeOf(activation) });
}
