import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { DeckCardView } from '../../../engine/view/run/types';
import { Card, cardLabel } from '../../cards';
import { Button, Dialog, Icon } from '../../ui';
import { CardGrid } from './card-grid';

interface Props {
  title: string;
  cards: readonly DeckCardView[];
  /** Shows the picked card beside what it would become. */
  upgrading?: boolean;
  /** The label of the confirm button. */
  verb: string;
  /** `branch` is which of several upgrades was taken. */
  onPick(index: number, branch?: number): void;
  onClose?: () => void;
  /** The game asks for the card, and waits for it. */
  isChoice?: boolean;
  source?: string;
}

/** Picks one card for a change that lasts the whole run, and asks for confirmation. */
export function CardPicker({ title, cards, upgrading, verb, onPick, onClose, isChoice, source }: Props): JSX.Element {
  const [index, setIndex] = useState<number>();
  const stand = useRef<HTMLElement>(null);
  const picked = cards.find((card) => card.index === index);
  const branches = upgrading && picked?.upgrade ? [picked.upgrade, ...(picked.otherUpgrades ?? [])] : [];
  const confirmNext = (): void => stand.current?.querySelector('button')?.focus();
  useLayoutEffect(confirmNext, [index]);
  return (
    <Dialog title={title} onClose={onClose} isChoice={isChoice} source={source}>
      <div class="deck">
        <CardGrid cards={cards} picked={index} onPick={(next) => (next === index ? confirmNext() : setIndex(next))} />
        <section class="card-stand" aria-label="Picked" ref={stand}>
          {picked && branches.length > 1 ? (
            <>
              <h3>Choose an upgrade for {picked.name}</h3>
              <div class="card-stand-branches">
                {branches.map((card, branch) => (
                  <div key={branch}>
                    <Card card={card} />
                    <Button
                      kind="primary"
                      aria-label={`Take ${cardLabel(card)}`}
                      onClick={() => onPick(picked.index, branch)}
                    >
                      Take this one
                    </Button>
                  </div>
                ))}
              </div>
            </>
          ) : picked ? (
            <>
              <div class="card-stand-cards" id="picked-card">
                <Card card={picked} />
                {upgrading && picked.upgrade && <Icon art="plain-arrow" />}
                {upgrading && picked.upgrade && <Card card={picked.upgrade} />}
              </div>
              <Button kind="primary" aria-describedby="picked-card" onClick={() => onPick(picked.index)}>
                {verb}
              </Button>
            </>
          ) : (
            <p>
              <Icon art="card-pick" />
              {upgrading ? 'Pick a card to see what it would become.' : 'Pick a card.'}
            </p>
          )}
        </section>
      </div>
    </Dialog>
  );
}
