import { EXHAUST, INERT } from '../keywords';
import type { Match } from '../match';
import { newPlay, type Play } from '../runtime/activation';
import type { Fighter, Holder } from '../runtime/combatant';
import { type HolderRules, X_COST } from '../runtime/compiled';
import { fire, isHeard, newOccasion } from '../runtime/dispatch';
import { modifiedCost } from '../runtime/modifiers';
import { runHolder } from '../runtime/steps';
import { opponentsOf } from '../runtime/target-groups';
import { sample } from '../state/chance';
import type { Pile } from '../state/state';
import { BANS_BIT, STAT_BITS } from '../stats';
import { triggers } from '../triggers';
import { keywordsOf, lift, removeFrom, reportMove, sendAway } from './piles';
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
export function banOn(match: Match, card: number, target: Fighter): HolderRules | null {
  if ((match.stats & BANS_BIT) === 0) return null;
  const forbids = (rules: HolderRules, owner: Fighter, holder: Holder | null, own: number): boolean =>
    rules.bans.length > 0 &&
    rules.bans.some((ban) => {
      if (ban.own && own !== card) return false;
      const play = newPlay(match, rules, owner, holder, own, target);
      play.that = card;
      return ban.test(play);
    });
  for (const held of match.state.hand) {
    const { holder: rules } = match.cardRules(held);
    if (forbids(rules, match.hero, null, held)) return rules;
  }
  for (const owner of match.fighters) {
    const holder = owner.alive ? owner.holders.find((holder) => forbids(holder.rules, owner, holder, -1)) : undefined;
    if (holder) return holder.rules;
  }
  return null;
}

export function playOf(match: Match, card: number, aim: Fighter, energySpent: number): Play {
  const { holder: rules, targets } = match.cardRules(card);
  const play = newPlay(match, rules, match.hero, null, card, targets === 'SingleOpponent' ? aim : match.hero);
  play.spread = targets === 'AllOpponents';
  play.isAttack = true;
  play.energySpent = energySpent;
  return play;
}

/** Everything from the card's leaving its pile to its reaching the discard pile. */
function resolve(play: Play, from: Pile): void {
  const { match, card } = play;
  const { state, hero, clock } = match;
  state.inPlay.push(card);
  if (match.events !== null) {
    reportMove(match, card, from, 'inPlay', 'play');
    match.emit({ type: 'CardPlayed', card, id: play.rules.id, target: play.spread ? -1 : play.target.body.index });
  }
  runHolder(play, play.rules.used);
  state.played.push(card);
  if (isHeard(match, hero, CardPlay)) {
    const occasion = newOccasion(match, CardPlay, hero, play.target, play.energySpent);
    occasion.card = card;
    occasion.spread = play.spread;
    occasion.clock = clock;
    fire(match, occasion);
  }
  if ((match.keywords & EXHAUST) !== 0 && (keywordsOf(match, card) & EXHAUST) !== 0) {
    if (state.inPlay.includes(card)) sendAway(match, [card], 'exhaust');
  } else if (state.inPlay.length > 0 && state.inPlay[state.inPlay.length - 1] === card) {
    state.inPlay.pop();
    state.discardPile.push(card);
    if (match.events !== null) reportMove(match, card, 'inPlay', 'discardPile', 'played');
  }
}

export function playFromHand(match: Match, card: number, aim: Fighter, cost: number): void {
  const { hand } = match.state;
  const play = playOf(match, card, aim, cost);
  play.handSeen = hand.length;
  changeEnergy(match, 0 - cost);
  removeFrom(hand, card);
  resolve(play, 'hand');
}

/** Plays a card for free on behalf of `by`: on its target if that is a living enemy, else on a random one. */
export function playForFree(by: Play, card: number): void {
  const { match } = by;
  if (isInert(match, card)) return;
  const keepsAim = match.cardRules(card).targets !== 'SingleOpponent' || (by.target.alive && !by.target.isHero);
  const [aim] = keepsAim ? [by.target] : sample(match.state, opponentsOf(match, match.hero), 1);
  if (!aim) return;
  if (match.state.inPlay.includes(card)) playAgain(by, card, aim);
  else {
    const from = lift(match, card);
    if (from !== null) resolve(playOf(match, card, aim, 0), from);
  }
}

/** The card is being played already: its components run once more, and it does not count as another card. */
function playAgain({ match, occasion }: Play, card: number, aim: Fighter): void {
  const play = playOf(match, card, aim, occasion?.trigger === CardPlay ? occasion.amount : 0);
  play.handSeen = match.state.hand.length + 1;
  if (match.events)
    match.emit({ type: 'CardPlayed', card, id: play.rules.id, target: play.spread ? -1 : play.target.body.index });
  runHolder(play, play.rules.used);
}
