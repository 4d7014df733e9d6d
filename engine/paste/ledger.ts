/** A card's cost follows the ink that the player has added to it, which is the card's ink now less its ink as printed. */
import type { Targets } from '../kinds/card';
import type { CardCopy } from '../match/state/state';
import type { ComponentData } from '../schema/shapes';
import { worthOfCard } from './ink';
import { shownLines } from './lines';
import type { PasteBook } from './rules';
import { unwritten } from './written';

export interface Ledger {
  /** What has been added. Drawbacks can take it below 0. */
  readonly ink: number;
  /** How much of that costs nothing. */
  readonly free: number;
  /** What the ink adds to the cost. */
  readonly energy: number;
}

export const componentsOf = ({ book }: PasteBook, copy: CardCopy): ComponentData[] =>
  shownLines(book, copy).flatMap(({ components }) => components);

/** The ledger that the copy would have with these components. Numbers count as they are before the card's upgrade. */
export function ledgerWith(
  paste: PasteBook,
  copy: CardCopy,
  components: readonly ComponentData[],
  targets: Targets,
  moreFreeInk = 0,
): Ledger {
  const { FreeInk, InkPerEnergy, InkPerRefund } = paste.rules;
  const printed = componentsOf(paste, unwritten(copy));
  const ink = Math.round(worthOfCard(paste, components, targets).ink - worthOfCard(paste, printed, targets).ink) + 0;
  const free = (copy.edits ?? []).reduce((sum, { pasted }) => sum + (pasted?.freeInk ?? 0), FreeInk + moreFreeInk);
  const energy = ink < 0 ? 0 - Math.floor(-ink / InkPerRefund) : Math.max(0, Math.ceil((ink - free) / InkPerEnergy));
  return { ink, free, energy };
}

export const ledgerOf = (paste: PasteBook, copy: CardCopy): Ledger =>
  ledgerWith(paste, copy, componentsOf(paste, copy), paste.book.rules.cardOf(copy).targets);
