import type { Match } from '../match';
import type { TriggerEvent } from '../runtime/activation';
import { type Combatant, holderOfEffect } from '../runtime/combatant';
import type { EffectRules } from '../runtime/compiled';
import { dispatch, dispatchBefore, hasListener, newTriggerEvent } from '../runtime/dispatch';
import { type Trigger, triggers } from '../triggers';
import { addStacks, removeStacks } from './stacks';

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

/** A negative amount removes stacks and fires nothing. Returns the stacks applied or removed. */
export function applyEffect(
  match: Match,
  source: Combatant,
  who: Combatant,
  effect: EffectRules,
  amount: number,
): number {
  if (!who.alive || amount === 0) return 0;
  if (amount < 0) {
    const holder = holderOfEffect(who, effect);
    return holder === null ? 0 : removeStacks(match, who, holder, -amount);
  }
  const before = effect.isDebuff ? BeforeDebuff : BeforeBuff;
  const offered = hasListener(match, who, before)
    ? dispatchBefore(match, effectEvent(match, before, who, source, effect, amount))
    : amount;
  const added = addStacks(match, source, who, effect, offered);
  if (added === 0) return 0;
  const after = effect.isDebuff ? DebuffApplied : BuffApplied;
  if (hasListener(match, who, after)) dispatch(match, effectEvent(match, after, who, source, effect, added));
  if (effect.isDebuff && source.isEnemy !== who.isEnemy && hasListener(match, source, DebuffGiven)) {
    dispatch(match, effectEvent(match, DebuffGiven, source, who, effect, added));
  }
  return added;
}
