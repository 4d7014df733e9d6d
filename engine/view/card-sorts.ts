import type { CardView } from './types';

/** A card's type and classification, as far as it has them: ["Power"], or ["Spell", "Attack"]. */
export const sortsOfCard = ({ type, classification }: CardView): string[] =>
  type ? [type.name, ...(classification === 'Effect' ? [] : [classification])] : [classification];

export const sortOfCard = (card: CardView): string => sortsOfCard(card).join(' ');
