import { isAimed } from '../../kinds/card';
import type { MatchEvent, StepTrace } from '../events';
import type { Match } from '../match';
import { type Activation, newActivation } from '../runtime/activation';
import { type Combatant, type Holder, newHolder } from '../runtime/combatant';
import type { ItemRules } from '../runtime/compiled';
import { dispatchToHolder, fire, newTriggerEvent } from '../runtime/dispatch';
import { dropHolder, insertHolder } from '../runtime/holders';
import { runHolder } from '../runtime/steps';
import { newHeld } from '../state/state';
import { TALLIES, tally } from '../state/tallies';
import { triggers } from '../triggers';

export const weaponOf = (combatant: Combatant): Holder | undefined =>
  combatant.holders.find((holder) => holder.item?.isWeapon);

export const itemAt = ({ hero }: Match, index: number): Holder | undefined =>
  hero.holders.find((holder) => holder.item && holder.copy === hero.state.items[index]);

/** Gives the trace of a `Weapon` component all the damage of the weapon's own hits, before and after modifiers. */
function traceWeaponDamage(trace: StepTrace, since: readonly MatchEvent[], { rules }: Holder): void {
  const hits = since
    .slice(since.findLastIndex(({ type }) => type === 'ItemUsed'))
    .flatMap((event) =>
      event.type === 'Ran' &&
      rules.steps.some(({ path, intent, isUsed }) => path === event.path && isUsed && intent === 'Attack')
        ? [event]
        : [],
    );
  if (hits.length === 0) return;
  trace.value = hits.reduce((sum, { value = 0 }) => sum + value, 0);
  trace.modified = [...(trace.modified ?? []), hits.reduce((sum, { modified }) => sum + (modified?.[0] ?? 0), 0)];
}

/** Returns the health that the target lost. */
export function useWeapon({ match, owner, card, trace }: Activation, target: Combatant): number {
  const weapon = weaponOf(owner);
  if (!weapon || !target.alive) return 0;
  const activation = newActivation(match, weapon.rules, owner, weapon, card, target);
  activation.isAttack = true;
  const { health } = target.state;
  if (match.events) match.emit({ type: 'ItemUsed', id: weapon.rules.id, target: target.state.index });
  runHolder(activation, weapon.rules.used);
  if (trace && match.events) traceWeaponDamage(trace, match.events.slice(match.events.lastIndexOf(trace)), weapon);
  const lost = Math.max(0, health - target.state.health);
  tally(owner.state, TALLIES.WeaponUsed);
  fire(match, triggers.WeaponUsed, owner, target);
  return lost;
}

export function useConsumable(match: Match, holder: Holder, aim: Combatant): void {
  const { hero } = match;
  const targets = holder.item?.targets;
  const activation = newActivation(match, holder.rules, hero, holder, -1, isAimed(targets) ? aim : hero);
  activation.targetsAll = targets === 'AllOpponents';
  dropHolder(match, hero, holder);
  if (match.events)
    match.emit({
      type: 'ItemUsed',
      id: holder.rules.id,
      target: activation.targetsAll ? -1 : activation.target.state.index,
    });
  runHolder(activation, holder.rules.used);
  fire(match, triggers.ConsumableUsed, hero);
}

/** Equips an item in the middle of a match, in place of any other weapon or armor, as if the match had just begun. */
export function equipNow(match: Match, item: ItemRules): void {
  const { hero } = match;
  const { Slot, ID } = item.definition;
  const rival =
    Slot === 'Weapon' || Slot === 'Armor'
      ? hero.holders.find((held) => held.item?.definition.Slot === Slot)
      : undefined;
  if (rival) dropHolder(match, hero, rival);
  const holder = newHolder(item.holder, newHeld(ID), ++match.clock, null, item);
  hero.state.items = [...hero.state.items, holder.copy];
  insertHolder(match, hero, holder, (other) => other.effect !== null);
  dispatchToHolder(match, hero, holder, newTriggerEvent(match, triggers.MatchStart, hero), 'Self');
}
