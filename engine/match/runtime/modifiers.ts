/**
 * Works out a modified number: (base + every Add) × every Multiply, at most the lowest AtMost. A Set
 * replaces the sum and the product.
 * Modifiers come from the card in use, from what the combatant holds, and from others who aim theirs at it with `Of`.
 * Each function first tests the stat masks, so a number that nothing modifies costs one test.
 */

import { MAX_NUMBER } from '../../schema/shapes';
import type { Match } from '../match';
import { toAmount } from '../numbers';
import { findMark, markValue } from '../state/marks';
import { FROM_ATTACK, FROM_OTHER, STAT_BITS, type Stat } from '../stats';
import { type Activation, newActivation } from './activation';
import type { Combatant, Holder } from './combatant';
import { type ComputedModifier, type Modifier, type Relation, X_COST } from './compiled';
import { heeds } from './target-groups';

const { DamageDealt, DamageTaken, DefenseGained, CardCost } = STAT_BITS;

/** One number, and the modifiers that have been gathered for it so far. */
class ModifiedNumber {
  private multiply = 1;
  private atMost = MAX_NUMBER;
  /** The lowest `Set`, or -1. */
  set = -1;

  /** `card` is the card that the number belongs to, or -1. `damageFlags` is 0 unless it is damage or Defense. */
  constructor(
    private readonly match: Match,
    private sum: number,
    private readonly card = -1,
    private readonly damageFlags = 0,
  ) {}

  get value(): number {
    return toAmount(Math.min(this.set < 0 ? this.sum * this.multiply : this.set, this.atMost));
  }

  /** The card's bonuses and its own modifiers. */
  gatherFromCard(stat: Stat, target: Combatant, energySpent: number): void {
    const { match, card } = this;
    const { holder: rules } = match.cardRules(card);
    if ((this.damageFlags & FROM_OTHER) === 0) this.sum += markValue(match.cardCopy(card).marks, 'bonus', stat);
    const activation = newActivation(match, rules, match.hero, null, card, target);
    activation.energySpent = energySpent;
    for (const modifier of rules.modifiers) {
      if (!this.isChangedBy(modifier, STAT_BITS[stat])) continue;
      if (modifier.computed === null) this.addConstant(modifier, 0);
      else this.addComputed(modifier.computed, activation);
    }
  }

  /** Every modifier of `who`'s stat. `other` is who it hits, or is hit by. */
  gatherFor(who: Combatant, stat: number, other: Combatant = who): void {
    if ((who.stats & stat) !== 0) this.gatherFromOwner(who, 'Self', stat, other);
    if ((this.match.auras & stat) !== 0) this.gatherFromOthers(who, stat);
  }

  private gatherFromOthers(who: Combatant, stat: number): void {
    for (const owner of this.match.combatants) {
      if (owner.alive && owner !== who && heeds(owner, who))
        this.gatherFromOwner(owner, owner.isEnemy === who.isEnemy ? 'Allies' : 'Opponents', stat, who);
    }
  }

  private gatherFromOwner(owner: Combatant, relation: Relation, stat: number, target: Combatant): void {
    const { holders } = owner;
    for (let i = 0; i < holders.length; i++) {
      const holder = holders[i] as Holder;
      const { rules } = holder;
      if ((rules.stats & stat) === 0) continue;
      for (let j = 0; j < rules.modifiers.length; j++) {
        const modifier = rules.modifiers[j] as Modifier;
        if (modifier.of !== relation || !this.isChangedBy(modifier, stat)) continue;
        if (modifier.computed === null) this.addConstant(modifier, holder.copy.stacks);
        else {
          const activation = newActivation(this.match, rules, owner, holder, -1, target);
          activation.subjectCard = this.card;
          this.addComputed(modifier.computed, activation);
        }
      }
    }
  }

  private isChangedBy(modifier: Modifier, stat: number): boolean {
    return modifier.stat === stat && (modifier.damageFlags & this.damageFlags) === this.damageFlags;
  }

  private addConstant({ add, addPerStack, multiply }: Modifier, stacks: number): void {
    this.sum += add + addPerStack * stacks;
    this.multiply *= multiply;
  }

  private addComputed({ condition, add, multiply, atMost, set }: ComputedModifier, activation: Activation): void {
    if (!condition(activation)) return;
    if (set !== undefined) this.set = Math.min(this.set < 0 ? MAX_NUMBER : this.set, toAmount(set(activation)));
    this.sum += add(activation);
    this.multiply *= multiply(activation);
    this.atMost = Math.min(this.atMost, atMost(activation));
  }
}

const cardModifies = (match: Match, card: number, stat: number): boolean =>
  (match.stats & stat) !== 0 &&
  card >= 0 &&
  ((match.cardRules(card).holder.stats & stat) !== 0 || match.cardCopy(card).marks.length > 0);

const mayBeModified = (match: Match, who: Combatant, stat: number): boolean => ((who.stats | match.auras) & stat) !== 0;

export const damageFlagsOf = (activation: Activation, type: number): number =>
  type | (activation.isAttack ? FROM_ATTACK : FROM_OTHER);

export function modifiedDamage(activation: Activation, victim: Combatant, base: number, damageFlags: number): number {
  const { match, owner, card } = activation;
  const byCard = cardModifies(match, card, DamageDealt);
  if (!byCard && !mayBeModified(match, owner, DamageDealt) && !mayBeModified(match, victim, DamageTaken)) return base;
  const damage = new ModifiedNumber(match, base, card, damageFlags);
  if (byCard) damage.gatherFromCard('DamageDealt', victim, activation.energySpent);
  damage.gatherFor(owner, DamageDealt, victim);
  damage.gatherFor(victim, DamageTaken, owner);
  return damage.value;
}

export function modifiedDefense(activation: Activation, who: Combatant, base: number, type: number): number {
  const { match, card } = activation;
  const byCard = cardModifies(match, card, DefenseGained);
  if (!byCard && !mayBeModified(match, who, DefenseGained)) return base;
  const defense = new ModifiedNumber(match, base, card, type);
  if (byCard) defense.gatherFromCard('DefenseGained', activation.target, activation.energySpent);
  defense.gatherFor(who, DefenseGained);
  return defense.value;
}

/** A cost that `AddBonus` has set is final. A `base` of `X_COST` stays that, unless a modifier sets the cost. */
export function modifiedCost(match: Match, card: number, base: number): number {
  const { hero } = match;
  const byCard = cardModifies(match, card, CardCost);
  if (!byCard && !mayBeModified(match, hero, CardCost)) return base;
  const set = findMark(match.cardCopy(card).marks, 'override', 'CardCost');
  if (set) return set.value;
  const cost = new ModifiedNumber(match, base, card);
  if (byCard) cost.gatherFromCard('CardCost', hero, 0);
  cost.gatherFor(hero, CardCost);
  return base === X_COST && cost.set < 0 ? X_COST : cost.value;
}

/** For the stats that belong to one combatant alone. */
export function modifiedStat(match: Match, who: Combatant, stat: number, base: number): number {
  if (!mayBeModified(match, who, stat)) return base;
  const number = new ModifiedNumber(match, base);
  number.gatherFor(who, stat);
  return number.value;
}
