import type { Rulebook } from '../../rulebook';
import { isOpened } from '../../run/legacy';
import { areExclusive } from '../../run/rules';
import type { RulesText } from '../../spans';
import { difficultyText } from '../run/levels';
import { goalText } from './goals';

export interface ModifierView {
  id: string;
  name: string;
  art: string;
  flavour?: string;
  text: RulesText;
  /** What it adds to the score, in percent. */
  score: number;
  /** The goal that has yet to open it. */
  lockedBy?: { name: string; text: RulesText };
  /** The IDs of those that cannot be picked with it. */
  excludes: string[];
}

/** From the easiest to the hardest. `goals` are the IDs of those that the player has reached. */
export function modifierViews(book: Rulebook, goals: readonly string[]): ModifierView[] {
  const all = [...book.all('RunModifier')].sort((a, b) => a.Score - b.Score);
  return all.map((modifier) => {
    const goal = isOpened(book, modifier, goals) ? undefined : book.find('Goal', modifier.OpenedBy ?? '');
    return {
      id: modifier.ID,
      name: modifier.Name,
      art: modifier.Art ?? 'scroll-unfurled',
      flavour: modifier.NarrativeDescription,
      text: difficultyText(book, modifier),
      score: modifier.Score,
      ...(goal && { lockedBy: { name: goal.Name, text: goalText(book, goal) } }),
      excludes: all.filter((other) => areExclusive(book, modifier, other)).map(({ ID }) => ID),
    };
  });
}
