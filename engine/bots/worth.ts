import { isEnemy } from '../match/state/sides';
import type { CombatantState, MatchState } from '../match/state/state';

/** The bots count everything in points of the hero's health. These are the rates of exchange. */
export const WORTH = {
  /** A point of an enemy's health. At 0.6 the bots block too little, and win far fewer runs. */
  damage: 0.33,
  /** Each living enemy. */
  enemy: 4,
  maxHealth: 1,
  elite: 12,
  life: 50,
  gold: 0.08,
  energy: 3,
  /** A card in hand. */
  card: 1.2,
  /** A point of Defense that outlasts the turn. */
  defense: 0.5,
};

export const heroOf = (state: MatchState): CombatantState => state.combatants[0] as CombatantState;

/** What it will cost to be rid of an enemy, leaving effects aside. */
export const enemyCost = (enemy: CombatantState): number =>
  enemy.presence === 'alive' ? WORTH.enemy + WORTH.damage * enemy.health : 0;

export function heroWorth(state: MatchState): number {
  const { health, maxHealth } = heroOf(state);
  return health + WORTH.maxHealth * maxHealth + WORTH.gold * state.gold;
}

/** The hero's health and gold, less the cost of the enemies that are left. */
export function positionWorth(state: MatchState): number {
  let total = heroWorth(state);
  if (state.outcome !== 'Victory') for (const enemy of state.combatants) if (isEnemy(enemy)) total -= enemyCost(enemy);
  return total;
}
