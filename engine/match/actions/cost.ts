import type { Match } from '../match';
import { X_COST } from '../runtime/compiled';
import { modifiedCost, modifiedStat } from '../runtime/modifiers';
import { playOf } from '../runtime/plays';
import { findMark } from '../state/marks';
import { STAT_BITS } from '../stats';

const { CardCost, ValueOfX } = STAT_BITS;

/** Whether X on the card is all the hero's energy. A cost that `AddBonus` has set replaces X. */
export const hasX = (match: Match, card: number): boolean =>
  match.cardRules(card).cost === X_COST && findMark(match.cardCopy(card).marks, 'override', 'CardCost') === undefined;

/** The card's cost after modifiers, which may be `X_COST`. */
function priceOf(match: Match, card: number): number {
  const { cost } = match.cardRules(card);
  return (match.stats & CardCost) === 0 ? cost : modifiedPrice(match, card, cost);
}

function modifiedPrice(match: Match, card: number, cost: number): number {
  // A modifier of costs may ask what a card costs. It gets the printed cost, as any other answer would be a circle.
  if (match.isPricing) return hasX(match, card) ? X_COST : Math.max(0, cost);
  match.isPricing = true;
  const modified = modifiedCost(match, card, cost);
  match.isPricing = false;
  return modified;
}

/** Whether playing the card takes all the energy. */
export const costsX = (match: Match, card: number): boolean => priceOf(match, card) === X_COST;

/** The energy that playing the card would take now. */
export function costOf(match: Match, card: number): number {
  const price = priceOf(match, card);
  return price === X_COST ? match.state.energy : price;
}

/** X on a card that costs X, after modifiers. */
export const modifiedX = (match: Match, x: number): number => modifiedStat(match, match.hero, ValueOfX, x);

/** What X would be if the card were played now. A modifier that sets its cost changes only what is paid. */
export function xOf(match: Match, card: number): number {
  const x = hasX(match, card) ? match.state.energy : costOf(match, card);
  return match.cardRules(card).cost === X_COST ? modifiedX(match, x) : x;
}

/** What was paid for a card that is being played. For any other, what it costs now. */
export const costOrPaid = (match: Match, card: number): number => playOf(match, card)?.paid ?? costOf(match, card);
