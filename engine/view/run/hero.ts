import { upgradesOf } from '../../match/actions/copies';
import { heroAfter, newHero } from '../../match/setup';
import { lookOf } from '../../match/state/card-copies';
import { type CardCopy, type Hero, newHeld } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { consumableSlots, replaceableItems } from '../../run/equipment';
import type { HeroChanges, RunState } from '../../run/state';
import { BARE_HERO_ART } from '../art';
import { cardView, itemView, traitText } from '../index';
import type { CarriedView, ChangesView, ClassView, DeckCardView, HeroView, OfferedCard, OfferedItem } from './types';
import { withUpgradeMarks } from './upgrade-marks';

export const DEFAULT_HERO_ART = 'puppet';

/** Only a scenario has a hero without a class. */
const BARE_HERO = { ID: '', Name: 'Hero', Art: BARE_HERO_ART, FlipArt: false, Colour: '#b08d57' };

/** The hero as they stand, in a match or out of one. */
export const heroNow = (state: RunState): Hero => (state.match ? heroAfter(state.match) : state.hero);

const carried = (book: Rulebook, { items }: Pick<Hero, 'items'>): CarriedView[] =>
  items.map((item, index) => ({ ...itemView(book, item), index }));

export function heroView(book: Rulebook, state: RunState): HeroView {
  const hero = heroNow(state);
  const { ID, Name, Art, FlipArt, Colour } = hero.classId === '' ? BARE_HERO : book.get('Class', hero.classId);
  return {
    classId: ID,
    name: Name,
    art: Art ?? DEFAULT_HERO_ART,
    flipArt: FlipArt,
    colour: Colour,
    health: hero.health,
    maxHealth: hero.maxHealth,
    gold: hero.gold,
    deckSize: hero.deck.length,
    items: carried(book, state.match?.combatants[0] ?? hero),
    consumableSlots: consumableSlots(book, hero),
  };
}

export function offeredCard(book: Rulebook, copy: CardCopy): OfferedCard {
  const card = cardView(book, copy);
  const [upgrade, ...otherUpgrades] = upgradesOf(book, copy).map((each) =>
    withUpgradeMarks(card, cardView(book, each)),
  );
  return { ...card, ...(upgrade && { upgrade }), ...(otherUpgrades.length > 0 && { otherUpgrades }) };
}

export function offeredItem(book: Rulebook, hero: Hero, id: string): OfferedItem {
  const replaceable = replaceableItems(book, hero, id) ?? [];
  return {
    item: itemView(book, newHeld(id)),
    replaces: carried(book, hero).filter(({ index }) => replaceable.includes(index)),
  };
}

/** In the order in which the cards were gained. */
export const deckView = (book: Rulebook, state: RunState): DeckCardView[] =>
  heroNow(state).deck.map((copy, index) => ({ ...offeredCard(book, copy), index }));

/** Each different card once, with how many of it there are. */
export function countCopies(deck: readonly CardCopy[]): { copy: CardCopy; copies: number }[] {
  const counted = new Map<string, { copy: CardCopy; copies: number }>();
  for (const copy of deck) {
    const key = lookOf(copy);
    counted.set(key, { copy, copies: (counted.get(key)?.copies ?? 0) + 1 });
  }
  return [...counted.values()];
}

export function changesView(book: Rulebook, changes: HeroChanges): ChangesView {
  const cards = (copies: readonly CardCopy[]) => copies.map((copy) => cardView(book, copy));
  const items = (ids: readonly string[]) => ids.map((id) => itemView(book, newHeld(id)));
  return {
    ...changes,
    cardsGained: cards(changes.cardsGained),
    cardsLost: cards(changes.cardsLost),
    cardsChanged: cards(changes.cardsChanged ?? []),
    cardsUpgraded: cards(changes.cardsUpgraded),
    itemsGained: items(changes.itemsGained),
    itemsLost: items(changes.itemsLost),
  };
}

export function classViews(book: Rulebook): ClassView[] {
  return [...book.all('Class')]
    .sort((a, b) => a.Position - b.Position)
    .map(({ ID, Name, Art, FlipArt, Colour, Summary, NarrativeDescription }) => {
      const hero = newHero(book, ID);
      return {
        id: ID,
        name: Name,
        art: Art ?? DEFAULT_HERO_ART,
        flipArt: FlipArt,
        colour: Colour,
        summary: Summary,
        flavour: NarrativeDescription,
        health: hero.maxHealth,
        gold: hero.gold,
        text: traitText(book, ID),
        deck: countCopies(hero.deck).map(({ copy, copies }) => ({ card: cardView(book, copy), copies })),
        items: carried(book, hero),
      };
    });
}
