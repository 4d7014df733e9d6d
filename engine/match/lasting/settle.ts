/**
 * Keeps up what depends on a condition: stacks that are lent while one holds, and effects that last until one does. It
 * runs before each component and after each chain. Lent stacks are real, so all that reads an effect sees them. A mark
 * on the bearer says how many are lent, so that just those are taken back.
 */
import { shiftStacks, spendStacks } from '../actions/stacks';
import type { Match } from '../match';
import { type Activation, newActivation } from '../runtime/activation';
import type { Combatant, Holder } from '../runtime/combatant';
import type { EffectRules } from '../runtime/compiled';
import { lentStacks, setLentStacks } from './lent';

const activationOf = (match: Match, who: Combatant, holder: Holder): Activation =>
  newActivation(match, holder.rules, who, holder, -1, who);

function settleLoans(match: Match, who: Combatant): void {
  const due = new Map<EffectRules, number>();
  for (const { kind, name } of who.state.marks)
    if (kind === 'lent' && match.rules.book.find('Effect', name)) due.set(match.rules.effect(name), 0);
  for (const holder of who.holders)
    for (const { effect, amount, test } of holder.rules.standing?.loans ?? []) {
      const activation = activationOf(match, who, holder);
      if (test(activation)) due.set(effect, (due.get(effect) ?? 0) + amount(activation));
    }
  for (const [effect, amount] of due) {
    const lent = lentStacks(who, effect);
    if (amount !== lent) setLentStacks(who, effect, lent + shiftStacks(match, who, who, effect, amount - lent));
  }
}

export function settle(match: Match): void {
  if (match.halted) return;
  for (const who of match.combatants) {
    if (!who.alive) continue;
    for (const holder of who.holders)
      if (!holder.removed && holder.rules.standing?.until?.(activationOf(match, who, holder)))
        spendStacks(match, who, holder, holder.copy.stacks);
    // No holder is named as the cause: the one that is running has only changed the condition.
    const { running } = match;
    match.running = null;
    settleLoans(match, who);
    match.running = running;
  }
}
