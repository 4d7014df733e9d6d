import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { deckView } from '../../../engine/view/run';
import type { CarriedView, RunView } from '../../../engine/view/run/types';
import { counted } from '../../format';
import type { LiveRun } from '../../session/run';
import { Dialog } from '../../ui';
import { Confirm } from '../parts/confirm';
import { ItemTile } from '../parts/item-tile';
import { CardGrid } from './card-grid';
import { command } from './command';

export function DeckViewer({
  run,
  view: { hero, scene },
  onClose,
}: {
  run: LiveRun;
  view: RunView;
  onClose(): void;
}): JSX.Element {
  const canDrop = scene.type !== 'Match' && scene.type !== 'Ending';
  const consumables = hero.items.filter(({ slot }) => slot === 'Consumable').length;
  const [dropping, setDropping] = useState<CarriedView | null>(null);
  const drop = ({ index }: CarriedView): void => {
    setDropping(null);
    command({ type: 'Drop', item: index }, 'click');
  };
  return (
    <Dialog title={`Your deck: ${counted(hero.deckSize, 'card')}`} onClose={onClose}>
      <div class="deck">
        <CardGrid cards={deckView(run.book.value, run.state.value)} />
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
        <section class="deck-items scrolls" aria-label="Equipment" tabIndex={0}>
          <h3 class="subheading">Equipment</h3>
          {hero.items.map((item) => (
            <div key={`${item.index} ${item.id}`} class="deck-item">
              <ItemTile item={item} />
              {canDrop && item.slot === 'Consumable' && (
                <button type="button" class="link" onClick={() => setDropping(item)}>
                  Throw away {item.name}
                </button>
              )}
            </div>
          ))}
          <p class="hint">
            Consumables: {consumables} of {hero.consumableSlots}
          </p>
        </section>
      </div>
      {dropping && (
        <Confirm
          title={`Throw away ${dropping.name}?`}
          verb="Throw it away"
          onConfirm={() => drop(dropping)}
          onCancel={() => setDropping(null)}
        >
          <p>You can’t get it back.</p>
        </Confirm>
      )}
    </Dialog>
  );
}
