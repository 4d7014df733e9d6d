import { writeOffLent } from '../lasting/lent';
import { LASTING_LIMIT } from '../limits';
import type { Match } from '../match';
import { noteApplier } from '../runtime/appliers';
import { type Combatant, type Holder, holderOfEffect, newHolder } from '../runtime/combatant';
import type { EffectRules } from '../runtime/compiled';
import { dispatchToHolder, newTriggerEvent } from '../runtime/dispatch';
import { dropHolder, setHolders } from '../runtime/holders';
import { appended } from '../runtime/lists';
import { type HeldCopy, newHeld } from '../state/state';
import { triggers } from '../triggers';

const { RunsOut } = triggers;

function report(match: Match, { state }: Combatant, copy: HeldCopy, amount: number): void {
  const { id, stacks, lasting } = copy;
  const change = { who: state.index, id, amount, stacks };
  if (lasting === undefined) match.emit({ type: 'EffectChanged', ...change });
  else match.emit({ type: 'LastingChanged', ...change, lasting, place: state.effects.indexOf(copy) });
}

function newEffect(match: Match, who: Combatant, effect: EffectRules): Holder {
  const { id, lasting } = effect;
  const copy = lasting === null ? newHeld(id) : { ...newHeld(id), lasting };
  const holder = newHolder(match.rules.holderOf(effect), copy, ++match.clock, effect);
  who.state.effects = appended(who.state.effects, copy);
  setHolders(match, who, appended(who.holders, holder));
  return holder;
}

/** Raises or lowers stacks, also past 0. Fires nothing. Returns the change that fitted. */
export function shiftStacks(
  match: Match,
  source: Combatant,
  who: Combatant,
  effect: EffectRules,
  amount: number,
): number {
  if (effect.lasting !== null && (amount < 0 || who.state.effects.length >= LASTING_LIMIT)) return 0;
  let holder = effect.lasting === null ? holderOfEffect(who, effect) : null;
  const had = holder === null ? 0 : holder.copy.stacks;
  const change = amount > 0 ? Math.min(amount, effect.maxStacks - had) : Math.max(amount, 0 - effect.maxStacks - had);
  if (change === 0 || change > 0 !== amount > 0) return 0;
  holder ??= newEffect(match, who, effect);
  noteApplier(match, source, who, holder);
  const { copy } = holder;
  copy.stacks += change;
  if (match.events !== null) report(match, who, copy, change);
  if (copy.stacks === 0) dropHolder(match, who, holder);
  else if (had < 0 !== copy.stacks < 0) {
    holder.rules = match.rules.holderOf(effect, copy.stacks);
    setHolders(match, who, who.holders);
  }
  return change;
}

/** Fires nothing. Returns the stacks that fitted. */
export const addStacks = (
  match: Match,
  source: Combatant,
  who: Combatant,
  effect: EffectRules,
  amount: number,
): number => (amount > 0 ? shiftStacks(match, source, who, effect, amount) : 0);

/** Moves the stacks towards 0, from above or below. Fires nothing. Returns the stacks removed. */
export function removeStacks(match: Match, who: Combatant, holder: Holder, amount: number): number {
  const { copy, effect } = holder;
  const had = copy.stacks;
  const removed = Math.min(Math.abs(amount), Math.abs(had));
  if (removed <= 0) return 0;
  copy.stacks += had > 0 ? -removed : removed;
  if (who.state.marks.length > 0 && effect?.lasting === null) writeOffLent(who, effect, had, copy.stacks);
  if (match.events !== null) report(match, who, copy, copy.stacks - had);
  if (copy.stacks === 0) dropHolder(match, who, holder);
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
    const stacks = Math.abs(holder.copy.stacks);
    spendStacks(match, who, holder, DecayBy === 'One' ? 1 : DecayBy === 'All' ? stacks : Math.ceil(stacks / 2));
  }
}
