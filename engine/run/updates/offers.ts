import type { CardCopy } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { isOffer } from '../gains';
import type { HeroChanges, QueuedAction, Reward, Scene } from '../state';

const cardsLeft = (book: Rulebook, cards: readonly CardCopy[]): CardCopy[] =>
  cards.filter(({ id }) => book.find('Card', id));

const itemsLeft = (book: Rulebook, ids: readonly string[]): string[] => ids.filter((id) => book.find('Item', id));

function rewardLeft(book: Rulebook, reward: Reward): Reward[] {
  const firstOf = (count: number): Reward =>
    reward.type === 'Cards'
      ? { ...reward, cards: cardsLeft(book, reward.cards.slice(0, count)) }
      : { ...reward, items: itemsLeft(book, reward.items.slice(0, count)) };
  const sizeOf = (offer: Reward): number => (offer.type === 'Cards' ? offer.cards : offer.items).length;
  const left = firstOf(sizeOf(reward));
  if (reward.taken === undefined) return isOffer(left) ? [left] : [];
  const taken = sizeOf(firstOf(reward.taken));
  // If what was taken has gone, the rest must not come on offer again.
  return sizeOf(firstOf(reward.taken + 1)) > taken ? [{ ...left, taken }] : [];
}

const changesLeft = (book: Rulebook, changes: HeroChanges): HeroChanges => ({
  ...changes,
  cardsGained: cardsLeft(book, changes.cardsGained),
  cardsLost: cardsLeft(book, changes.cardsLost),
  ...(changes.cardsChanged && { cardsChanged: cardsLeft(book, changes.cardsChanged) }),
  cardsUpgraded: cardsLeft(book, changes.cardsUpgraded),
  itemsGained: itemsLeft(book, changes.itemsGained),
  itemsLost: itemsLeft(book, changes.itemsLost),
});

/** The scene without the cards and items that it only offers or reports, and that the content no longer has. */
export function withoutGoneOffers(book: Rulebook, scene: Scene | QueuedAction): Scene | QueuedAction {
  switch (scene.type) {
    case 'Rewards':
      return { ...scene, rewards: scene.rewards.flatMap((reward) => rewardLeft(book, reward)) };
    case 'Shop':
      return {
        ...scene,
        wares: scene.wares.filter((entry) =>
          'card' in entry ? book.find('Card', entry.card.id) : book.find('Item', entry.item),
        ),
      };
    case 'Rest':
      return scene.changes ? { ...scene, changes: changesLeft(book, scene.changes) } : scene;
    case 'Event':
      return scene.result
        ? { ...scene, result: { ...scene.result, changes: changesLeft(book, scene.result.changes) } }
        : scene;
    default:
      return scene;
  }
}
