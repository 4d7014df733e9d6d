import type { JSX } from 'preact';
import type { OfferedItem } from '../../../engine/view/run/types';
import { Button, Dialog, Icon } from '../../ui';
import { ItemPlaque, itemLabel } from '../parts/item-tile';
import './swap.css';

interface Props {
  offer: OfferedItem;
  price?: number;
  /** `replace` is the index among the hero's items of the one that goes. */
  onSwap(replace: number): void;
  onClose(): void;
}

/** Sets an item on offer beside what it would take the place of. */
export function Swap({ offer: { item, replaces }, price, onSwap, onClose }: Props): JSX.Element {
  const title = item.slot === 'Consumable' ? 'Your pockets are full' : `Change your ${item.slot.toLowerCase()}?`;
  return (
    <Dialog title={title} onClose={onClose} actions={<Button onClick={onClose}>Keep what I have</Button>}>
      <div class="swap">
        <section aria-label="You have">
          <h3 class="rubric">You have</h3>
          {replaces.map((held, place) => (
            <div key={held.index} class="swap-held">
              <ItemPlaque item={held} />
              <Button
                kind="primary"
                autofocus={place === 0}
                aria-description={`Loses ${itemLabel(held)} Gains ${itemLabel(item)}`}
                onClick={() => onSwap(held.index)}
              >
                Replace {held.name}
              </Button>
            </div>
          ))}
        </section>
        <Icon art="trade" class="swap-sign" />
        <section aria-label="On offer">
          <h3 class="rubric">On offer{price !== undefined && `, for ${price} gold`}</h3>
          <ItemPlaque item={item} />
        </section>
      </div>
    </Dialog>
  );
}
