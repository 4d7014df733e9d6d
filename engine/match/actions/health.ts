/**
 * Damage, healing and death. A hit is modified, offered to `BeforeHit`, absorbed by Defense, and taken from health.
 * Death is decided at once, so the triggers of the hit already see the victim as dead. `Death` and `Kill` fire last.
 */
import type { Match } from '../match';
import { capped } from '../numbers';
import { type Activation, type TriggerEvent, traceModified } from '../runtime/activation';
import { responsibleFor } from '../runtime/appliers';
import type { Combatant } from '../runtime/combatant';
import {
  CANCELLED,
  dispatch,
  dispatchBefore,
  fire,
  fireBefore,
  hasListener,
  newTriggerEvent,
} from '../runtime/dispatch';
import { damageFlagsOf, modifiedDamage, modifiedStat } from '../runtime/modifiers';
import { halt } from '../runtime/steps';
import { TALLIES, tally } from '../state/tallies';
import { PHYSICAL, STAT_BITS } from '../stats';
import { type Trigger, triggers } from '../triggers';

const {
  Attacked,
  BeforeDeath,
  BeforeHeal,
  BeforeHealthLost,
  BeforeHit,
  DamageDealt,
  DamageTaken,
  Death,
  Heal,
  HealthLost,
  Kill,
} = triggers;
const HIT_BITS = Attacked.bit | DamageTaken.bit | HealthLost.bit | DamageDealt.bit;

function hitEvent(
  match: Match,
  trigger: Trigger,
  who: Combatant,
  other: Combatant,
  amount: number,
  damageFlags: number,
  absorbed = 0,
): TriggerEvent {
  const event = newTriggerEvent(match, trigger, who, other, amount);
  event.damageFlags = damageFlags;
  event.absorbed = absorbed;
  return event;
}

/** `type` is `PHYSICAL` or `MAGICAL`. Returns the health lost. */
export function hit(activation: Activation, victim: Combatant, base: number, type: number, pierces: boolean): number {
  if (!victim.alive) return 0;
  const { match, owner: source, isAttack } = activation;
  const { state } = victim;
  const damageFlags = damageFlagsOf(activation, type);
  let amount = modifiedDamage(activation, victim, base, damageFlags);
  if (hasListener(match, victim, BeforeHit))
    amount = dispatchBefore(match, hitEvent(match, BeforeHit, victim, source, amount, damageFlags));
  traceModified(activation, 'damage', Math.max(0, amount));
  if (amount === CANCELLED) return 0;

  const absorbed = pierces ? 0 : Math.min(amount, type === PHYSICAL ? state.physicalDefense : state.magicalDefense);
  if (type === PHYSICAL) state.physicalDefense -= absorbed;
  else state.magicalDefense -= absorbed;
  const lost = amount > absorbed ? reduceHealth(match, victim, amount - absorbed, damageFlags, absorbed) : 0;
  if (isAttack) tally(state, TALLIES.Attacked);
  if (match.events !== null) reportHit(activation, victim, type, amount, absorbed, lost);

  const died = lost > 0 && state.health === 0 && resolveDeath(match, victim);
  if (((victim.triggers | source.triggers | match.watched) & HIT_BITS) !== 0)
    fireForHit(activation, victim, lost, damageFlags, absorbed);
  if (died) fireDeath(match, victim, source, amount - absorbed - lost);
  return lost;
}

function fireForHit(
  { match, owner: source, isAttack }: Activation,
  victim: Combatant,
  lost: number,
  damageFlags: number,
  absorbed: number,
): void {
  if (isAttack) dispatch(match, hitEvent(match, Attacked, victim, source, lost, damageFlags, absorbed));
  if (lost > 0) {
    dispatch(match, hitEvent(match, DamageTaken, victim, source, lost, damageFlags, absorbed));
    fire(match, HealthLost, victim, victim, lost);
    dispatch(match, hitEvent(match, DamageDealt, source, victim, lost, damageFlags, absorbed));
  }
}

function reportHit(
  { match, owner, isAttack }: Activation,
  { state }: Combatant,
  type: number,
  amount: number,
  absorbed: number,
  lost: number,
): void {
  const [damageType, defense] =
    type === PHYSICAL ? (['Physical', state.physicalDefense] as const) : (['Magical', state.magicalDefense] as const);
  match.emit({
    type: 'Hit',
    source: owner.state.index,
    who: state.index,
    damageType,
    attack: isAttack,
    amount,
    absorbed,
    lost,
    health: state.health,
    defense,
  });
}

/** `damageFlags` is 0 where no hit causes the loss. */
function reduceHealth(match: Match, who: Combatant, amount: number, damageFlags: number, absorbed: number): number {
  const { state } = who;
  const allowed = hasListener(match, who, BeforeHealthLost)
    ? dispatchBefore(match, hitEvent(match, BeforeHealthLost, who, who, amount, damageFlags, absorbed))
    : amount;
  const lost = Math.min(allowed, state.health);
  if (lost <= 0) return 0;
  state.health -= lost;
  tally(state, TALLIES.HealthLost);
  return lost;
}

/** Returns the health lost. */
export function loseHealth(match: Match, source: Combatant, who: Combatant, amount: number): number {
  const lost = who.alive && amount > 0 ? reduceHealth(match, who, amount, 0, 0) : 0;
  if (lost === 0) return 0;
  const { state } = who;
  if (match.events !== null) match.emit({ type: 'HealthLost', who: state.index, amount: lost, health: state.health });
  const died = state.health === 0 && resolveDeath(match, who);
  fire(match, HealthLost, who, who, lost);
  if (died) fireDeath(match, who, source, amount - lost);
  return lost;
}

/** Takes all its health, which nothing lessens. `BeforeDeath` can still save it. Returns the health that it had. */
export function slay(match: Match, source: Combatant, who: Combatant): number {
  const { state } = who;
  const amount = state.health;
  state.health = 0;
  if (match.events !== null) match.emit({ type: 'HealthLost', who: state.index, amount, health: 0 });
  if (resolveDeath(match, who)) fireDeath(match, who, source, 0);
  return amount;
}

/** Fires `BeforeDeath`, which can save the combatant, and returns whether it died. */
function resolveDeath(match: Match, who: Combatant): boolean {
  const { state } = who;
  if (hasListener(match, who, BeforeDeath)) {
    const event = newTriggerEvent(match, BeforeDeath, who);
    dispatch(match, event);
    if (event.cancelled && state.health === 0) restore(match, who, 1);
    if (state.health > 0 || !who.alive) return false;
  }
  if (match.events !== null) match.emit({ type: 'Died', who: state.index });
  if (who.isHero && match.io.sparesHero) return false;
  who.alive = false;
  state.presence = 'dead';
  if (who.isHero) {
    halt(match);
    match.state.outcome = 'Defeat';
  } else if (who.isEnemy) {
    match.enemyDeaths++;
    match.enemiesLeft--;
  }
  return true;
}

function fireDeath(match: Match, who: Combatant, source: Combatant, excess: number): void {
  const killer = responsibleFor(match, source);
  fire(match, Death, who);
  if (killer.isEnemy !== who.isEnemy) fire(match, Kill, killer);
  match.excess = Math.max(0, excess);
}

/** Returns the health gained. */
export function heal(activation: Activation, who: Combatant, amount: number): number {
  const { match } = activation;
  const modified = modifiedStat(match, who, STAT_BITS.HealingReceived, amount);
  traceModified(activation, 'healing', modified);
  if (!who.alive || modified === 0 || who.state.health >= who.state.maxHealth) return 0;
  return restore(match, who, fireBefore(match, BeforeHeal, who, modified));
}

function restore(match: Match, who: Combatant, amount: number): number {
  const { state } = who;
  const gained = Math.min(amount, state.maxHealth - state.health);
  if (gained <= 0 || !who.alive) return 0;
  state.health += gained;
  tally(state, TALLIES.Heal);
  if (match.events !== null) match.emit({ type: 'Healed', who: state.index, amount: gained, health: state.health });
  fire(match, Heal, who, who, gained);
  return gained;
}

/** Health rises with the maximum, and falls only to stay within it. Returns the size of the change. */
export function changeMaxHealth(match: Match, who: Combatant, change: number): number {
  const { state } = who;
  const amount = Math.max(1, capped(state.maxHealth + change)) - state.maxHealth;
  if (!who.alive || amount === 0) return 0;
  state.maxHealth += amount;
  const lost = Math.max(0, state.health - state.maxHealth);
  state.health -= lost;
  if (match.events !== null)
    match.emit({
      type: 'MaxHealthChanged',
      who: state.index,
      amount,
      health: state.health,
      maxHealth: state.maxHealth,
    });
  if (amount > 0) restore(match, who, amount);
  if (lost > 0) {
    tally(state, TALLIES.HealthLost);
    fire(match, HealthLost, who, who, lost);
  }
  return Math.abs(amount);
}
