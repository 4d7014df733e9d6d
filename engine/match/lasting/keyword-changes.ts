import type { Match } from '../match';
import { newActivation } from '../runtime/activation';

/** A test may ask what keywords the card has. It gets the card's own, as any other answer would be a circle. */
let isTesting = false;

/** A card's keywords after every `CardsHave` and `CardsLose` in force. Losing one wins over gaining it. */
export function changedKeywords(match: Match, card: number, own: number): number {
  if (isTesting) return own;
  let [gained, lost] = [0, 0];
  isTesting = true;
  try {
    for (const owner of match.combatants)
      for (const holder of owner.alive ? owner.holders : [])
        for (const { test, gains, loses } of holder.rules.standing?.keywordChanges ?? []) {
          const activation = newActivation(match, holder.rules, owner, holder, -1, owner);
          activation.subjectCard = card;
          if (!test(activation)) continue;
          gained |= gains;
          lost |= loses;
        }
  } finally {
    isTesting = false;
  }
  return (own | gained) & ~lost;
}
