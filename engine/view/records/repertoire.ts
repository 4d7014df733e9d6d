import type { CardDefinition } from '../../kinds/card';
import { newCard } from '../../match/state/state';
import { isWritten, plainCard } from '../../paste/written';
import type { Rulebook } from '../../rulebook';
import { cardView } from '../index';
import type { RunSummary } from '../run/types';
import type { CardView } from '../types';

/** A card has no ID of its own until it is kept. */
const UNKEPT_ID = 'REPERTOIRE_DRAFT';

/** The cards that the player wrote in a won run, each as it would join the repertoire. */
export function cardsToKeep(book: Rulebook, run: RunSummary): { definition: CardDefinition; view: CardView }[] {
  if (run.outcome !== 'Victory' || run.tampered) return [];
  return run.deck.flatMap(({ id, copy }) => {
    if (!copy || !isWritten(copy) || !book.find('Card', id)) return [];
    const definition: CardDefinition = {
      ...plainCard(book, { ...copy, id }, UNKEPT_ID),
      NarrativeDescription: `First played by the ${run.className}, who lived.`,
      Group: 'Repertoire',
      ClassRestrictions: book.find('Class', run.classId) ? [run.classId] : [],
      // Otherwise one card could gain more lines with every win.
      Pasting: 'NotOnto',
    };
    return { definition, view: cardView(book.with(definition), newCard(UNKEPT_ID)) };
  });
}
