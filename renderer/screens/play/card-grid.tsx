import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { sortOfCard } from '../../../engine/view/card-sorts';
import type { DeckCardView } from '../../../engine/view/run/types';
import { CardButton } from '../../cards';
import { arrowFocus, WAITING } from '../../ui';
import { Segments, Toggle } from '../parts/controls';
import './deck.css';

const byName = (a: DeckCardView, b: DeckCardView): number => a.name.localeCompare(b.name);
const costOf = ({ cost }: DeckCardView): number => (typeof cost === 'number' ? cost : cost === 'X' ? 1e6 : 2e6);

const ORDERS = {
  Gained: (a, b) => a.index - b.index,
  Name: byName,
  Cost: (a, b) => costOf(a) - costOf(b) || byName(a, b),
  Type: (a, b) => sortOfCard(a).localeCompare(sortOfCard(b)) || byName(a, b),
} satisfies Record<string, typeof byName>;
type Order = keyof typeof ORDERS;

const orders = (Object.keys(ORDERS) as Order[]).map((name) => ({ name, value: name }));

interface GridProps {
  cards: readonly DeckCardView[];
  picked?: number;
  onPick?(index: number): void;
}

/** Cards in rows, which can be sorted and shown upgraded. */
export function CardGrid({ cards: unsorted, picked, onPick }: GridProps): JSX.Element {
  const [order, setOrder] = useState<Order>('Gained');
  const [upgrades, setUpgrades] = useState(false);
  const cards = [...unsorted].sort(ORDERS[order]);
  return (
    <div class="deck-cards">
      <div class="row">
        <span class="hint">Sort by</span>
        <Segments label="Sort by" among={orders} value={order} onChange={setOrder} />
        <Toggle on={upgrades} onChange={setUpgrades}>
          Show upgrades
        </Toggle>
      </div>
      <div class="card-grid scrolls" role="toolbar" aria-label="Cards" onKeyDown={arrowFocus} {...(onPick && WAITING)}>
        {cards.map((card, place) => (
          <CardButton
            key={card.index}
            card={(upgrades && card.upgrade) || card}
            data-roving
            tabIndex={card.index === (picked ?? cards[0]?.index) ? 0 : -1}
            autofocus={place === 0}
            selected={onPick && card.index === picked}
            onClick={() => onPick?.(card.index)}
          />
        ))}
      </div>
    </div>
  );
}
