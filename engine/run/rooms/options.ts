import { conditionHolds } from '../../match/between-matches';
import type { Hero } from '../../match/state/state';
import type { Rulebook } from '../../rulebook';
import { conditionText } from '../../rulebook/describe/holders';
import { plainText } from '../../spans';

/** An event, or an option of an event or a rest. */
interface Conditional {
  Condition?: string;
}

export const isOpen = (book: Rulebook, hero: Hero, { Condition }: Conditional): boolean =>
  Condition === undefined || conditionHolds(book, hero, Condition);

export function optionRefusal(book: Rulebook, hero: Hero, option: Conditional | undefined): string | null {
  if (!option) return 'There is no such option.';
  if (isOpen(book, hero, option)) return null;
  return `Only if ${plainText(conditionText(book, option.Condition ?? ''))}.`;
}
