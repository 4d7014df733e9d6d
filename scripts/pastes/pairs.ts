import { newHero } from '../../engine/match/setup';
import { withEdit } from '../../engine/match/state/card-copies';
import { type CardCopy, NO_MARKS } from '../../engine/match/state/state';
import { type Cutting, cuttingsOfCard, cuttingsOfEnemy } from '../../engine/paste/cuttings';
import { draftPaste } from '../../engine/paste/draft';
import { placesFor } from '../../engine/paste/places';
import { type PasteBook, pasteBookOf } from '../../engine/paste/rules';
import type { Rulebook } from '../../engine/rulebook';
import { cardPool } from '../../engine/run/loot';

export interface Pair {
  cutting: Cutting;
  printed: CardCopy;
  copy: CardCopy;
}

/** One of each card that a class starts with or is offered. */
export function cardsOf(book: Rulebook, classId: string): CardCopy[] {
  const ids = [...newHero(book, classId).deck.map(({ id }) => id), ...cardPool(book, classId).map(({ ID }) => ID)];
  return [...new Set(ids)].map((id) => ({ id, upgraded: false, marks: NO_MARKS }));
}

/** Every different line of the class's cards and the elites, on each of its cards, last or round each line. */
export function pairsOf(book: Rulebook, classId: string): { pairs: Pair[]; refused: number } {
  const paste = pasteBookOf(book) as PasteBook;
  const cards = cardsOf(book, classId);
  const stolen = book.all('Enemy').flatMap(({ ID, Rank }) => (Rank === 'Elite' ? cuttingsOfEnemy(paste, ID) : []));
  const isCommon = ({ id }: CardCopy): number => Number(book.get('Card', id).Rarity === 'Normal');
  // Of lines that are alike the last is kept, which is a common card's if there is one.
  const cut = cards.toSorted((a, b) => isCommon(a) - isCommon(b)).flatMap((copy) => cuttingsOfCard(paste, copy));
  const keyOf = ({ components, hole }: Cutting): string =>
    JSON.stringify([hole, components], (key, value) => (key === 'Upgrade' ? undefined : value));
  const different = (cuttings: Cutting[]): Cutting[] => [
    ...new Map(cuttings.map((each) => [keyOf(each), each])).values(),
  ];
  const tries = [...different(stolen), ...different(cut)].flatMap((cutting) =>
    cards.flatMap((printed) =>
      placesFor(paste, cutting, printed)
        .filter(({ type }) => type !== 'First')
        .map((place) => {
          const freeInk = stolen.includes(cutting) ? paste.rules.Elite?.FreeInk : 0;
          const draft = draftPaste(paste, cutting, printed, place, freeInk);
          return typeof draft === 'string' ? undefined : { cutting, printed, copy: withEdit(printed, draft.edit) };
        }),
    ),
  );
  const pairs = tries.filter((pair) => pair !== undefined);
  return { pairs, refused: tries.length - pairs.length };
}
