import type { Match } from '../match';
import type { Occasion } from '../runtime/activation';
import { type Fighter, holderOfEffect } from '../runtime/combatant';
import type { EffectRules } from '../runtime/compiled';
import { fire, intercept, isHeard, newOccasion } from '../runtime/dispatch';
import { type Trigger, triggers } from '../triggers';
import { addStacks, removeStacks } from './stacks';

const { BeforeBuff, BeforeDebuff, BuffApplied, DebuffApplied, DebuffGiven } = triggers;

function occasionOf(
  match: Match,
  trigger: Trigger,
  who: Fighter,
  other: Fighter,
  effect: EffectRules,
  amount: number,
): Occasion {
  const occasion = newOccasion(match, trigger, who, other, amount);
  occasion.effect = effect;
  return occasion;
}

/** A negative amount removes stacks and fires nothing. Returns the stacks applied or removed. */
export function applyEffect(match: Match, source: Fighter, who: Fighter, effect: EffectRules, amount: number): number {
  if (!who.alive || amount === 0) return 0;
  if (amount < 0) {
    const holder = holderOfEffect(who, effect);
    return holder === null ? 0 : removeStacks(match, who, holder, -amount);
  }
  const before = effect.isDebuff ? BeforeDebuff : BeforeBuff;
  const offered = isHeard(match, who, before)
    ? intercept(match, occasionOf(match, before, who, source, effect, amount))
    : amount;
  const added = addStacks(match, who, effect, offered);
  if (added === 0) return 0;
  const after = effect.isDebuff ? DebuffApplied : BuffApplied;
  if (isHeard(match, who, after)) fire(match, occasionOf(match, after, who, source, effect, added));
  if (effect.isDebuff && source.isHero !== who.isHero && isHeard(match, source, DebuffGiven)) {
    fire(match, occasionOf(match, DebuffGiven, source, who, effect, added));
  }
  return added;
}
