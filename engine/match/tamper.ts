import { applyEffect } from './actions/effects';
import { hasRoomFor, summon } from './actions/enemies';
import { equipNow } from './actions/items';
import { addCard } from './actions/piles';
import { HAND_LIMIT } from './limits';
import type { Match } from './match';
import { firstEnemy } from './runtime/target-groups';
import { newCard } from './state/state';

/** The editor's command for trying content in a match: a card goes to the hand, an item is equipped, an effect applied, an enemy or ally joins. */
export interface Tamper {
  type: 'Tamper';
  id: string;
  upgraded?: boolean;
  target?: number;
}

const joinsHero = ({ rules }: Match, id: string): boolean => rules.enemy(id).definition.Side === 'Hero';

export function tamperRefusal(match: Match, { id, target }: Tamper): string | null {
  const kind = match.rules.book.any(id)?.Kind;
  if (kind === undefined) return `There is nothing with the ID "${id}".`;
  if (kind === 'Card') return match.state.hand.length < HAND_LIMIT ? null : 'Your hand is full.';
  if (kind === 'Enemy') {
    const isAlly = joinsHero(match, id);
    return hasRoomFor(match, isAlly) ? null : `There is no room for another ${isAlly ? 'ally' : 'enemy'}.`;
  }
  if (kind === 'Effect')
    return target === undefined || match.combatants[target]?.alive ? null : 'That target is not there.';
  return kind === 'Item' ? null : 'Only a card, item, effect or enemy can be put into a match.';
}

export function tamper(match: Match, { id, upgraded, target }: Tamper): void {
  const { rules, hero } = match;
  const { Kind, ID = id } = rules.book.any(id) ?? {};
  match.state.tampered = true;
  if (Kind === 'Card') addCard(match, newCard(ID, upgraded), 'Hand');
  else if (Kind === 'Item') equipNow(match, rules.item(ID));
  else if (Kind === 'Enemy') summon(match, null, ID, undefined, joinsHero(match, ID));
  else {
    const effect = rules.effect(ID);
    const natural = effect.isDebuff ? firstEnemy(match) : hero;
    applyEffect(match, hero, (target === undefined ? natural : match.combatants[target]) ?? hero, effect, 1);
  }
}
