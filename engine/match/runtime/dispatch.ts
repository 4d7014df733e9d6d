import { wearDown } from '../actions/stacks';
import type { Match } from '../match';
import { markValue, ownMarks, setOwnMarks, withMark } from '../state/marks';
import { isIn, PILES } from '../state/pile-names';
import { type Trigger, triggers } from '../triggers';
import { causeOf, newPlay, type Occasion, type Play } from './activation';
import type { Fighter, Holder } from './combatant';
import type { CardRules, HolderRules, Listener, Relation } from './compiled';
import { runHolder, takeStep } from './steps';

/** A quick test that is never wrong when it says no. */
export const isHeard = (match: Match, who: Fighter, trigger: Trigger): boolean =>
  ((who.triggers | match.watched) & trigger.bit) !== 0;

export const newOccasion = (
  match: Match,
  trigger: Trigger,
  who: Fighter,
  other: Fighter = who,
  amount = 0,
): Occasion => ({
  trigger,
  who,
  other,
  amount,
  card: -1,
  sort: 0,
  absorbed: 0,
  effect: null,
  spread: false,
  clock: match.clock,
  cancelled: false,
});

export function notify(match: Match, trigger: Trigger, who: Fighter, other: Fighter = who, amount = 0): void {
  if (isHeard(match, who, trigger)) fire(match, newOccasion(match, trigger, who, other, amount));
}

export function notifyOfCard(match: Match, trigger: Trigger, card: number): void {
  if (!isHeard(match, match.hero, trigger)) return;
  const occasion = newOccasion(match, trigger, match.hero);
  occasion.card = card;
  fire(match, occasion);
}

export const CANCELLED = -1;

/** Fires an early trigger, and returns the amount it leaves, or `CANCELLED`. */
export function intercept(match: Match, occasion: Occasion): number {
  fire(match, occasion);
  if (!occasion.cancelled) return occasion.who.alive && match.hero.alive ? occasion.amount : CANCELLED;
  return CANCELLED;
}

export const offer = (match: Match, trigger: Trigger, who: Fighter, amount = 0): number =>
  isHeard(match, who, trigger) ? intercept(match, newOccasion(match, trigger, who, who, amount)) : amount;

/** Whoever it happened to hears first, then those who watch, the hero before the enemies. */
export function fire(match: Match, occasion: Occasion): void {
  const { who } = occasion;
  hear(match, who, occasion, 'Self');
  if ((match.watched & occasion.trigger.bit) === 0) return;
  for (const other of match.fighters) {
    if (other !== who) hear(match, other, occasion, other.isHero === who.isHero ? 'Allies' : 'Opponents');
  }
}

function hear(match: Match, owner: Fighter, occasion: Occasion, relation: Relation): void {
  const { bit } = occasion.trigger;
  if ((owner.triggers & bit) !== 0) {
    const { holders } = owner;
    for (let i = 0; i < holders.length; i++) {
      const holder = holders[i] as Holder;
      if ((holder.rules.triggers & bit) !== 0) hearOnHolder(match, owner, holder, occasion, relation);
    }
  }
  const onCards = relation === 'Self' ? match.cardTriggers : match.cardWatches;
  if (owner.isHero && (onCards & bit) !== 0) hearOnCards(match, occasion, relation);
}

export function hearOnHolder(
  match: Match,
  owner: Fighter,
  holder: Holder,
  occasion: Occasion,
  relation: Relation,
): void {
  const listeners = holder.rules.listeners[occasion.trigger.index];
  if (listeners === undefined || holder.born > occasion.clock) return;
  for (let i = 0; i < listeners.length; i++) {
    const listener = listeners[i] as Listener;
    if (listener.of === relation && !holder.gone)
      answer(playFor(match, holder.rules, owner, holder, -1, occasion, relation), listener, occasion);
  }
}

/** In the order of the piles. Bots spend much of their time here, hence the plain loops. */
function cardsListening({ state, cards }: Match, bit: number, index: number): number[] {
  const listening: number[] = [];
  for (const name of PILES) {
    const pile = state[name];
    for (let i = 0; i < pile.length; i++) {
      const { holder } = cards[pile[i] as number] as CardRules;
      if ((holder.triggers & bit) !== 0 && holder.listeners[index]) listening.push(pile[i] as number);
    }
  }
  return listening;
}

/** Looking through huge piles counts towards the step limit, so that a loop of triggers can't stall the game. */
function hearOnCards(match: Match, occasion: Occasion, relation: Relation): void {
  const { state, hero } = match;
  if (match.halted) return;
  const { index, bit, facts } = occasion.trigger;
  const listening = cardsListening(match, bit, index);
  match.stepsLeft -= (state.cards.length >> 6) + (listening.length >> 3);
  const aboutItself = facts.card === 'own' && relation === 'Self';
  for (const card of listening) {
    const { holder: rules } = match.cardRules(card);
    for (const listener of rules.listeners[index] ?? []) {
      const of = aboutItself && card !== occasion.card ? 'OtherCards' : relation;
      if (listener.of !== of) continue;
      const hearsAnywhere = listener.pile === undefined && (facts.anyPile || (aboutItself && of === 'Self'));
      if (!hearsAnywhere && !isIn(state, listener.pile ?? 'Hand', card)) continue;
      answer(playFor(match, rules, hero, null, card, occasion, relation), listener, occasion);
    }
  }
}

function playFor(
  match: Match,
  rules: HolderRules,
  owner: Fighter,
  holder: Holder | null,
  card: number,
  occasion: Occasion,
  relation: Relation,
): Play {
  const play = newPlay(match, rules, owner, holder, card, relation === 'Self' ? occasion.other : occasion.who);
  play.spread = occasion.spread && relation === 'Self';
  play.occasion = occasion;
  if (occasion.card >= 0) play.that = occasion.card;
  return play;
}

function answer(play: Play, listener: Listener, occasion: Occasion): void {
  const { match, owner, holder } = play;
  const { trigger, who } = occasion;
  if (match.halted || occasion.cancelled) return;
  if (!owner.alive && !(trigger === triggers.Death && who === owner)) return;
  if (trigger === triggers.BeforeDeath && who.body.health > 0) return;
  const reason = reasonToSkip(play, listener);
  if (match.events !== null) report(play, listener, trigger, reason);
  if (reason !== null) {
    takeStep(match);
    return;
  }
  play.listener = listener;
  runHolder(play, listener.steps);
  if (listener.spendsStack && holder !== null) wearDown(match, owner, holder, 1);
}

function reasonToSkip(play: Play, listener: Listener): string | null {
  for (let other = play.match.running; other !== null; other = other.outer) {
    if (other.listener === listener && other.holder === play.holder && other.card === play.card)
      return 'it is still running';
  }
  if (listener.when !== null && !listener.when(play)) return 'its When does not hold';
  if (listener.every === 1 && listener.limit === 0) return null;
  const count = markValue(ownMarks(play), 'fired', listener.key) + 1;
  if (listener.limit > 0 && count > listener.limit * listener.every) return 'its Limit is used up';
  setOwnMarks(
    play,
    withMark(play.match, ownMarks(play), 'fired', listener.key, listener.per, (old) => old + 1),
  );
  return count % listener.every === 0 ? null : `it has counted ${count % listener.every} of ${listener.every}`;
}

function report(play: Play, listener: Listener, { name: trigger }: Trigger, reason: string | null): void {
  const { events, io } = play.match;
  const { path } = listener.steps[0];
  if (reason === null) events?.push({ type: 'Fired', trigger, path, cause: causeOf(play) });
  else if (io.trace) events?.push({ type: 'Skipped', trigger, path, reason, cause: causeOf(play) });
}
