import { MAX_NUMBER } from '../../schema/shapes';
import type { Match } from '../match';
import { toAmount } from '../numbers';
import { findMark, markValue } from '../state/marks';
import { FROM_ATTACK, FROM_OTHER, STAT_BITS, type Stat } from '../stats';
import { type Activation, newActivation } from './activation';
import type { Combatant, Holder } from './combatant';
import type { ComputedModifier, Modifier, Relation } from './compiled';

const { DamageDealt, DamageTaken, DefenseGained, CardCost } = STAT_BITS;

/** The number being modified. Expressions change nothing and modify nothing, so only one is ever in hand. */
const sum = { add: 0.5, multiply: 0.5, atMost: 0.5 };

function begin(base: number): void {
  sum.add = base;
  sum.multiply = 1;
  sum.atMost = MAX_NUMBER;
}

const finish = (): number => toAmount(Math.min(sum.add * sum.multiply, sum.atMost));

const changes = (modifier: Modifier, stat: number, damageFlags: number): boolean =>
  modifier.stat === stat && (modifier.damageFlags & damageFlags) === damageFlags;

function gatherComputed(activation: Activation, { condition, add, multiply, atMost }: ComputedModifier): void {
  if (!condition(activation)) return;
  sum.add += add(activation);
  sum.multiply *= multiply(activation);
  sum.atMost = Math.min(sum.atMost, atMost(activation));
}

function gatherPlain({ add, addPerStack, multiply }: Modifier, stacks: number): void {
  sum.add += add + addPerStack * stacks;
  sum.multiply *= multiply;
}

/** `other` is the other party to `who`'s number. */
function gatherFromHolders(
  match: Match,
  who: Combatant,
  other: Combatant,
  card: number,
  stat: number,
  damageFlags: number,
): void {
  if ((who.stats & stat) !== 0) gatherFromCombatant(match, who, 'Self', other, card, stat, damageFlags);
  if ((match.auras & stat) === 0) return;
  for (const owner of match.combatants) {
    if (owner.alive && owner !== who)
      gatherFromCombatant(
        match,
        owner,
        owner.isHero === who.isHero ? 'Allies' : 'Opponents',
        who,
        card,
        stat,
        damageFlags,
      );
  }
}

function gatherFromCombatant(
  match: Match,
  owner: Combatant,
  relation: Relation,
  other: Combatant,
  card: number,
  stat: number,
  damageFlags: number,
): void {
  const { holders } = owner;
  for (let i = 0; i < holders.length; i++) {
    const holder = holders[i] as Holder;
    const { rules } = holder;
    if ((rules.stats & stat) === 0) continue;
    for (let j = 0; j < rules.modifiers.length; j++) {
      const modifier = rules.modifiers[j] as Modifier;
      if (modifier.of !== relation || !changes(modifier, stat, damageFlags)) continue;
      if (modifier.computed === null) gatherPlain(modifier, holder.copy.stacks);
      else {
        const activation = newActivation(match, rules, owner, holder, -1, other);
        activation.subjectCard = card;
        gatherComputed(activation, modifier.computed);
      }
    }
  }
}

function gatherFromCard(
  match: Match,
  card: number,
  other: Combatant,
  energySpent: number,
  stat: Stat,
  damageFlags: number,
): void {
  const { holder: rules } = match.cardRules(card);
  if ((damageFlags & FROM_OTHER) === 0) sum.add += markValue(match.cardCopy(card).marks, 'bonus', stat);
  const activation = newActivation(match, rules, match.hero, null, card, other);
  activation.energySpent = energySpent;
  for (const modifier of rules.modifiers) {
    if (!changes(modifier, STAT_BITS[stat], damageFlags)) continue;
    if (modifier.computed === null) gatherPlain(modifier, 0);
    else gatherComputed(activation, modifier.computed);
  }
}

const cardModifies = (match: Match, card: number, stat: number): boolean =>
  (match.stats & stat) !== 0 &&
  card >= 0 &&
  ((match.cardRules(card).holder.stats & stat) !== 0 || match.cardCopy(card).marks.length > 0);

export const damageFlagsOf = (activation: Activation, type: number): number =>
  type | (activation.isAttack ? FROM_ATTACK : FROM_OTHER);

export function modifiedDamage(activation: Activation, victim: Combatant, base: number, damageFlags: number): number {
  const { match, owner, card } = activation;
  const byCard = cardModifies(match, card, DamageDealt);
  if (!byCard && (((owner.stats | match.auras) & DamageDealt) | ((victim.stats | match.auras) & DamageTaken)) === 0)
    return base;
  begin(base);
  if (byCard) gatherFromCard(match, card, victim, activation.energySpent, 'DamageDealt', damageFlags);
  gatherFromHolders(match, owner, victim, card, DamageDealt, damageFlags);
  gatherFromHolders(match, victim, owner, card, DamageTaken, damageFlags);
  return finish();
}

export function modifiedDefense(activation: Activation, who: Combatant, base: number, type: number): number {
  const { match, card } = activation;
  const byCard = cardModifies(match, card, DefenseGained);
  if (!byCard && ((who.stats | match.auras) & DefenseGained) === 0) return base;
  begin(base);
  if (byCard) gatherFromCard(match, card, activation.target, activation.energySpent, 'DefenseGained', type);
  gatherFromHolders(match, who, who, card, DefenseGained, type);
  return finish();
}

/** A cost that `AddBonus` has set is final. */
export function modifiedCost(match: Match, card: number, base: number): number {
  const { hero } = match;
  const byCard = cardModifies(match, card, CardCost);
  if (!byCard && ((hero.stats | match.auras) & CardCost) === 0) return base;
  const set = findMark(match.cardCopy(card).marks, 'override', 'CardCost');
  if (set) return set.value;
  begin(base);
  if (byCard) gatherFromCard(match, card, hero, 0, 'CardCost', 0);
  gatherFromHolders(match, hero, hero, card, CardCost, 0);
  return finish();
}

/** For the stats that belong to one combatant alone. */
export function modifiedStat(match: Match, who: Combatant, stat: number, base: number): number {
  if (((who.stats | match.auras) & stat) === 0) return base;
  begin(base);
  gatherFromHolders(match, who, who, -1, stat, 0);
  return finish();
}
