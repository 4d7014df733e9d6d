/** The always-active rules of a combatant, and the moves that its texts name. */

import type { Book } from '../match/rules';
import type { Combatant } from '../match/runtime/combatant';
import { sideOf } from '../match/state/sides';
import { effectText, moveText, traitText } from '../rulebook/describe/holders';
import { namesMove, type RulesText } from '../spans';
import { displayName } from '../text/names';
import { artOf } from './art';
import type { PassiveView, Tooltip } from './types';

/** One for its class or its own definition, and one for each other source, such as a difficulty. */
export function passiveViews(book: Book, { state }: Combatant): PassiveView[] {
  return state.traits.flatMap(({ id }) => {
    const text = traitText(book, id, sideOf(state));
    if (text.length === 0) return [];
    const own = book.find('Enemy', id) ?? book.find('Class', id);
    const name = own?.Passive?.Name ?? displayName(book, id);
    const art = own ? (own.Passive?.Art ?? artOf(own)) : 'drama-masks';
    return { id, name, art, text, hasOwnName: !own || own.Passive !== undefined };
  });
}

/** Those of its moves that the text names, itself or through an effect. They have their printed numbers. */
export function namedMoves(book: Book, { enemy, state }: Combatant, text: RulesText): Tooltip[] {
  if (!enemy) return [];
  const effects = text.flat().flatMap(({ id }) => (id && book.find('Effect', id)) || []);
  const all = [...text, ...[...new Set(effects)].flatMap((effect) => effectText(book, effect))];
  // As in the rules, the last move of a name is the one that counts.
  const moves = new Map(enemy.moves.map((move) => [move.definition.Name, move]));
  return [...moves]
    .filter(([name]) => namesMove(all, name))
    .map(([name, move]) => ({ id: `${state.id} ${name}`, name, text: moveText(book, move, undefined, sideOf(state)) }));
}
