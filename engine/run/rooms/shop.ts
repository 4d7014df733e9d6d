import { isRemovable } from '../../match/actions/piles';
import { hasRule, heroStat } from '../../match/between-matches';
import type { Hero } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { sameId } from '../../schema/ids';
import { roomDice } from '../dice';
import { equipRefusal } from '../equipment';
import { addToDeck, equip, fireOnHero, pushRequests, removeFromDeck, setHero } from '../gains';
import { cardsFor, EQUIPMENT, rollCards, rollItems } from '../loot';
import { runRulesOf } from '../rules';
import { replaced, replaceScene, type SceneOf, sceneAs } from '../scenes';
import type { Run, RunState, RunStep, ShopEntry, Stock } from '../state';
import { KEEP_A_CARD } from './options';

type Buy = Extract<RunStep, { type: 'Buy' }>;

export function enterShop(run: Run, stock?: Stock): void {
  const { state } = run;
  const rules = runRulesOf(run.book).Shop;
  const cards =
    stock?.cards ??
    rollCards(run, roomDice(state, 'cards'), rules.Cards, rules.CardOdds, cardsFor(run.book, state.hero, 'Shops'));
  const items = stock?.items ?? [
    ...rollItems(run, roomDice(state, 'items'), rules.Items, rules.ItemOdds, EQUIPMENT),
    ...rollItems(run, roomDice(state, 'consumable'), rules.Consumables, rules.ItemOdds, ['Consumable']),
  ];
  const dice = roomDice(state, 'prices');
  const sale = rules.SaleDiscount > 0 && !stock ? dice.below(cards.length) : -1;
  // A scenario's wares stand at their list prices.
  const haggle = (): number => (stock ? 0.5 : dice.fraction());
  const wares: ShopEntry[] = [
    ...cards.map((card, index) => ({ card, haggle: haggle(), onSale: index === sale, sold: false })),
    ...items.map((item) => ({ item, haggle: haggle(), onSale: false, sold: false })),
  ];
  state.stack.push({ type: 'Shop', wares, removed: false });
  pushRequests(run, fireOnHero(run, 'ShopEntered'));
}

function listPrice(book: Rulebook, entry: ShopEntry): number {
  const { CardPrices, ItemPrices, ConsumablePrices } = runRulesOf(book).Shop;
  if ('card' in entry) return CardPrices[book.get('Card', entry.card.id).Rarity];
  const { Slot, Rarity } = book.get('Item', entry.item);
  return (Slot === 'Consumable' ? ConsumablePrices : ItemPrices)[Rarity];
}

export function priceOf(book: Rulebook, hero: Hero, entry: ShopEntry): number {
  const { PriceSpread, SaleDiscount } = runRulesOf(book).Shop;
  const scale = (1 + (entry.haggle * 2 - 1) * PriceSpread) * (entry.onSale ? 1 - SaleDiscount : 1);
  return heroStat(book, hero, 'ShopPrice', Math.round(listPrice(book, entry) * scale));
}

export function removalPrice(book: Rulebook, state: RunState): number {
  const { RemovalPrice, RemovalIncrease } = runRulesOf(book).Shop;
  return heroStat(book, state.hero, 'ShopPrice', RemovalPrice + RemovalIncrease * state.removals);
}

const goldRefusal = ({ gold }: Hero, price: number): string | null =>
  gold < price ? `You need ${price - gold} more gold.` : null;

export function buyRefusal(book: Rulebook, state: RunState, command: Buy): string | null {
  const entry = sceneAs(state, 'Shop')?.wares[command.ware];
  if (!entry) return 'That is not for sale.';
  if (entry.sold) return 'It is sold.';
  const lacksGold = goldRefusal(state.hero, priceOf(book, state.hero, entry));
  return lacksGold ?? ('item' in entry ? equipRefusal(book, state.hero, entry.item, command.replace) : null);
}

export function buy(run: Run, command: Buy): void {
  const { book, state } = run;
  const shop = sceneAs(state, 'Shop') as SceneOf<'Shop'>;
  const entry = shop.wares[command.ware] as ShopEntry;
  setHero(run, { ...state.hero, gold: state.hero.gold - priceOf(book, state.hero, entry) });
  replaceScene(state, { ...shop, wares: replaced(shop.wares, command.ware, { ...entry, sold: true }) });
  const requests = 'card' in entry ? addToDeck(run, entry.card) : equip(run, entry.item, command.replace);
  if (hasRule(book, state.hero, 'ShopsRestock')) restock(run, command.ware);
  pushRequests(run, requests);
}

/** Replaces a sold ware with a new one of its sort, if there is one that the shelves do not already hold. */
function restock(run: Run, index: number): void {
  const { book, state } = run;
  const { CardOdds, ItemOdds } = runRulesOf(book).Shop;
  const shop = sceneAs(state, 'Shop') as SceneOf<'Shop'>;
  const sold = shop.wares[index] as ShopEntry;
  const dice = roomDice(state, 'restock');
  const isNew = ({ ID }: { ID: string }): boolean =>
    !shop.wares.some((ware) => 'card' in ware && sameId(ware.card.id, ID));
  const [goods] =
    'card' in sold
      ? rollCards(run, dice, 1, CardOdds, cardsFor(book, state.hero, 'Shops').filter(isNew)).map((card) => ({ card }))
      : rollItems(
          run,
          dice,
          1,
          ItemOdds,
          book.get('Item', sold.item).Slot === 'Consumable' ? ['Consumable'] : EQUIPMENT,
        ).map((item) => ({ item }));
  if (!goods) return;
  const ware = { ...goods, haggle: dice.fraction(), onSale: false, sold: false };
  replaceScene(state, { ...shop, wares: replaced(shop.wares, index, ware) });
}

export function removalRefusal(book: Rulebook, state: RunState, card: number): string | null {
  const shop = sceneAs(state, 'Shop');
  if (!shop) return 'Only a shop removes cards.';
  if (shop.removed) return 'A shop removes only one card.';
  if (state.hero.deck.length <= 1) return KEEP_A_CARD;
  const copy = state.hero.deck[card];
  if (!copy) return 'There is no such card in your deck.';
  if (!isRemovable(book.rules, copy)) return `${book.rules.cardOf(copy).name} can't be removed.`;
  return goldRefusal(state.hero, removalPrice(book, state));
}

export function removeCard(run: Run, card: number): void {
  const { book, state } = run;
  setHero(run, { ...state.hero, gold: state.hero.gold - removalPrice(book, state) });
  state.removals++;
  replaceScene(state, { ...(sceneAs(state, 'Shop') as SceneOf<'Shop'>), removed: true });
  pushRequests(run, removeFromDeck(run, card));
}
