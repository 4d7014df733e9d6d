/**
 * The commands that a player can give. `refusal` says why one is not allowed and changes nothing; `execute` carries
 * out one that is allowed, up to the point where the hero can act again.
 */

import { isAimed, type Targets } from '../kinds/card';
import { buttonRefusal, buttonsOf, type HeldButton, pressButton } from './actions/buttons';
import { banOn, isInert, playFromHand, possibleAims } from './actions/card-play';
import { costOf } from './actions/cost';
import { itemAt, useConsumable } from './actions/items';
import { costRefusal, unmetCost } from './actions/resource-pools';
import type { Io } from './events';
import type { Match } from './match';
import type { Combatant, Holder } from './runtime/combatant';
import { beginChain } from './runtime/steps';
import { aimsFor, firstEnemy, lacksAlly, NO_ALLY } from './runtime/target-groups';
import { type Tamper, tamper, tamperRefusal } from './tamper';
import { beginMatch, checkEmptyHand, checkMatchEnd, endTurn } from './turns';

export { endTurn };

/** `card` indexes `state.cards`, `item` the hero's items, and `target` the combatants: by default the first that it can be aimed at. */
export type MatchCommand =
  | { type: 'Begin' }
  | { type: 'Play'; card: number; target?: number }
  | { type: 'Use'; item: number; target?: number }
  /** `button` indexes `buttonsOf`. */
  | { type: 'Press'; button: number; target?: number }
  | { type: 'EndTurn' }
  | Tamper;

/** For work that can't come to a choice, or that may take the first options if it does. */
export const takeFirst: Io = { choose: ({ min }) => Array.from({ length: min }, (_, index) => index) };

export const needsAim = (match: Match, card: number): boolean => isAimed(match.cardRules(card).targets);

const aimOf = (match: Match, targets: Targets | undefined, target: number | undefined): Combatant => {
  if (target !== undefined) return match.combatants[target] ?? match.hero;
  return (targets === 'SingleAlly' ? aimsFor(match, targets)[0] : firstEnemy(match)) ?? match.hero;
};

/** Whether a card in hand can be played: on `target`, or by default on some enemy. */
export function canPlay(match: Match, card: number, target?: number): boolean {
  if (costOf(match, card) > match.state.energy || isInert(match, card)) return false;
  const { resourceCosts, targets } = match.cardRules(card);
  if (lacksAlly(match, targets)) return false;
  if (resourceCosts.length > 0 && unmetCost(match.state, resourceCosts)) return false;
  return !match.hasBans || banRefusal(match, card, target) === null;
}

function banRefusal(match: Match, card: number, target: number | undefined): string | null {
  const { name, holder, targets } = match.cardRules(card);
  const aims = isAimed(targets) && target !== undefined ? [aimOf(match, targets, target)] : possibleAims(match, card);
  const bans = aims.map((aim) => banOn(match, card, aim));
  const [ban] = bans;
  if (!ban || bans.includes(null)) return null;
  if (ban === holder) return `The condition on ${name} is not met.`;
  const source = match.rules.book.any(ban.id);
  return `${source && 'Name' in source ? source.Name : ban.id} forbids playing ${name}.`;
}

/** A hand that was empty before the action has already fired `HandEmpty`. */
function finishAction(match: Match, heldCards = true): void {
  if (checkMatchEnd(match)) return;
  if (heldCards && !match.endsTurn && !checkEmptyHand(match)) return;
  if (match.endsTurn) endTurn(match);
}

/** The card must be in hand and playable. */
export function playCard(match: Match, card: number, target?: number): void {
  beginChain(match);
  match.endsTurn = false;
  playFromHand(match, card, aimOf(match, match.cardRules(card).targets, target), costOf(match, card));
  finishAction(match);
}

function aimRefusal(match: Match, targets: Targets, target: number | undefined): string | null {
  if (lacksAlly(match, targets)) return NO_ALLY;
  if (!isAimed(targets) || target === undefined) return null;
  const aim = match.combatants[target];
  const side = targets === 'SingleAlly' ? 'ally' : 'enemy';
  if (!(side === 'ally' ? aim?.state.isAlly : aim?.isEnemy) || !aim) return `It must be aimed at an ${side}.`;
  return aim.alive ? null : aim.state.presence === 'dead' ? `That ${side} is dead.` : `That ${side} has fled.`;
}

export function playRefusal(match: Match, card: number, target?: number): string | null {
  if (!match.state.hand.includes(card)) return 'That card is not in your hand.';
  const { name, targets, resourceCosts } = match.cardRules(card);
  if (isInert(match, card)) return `${name} can't be played.`;
  const cost = costOf(match, card);
  if (cost > match.state.energy) return `Not enough Energy: ${name} costs ${cost}, and you have ${match.state.energy}.`;
  return (
    costRefusal(match.state, name, resourceCosts) ??
    aimRefusal(match, targets, target) ??
    banRefusal(match, card, target)
  );
}

function useRefusal(match: Match, index: number, target?: number): string | null {
  const item = itemAt(match, index)?.item;
  if (!item) return 'You do not carry that item.';
  const { Slot, Name } = item.definition;
  if (Slot !== 'Consumable') return `${Name} is not a consumable.`;
  if (item.holder.used.length === 0) return `${Name} works by itself.`;
  return aimRefusal(match, item.targets, target);
}

function pressRefusal(match: Match, index: number, target?: number): string | null {
  const held = buttonsOf(match)[index];
  if (!held) return 'You have no such button.';
  return buttonRefusal(match, held) ?? aimRefusal(match, held.button.targets, target);
}

/** Why the command can't be carried out, or `null`. */
export function refusal(match: Match, command: MatchCommand): string | null {
  const { outcome, turn } = match.state;
  if (outcome !== 'Ongoing') return 'The match is over.';
  if (command.type === 'Begin') return turn === 0 ? null : 'The match has begun already.';
  if (turn === 0) return 'The match has not begun.';
  switch (command.type) {
    case 'Play':
      return playRefusal(
        match,
        command.card,
        command.target ?? aimOf(match, match.cards[command.card]?.targets, undefined).state.index,
      );
    case 'Use':
      return useRefusal(match, command.item, command.target);
    case 'Press':
      return pressRefusal(match, command.button, command.target);
    case 'Tamper':
      return tamperRefusal(match, command);
    case 'EndTurn':
      return null;
    default:
      return 'That is not a command of a match.';
  }
}

/** Carries out a command that is not refused. */
export function execute(match: Match, command: MatchCommand): void {
  if (command.type === 'Play') playCard(match, command.card, command.target);
  else if (command.type === 'EndTurn') endTurn(match);
  else if (command.type === 'Begin') beginMatch(match);
  else executeOther(match, command);
}

function executeOther(match: Match, command: Extract<MatchCommand, { type: 'Use' | 'Press' | 'Tamper' }>): void {
  beginChain(match);
  match.endsTurn = false;
  const heldCards = match.state.hand.length > 0;
  if (command.type === 'Tamper') tamper(match, command);
  else if (command.type === 'Press') {
    const held = buttonsOf(match)[command.button] as HeldButton;
    pressButton(match, held, aimOf(match, held.button.targets, command.target));
  } else {
    const holder = itemAt(match, command.item) as Holder;
    useConsumable(match, holder, aimOf(match, holder.item?.targets, command.target));
  }
  finishAction(match, heldCards);
}
