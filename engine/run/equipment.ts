import { heroStat } from '../match/between-matches';
import { type Hero, newHeld } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { runRulesOf } from './rules';

export const consumableSlots = (book: Rulebook, hero: Hero): number =>
  heroStat(book, hero, 'ConsumableSlots', runRulesOf(book).ConsumableSlots);

/** `null` if the item fits; otherwise the indexes of the items that it could replace, which may be none. */
export function replaceableItems(book: Rulebook, hero: Hero, itemId: string): number[] | null {
  const { Slot } = book.get('Item', itemId);
  if (Slot === 'Trinket') return null;
  const replaceable = hero.items.flatMap(({ id }, index) => (book.find('Item', id)?.Slot === Slot ? [index] : []));
  return replaceable.length < (Slot === 'Consumable' ? consumableSlots(book, hero) : 1) ? null : replaceable;
}

export function equipRefusal(book: Rulebook, hero: Hero, itemId: string, replace: number | undefined): string | null {
  const replaceable = replaceableItems(book, hero, itemId);
  if (!replaceable) return replace === undefined ? null : 'There is room for it: nothing needs replacing.';
  if (replaceable.length === 0) return 'You have no slot for it.';
  if (replace === undefined) return 'Choose what it replaces.';
  return replaceable.includes(replace) ? null : 'It can only replace an item of its own sort.';
}

/** The hero with the item, and where among the items it went. */
export function withItem(hero: Hero, itemId: string, replace?: number): { hero: Hero; index: number } {
  const index = replace ?? hero.items.length;
  const items = [...hero.items];
  items[index] = newHeld(itemId);
  return { hero: { ...hero, items }, index };
}
