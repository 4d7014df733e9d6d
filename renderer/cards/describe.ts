import { plainText } from '../../engine/spans';
import type { CardView } from '../../engine/view/types';
import { glossary, type Tip } from '../ui';
import { cardFit } from './layout';
import { kindLabel } from './paint';

/** What a screen reader says for a card. */
export function cardLabel(card: CardView): string {
  const cost = card.cost === null ? '' : `, cost ${card.cost}`;
  const more = (card.resourceCosts ?? []).map(({ amount, name }) => ` and ${amount} ${name}`).join('');
  return `${card.name}${cost}${more}, ${kindLabel(card)}. ${plainText(card.text)}`;
}

/** A card's tooltips: its terms, its flavour, and any rules text too long to read on the card. */
export function cardTips(card: CardView): Tip[] {
  const { name, text, flavour } = card;
  const note = card.heroClass?.name;
  // A cost in the corner has no name on it, so it gets a tooltip as a term would.
  const costs = (card.resourceCosts ?? []).map(({ id, name }) => ({ text: name, id }));
  if (!cardFit(card).legible) return [...glossary.value([costs]), { name, text, flavour, note }];
  return [...glossary.value([costs, ...text]), ...(flavour ? [{ name, flavour, note }] : [])];
}
