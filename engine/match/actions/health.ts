import type { Match } from '../match';
import { capped } from '../numbers';
import { noteModified, type Occasion, type Play } from '../runtime/activation';
import type { Fighter } from '../runtime/combatant';
import { CANCELLED, fire, intercept, isHeard, newOccasion, notify, offer } from '../runtime/dispatch';
import { modifiedDamage, modifiedStat, sortOfHit } from '../runtime/modifiers';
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

function hitOccasion(
  match: Match,
  trigger: Trigger,
  who: Fighter,
  other: Fighter,
  amount: number,
  sort: number,
  absorbed = 0,
): Occasion {
  const occasion = newOccasion(match, trigger, who, other, amount);
  occasion.sort = sort;
  occasion.absorbed = absorbed;
  return occasion;
}

/** `type` is `PHYSICAL` or `MAGICAL`. Returns the health lost. */
export function hit(play: Play, victim: Fighter, base: number, type: number, pierces: boolean): number {
  if (!victim.alive) return 0;
  const { match, owner: source, isAttack } = play;
  const { body } = victim;
  const sort = sortOfHit(play, type);
  let amount = modifiedDamage(play, victim, base, sort);
  if (isHeard(match, victim, BeforeHit))
    amount = intercept(match, hitOccasion(match, BeforeHit, victim, source, amount, sort));
  noteModified(play, Math.max(0, amount));
  if (amount === CANCELLED) return 0;

  const absorbed = pierces ? 0 : Math.min(amount, type === PHYSICAL ? body.physicalDefense : body.magicalDefense);
  if (type === PHYSICAL) body.physicalDefense -= absorbed;
  else body.magicalDefense -= absorbed;
  const lost = amount > absorbed ? wound(match, victim, amount - absorbed) : 0;
  if (isAttack) tally(body, TALLIES.Attacked);
  if (match.events !== null) reportHit(play, victim, type, amount, absorbed, lost);

  const died = lost > 0 && body.health === 0 && succumbs(match, victim);
  if (((victim.triggers | source.triggers | match.watched) & HIT_BITS) !== 0) {
    if (isAttack) fire(match, hitOccasion(match, Attacked, victim, source, lost, sort, absorbed));
    if (lost > 0) {
      fire(match, hitOccasion(match, DamageTaken, victim, source, lost, sort, absorbed));
      notify(match, HealthLost, victim, victim, lost);
      fire(match, hitOccasion(match, DamageDealt, source, victim, lost, sort, absorbed));
    }
  }
  if (died) announceDeath(match, victim, source, amount - absorbed - lost);
  return lost;
}

function reportHit(
  { match, owner, isAttack }: Play,
  { body }: Fighter,
  type: number,
  amount: number,
  absorbed: number,
  lost: number,
): void {
  const [damageType, defense] =
    type === PHYSICAL ? (['Physical', body.physicalDefense] as const) : (['Magical', body.magicalDefense] as const);
  match.emit({
    type: 'Hit',
    source: owner.body.index,
    who: body.index,
    damageType,
    attack: isAttack,
    amount,
    absorbed,
    lost,
    health: body.health,
    defense,
  });
}

function wound(match: Match, who: Fighter, amount: number): number {
  const { body } = who;
  const lost = Math.min(offer(match, BeforeHealthLost, who, amount), body.health);
  if (lost <= 0) return 0;
  body.health -= lost;
  tally(body, TALLIES.HealthLost);
  return lost;
}

/** Returns the health lost. */
export function loseHealth(match: Match, source: Fighter, who: Fighter, amount: number): number {
  const lost = who.alive && amount > 0 ? wound(match, who, amount) : 0;
  if (lost === 0) return 0;
  const { body } = who;
  if (match.events !== null) match.emit({ type: 'HealthLost', who: body.index, amount: lost, health: body.health });
  const died = body.health === 0 && succumbs(match, who);
  notify(match, HealthLost, who, who, lost);
  if (died) announceDeath(match, who, source, amount - lost);
  return lost;
}

/** Gives `BeforeDeath` its chance, and says whether the combatant died after all. */
function succumbs(match: Match, who: Fighter): boolean {
  const { body } = who;
  if (isHeard(match, who, BeforeDeath)) {
    const occasion = newOccasion(match, BeforeDeath, who);
    fire(match, occasion);
    if (occasion.cancelled && body.health === 0) restore(match, who, 1);
    if (body.health > 0 || !who.alive) return false;
  }
  who.alive = false;
  body.presence = 'dead';
  if (match.events !== null) match.emit({ type: 'Died', who: body.index });
  if (who.isHero) {
    halt(match);
    match.state.outcome = 'Defeat';
  } else {
    match.enemyDeaths++;
    match.enemiesLeft--;
  }
  return true;
}

function announceDeath(match: Match, who: Fighter, killer: Fighter, excess: number): void {
  notify(match, Death, who);
  if (killer.isHero !== who.isHero) notify(match, Kill, killer);
  match.excess = Math.max(0, excess);
}

/** Returns the health gained. */
export function heal(play: Play, who: Fighter, amount: number): number {
  const { match } = play;
  const modified = modifiedStat(match, who, STAT_BITS.HealingReceived, amount);
  noteModified(play, modified);
  if (!who.alive || modified === 0 || who.body.health >= who.body.maxHealth) return 0;
  return restore(match, who, offer(match, BeforeHeal, who, modified));
}

function restore(match: Match, who: Fighter, amount: number): number {
  const { body } = who;
  const gained = Math.min(amount, body.maxHealth - body.health);
  if (gained <= 0 || !who.alive) return 0;
  body.health += gained;
  tally(body, TALLIES.Heal);
  if (match.events !== null) match.emit({ type: 'Healed', who: body.index, amount: gained, health: body.health });
  notify(match, Heal, who, who, gained);
  return gained;
}

/** Health rises with the maximum, and falls only to stay within it. Returns the size of the change. */
export function changeMaxHealth(match: Match, who: Fighter, change: number): number {
  const { body } = who;
  const amount = Math.max(1, capped(body.maxHealth + change)) - body.maxHealth;
  if (!who.alive || amount === 0) return 0;
  body.maxHealth += amount;
  const lost = Math.max(0, body.health - body.maxHealth);
  body.health -= lost;
  if (match.events !== null)
    match.emit({ type: 'MaxHealthChanged', who: body.index, amount, health: body.health, maxHealth: body.maxHealth });
  if (amount > 0) restore(match, who, amount);
  if (lost > 0) {
    tally(body, TALLIES.HealthLost);
    notify(match, HealthLost, who, who, lost);
  }
  return Math.abs(amount);
}
