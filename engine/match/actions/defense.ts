import type { Match } from '../match';
import { capped } from '../numbers';
import { noteModified, type Play } from '../runtime/activation';
import type { Fighter } from '../runtime/combatant';
import { isHeard, notify, offer } from '../runtime/dispatch';
import { modifiedDefense } from '../runtime/modifiers';
import { MAGICAL, PHYSICAL } from '../stats';
import { triggers } from '../triggers';

const { BeforeDefenseClears, DefenseGained } = triggers;

/** Returns the size of the change. */
function changePool(match: Match, { body }: Fighter, type: number, change: number): number {
  const before = type === PHYSICAL ? body.physicalDefense : body.magicalDefense;
  const defense = capped(before + change);
  if (defense === before) return 0;
  if (type === PHYSICAL) body.physicalDefense = defense;
  else body.magicalDefense = defense;
  if (match.events !== null) {
    match.emit({
      type: 'DefenseChanged',
      who: body.index,
      damageType: type === PHYSICAL ? 'Physical' : 'Magical',
      amount: defense - before,
      defense,
    });
  }
  return Math.abs(defense - before);
}

function gainInPool(play: Play, who: Fighter, base: number, type: number): number {
  const amount = modifiedDefense(play, who, base, type);
  noteModified(play, amount);
  return changePool(play.match, who, type, amount);
}

/** `types` has `PHYSICAL`, `MAGICAL` or both. Gaining both is one gain, of the larger amount. */
export function gainDefense(play: Play, who: Fighter, base: number, types: number): number {
  if (!who.alive) return 0;
  const physical = types & PHYSICAL ? gainInPool(play, who, base, PHYSICAL) : 0;
  const magical = types & MAGICAL ? gainInPool(play, who, base, MAGICAL) : 0;
  const gained = Math.max(physical, magical);
  if (gained > 0) notify(play.match, DefenseGained, who, who, gained);
  return gained;
}

/** Returns the Defense removed, in all. */
export const removeDefense = (match: Match, who: Fighter, amount: number, types: number): number =>
  capped(
    (types & PHYSICAL ? changePool(match, who, PHYSICAL, -amount) : 0) +
      (types & MAGICAL ? changePool(match, who, MAGICAL, -amount) : 0),
  );

function clearPool(match: Match, who: Fighter, type: number, held: number): void {
  const amount = isHeard(match, who, BeforeDefenseClears) ? offer(match, BeforeDefenseClears, who, held) : held;
  if (amount > 0) changePool(match, who, type, 0 - amount);
}

export function clearDefense(match: Match, who: Fighter): void {
  const { body } = who;
  if (body.physicalDefense > 0) clearPool(match, who, PHYSICAL, body.physicalDefense);
  if (body.magicalDefense > 0) clearPool(match, who, MAGICAL, body.magicalDefense);
}
