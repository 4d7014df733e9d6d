/**
 * Counters. A counter has one mark for each period, and its value is their sum. So it has three values in store: now,
 * once the turn's changes have ended, and once the match's have. A change keeps each of the three at 0 or more.
 */
import type { Match } from '../match';
import { toAmount } from '../numbers';
import { markValue, withMark } from './marks';
import type { Mark, Period } from './state';

const LONGEST_FIRST: readonly Period[] = ['Run', 'Match', 'Turn'];

/** A save from an earlier release can hold marks that add up to less than 0. */
export const counterValue = (marks: readonly Mark[], name: string): number =>
  Math.max(0, markValue(marks, 'counter', name));

/**
 * `marks` with a counter changed for a period. With no period, a gain lasts for the match and a loss for good: it
 * takes from what is kept for the run when nothing else is left.
 */
export function withCounter(
  match: Match,
  marks: readonly Mark[],
  name: string,
  period: Period | undefined,
  change: (old: number) => number,
): readonly Mark[] {
  const parts = LONGEST_FIRST.map(
    (per) => marks.find((mark) => mark.kind === 'counter' && mark.name === name && mark.per === per)?.value ?? 0,
  );
  const [forRun = 0, forMatch = 0, forTurn = 0] = parts;
  const changed = (old: number): number => toAmount(change(Math.max(0, old)));
  const oldMatch = Math.max(0, forRun + forMatch);
  const inTurn = changed(forRun + forMatch + forTurn);
  const inMatch = period === 'Turn' ? oldMatch : changed(oldMatch);
  const spent = period === undefined ? Math.max(0, Math.min(forRun, oldMatch) - inMatch) : 0;
  const inRun = period === 'Run' ? changed(forRun) : Math.max(0, forRun - spent);
  return [inRun, inMatch - inRun, inTurn - inMatch].reduce(
    (result, value, index) =>
      value === parts[index]
        ? result
        : withMark(match, result, 'counter', name, LONGEST_FIRST[index] as Period, () => value),
    marks,
  );
}
