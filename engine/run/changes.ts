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

const sameCopy = (a: CardCopy, b: CardCopy): boolean => sameId(a.id, b.id) && a.upgraded === b.upgraded;
const isUpgradeOf = (after: CardCopy, before: CardCopy): boolean =>
  sameId(after.id, before.id) && after.upgraded && !before.upgraded;

export function changesBetween(before: Hero, after: Hero): HeroChanges {
  const appeared = without(after.deck, before.deck, sameCopy);
  const vanished = without(before.deck, after.deck, sameCopy);
  const cardsGained = without(appeared, vanished, isUpgradeOf);
  const [itemsBefore, itemsAfter] = [before.items.map(({ id }) => id), after.items.map(({ id }) => id)];
  return {
    health: after.health - before.health,
    maxHealth: after.maxHealth - before.maxHealth,
    gold: after.gold - before.gold,
    cardsGained,
    cardsLost: without(vanished, appeared, (old, now) => isUpgradeOf(now, old)),
    cardsUpgraded: without(appeared, cardsGained, sameCopy),
    itemsGained: without(itemsAfter, itemsBefore, sameId),
    itemsLost: without(itemsBefore, itemsAfter, sameId),
  };
}
