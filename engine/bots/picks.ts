import type { Choice, ChoiceOption } from '../match/events';
import { withUpgrade } from '../match/state/card-copies';
import type { CardCopy } from '../match/state/state';

/** How much a bot wants to keep a card. */
export type Liking = (copy: CardCopy) => number;

const MOST_VARIANTS = 3;

/** How many answers to a choice are worth trying. */
export function variantsOf({ purpose, options, min, max }: Choice): number {
  if (purpose === 'mode') return options.length;
  if (min < max) return 2;
  return max === 1 ? Math.min(MOST_VARIANTS, options.length) : 1;
}

function appeal({ purpose }: Choice, option: ChoiceOption, liking: Liking): number {
  if (!('copy' in option)) return 0;
  if (purpose === 'upgrade') return liking(withUpgrade(option.copy)) - liking(option.copy);
  return purpose === 'lose' ? -liking(option.copy) : liking(option.copy);
}

/** An answer to a choice. Variant 0 is the likeliest to be best. */
export function picksFor(choice: Choice, liking: Liking, variant = 0): number[] {
  const { purpose, options, min, max } = choice;
  const appeals = options.map((option) => appeal(choice, option, liking));
  const ranked = [...options.keys()].sort((a, b) => (appeals[b] ?? 0) - (appeals[a] ?? 0));
  if (min === max || purpose === 'mode') {
    const first = variant % Math.max(1, ranked.length);
    return [...ranked.slice(first), ...ranked.slice(0, first)].slice(0, max);
  }
  if (purpose !== 'lose') return ranked.slice(0, variant === 0 ? max : min);
  if (variant > 0) return ranked.slice(0, max);
  const mean = appeals.reduce((sum, each) => sum + each, 0) / appeals.length;
  return ranked.slice(0, Math.max(min, Math.min(max, appeals.filter((each) => each > mean).length)));
}
