/** Changes to one copy of a card, in a match or between matches. */

import type { Match } from '../match';
import type { Book } from '../rules';
import {
  afterPeriod,
  branchOf,
  changesAfterTurn,
  hasRoomForEdit,
  type NewEdit,
  withEdit,
  withUpgrade,
} from '../state/card-copies';
import { isBetweenMatches } from '../state/pile-names';
import type { CardCopy, Period } from '../state/state';

/** An edit has the card compiled again, which counts towards the step limit so that a loop can't stall the game. */
const STEPS_PER_EDIT = 25;

/** Between matches, every change is for the run. */
export const periodIn = ({ state }: Match, per: Period): Period => (isBetweenMatches(state) ? 'Run' : per);

export function changeCard(match: Match, card: number, copy: CardCopy, isRewrite = false): void {
  const before = match.cardCopy(card);
  const { id } = before;
  match.setCard(card, copy);
  if (changesAfterTurn(copy)) match.hasTurnMarks = true;
  if (!match.events) return;
  const rewrite = isRewrite && { rewrite: { before, after: copy } };
  match.emit({ type: 'CardChanged', card, id, ...(copy.id !== id && { into: copy.id }), ...rewrite });
}

/** Says whether the copy had room for it. */
export function editCard(match: Match, card: number, edit: NewEdit): boolean {
  const copy = match.cardCopy(card);
  if (!hasRoomForEdit(copy)) return false;
  match.stepsLeft -= STEPS_PER_EDIT * (1 + (copy.edits?.length ?? 0));
  changeCard(
    match,
    card,
    withEdit(copy, { ...edit, per: periodIn(match, edit.per) }),
    Boolean(edit.add ?? edit.strike),
  );
  return true;
}

/** What one more upgrade could make of a copy: nothing, one card, or one for each branch. */
export function upgradesOf(book: Book, copy: CardCopy, per: Period = 'Run'): CardCopy[] {
  // An upgrade for the run takes no notice of those that will pass.
  const counted = per === 'Run' ? afterPeriod({ ...copy, was: undefined }, 'Match') : copy;
  const { level, levels, definition } = book.rules.cardOf(counted);
  if (level > 0) return level < levels ? [withUpgrade(copy, per, branchOf(counted))] : [];
  const others = (definition.OtherUpgrades ?? []).map(({ Name }) => withUpgrade(copy, per, Name));
  return levels > 0 ? [withUpgrade(copy, per), ...others] : others;
}
