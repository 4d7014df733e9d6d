import { plainText } from '../../engine/spans';
import type { CardView } from '../../engine/view/types';
import { glossary, type Tip } from '../ui';
import { cardFit } from './layout';
import { kindLabel } from './paint';

/** What a screen reader says for a card. */
export function cardLabel(card: CardView): string {
  const cost = card.cost === null ? '' : `, cost ${card.cost}`;
  return `${card.name}${cost}, ${kindLabel(card)}. ${plainText(card.text)}`;
}

/** A card's tooltips: its terms, its flavour, and any rules text too long to read on the card. */
export function cardTips(card: CardView): Tip[] {
  const { name, text, flavour } = card;
  const note = card.heroClass?.name;
  if (!cardFit(card).legible) return [{ name, text, flavour, note }];
  return [...glossary.value(text), ...(flavour ? [{ name, flavour, note }] : [])];
}
