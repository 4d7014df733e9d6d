import type { CombatantState, MatchState } from '../match/state/state';
import { type EffectWorth, HORIZON } from './effect-worth';
import { enemyCost, heroOf, heroWorth, WORTH } from './worth';

const DEFEAT = -10_000;
/** The damage a round to expect before the match has shown any: tougher enemies are met by stronger heroes. */
const usualPace = (enemyHealth: number): number => 14 + enemyHealth / 7;
/** Damage counts for this much more with each turn, so that no fight is put off for ever. */
const IMPATIENCE = 0.04;
/** Some enemies gain buffs when hurt. Those count only in part, or the bot would avoid attacking. */
const ENEMY_BUFF_SHARE = 0.4;
/** Effects are measured on the hero, who does more in a round than an ally. */
const ALLY_EFFECT_SHARE = 0.5;
/** Health below this counts double. */
const DANGER = 15;

/** The enemies' cost less the help from effects. It never reaches 0, because no effect is as good as having won. */
const reducedCost = (enemyCostLeft: number, help: number): number =>
  help > 0 ? (enemyCostLeft * enemyCostLeft) / (enemyCostLeft + help) : enemyCostLeft - help;

/** Scores the positions that can follow from one, each at the start of a later turn. */
export class PositionScorer {
  private readonly rounds: number;
  private readonly urgency: number;

  constructor(
    private readonly effects: EffectWorth,
    { combatants, turn }: MatchState,
  ) {
    let left = 0;
    let dealt = 0;
    for (const { index, isAlly, presence, health, maxHealth } of combatants) {
      if (index === 0 || isAlly) continue;
      if (presence === 'alive') left += health;
      dealt += maxHealth - health;
    }
    const pace = (dealt + 2 * usualPace(left + dealt)) / (turn + 1);
    this.rounds = Math.max(1, Math.min(HORIZON, Math.round(left / pace - 0.5)));
    this.urgency = 1 + IMPATIENCE * turn;
  }

  /** Enemies from index `known` on have only just joined, and are not held against the line that led here. */
  score(state: MatchState, known: number): number {
    const hero = heroOf(state);
    const own = heroWorth(state) - Math.max(0, DANGER - hero.health);
    if (state.outcome === 'Victory') return own + WORTH.enemy;
    let enemyCostLeft = 0;
    for (let index = 1; index < known; index++)
      enemyCostLeft += this.enemyCostLeft(state.combatants[index] as CombatantState);
    if (state.outcome === 'Defeat') return DEFEAT - enemyCostLeft;
    const help =
      this.effects.of(hero.effects, true, this.rounds) +
      this.effects.resources.of(state, this.rounds) +
      this.helpOfAllies(state) +
      WORTH.energy * (state.energy - 3) +
      WORTH.card * (state.hand.length - 5) +
      WORTH.defense * (hero.physicalDefense + hero.magicalDefense);
    return own - reducedCost(enemyCostLeft, help) * this.urgency;
  }

  /** What the rest of the turn may yet bring, from the energy and cards that are left and the effects that will help them. */
  potential({ energy, hand, combatants }: MatchState): number {
    const usable = Math.min(energy, 2 * hand.length);
    let edge = 0;
    for (const { index, isAlly, presence, effects } of combatants) {
      if (usable > 0 && !isAlly && presence === 'alive') edge += this.effects.of(effects, index === 0, 1);
    }
    return (WORTH.energy + Math.max(0, edge) / 3) * usable + WORTH.card * hand.length;
  }

  /** A refund for a play that made an enemy split or revive. That can't be avoided, so it must not lower the score. */
  credit(before: MatchState, after: MatchState): number {
    let credit = 0;
    for (let index = 1; index < after.combatants.length; index++) {
      const enemy = after.combatants[index] as CombatantState;
      const was = before.combatants[index];
      if (!was || enemy.health - was.health > enemy.maxHealth / 4) credit += this.enemyCostLeft(enemy) * this.urgency;
    }
    return credit;
  }

  private helpOfAllies({ combatants }: MatchState): number {
    let help = 0;
    for (const each of combatants) {
      if (!each.isAlly || each.presence !== 'alive') continue;
      help += this.effects.resources.ofAlly(each, this.rounds);
      help += ALLY_EFFECT_SHARE * this.effects.of(each.effects, true, this.rounds);
    }
    return help;
  }

  private enemyCostLeft(enemy: CombatantState): number {
    if (enemy.presence !== 'alive' || enemy.isAlly) return 0;
    let help = 0;
    for (const copy of enemy.effects) {
      const worth = this.effects.ofCopy(copy, false, this.rounds);
      help += worth > 0 ? worth : worth * ENEMY_BUFF_SHARE;
    }
    // The root makes the last points of health count most, so that the bot finishes one enemy before the next.
    return reducedCost(enemyCost(enemy) * 0.85 + Math.sqrt(enemy.health), help);
  }
}
