import type { CardDefinition } from '../kinds/card';
import { RARITIES, type Rarity } from '../kinds/define';
import type { ItemDefinition, Slot } from '../kinds/item';
import type { Fight } from '../kinds/run-fields';
import type { ByRarity } from '../kinds/run-rules';
import { canUpgrade, hasRule } from '../match/between-matches';
import { type CardCopy, type Hero, newCard } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { idKey } from '../schema/ids';
import { currentAct, fitsClass } from './acts';
import type { Dice } from './dice';
import { perBook } from './per-book';
import { runRulesOf } from './rules';
import type { Run, RunState } from './state';

export const EQUIPMENT: readonly Slot[] = ['Weapon', 'Armor', 'Trinket'];

/** The cards that a class can be offered or sold. Curses are never offered. */
export const cardPool = perBook((book, classId: string): readonly CardDefinition[] =>
  book
    .all('Card')
    .filter((card) => card.Group === 'Standard' && card.Classification !== 'Curse' && fitsClass(card, classId)),
);

const cardsOfEveryClass = perBook((book): readonly CardDefinition[] =>
  book.all('Card').filter((card) => card.Group === 'Standard' && card.Classification !== 'Curse'),
);

/** The cards that a reward or a shop rolls from. */
export const cardsFor = (
  book: Rulebook,
  hero: Hero,
  place: 'Rewards' | 'Shops',
  fight: Fight | null = null,
): readonly CardDefinition[] =>
  hasRule(book, hero, `${place}OfAnyClass`, fight) ? cardsOfEveryClass(book) : cardPool(book, hero.classId);

export const itemPool = perBook((book, classId: string): readonly ItemDefinition[] =>
  book
    .all('Item')
    .filter((item) => item.Group === 'Standard' && item.Classification !== 'Curse' && fitsClass(item, classId)),
);

export const onlyRarity = (rarity: Rarity): ByRarity => ({ Normal: 0, Rare: 0, Epic: 0, Legendary: 0, [rarity]: 1 });

/** Draws without repeats. If a rarity has run out, the nearest one is used. */
function draw<T extends { Rarity: Rarity }>(
  pool: readonly T[],
  count: number,
  odds: ByRarity,
  dice: Dice,
  weightOf: (entry: T) => number,
): T[] {
  const drawn: T[] = [];
  while (drawn.length < count) {
    const wanted = RARITIES.indexOf(dice.weighted(RARITIES, (rarity) => odds[rarity]) ?? 'Normal');
    const distance = (entry: T): number => Math.abs(RARITIES.indexOf(entry.Rarity) - wanted + 0.1);
    const left = pool.filter((entry) => weightOf(entry) > 0 && !drawn.includes(entry));
    const nearest = left.reduce((least, entry) => Math.min(least, distance(entry)), Infinity);
    const entry = dice.weighted(
      left.filter((each) => distance(each) === nearest),
      weightOf,
    );
    if (!entry) break;
    drawn.push(entry);
  }
  return drawn;
}

export function rollCards(
  { book, state }: Run,
  dice: Dice,
  count: number,
  odds: ByRarity,
  pool: readonly CardDefinition[],
): CardCopy[] {
  const neutralWeight = runRulesOf(book).NeutralCardWeight;
  const cards = draw(pool, count, odds, dice, (card) => (card.ClassRestrictions.length > 0 ? 1 : neutralWeight));
  const { UpgradedCardChance } = currentAct(book, state);
  return cards.map(({ ID }) => newCard(ID, dice.chance(UpgradedCardChance) && canUpgrade(book, newCard(ID))));
}

/** The items that a roll can give. Equipment is left out if the hero has it, or if it is among `promised`. */
export function itemsToFind(
  book: Rulebook,
  hero: Hero,
  slots: readonly Slot[],
  promised: readonly string[] = [],
): ItemDefinition[] {
  const known = new Set([...hero.items.map(({ id }) => id), ...promised].map(idKey));
  return itemPool(book, hero.classId).filter(
    ({ ID, Slot }) => slots.includes(Slot) && (Slot === 'Consumable' || !known.has(idKey(ID))),
  );
}

/** The items that wait on a shelf or among the rewards of this room. */
const itemsOnOffer = ({ stack }: RunState): string[] =>
  stack.flatMap((scene) => {
    if (scene.type === 'Shop') return scene.wares.flatMap((ware) => ('item' in ware && !ware.sold ? ware.item : []));
    if (scene.type !== 'Rewards') return [];
    return scene.rewards.flatMap((offer) => (offer.type === 'Items' && offer.taken === undefined ? offer.items : []));
  });

/** Never equipment that the hero has, that is on offer, or that is among `promised`. */
export function rollItems(
  { book, state }: Run,
  dice: Dice,
  count: number,
  odds: ByRarity,
  slots: readonly Slot[],
  promised: readonly string[] = [],
): string[] {
  if (count === 0) return [];
  const pool = itemsToFind(book, state.hero, slots, [...promised, ...itemsOnOffer(state)]);
  return draw(pool, count, odds, dice, () => 1).map(({ ID }) => ID);
}
