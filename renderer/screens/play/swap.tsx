import type { JSX } from 'preact';
import type { OfferedItem } from '../../../engine/view/run/types';
import { Button, Dialog, Icon } from '../../ui';
import { ItemTile, itemLabel } from '../parts/item-tile';
import './swap.css';

interface Props {
  offer: OfferedItem;
  price?: number;
  /** `replace` is the index among the hero's items of the one that goes. */
  onSwap(replace: number): void;
  onClose(): void;
}

/** Shows an offered item beside the items that it could replace. */
export function Swap({ offer: { item, replaces }, price, onSwap, onClose }: Props): JSX.Element {
  const title = item.slot === 'Consumable' ? 'Your pockets are full' : `Change your ${item.slot.toLowerCase()}?`;
  return (
    <Dialog
      title={title}
      onClose={onClose}
      actions={
        <Button autofocus onClick={onClose}>
          Keep what I have
        </Button>
      }
    >
      <div class="swap">
        <section aria-label="You have">
          <h3 class="subheading">You have</h3>
          {replaces.map((held) => (
            <div key={held.index} class="swap-held">
              <ItemTile item={held} />
              <Button
                kind="primary"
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
          <h3 class="subheading">On offer{price !== undefined && `, for ${price} gold`}</h3>
          <ItemTile item={item} />
        </section>
      </div>
    </Dialog>
  );
}
