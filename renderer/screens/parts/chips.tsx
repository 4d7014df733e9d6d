import type { JSX } from 'preact';
import { sortOfCard } from '../../../engine/view/card-sorts';
import type { CardView, ItemView } from '../../../engine/view/types';
import { cardLabel } from '../../cards';
import { Icon, itemTip, tip } from '../../ui';
import { itemLabel } from './item-tile';
import './chips.css';

const costNote = (card: CardView): string =>
  card.cost === null ? sortOfCard(card) : `${sortOfCard(card)}, cost ${card.cost}`;

/** A card's name, with its rules in a tooltip. */
export function CardChip({ card, copies = 1 }: { card: CardView; copies?: number }): JSX.Element {
  const { name, art, text, flavour } = card;
  return (
    <button
      type="button"
      class="chip"
      aria-label={`${copies} of ${cardLabel(card)}`}
      {...tip(() => [{ name, art, text, flavour, note: costNote(card) }])}
    >
      <Icon art={art} />
      {name}
      {copies > 1 && <b>×{copies}</b>}
    </button>
  );
}

export function ItemChip({ item }: { item: ItemView }): JSX.Element {
  return (
    <button type="button" class="chip" aria-label={itemLabel(item)} {...tip(() => [itemTip(item)])}>
      <Icon art={item.art} />
      {item.name}
    </button>
  );
}
