/** How many of a combatant's stacks are only lent: see `settle.ts`. */
import type { Combatant } from '../runtime/combatant';
import type { EffectRules } from '../runtime/compiled';
import { markValue } from '../state/marks';

export const lentStacks = ({ state }: Combatant, { id }: EffectRules): number => markValue(state.marks, 'lent', id);

export function setLentStacks({ state }: Combatant, { id }: EffectRules, value: number): void {
  const others = state.marks.filter(({ kind, name }) => kind !== 'lent' || name !== id);
  state.marks = value === 0 ? others : [...others, { kind: 'lent', name: id, per: 'Match', value }];
}

/**
 * Call it when an effect has decayed or been removed, from `had` stacks to `left`. Lent stacks that went with it are
 * written off, so they are lent again, and are never taken back twice.
 */
export function writeOffLent(who: Combatant, effect: EffectRules, had: number, left: number): void {
  const lent = lentStacks(who, effect);
  if (lent * had > 0 && Math.abs(left) < Math.abs(lent))
    setLentStacks(who, effect, lent - (Math.sign(lent) * Math.min(Math.abs(had), Math.abs(lent)) - left));
}
