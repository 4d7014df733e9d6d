import type { EnemyDefinition } from '../../kinds/enemy';
import { COMBATANT_LIMIT, LIVING_ALLY_LIMIT, LIVING_ENEMY_LIMIT } from '../limits';
import type { Match } from '../match';
import type { Combatant } from '../runtime/combatant';
import { dispatchToHolder, fire, newTriggerEvent } from '../runtime/dispatch';
import { linkCombatant } from '../runtime/holders';
import { alliesOf } from '../runtime/target-groups';
import { enemyChance, rollIndex } from '../state/chance';
import { copyCombatantState } from '../state/copy';
import { isBetweenMatches } from '../state/pile-names';
import { type CombatantState, INITIAL_COMBATANT, type MatchState, newHeld } from '../state/state';
import { triggers } from '../triggers';
import { pickMove } from './moves';

export function newCombatantState(index: number, id: string, health: number, maxHealth: number): CombatantState {
  const state = copyCombatantState(INITIAL_COMBATANT);
  state.index = index;
  state.id = id;
  state.presence = health > 0 ? 'alive' : 'dead';
  state.health = health;
  state.maxHealth = maxHealth;
  return state;
}

export function rollHealth(state: MatchState, { Health }: EnemyDefinition): number {
  if (typeof Health === 'number') return Health;
  const [min = 1, max = min] = Health;
  return min + rollIndex(state, max - min + 1, enemyChance);
}

export function addEnemy(
  state: MatchState,
  { ID }: EnemyDefinition,
  health: number,
  maxHealth = health,
): CombatantState {
  const combatantState = newCombatantState(state.combatants.length, ID, health, maxHealth);
  combatantState.traits = [newHeld(ID)];
  state.combatants.push(combatantState);
  return combatantState;
}

export const hasRoomFor = (match: Match, isAlly: boolean): boolean =>
  !isBetweenMatches(match.state) &&
  match.combatants.length < COMBATANT_LIMIT &&
  (isAlly ? alliesOf(match, match.hero).length < LIVING_ALLY_LIMIT : match.enemiesLeft < LIVING_ENEMY_LIMIT);

/** One that arrives after the hero's turn picks its first move with the rest, as the round ends. */
export function summon(match: Match, summoner: Combatant | null, id: string, health?: number, isAlly = false): boolean {
  if (!hasRoomFor(match, isAlly) || health === 0) return false;
  const { definition } = match.rules.enemy(id);
  const state = addEnemy(match.state, definition, health ?? rollHealth(match.state, definition));
  state.summoner = summoner?.state.index ?? -1;
  state.isAlly = isAlly;
  match.clock++;
  const combatant = linkCombatant(match, state);
  match.combatants.push(combatant);
  if (!isAlly) match.enemiesLeft++;
  if (match.events) match.emit({ type: 'Summoned', who: state.index, id: state.id });
  for (const holder of combatant.holders)
    dispatchToHolder(match, combatant, holder, newTriggerEvent(match, triggers.MatchStart, combatant), 'Self');
  if (!match.enemiesActing && match.state.turn > 0 && state.move < 0) pickMove(match, combatant);
  if (combatant.alive) fire(match, triggers.Summoned, combatant);
  return true;
}

export function flee(match: Match, who: Combatant): boolean {
  if (!who.alive || who.isHero) return false;
  who.alive = false;
  if (who.isEnemy) match.enemiesLeft--;
  who.state.presence = 'fled';
  if (match.events) match.emit({ type: 'Fled', who: who.state.index });
  return true;
}
