import { effect, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CardView } from '../../engine/view/types';
import { classes, type NativeButtonProps, type Tip, tip, viewport } from '../ui';
import { cardLabel, cardTips } from './describe';
import { paintCard } from './paint';

const BLANK = { width: 5, height: 7 };

interface CardProps {
  card: CardView;
  class?: string;
  /** How much it may be enlarged by a transform and still be sharp. */
  zoom?: number;
  /** Hides the card from screen readers. Use it inside a control that has its own label. */
  silent?: boolean;
}

/** Keeps a canvas painted at the size it is shown. A long list paints only the cards that are scrolled to. */
function keepPainted(canvas: HTMLCanvasElement, card: CardView, zoom: number): () => void {
  const width = signal(canvas.width > BLANK.width ? canvas.offsetWidth : 0);
  const sizes = new ResizeObserver(() => {
    width.value = canvas.offsetWidth;
  });
  const sightings = new IntersectionObserver((entries) => {
    if (entries.some((entry) => entry.isIntersecting)) sizes.observe(canvas);
  });
  sightings.observe(canvas);
  const stopPainting = effect(() => {
    if (width.value > 0) paintCard(canvas, card, width.value * zoom * viewport.value.density);
  });
  return () => {
    sightings.disconnect();
    sizes.disconnect();
    stopPainting();
  };
}

/** Its width is the CSS variable `--card-width`. */
export function Card({ card, class: extra, zoom = 1, silent }: CardProps): JSX.Element {
  const ref = useRef<HTMLCanvasElement>(null);
  const { name, art, text, cost, costChange, rarity, classification, upgraded, heroClass } = card;
  // Every state makes new view objects, so compare their contents.
  const face = JSON.stringify([
    name,
    art,
    text,
    cost,
    costChange,
    rarity,
    classification,
    upgraded,
    heroClass,
    card.resourceCosts,
    card.struck,
    card.type,
  ]);
  useLayoutEffect(() => (ref.current ? keepPainted(ref.current, card, zoom) : undefined), [face, zoom]);
  const spoken = silent ? { 'aria-hidden': true } : { role: 'img' as const, 'aria-label': cardLabel(card) };
  return <canvas ref={ref} class={classes('card', extra)} {...BLANK} {...spoken} />;
}

/** A tooltip that is the card itself. Its terms are explained beside it. */
export const wholeCardTip = (card: CardView): Tip => ({
  name: card.name,
  text: card.text,
  picture: <Card card={card} />,
});

interface CardButtonProps extends NativeButtonProps {
  card: CardView;
  selected?: boolean;
}

export function CardButton({ card, selected, class: extra, children, ...rest }: CardButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={classes('card-button', extra)}
      aria-label={cardLabel(card)}
      aria-pressed={selected}
      {...tip(() => cardTips(card))}
      {...rest}
    >
      <Card card={card} silent />
      {children}
    </button>
  );
}
