/**
 * Playing a card: it is paid for and moves to `inPlay`, its components run, `CardPlay` fires, and it goes to the
 * discard or exhaust pile.
 */
import { EXHAUST, INERT } from '../keywords';
import type { Match } from '../match';
import { type Activation, newActivation } from '../runtime/activation';
import type { Combatant, Holder } from '../runtime/combatant';
import { type HolderRules, X_COST } from '../runtime/compiled';
import { dispatch, hasListener, newTriggerEvent } from '../runtime/dispatch';
import { modifiedCost } from '../runtime/modifiers';
import { runHolder } from '../runtime/steps';
import { opponentsOf } from '../runtime/target-groups';
import { sample } from '../state/chance';
import type { Pile } from '../state/state';
import { STAT_BITS } from '../stats';
import { triggers } from '../triggers';
import { discardOrExhaust, keywordsOf, removeFrom, reportMove, takeFromPile } from './piles';
import { changeEnergy } from './resources';

const { CardPlay } = triggers;
const { CardCost } = STAT_BITS;

export function costOf(match: Match, card: number): number {
  const { cost } = match.cardRules(card);
  if (cost === X_COST) return match.state.energy;
  return (match.stats & CardCost) === 0 ? cost : modifiedCost(match, card, cost);
}

export const isInert = (match: Match, card: number): boolean =>
  (match.keywords & INERT) !== 0 && (keywordsOf(match, card) & INERT) !== 0;

/** The holder that forbids playing a card on a target. */
export function banOn(match: Match, card: number, target: Combatant): HolderRules | null {
  if (!match.hasBans) return null;
  const forbids = (rules: HolderRules, owner: Combatant, holder: Holder | null, own: number): boolean =>
    rules.bans.length > 0 &&
    rules.bans.some((ban) => {
      if (ban.own && own !== card) return false;
      const activation = newActivation(match, rules, owner, holder, own, target);
      activation.subjectCard = card;
      return ban.test(activation);
    });
  for (const held of match.state.hand) {
    const { holder: rules } = match.cardRules(held);
    if (forbids(rules, match.hero, null, held)) return rules;
  }
  for (const owner of match.combatants) {
    const holder = owner.alive ? owner.holders.find((holder) => forbids(holder.rules, owner, holder, -1)) : undefined;
    if (holder) return holder.rules;
  }
  return null;
}

export function cardActivation(match: Match, card: number, aim: Combatant, energySpent: number): Activation {
  const { holder: rules, targets } = match.cardRules(card);
  const activation = newActivation(
    match,
    rules,
    match.hero,
    null,
    card,
    targets === 'SingleOpponent' ? aim : match.hero,
  );
  activation.targetsAll = targets === 'AllOpponents';
  activation.isAttack = true;
  activation.energySpent = energySpent;
  return activation;
}

/** The card has left its pile, `from`. It ends in the discard or exhaust pile, unless a component moves it. */
function resolve(activation: Activation, from: Pile): void {
  const { match, card } = activation;
  const { state, hero, clock } = match;
  state.inPlay.push(card);
  if (match.events !== null) {
    reportMove(match, card, from, 'inPlay', 'play');
    match.emit({
      type: 'CardPlayed',
      card,
      id: activation.rules.id,
      target: activation.targetsAll ? -1 : activation.target.state.index,
    });
  }
  runHolder(activation, activation.rules.used);
  state.played.push(card);
  if (hasListener(match, hero, CardPlay)) {
    const event = newTriggerEvent(match, CardPlay, hero, activation.target, activation.energySpent);
    event.card = card;
    event.targetsAll = activation.targetsAll;
    event.clock = clock;
    dispatch(match, event);
  }
  if ((match.keywords & EXHAUST) !== 0 && (keywordsOf(match, card) & EXHAUST) !== 0) {
    if (state.inPlay.includes(card)) discardOrExhaust(match, [card], 'exhaust');
  } else if (state.inPlay.length > 0 && state.inPlay[state.inPlay.length - 1] === card) {
    state.inPlay.pop();
    state.discardPile.push(card);
    if (match.events !== null) reportMove(match, card, 'inPlay', 'discardPile', 'played');
  }
}

export function playFromHand(match: Match, card: number, aim: Combatant, cost: number): void {
  const { hand } = match.state;
  const activation = cardActivation(match, card, aim, cost);
  activation.handSizeAtPlay = hand.length;
  changeEnergy(match, 0 - cost);
  removeFrom(hand, card);
  resolve(activation, 'hand');
}

/** Plays a card for free on behalf of `by`: on its target if that is a living enemy, else on a random one. */
export function playForFree(by: Activation, card: number): void {
  const { match } = by;
  if (isInert(match, card)) return;
  const keepsAim = match.cardRules(card).targets !== 'SingleOpponent' || (by.target.alive && !by.target.isHero);
  const [aim] = keepsAim ? [by.target] : sample(match.state, opponentsOf(match, match.hero), 1);
  if (!aim) return;
  if (match.state.inPlay.includes(card)) playAgain(by, card, aim);
  else {
    const from = takeFromPile(match, card);
    if (from !== null) resolve(cardActivation(match, card, aim, 0), from);
  }
}

/** The card is being played already: its components run once more, and it does not count as another card. */
function playAgain({ match, event }: Activation, card: number, aim: Combatant): void {
  const activation = cardActivation(match, card, aim, event?.trigger === CardPlay ? event.amount : 0);
  activation.handSizeAtPlay = match.state.hand.length + 1;
  if (match.events)
    match.emit({
      type: 'CardPlayed',
      card,
      id: activation.rules.id,
      target: activation.targetsAll ? -1 : activation.target.state.index,
    });
  runHolder(activation, activation.rules.used);
}
