import { lastingLevel, lookOf } from '../match/state/card-copies';
import type { CardCopy, Hero } from '../match/state/state';
import { sameId } from '../schema/ids';
import type { HeroChanges } from './state';

/** `these`, with one matching entry removed for each of `those`. */
function without<T>(these: readonly T[], those: readonly T[], alike: (a: T, b: T) => boolean): T[] {
  const left = [...these];
  for (const entry of those) {
    const index = left.findIndex((each) => alike(each, entry));
    if (index >= 0) left.splice(index, 1);
  }
  return left;
}

const sameCopy = (a: CardCopy, b: CardCopy): boolean => a === b || (sameId(a.id, b.id) && lookOf(a) === lookOf(b));
const sameCard = (a: CardCopy, b: CardCopy): boolean => sameId(a.id, b.id);
const isUpgradeOf = (after: CardCopy, before: CardCopy): boolean =>
  sameCard(after, before) && lastingLevel(after) > lastingLevel(before);

export function changesBetween(before: Hero, after: Hero): HeroChanges {
  const appeared = without(after.deck, before.deck, sameCopy);
  const vanished = without(before.deck, after.deck, sameCopy);
  const notUpgraded = without(appeared, vanished, isUpgradeOf);
  const notRenewed = without(vanished, appeared, (old, now) => isUpgradeOf(now, old));
  const cardsGained = without(notUpgraded, notRenewed, sameCard);
  const cardsChanged = without(notUpgraded, cardsGained, sameCopy);
  const [itemsBefore, itemsAfter] = [before.items.map(({ id }) => id), after.items.map(({ id }) => id)];
  return {
    health: after.health - before.health,
    maxHealth: after.maxHealth - before.maxHealth,
    gold: after.gold - before.gold,
    cardsGained,
    cardsLost: without(notRenewed, notUpgraded, sameCard),
    cardsUpgraded: without(appeared, notUpgraded, sameCopy),
    ...(cardsChanged.length > 0 && { cardsChanged }),
    itemsGained: without(itemsAfter, itemsBefore, sameId),
    itemsLost: without(itemsBefore, itemsAfter, sameId),
  };
}
