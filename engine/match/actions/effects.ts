import type { Match } from '../match';
import type { TriggerEvent } from '../runtime/activation';
import { type Combatant, type Holder, holderOfEffect } from '../runtime/combatant';
import type { EffectRules } from '../runtime/compiled';
import { dispatch, dispatchBefore, hasListener, newTriggerEvent } from '../runtime/dispatch';
import { type Trigger, triggers } from '../triggers';
import { removeStacks, shiftStacks, spendStacks } from './stacks';

const { BeforeBuff, BeforeDebuff, BuffApplied, DebuffApplied, DebuffGiven } = triggers;

function effectEvent(
  match: Match,
  trigger: Trigger,
  who: Combatant,
  other: Combatant,
  effect: EffectRules,
  amount: number,
): TriggerEvent {
  const event = newTriggerEvent(match, trigger, who, other, amount);
  event.effect = effect;
  return event;
}

/** Ends the other effects of an exclusive group. One that is gained as they end gives way too, and fires nothing. */
function leaveGroup(match: Match, who: Combatant, entered: EffectRules): void {
  const isRival = ({ effect }: Holder): boolean =>
    effect?.group === entered.group && (effect !== entered || entered.lasting !== null);
  for (const end of [spendStacks, removeStacks])
    for (const holder of who.holders.filter(isRival)) end(match, who, holder, holder.copy.stacks);
}

/**
 * A negative amount removes stacks and fires nothing. With `belowZero` it can pass 0, and is received like an effect
 * of the other sort: lowering a buff is a debuff. Returns the stacks applied or removed.
 */
export function applyEffect(
  match: Match,
  source: Combatant,
  who: Combatant,
  effect: EffectRules,
  amount: number,
  belowZero = false,
): number {
  if (!who.alive || amount === 0) return 0;
  if (amount < 0 && !belowZero) {
    const holder = holderOfEffect(who, effect);
    return holder === null || holder.copy.stacks < 0 ? 0 : removeStacks(match, who, holder, -amount);
  }
  const isDebuff = effect.isDebuff === amount > 0;
  const size = Math.abs(amount);
  const before = isDebuff ? BeforeDebuff : BeforeBuff;
  const offered = hasListener(match, who, before)
    ? dispatchBefore(match, effectEvent(match, before, who, source, effect, size))
    : size;
  if (offered <= 0) return 0;
  if (effect.group !== null && amount > 0) leaveGroup(match, who, effect);
  const added = Math.abs(shiftStacks(match, source, who, effect, amount > 0 ? offered : -offered));
  if (added === 0) return 0;
  const after = isDebuff ? DebuffApplied : BuffApplied;
  if (hasListener(match, who, after)) dispatch(match, effectEvent(match, after, who, source, effect, added));
  if (isDebuff && source.isEnemy !== who.isEnemy && hasListener(match, source, DebuffGiven)) {
    dispatch(match, effectEvent(match, DebuffGiven, source, who, effect, added));
  }
  return added;
}
