import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Rulebook } from '../../../engine/rulebook';
import type { HandCardView } from '../../../engine/view/types';
import { Card, cardLabel, cardTips } from '../../cards';
import { playSound } from '../../sound';
import { classes, motion, type Tip, tip, viewport } from '../../ui';
import { pileButton, pointOf } from '../common/elements';
import type { Controls } from '../input/controls';
import { clickPoint } from '../input/pointer';
import { CARD_WIDTH, fan, type Placement, ZOOM } from './fan';

/** Milliseconds. Long enough to move along the hand without tooltips flickering. */
const TIP_WAIT = 350;

interface HandCardProps {
  card: HandCardView;
  place: number;
  placement: Placement;
  book: Rulebook;
  undealt: boolean;
  controls: Controls;
}

/** Counts the reloads that have changed this card, by its definition or by its text. */
function useReloads(book: Rulebook, card: HandCardView): number {
  const now = { book, definition: book.find('Card', card.id), label: cardLabel(card) };
  const seen = useRef({ ...now, count: 0 });
  const before = seen.current;
  const changed = book !== before.book && (now.definition !== before.definition || now.label !== before.label);
  seen.current = { ...now, count: before.count + Number(changed) };
  return seen.current.count;
}

function flyFromDrawPile(face: HTMLElement): void {
  const [from, to] = [pointOf(pileButton('drawPile')), pointOf(face)];
  const start = { translate: `${from.x - to.x}px ${from.y - to.y}px`, scale: 0.25, rotate: '-25deg', offset: 0 };
  face.animate([start], { duration: 300 * motion.peek(), easing: 'cubic-bezier(0.2, 0.8, 0.3, 1)' });
}

function HandCard({ card, place, placement, book, undealt, controls }: HandCardProps): JSX.Element {
  const face = useRef<HTMLSpanElement>(null);
  const wasUndealt = useRef(undealt);
  const reloads = useReloads(book, card);
  useLayoutEffect(() => {
    if (wasUndealt.current && !undealt && !raised && face.current) flyFromDrawPile(face.current);
    wasUndealt.current = undealt;
  }, [undealt]);
  useLayoutEffect(() => {
    if (reloads > 0) playSound('shimmer');
  }, [reloads]);

  const examined = useComputed(() => controls.examined.value === card.card);
  const held = controls.held.value;
  const isHeld = held?.type === 'Play' && held.card === card.card;
  const carriedTo = isHeld && !controls.needsTarget(held) ? controls.pointer.value : null;
  const raised = isHeld || (!held && examined.value);
  const { width, height, rem } = viewport.value;
  const refusal: Tip[] = card.refusal ? [{ name: 'Can’t be played', text: card.refusal }] : [];
  const tips = tip(() => (controls.held.value ? [] : [...refusal, ...cardTips(card)]), TIP_WAIT);
  const examine = (): void => {
    controls.examined.value = card.card;
  };
  const leave = (): void => {
    if (controls.examined.peek() === card.card) controls.examined.value = null;
  };
  useLayoutEffect(() => leave, []);
  const key = place < 10 ? String((place + 1) % 10) : undefined;

  return (
    <button
      type="button"
      class={classes('hand-card', raised && 'raised', isHeld && 'held', carriedTo && 'carried', undealt && 'undealt')}
      data-card={card.card}
      data-playable={card.refusal === null}
      aria-label={`${cardLabel(card)}${card.refusal ? ` Can’t be played: ${card.refusal}` : ''}`}
      aria-keyshortcuts={key}
      style={{
        left: `calc(50% + ${placement.left}rem)`,
        width: `${placement.width}rem`,
        '--drop': `${placement.drop}rem`,
        '--tilt': `${placement.degrees}deg`,
        '--carried': carriedTo
          ? `${carriedTo.x - width / 2 - (placement.left + CARD_WIDTH / 2) * rem}px, ${carriedTo.y - height + 7 * rem}px`
          : undefined,
      }}
      onClick={(event) => controls.activate({ type: 'Play', card: card.card }, clickPoint(event))}
      onPointerEnter={(event) => {
        examine();
        playSound('hover');
        tips.onPointerEnter(event);
      }}
      onPointerLeave={(event) => {
        leave();
        tips.onPointerLeave(event);
      }}
      onFocus={(event) => {
        examine();
        tips.onFocus(event);
      }}
      onBlur={(event) => {
        leave();
        tips.onBlur(event);
      }}
    >
      <span ref={face} class="hand-face" data-tip-anchor>
        <Card card={card} zoom={ZOOM} silent />
        {card.unfinished && <span class="hand-unfinished">?</span>}
        {reloads > 0 && <span class="shimmer" key={reloads} />}
        {key && (
          <span class="hand-key" data-key={key} style={{ '--costs': Math.min(3, card.resourceCosts?.length ?? 0) }} />
        )}
      </span>
    </button>
  );
}

interface HandProps {
  cards: readonly HandCardView[];
  book: Rulebook;
  undealt: ReadonlySet<number>;
  controls: Controls;
}

export function Hand({ cards, book, undealt, controls }: HandProps): JSX.Element {
  const { width, rem } = viewport.value;
  const placements = useMemo(() => fan(cards.length, width / rem), [cards.length, width / rem]);
  return (
    <section class="hand" aria-label="Hand" style={{ '--card-width': `${CARD_WIDTH}rem`, '--zoom': ZOOM }}>
      {cards.map((card, place) => (
        <HandCard
          key={card.card}
          card={card}
          place={place}
          placement={placements[place] as Placement}
          book={book}
          undealt={undealt.has(card.card)}
          controls={controls}
        />
      ))}
    </section>
  );
}
