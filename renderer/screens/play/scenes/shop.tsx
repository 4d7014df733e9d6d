import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { deckView } from '../../../../engine/view/run';
import type { ShopEntryView } from '../../../../engine/view/run/types';
import { CardButton, cardLabel } from '../../../cards';
import { announce, Button, hideTips, Icon, useKeys } from '../../../ui';
import { Toggle } from '../../parts/controls';
import { Cutout } from '../../parts/cutout';
import { ItemButton, itemLabel } from '../../parts/item-tile';
import { Screen } from '../../parts/screen';
import { CardPicker } from '../card-picker';
import { command, goOn, refuse } from '../command';
import { useDesk } from '../desk/desk';
import type { SceneProps } from '../run';
import { Swap } from '../swap';
import './shop.css';

function PriceTag({
  ware: { price, onSale, sold },
  gold,
}: {
  ware: Pick<ShopEntryView, 'price' | 'onSale' | 'sold'>;
  gold: number;
}): JSX.Element {
  if (sold) return <span class="price sold">Sold</span>;
  return (
    <span class={price > gold ? 'price unaffordable' : 'price'} aria-hidden="true">
      <Icon art={price > gold ? 'padlock' : 'two-coins'} />
      {price}
      {onSale && <i>Sale</i>}
    </span>
  );
}

const priceText = ({ price, onSale, sold, refusal }: ShopEntryView): string =>
  sold ? 'Sold.' : `${price} gold${onSale ? ', on sale' : ''}. ${refusal ?? ''}`;

export function Shop({ run, view, scene: { wares, restocks, removal } }: SceneProps<'Shop'>): JSX.Element {
  const { act, hero } = view;
  const [desk, openDesk] = useDesk(run, view);
  const [upgrades, setUpgrades] = useState(false);
  const [open, setOpen] = useState<number | 'removal' | null>(null);
  useKeys({ u: () => setUpgrades(!upgrades) });
  const close = (): void => setOpen(null);

  const buy = (ware: ShopEntryView, replace?: number): void => {
    const mustSwap = ware.refusal === null && ware.type === 'Item' && ware.replaces.length > 0 && replace === undefined;
    setOpen(mustSwap ? ware.ware : null);
    if (ware.refusal) refuse(ware.refusal);
    else if (!mustSwap && command({ type: 'Buy', ware: ware.ware, replace }, 'coin')) {
      // A new ware may stand under the old one's tooltip.
      hideTips();
      const { hero, scene } = run.view.peek();
      const next = scene.type === 'Shop' ? scene.wares[ware.ware] : undefined;
      const news = next && !next.sold ? ` ${(next.type === 'Card' ? next.card : next.item).name} takes its place.` : '';
      // Enter again must not buy the ware that has taken its place.
      if (news) document.activeElement?.closest<HTMLElement>('[data-waiting]')?.focus();
      announce(`Bought. You have ${hero.gold} gold.${news}`);
    }
  };
  const offer = (ware: ShopEntryView, label: string) => ({
    'aria-label': `${label} ${priceText(ware)}`,
    'aria-disabled': ware.sold,
    onClick: () => buy(ware),
  });
  const swapped = wares.find(({ ware }) => ware === open);

  return (
    <Screen label="Shop" class="shop" announcement="A shop." scenery={act.scenery}>
      <div class="shop-stock scrolls">
        <div class="shop-cards">
          {wares.map(
            (ware) =>
              ware.type === 'Card' && (
                <div key={ware.ware} class="ware">
                  <CardButton
                    card={(upgrades && ware.card.upgrade) || ware.card}
                    {...offer(ware, cardLabel(ware.card))}
                  />
                  <PriceTag ware={ware} gold={hero.gold} />
                </div>
              ),
          )}
          <div class="ware">
            <Cutout
              art="trash-can"
              name="Remove a card"
              aria-label={`Remove a card, ${removal.price} gold. ${removal.refusal ?? ''}`}
              onClick={() => (removal.refusal ? refuse(removal.refusal) : setOpen('removal'))}
            />
            <PriceTag
              ware={{
                price: removal.price,
                onSale: false,
                sold: removal.refusal !== null && removal.price <= hero.gold,
              }}
              gold={hero.gold}
            />
          </div>
        </div>
        <div class="shop-items">
          {wares.map(
            (ware) =>
              ware.type === 'Item' && (
                <div key={ware.ware} class="ware">
                  <ItemButton item={ware.item} {...offer(ware, itemLabel(ware.item))} />
                  <PriceTag ware={ware} gold={hero.gold} />
                </div>
              ),
          )}
        </div>
      </div>
      <div class="floor-area">
        <h1 class="heading">The Prop Shop</h1>
        <p class="flavour">{restocks ? 'There is always more in the back.' : 'No refunds after the interval.'}</p>
        <Toggle on={upgrades} onChange={setUpgrades}>
          Show upgrades (U)
        </Toggle>
        {view.desk && (
          <Button icon={view.desk.art} aria-disabled={view.desk.refusal !== null} onClick={openDesk}>
            {view.desk.name}: {view.desk.price} gold
          </Button>
        )}
        <span class="push-right">
          <Button kind="primary" onClick={goOn}>
            Leave the shop
          </Button>
        </span>
      </div>
      {open === 'removal' && (
        <CardPicker
          title="Cut a card from your part"
          cards={deckView(run.book.value, run.state.value)}
          verb={`Remove it for ${removal.price} gold`}
          onPick={(card) => command({ type: 'Remove', card }, 'coin') && close()}
          onClose={close}
        />
      )}
      {swapped?.type === 'Item' && (
        <Swap offer={swapped} price={swapped.price} onSwap={(replace) => buy(swapped, replace)} onClose={close} />
      )}
      {desk}
    </Screen>
  );
}
