import type { Match } from '../match';
import { noteApplier } from '../runtime/appliers';
import { type Combatant, type Holder, holderOfEffect, newHolder } from '../runtime/combatant';
import type { EffectRules } from '../runtime/compiled';
import { dispatchToHolder, newTriggerEvent } from '../runtime/dispatch';
import { dropHolder, setHolders } from '../runtime/holders';
import { newHeld } from '../state/state';
import { triggers } from '../triggers';

const { RunsOut } = triggers;

/** Fires nothing. Returns the stacks that fitted. */
export function addStacks(
  match: Match,
  source: Combatant,
  who: Combatant,
  effect: EffectRules,
  amount: number,
): number {
  let holder = holderOfEffect(who, effect);
  const added = Math.min(amount, effect.maxStacks - (holder === null ? 0 : holder.copy.stacks));
  if (added <= 0) return 0;
  if (holder === null) {
    holder = newHolder(match.rules.holderOf(effect), newHeld(effect.id), ++match.clock, effect);
    who.state.effects = [...who.state.effects, holder.copy];
    setHolders(match, who, [...who.holders, holder]);
  }
  noteApplier(match, source, who, holder);
  holder.copy.stacks += added;
  if (match.events !== null)
    match.emit({
      type: 'EffectChanged',
      who: who.state.index,
      id: effect.id,
      amount: added,
      stacks: holder.copy.stacks,
    });
  return added;
}

/** Fires nothing. Returns the stacks removed. */
export function removeStacks(match: Match, who: Combatant, holder: Holder, amount: number): number {
  const { copy } = holder;
  const removed = Math.min(amount, copy.stacks);
  if (removed <= 0) return 0;
  copy.stacks -= removed;
  if (copy.stacks === 0) dropHolder(match, who, holder);
  if (match.events !== null)
    match.emit({ type: 'EffectChanged', who: who.state.index, id: copy.id, amount: -removed, stacks: copy.stacks });
  return removed;
}

/** Removes stacks, and fires `RunsOut` on an effect that has none left. Returns the stacks removed. */
export function spendStacks(match: Match, who: Combatant, holder: Holder, amount: number): number {
  const removed = removeStacks(match, who, holder, amount);
  if (removed > 0 && holder.removed && (holder.rules.triggers & RunsOut.bit) !== 0) {
    dispatchToHolder(match, who, { ...holder, removed: false }, newTriggerEvent(match, RunsOut, who), 'Self');
  }
  return removed;
}

/** `moment` is one of `DECAY_BITS`. Effects created after `clock` do not decay yet. */
export function decay(match: Match, who: Combatant, moment: number, clock: number): void {
  const { holders } = who;
  for (let i = 0; i < holders.length; i++) {
    const holder = holders[i] as Holder;
    if (holder.effect === null || (holder.effect.decay & moment) === 0 || holder.createdAt > clock) continue;
    const { DecayBy } = holder.effect.definition;
    const { stacks } = holder.copy;
    spendStacks(match, who, holder, DecayBy === 'One' ? 1 : DecayBy === 'All' ? stacks : Math.ceil(stacks / 2));
  }
}
