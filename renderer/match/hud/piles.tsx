import type { JSX } from 'preact';
import type { MatchState } from '../../../engine/match/state/state';
import type { Rulebook } from '../../../engine/rulebook';
import { cardView } from '../../../engine/view';
import type { MatchView } from '../../../engine/view/types';
import { CardButton } from '../../cards';
import { arrowFocus, Dialog, Icon, tip } from '../../ui';
import { shownKey } from '../../ui/input/bindings';
import { Shortcut } from '../../ui/input/shortcut';

export type OpenPile = keyof MatchView['pileSizes'];

export const PILES = {
  drawPile: {
    label: 'Draw',
    title: 'Draw pile',
    art: 'card-draw',
    key: 'A',
    text: 'Sorted by name, not in the order they will come. When it runs out, the discard pile is shuffled in.',
  },
  discardPile: {
    label: 'Discard',
    title: 'Discard pile',
    art: 'card-discard',
    key: 'S',
    text: 'Played and discarded cards, the latest first. They come back when the draw pile runs out.',
  },
  exhaustPile: {
    label: 'Exhausted',
    title: 'Exhausted cards',
    art: 'card-burn',
    key: 'X',
    text: 'These are out of play until the match ends.',
  },
} satisfies Record<OpenPile, unknown>;

const IN_ORDER = 'In the order they will come, the next card first. When it runs out, the discard pile is shuffled in.';

const textOf = (pile: OpenPile, inOrder: boolean): string =>
  inOrder && pile === 'drawPile' ? IN_ORDER : PILES[pile].text;

export function PileButton({
  pile,
  size,
  inOrder = false,
  onOpen,
}: {
  pile: OpenPile;
  size: number;
  inOrder?: boolean;
  onOpen(pile: OpenPile): void;
}): JSX.Element {
  const { label, title, art, key: shortcut } = PILES[pile];
  const key = shownKey(shortcut);
  return (
    <button
      type="button"
      class="pile"
      data-pile={pile}
      aria-label={`${title}: ${size}`}
      aria-keyshortcuts={key}
      onClick={() => onOpen(pile)}
      {...tip(() => [{ name: title, text: textOf(pile, inOrder), note: `Key: ${key}` }])}
    >
      <span class="pile-stack">
        <Icon art={art} />
        <span class="pile-size">{size}</span>
        <Shortcut of={shortcut} padOnly />
      </span>
      {label}
    </button>
  );
}

interface PileViewerProps {
  book: Rulebook;
  state: MatchState;
  pile: OpenPile;
  /** The player may see the draw pile in order. */
  inOrder: boolean;
  onClose(): void;
}

export function PileViewer({ book, state, pile, inOrder, onClose }: PileViewerProps): JSX.Element {
  const cards = state[pile].flatMap((index) => {
    const copy = state.cards[index];
    return copy ? [{ index, view: cardView(book, copy) }] : [];
  });
  if (pile === 'drawPile' && !inOrder)
    cards.sort((a, b) => a.view.name.localeCompare(b.view.name) || a.index - b.index);
  else cards.reverse();
  return (
    <Dialog title={`${PILES[pile].title} · ${cards.length}`} class="pile-viewer" onClose={onClose}>
      <p class="flavour">{cards.length > 0 ? textOf(pile, inOrder) : 'There is nothing here.'}</p>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only moves the focus among the buttons inside. */}
      <div class="card-row" onKeyDown={arrowFocus}>
        {cards.map(({ index, view }) => (
          <CardButton card={view} key={index} />
        ))}
      </div>
    </Dialog>
  );
}
