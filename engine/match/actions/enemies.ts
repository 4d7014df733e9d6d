import type { EnemyDefinition } from '../../kinds/enemy';
import { COMBATANT_LIMIT, LIVING_ENEMY_LIMIT } from '../limits';
import type { Match } from '../match';
import type { Fighter } from '../runtime/combatant';
import { hearOnHolder, newOccasion } from '../runtime/dispatch';
import { linkFighter } from '../runtime/holders';
import { enemyChance } from '../state/chance';
import { isInterlude } from '../state/pile-names';
import { type Combatant, type MatchState, NO_MARKS, newHeld } from '../state/state';
import { NO_TALLIES } from '../state/tallies';
import { triggers } from '../triggers';
import { pickMove } from './moves';

export const newCombatant = (index: number, id: string, health: number, maxHealth: number): Combatant => ({
  index,
  id,
  presence: health > 0 ? 'alive' : 'dead',
  health,
  maxHealth,
  physicalDefense: 0,
  magicalDefense: 0,
  traits: [],
  items: [],
  effects: [],
  marks: NO_MARKS,
  tallies: NO_TALLIES.slice(),
  move: -1,
  lastMove: -1,
  timesInARow: 0,
  movesPicked: 0,
  summoner: -1,
});

export function rollHealth(state: MatchState, { Health }: EnemyDefinition): number {
  if (typeof Health === 'number') return Health;
  const [min = 1, max = min] = Health;
  return min + Math.floor(enemyChance(state) * (max - min + 1));
}

export function addEnemy(state: MatchState, { ID }: EnemyDefinition, health: number, maxHealth = health): Combatant {
  const body = newCombatant(state.combatants.length, ID, health, maxHealth);
  body.traits = [newHeld(ID)];
  state.combatants.push(body);
  return body;
}

export const hasRoomForEnemy = (match: Match): boolean =>
  !isInterlude(match.state) && match.fighters.length < COMBATANT_LIMIT && match.enemiesLeft < LIVING_ENEMY_LIMIT;

/** One that arrives during the enemies' turn picks its first move with the rest, as the round ends. */
export function summon(match: Match, summoner: Fighter | null, id: string, health?: number): boolean {
  if (!hasRoomForEnemy(match) || health === 0) return false;
  const { definition } = match.rules.enemy(id);
  const body = addEnemy(match.state, definition, health ?? rollHealth(match.state, definition));
  body.summoner = summoner?.body.index ?? -1;
  match.clock++;
  const fighter = linkFighter(match, body);
  match.fighters.push(fighter);
  match.enemiesLeft++;
  if (match.events) match.emit({ type: 'Summoned', who: body.index, id: body.id });
  for (const holder of fighter.holders)
    hearOnHolder(match, fighter, holder, newOccasion(match, triggers.MatchStart, fighter), 'Self');
  if (!match.enemiesActing && match.state.turn > 0 && body.move < 0) pickMove(match, fighter);
  return true;
}

export function flee(match: Match, who: Fighter): boolean {
  if (!who.alive || who.isHero) return false;
  who.alive = false;
  match.enemiesLeft--;
  who.body.presence = 'fled';
  if (match.events) match.emit({ type: 'Fled', who: who.body.index });
  return true;
}
