import type { Match } from '../match';
import { capped } from '../numbers';
import { type Activation, traceModified } from '../runtime/activation';
import type { Combatant } from '../runtime/combatant';
import { fire, fireBefore, hasListener } from '../runtime/dispatch';
import { modifiedDefense } from '../runtime/modifiers';
import { MAGICAL, PHYSICAL } from '../stats';
import { triggers } from '../triggers';

const { BeforeDefenseClears, DefenseGained } = triggers;

/** Returns the size of the change. */
function changePool(match: Match, { state }: Combatant, type: number, change: number): number {
  const before = type === PHYSICAL ? state.physicalDefense : state.magicalDefense;
  const defense = capped(before + change);
  if (defense === before) return 0;
  if (type === PHYSICAL) state.physicalDefense = defense;
  else state.magicalDefense = defense;
  if (match.events !== null) {
    match.emit({
      type: 'DefenseChanged',
      who: state.index,
      damageType: type === PHYSICAL ? 'Physical' : 'Magical',
      amount: defense - before,
      defense,
    });
  }
  return Math.abs(defense - before);
}

function gainInPool(activation: Activation, who: Combatant, base: number, type: number): number {
  const amount = modifiedDefense(activation, who, base, type);
  traceModified(activation, 'defense', amount);
  return changePool(activation.match, who, type, amount);
}

/** `types` has `PHYSICAL`, `MAGICAL` or both. Gaining both is one gain, of the larger amount. */
export function gainDefense(activation: Activation, who: Combatant, base: number, types: number): number {
  if (!who.alive) return 0;
  const physical = types & PHYSICAL ? gainInPool(activation, who, base, PHYSICAL) : 0;
  const magical = types & MAGICAL ? gainInPool(activation, who, base, MAGICAL) : 0;
  const gained = Math.max(physical, magical);
  if (gained > 0) fire(activation.match, DefenseGained, who, who, gained);
  return gained;
}

/** Returns the Defense removed, in all. */
export const removeDefense = (match: Match, who: Combatant, amount: number, types: number): number =>
  capped(
    (types & PHYSICAL ? changePool(match, who, PHYSICAL, -amount) : 0) +
      (types & MAGICAL ? changePool(match, who, MAGICAL, -amount) : 0),
  );

function clearPool(match: Match, who: Combatant, type: number, held: number): void {
  const amount = hasListener(match, who, BeforeDefenseClears)
    ? fireBefore(match, BeforeDefenseClears, who, held)
    : held;
  if (amount > 0) changePool(match, who, type, 0 - amount);
}

export function clearDefense(match: Match, who: Combatant): void {
  const { state } = who;
  if (state.physicalDefense > 0) clearPool(match, who, PHYSICAL, state.physicalDefense);
  if (state.magicalDefense > 0) clearPool(match, who, MAGICAL, state.magicalDefense);
}
