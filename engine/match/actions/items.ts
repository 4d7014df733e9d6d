import type { MatchEvent, Ran } from '../events';
import type { Match } from '../match';
import { newPlay, type Play } from '../runtime/activation';
import { type Fighter, type Holder, newHolder } from '../runtime/combatant';
import type { ItemRules } from '../runtime/compiled';
import { hearOnHolder, newOccasion, notify } from '../runtime/dispatch';
import { dropHolder, insertHolder } from '../runtime/holders';
import { runHolder } from '../runtime/steps';
import { newHeld } from '../state/state';
import { TALLIES, tally } from '../state/tallies';
import { triggers } from '../triggers';

export const weaponOf = (fighter: Fighter): Holder | undefined =>
  fighter.holders.find((holder) => holder.item?.isWeapon);

export const itemAt = ({ hero }: Match, index: number): Holder | undefined =>
  hero.holders.find((holder) => holder.item && holder.copy === hero.body.items[index]);

/** Gives the trace of a `Weapon` component all the damage of the weapon's own hits, before and after modifiers. */
function noteDamage(ran: Ran, since: readonly MatchEvent[], { rules }: Holder): void {
  const hits = since
    .slice(since.findLastIndex(({ type }) => type === 'ItemUsed'))
    .flatMap((event) =>
      event.type === 'Ran' &&
      rules.steps.some(({ path, intent, isUsed }) => path === event.path && isUsed && intent === 'Attack')
        ? [event]
        : [],
    );
  if (hits.length === 0) return;
  ran.value = hits.reduce((sum, { value = 0 }) => sum + value, 0);
  ran.modified = [...(ran.modified ?? []), hits.reduce((sum, { modified }) => sum + (modified?.[0] ?? 0), 0)];
}

/** Returns the health that the target lost. */
export function useWeapon({ match, owner, card, ran }: Play, target: Fighter): number {
  const weapon = weaponOf(owner);
  if (!weapon || !target.alive) return 0;
  const play = newPlay(match, weapon.rules, owner, weapon, card, target);
  play.isAttack = true;
  const { health } = target.body;
  if (match.events) match.emit({ type: 'ItemUsed', id: weapon.rules.id, target: target.body.index });
  runHolder(play, weapon.rules.used);
  if (ran && match.events) noteDamage(ran, match.events.slice(match.events.lastIndexOf(ran)), weapon);
  const lost = Math.max(0, health - target.body.health);
  tally(owner.body, TALLIES.WeaponUsed);
  notify(match, triggers.WeaponUsed, owner, target);
  return lost;
}

export function useConsumable(match: Match, holder: Holder, aim: Fighter): void {
  const { hero } = match;
  const targets = holder.item?.targets;
  const play = newPlay(match, holder.rules, hero, holder, -1, targets === 'SingleOpponent' ? aim : hero);
  play.spread = targets === 'AllOpponents';
  dropHolder(match, hero, holder);
  if (match.events)
    match.emit({ type: 'ItemUsed', id: holder.rules.id, target: play.spread ? -1 : play.target.body.index });
  runHolder(play, holder.rules.used);
  notify(match, triggers.ConsumableUsed, hero);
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
  hero.body.items = [...hero.body.items, holder.copy];
  insertHolder(match, hero, holder, (other) => other.effect !== null);
  hearOnHolder(match, hero, holder, newOccasion(match, triggers.MatchStart, hero), 'Self');
}
