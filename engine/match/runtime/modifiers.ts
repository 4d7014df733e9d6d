import { MAX_NUMBER } from '../../schema/shapes';
import type { Match } from '../match';
import { toAmount } from '../numbers';
import { findMark, markValue } from '../state/marks';
import { FROM_ATTACK, FROM_OTHER, STAT_BITS, type Stat } from '../stats';
import { newPlay, type Play } from './activation';
import type { Fighter, Holder } from './combatant';
import type { Modifier, Relation, WorkedModifier } from './compiled';

const { DamageDealt, DamageTaken, DefenseGained, CardCost } = STAT_BITS;

/** The number being modified. Expressions change nothing and modify nothing, so only one is ever in hand. */
const sum = { add: 0.5, multiply: 0.5, atMost: 0.5 };

function begin(base: number): void {
  sum.add = base;
  sum.multiply = 1;
  sum.atMost = MAX_NUMBER;
}

const finish = (): number => toAmount(Math.min(sum.add * sum.multiply, sum.atMost));

const changes = (modifier: Modifier, stat: number, sort: number): boolean =>
  modifier.stat === stat && (modifier.sorts & sort) === sort;

function gatherWorked(play: Play, { condition, add, multiply, atMost }: WorkedModifier): void {
  if (!condition(play)) return;
  sum.add += add(play);
  sum.multiply *= multiply(play);
  sum.atMost = Math.min(sum.atMost, atMost(play));
}

function gatherPlain({ add, addPerStack, multiply }: Modifier, stacks: number): void {
  sum.add += add + addPerStack * stacks;
  sum.multiply *= multiply;
}

/** `other` is the other party to `who`'s number. */
function gatherFromHolders(match: Match, who: Fighter, other: Fighter, card: number, stat: number, sort: number): void {
  if ((who.stats & stat) !== 0) gatherFromFighter(match, who, 'Self', other, card, stat, sort);
  if ((match.auras & stat) === 0) return;
  for (const owner of match.fighters) {
    if (owner.alive && owner !== who)
      gatherFromFighter(match, owner, owner.isHero === who.isHero ? 'Allies' : 'Opponents', who, card, stat, sort);
  }
}

function gatherFromFighter(
  match: Match,
  owner: Fighter,
  relation: Relation,
  other: Fighter,
  card: number,
  stat: number,
  sort: number,
): void {
  const { holders } = owner;
  for (let i = 0; i < holders.length; i++) {
    const holder = holders[i] as Holder;
    const { rules } = holder;
    if ((rules.stats & stat) === 0) continue;
    for (let j = 0; j < rules.modifiers.length; j++) {
      const modifier = rules.modifiers[j] as Modifier;
      if (modifier.of !== relation || !changes(modifier, stat, sort)) continue;
      if (modifier.worked === null) gatherPlain(modifier, holder.copy.stacks);
      else {
        const play = newPlay(match, rules, owner, holder, -1, other);
        play.that = card;
        gatherWorked(play, modifier.worked);
      }
    }
  }
}

function gatherFromCard(
  match: Match,
  card: number,
  other: Fighter,
  energySpent: number,
  stat: Stat,
  sort: number,
): void {
  const { holder: rules } = match.cardRules(card);
  if ((sort & FROM_OTHER) === 0) sum.add += markValue(match.cardCopy(card).marks, 'bonus', stat);
  const play = newPlay(match, rules, match.hero, null, card, other);
  play.energySpent = energySpent;
  for (const modifier of rules.modifiers) {
    if (!changes(modifier, STAT_BITS[stat], sort)) continue;
    if (modifier.worked === null) gatherPlain(modifier, 0);
    else gatherWorked(play, modifier.worked);
  }
}

const cardModifies = (match: Match, card: number, stat: number): boolean =>
  (match.stats & stat) !== 0 &&
  card >= 0 &&
  ((match.cardRules(card).holder.stats & stat) !== 0 || match.cardCopy(card).marks.length > 0);

export const sortOfHit = (play: Play, type: number): number => type | (play.isAttack ? FROM_ATTACK : FROM_OTHER);

export function modifiedDamage(play: Play, victim: Fighter, base: number, sort: number): number {
  const { match, owner, card } = play;
  const byCard = cardModifies(match, card, DamageDealt);
  if (!byCard && (((owner.stats | match.auras) & DamageDealt) | ((victim.stats | match.auras) & DamageTaken)) === 0)
    return base;
  begin(base);
  if (byCard) gatherFromCard(match, card, victim, play.energySpent, 'DamageDealt', sort);
  gatherFromHolders(match, owner, victim, card, DamageDealt, sort);
  gatherFromHolders(match, victim, owner, card, DamageTaken, sort);
  return finish();
}

export function modifiedDefense(play: Play, who: Fighter, base: number, type: number): number {
  const { match, card } = play;
  const byCard = cardModifies(match, card, DefenseGained);
  if (!byCard && ((who.stats | match.auras) & DefenseGained) === 0) return base;
  begin(base);
  if (byCard) gatherFromCard(match, card, play.target, play.energySpent, 'DefenseGained', type);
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
export function modifiedStat(match: Match, who: Fighter, stat: number, base: number): number {
  if (((who.stats | match.auras) & stat) === 0) return base;
  begin(base);
  gatherFromHolders(match, who, who, -1, stat, 0);
  return finish();
}
