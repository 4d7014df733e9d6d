import { canUpgrade } from '../../match/between-matches';
import { type Hero, newCard } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { replaceableItems, withItem } from '../../run/equipment';
import { sameId } from '../../schema/ids';
import type { Subject } from './setup';

/** The hero without the card or item, and with room for it. */
export function withoutSubject(book: Rulebook, hero: Hero, { Kind, ID }: Subject): Hero {
  if (Kind === 'Card') return { ...hero, deck: hero.deck.filter(({ id }) => !sameId(id, ID)) };
  const rival = replaceableItems(book, hero, ID)?.[0];
  return { ...hero, items: hero.items.filter(({ id }, index) => index !== rival && !sameId(id, ID)) };
}

/** The hero with one more copy of the card or item. */
export function withSubject(book: Rulebook, hero: Hero, { Kind, ID }: Subject, upgraded: boolean): Hero {
  if (Kind === 'Item') return withItem(hero, ID, replaceableItems(book, hero, ID)?.[0]).hero;
  return { ...hero, deck: [...hero.deck, newCard(ID, upgraded && canUpgrade(book, newCard(ID)))] };
}
