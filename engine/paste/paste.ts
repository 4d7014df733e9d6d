/** Makes a paste. The new card is checked as the loader would check it, at its level and after its next upgrade. */
import { upgradesOf } from '../match/actions/copies';
import { withEdit } from '../match/state/card-copies';
import type { CardCopy } from '../match/state/state';
import type { Rulebook } from '../rulebook';
import { inspect } from '../rulebook/inspect/inspect';
import { fieldOf } from '../rulebook/nodes';
import type { DefinitionProblem } from '../schema/problems';
import { modifier } from '../vocabulary/components/passive/modifier';
import type { Cutting } from './cuttings';
import { type Draft, draftPaste } from './draft';
import { shownLines } from './lines';
import { plainNodes } from './parts';
import type { Place } from './places';
import type { PasteBook } from './rules';

export type Pasted = Draft & { readonly copy: CardCopy };

function problemsOf(book: Rulebook, copy: CardCopy): readonly DefinitionProblem[] {
  const Components = shownLines(book, copy).flatMap(({ shown }) => shown);
  const { definition, targets: Targets } = book.rules.cardOf(copy);
  return inspect({ ...definition, Targets, Components, Upgrade: undefined, OtherUpgrades: undefined }).problems;
}

function newProblem(book: Rulebook, before: CardCopy, after: CardCopy): string | undefined {
  const serial = after.edits?.at(-1)?.serial;
  const idle = book.rules.cardOf(after).own?.idle.find(({ edit }) => edit.serial === serial);
  if (idle) return idle.reason;
  const problems = problemsOf(book, after).map(({ message }) => message);
  const old = problems.length > 0 ? problemsOf(book, before).map(({ message }) => message) : [];
  return problems.find((message) => !old.includes(message));
}

/** The copy after the paste, or why it can't be made. */
export function makePaste(
  paste: PasteBook,
  cutting: Cutting | undefined,
  before: CardCopy,
  place: Place,
  freeInk = 0,
): Pasted | string {
  const { book } = paste;
  const draft = draftPaste(paste, cutting, before, place, freeInk);
  if (typeof draft === 'string') return draft;
  const copy = withEdit(before, draft.edit);
  const changesDamage = plainNodes(draft.edit.add ?? []).some(
    (node) => node.spec === modifier && fieldOf(node, 'Stat') === 'DamageDealt',
  );
  if (changesDamage && !book.rules.cardOf(copy).holder.attacks)
    return 'That card deals no damage for this line to change.';
  for (const level of [before, ...upgradesOf(book, before)]) {
    const problem = newProblem(book, level, { ...level, edits: copy.edits });
    if (problem) return `That would not work on this card${level === before ? '' : ' once it is upgraded'}. ${problem}`;
  }
  return { ...draft, copy };
}
