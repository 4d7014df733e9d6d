/**
 * Playing a card: it is paid for and moves to `inPlay`, its components run, `CardPlay` fires, and it goes to the
 * discard or exhaust pile. A free play does the same without paying. A card that is played while it is still being
 * played only runs its components again. All three obey `Inert` and the same bans.
 */

import { isAimed } from '../../kinds/card';
import { EXHAUST, INERT, LEAVES_MATCH } from '../keywords';
import type { Match } from '../match';
import { type Activation, newActivation } from '../runtime/activation';
import type { Combatant, Holder } from '../runtime/combatant';
import { type HolderRules, X_COST } from '../runtime/compiled';
import { dispatch, hasListener, newTriggerEvent } from '../runtime/dispatch';
import { type Play, playOf } from '../runtime/plays';
import { runHolder } from '../runtime/steps';
import { aimsFor } from '../runtime/target-groups';
import { sample } from '../state/chance';
import type { Pile } from '../state/state';
import { type Trigger, triggers } from '../triggers';
import { modifiedX, xOf } from './cost';
import { discardOrExhaust, keywordsOf, removeFrom, reportMove, takeFromPile } from './piles';
import { fireCostsPaid, payCosts } from './resource-pools';
import { changeEnergy } from './resources';

const { CardFinished, CardPlay } = triggers;

export const isInert = (match: Match, card: number): boolean =>
  (match.keywords & INERT) !== 0 && (keywordsOf(match, card) & INERT) !== 0;

/** The holder that forbids playing a card on a target. A card's own condition holds wherever the card is. */
export function banOn(match: Match, card: number, target: Combatant): HolderRules | null {
  if (!match.hasBans) return null;
  const { hand } = match.state;
  const forbids = (rules: HolderRules, owner: Combatant, holder: Holder | null, held: number): boolean =>
    rules.bans.length > 0 &&
    rules.bans.some((ban) => {
      if (ban.own ? held !== card : held === card && !hand.includes(card)) return false;
      const activation = newActivation(match, rules, owner, holder, held, target);
      activation.subjectCard = card;
      return ban.test(activation);
    });
  for (const held of hand.includes(card) ? hand : [card, ...hand]) {
    const { holder: rules } = match.cardRules(held);
    if (forbids(rules, match.hero, null, held)) return rules;
  }
  for (const owner of match.combatants) {
    const holder = owner.alive ? owner.holders.find((holder) => forbids(holder.rules, owner, holder, -1)) : undefined;
    if (holder) return holder.rules;
  }
  return null;
}

/** Whom the bans on a card are tested against. It can be played if any one of them is allowed. */
export const possibleAims = (match: Match, card: number): Combatant[] => {
  const { targets } = match.cardRules(card);
  return isAimed(targets) || targets === 'AllOpponents' ? aimsFor(match, targets) : [match.hero];
};

export function cardActivation(match: Match, card: number, aim: Combatant, energySpent: number): Activation {
  const { holder: rules, targets } = match.cardRules(card);
  const activation = newActivation(match, rules, match.hero, null, card, isAimed(targets) ? aim : match.hero);
  activation.targetsAll = targets === 'AllOpponents';
  activation.isAttack = true;
  activation.energySpent = energySpent;
  return activation;
}

function runCard(activation: Activation): void {
  const { match, card, rules, targetsAll, target } = activation;
  if (match.events !== null)
    match.emit({ type: 'CardPlayed', card, id: rules.id, target: targetsAll ? -1 : target.state.index });
  runHolder(activation, rules.used);
}

/** The card has left its pile, `from`. */
function resolve(match: Match, card: number, aim: Combatant, paid: number, from: Pile, x = paid): void {
  const { state, hero, clock } = match;
  const play: Play = {
    card,
    paid,
    x,
    waiting: null,
    isFromHand: from === 'hand',
    clock,
    isCounted: false,
    outer: match.playing,
  };
  const activation = cardActivation(match, card, aim, x);
  activation.handSizeAtPlay = state.hand.length + (play.isFromHand ? 1 : 0);
  match.playing = play;
  state.inPlay.push(card);
  if (match.events !== null) reportMove(match, card, from, 'inPlay', 'play');
  runCard(activation);
  state.played.push(card);
  play.isCounted = true;
  if (hasListener(match, hero, CardPlay)) fireForPlay(activation, CardPlay, paid, clock);
  match.playing = play.outer;
  putAway(match, card);
  if (play.waiting !== null) runWaiting(play.waiting);
  if (hasListener(match, hero, CardFinished)) fireForPlay(activation, CardFinished, 0, clock);
}

function fireForPlay(
  { match, card, target, targetsAll }: Activation,
  trigger: Trigger,
  paid: number,
  clock: number,
): void {
  const event = newTriggerEvent(match, trigger, match.hero, target, paid);
  event.card = card;
  event.targetsAll = targetsAll;
  event.clock = clock;
  dispatch(match, event);
}

function runWaiting(waiting: NonNullable<Play['waiting']>): void {
  for (const { activation, steps } of waiting) runHolder(activation, steps);
}

/** A card that a component has moved stays there, unless it has `Exhaust`. */
function putAway(match: Match, card: number): void {
  const { state } = match;
  if ((match.keywords & EXHAUST) !== 0 && (keywordsOf(match, card) & EXHAUST) !== 0) {
    discardOrExhaust(match, [card], 'exhaust');
  } else if (state.inPlay.length > 0 && state.inPlay[state.inPlay.length - 1] === card) {
    const leaves = (match.cardRules(card).holder.keywords & LEAVES_MATCH) !== 0;
    state.inPlay.pop();
    if (!leaves) state.discardPile.push(card);
    if (match.events !== null) reportMove(match, card, 'inPlay', leaves ? null : 'discardPile', 'played');
  }
}

export function playFromHand(match: Match, card: number, aim: Combatant, cost: number): void {
  const { resourceCosts } = match.cardRules(card);
  const x = match.cardRules(card).cost === X_COST ? xOf(match, card) : cost;
  changeEnergy(match, 0 - cost);
  if (resourceCosts.length > 0) payCosts(match, resourceCosts);
  removeFrom(match.state.hand, card);
  resolve(match, card, aim, cost, 'hand', x);
  if (resourceCosts.length > 0) fireCostsPaid(match, resourceCosts);
}

/** `wanted` if the card can be aimed at it, or else a random one. It is `undefined` if the card may not be played. */
function freeAim(match: Match, card: number, wanted: Combatant): Combatant | undefined {
  const isAllowed = (aim: Combatant): boolean => banOn(match, card, aim) === null;
  const aims = possibleAims(match, card);
  if (!isAimed(match.cardRules(card).targets))
    return (aims.length > 0 ? aims : [match.hero]).some(isAllowed) ? match.hero : undefined;
  return sample(match.state, (aims.includes(wanted) ? [wanted] : aims).filter(isAllowed), 1)[0];
}

/** Plays a card for free on behalf of `by`, and says whether it was played. `x` is for a card that costs X. */
export function playForFree({ match, target }: Activation, card: number, x?: number): boolean {
  const aim = isInert(match, card) ? undefined : freeAim(match, card, target);
  if (aim === undefined) return false;
  const play = playOf(match, card);
  // A repeat keeps the X of its first time, which is already modified.
  const hasNewX = match.cardRules(card).cost === X_COST && (play === null || x !== undefined);
  const ownX = hasNewX ? modifiedX(match, x ?? 0) : undefined;
  if (play !== null) {
    playAgain(match, play, aim, ownX ?? play.x);
    return true;
  }
  const from = takeFromPile(match, card);
  if (from !== null) resolve(match, card, aim, 0, from, ownX);
  return from !== null;
}

/** Its components run once more with the same X, wherever it has moved to. It does not count as another card. */
function playAgain(match: Match, { card, isFromHand }: Play, aim: Combatant, x: number): void {
  const { hand } = match.state;
  const activation = cardActivation(match, card, aim, x);
  activation.handSizeAtPlay = hand.length + (isFromHand && !hand.includes(card) ? 1 : 0);
  runCard(activation);
}
