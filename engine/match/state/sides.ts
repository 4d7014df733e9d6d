/** The hero is combatant 0. Enemies and the hero's allies follow in one list, in the order in which they came. */
import type { CombatantState, MatchState } from './state';

export const isEnemy = ({ index, isAlly }: Pick<CombatantState, 'index' | 'isAlly'>): boolean => index > 0 && !isAlly;

/** The dead and the fled too. */
export const enemiesIn = ({ combatants }: MatchState): CombatantState[] => combatants.filter(isEnemy);

export const alliesIn = ({ combatants }: MatchState): CombatantState[] => combatants.filter(({ isAlly }) => isAlly);

export const sideOf = ({ index, isAlly }: CombatantState): 'hero' | 'ally' | 'enemy' =>
  index === 0 ? 'hero' : isAlly ? 'ally' : 'enemy';
