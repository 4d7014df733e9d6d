/** What the components that write lines on a card share. */
import { editCard } from '../../../match/actions/copies';
import type { Match } from '../../../match/match';
import { hasRoomForEdit, type NewEdit } from '../../../match/state/card-copies';
import type { ComponentData } from '../../../schema/shapes';
import { displayName } from '../../../text/names';
import type { Compiler } from '../define';

interface Writer {
  /** Whether the card has room, and can be aimed as the lines need. */
  suits(match: Match, card: number): boolean;
  /** Makes the edit, with the lines. A card that was not aimed is aimed at one enemy if they need that. */
  write(match: Match, card: number, edit: NewEdit): boolean;
}

export function writerOf({ rules, holder }: Compiler, lines: readonly ComponentData[] | undefined): Writer {
  const isAimed = lines !== undefined && rules.option(holder.id, [], lines).needsTarget;
  const from = { id: holder.id, name: displayName(rules.book, holder.id) };
  const lacksAim = (match: Match, card: number): boolean =>
    isAimed && ['NoTarget', 'Self'].includes(match.cardRules(card).targets);
  return {
    suits: (match, card) =>
      hasRoomForEdit(match.cardCopy(card)) &&
      !(isAimed && match.cardRules(card).targets === 'SingleAlly') &&
      !(lacksAim(match, card) && match.cardRules(card).holder.needsTarget),
    write: (match, card, edit) =>
      editCard(match, card, {
        ...edit,
        from,
        ...(lines && { add: lines }),
        ...(lacksAim(match, card) && { targets: 'SingleOpponent' }),
      }),
  };
}
