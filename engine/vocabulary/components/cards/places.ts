import { PLACE_DOCS, type Place } from '../../../match/actions/piles';
import type { CardListName } from '../../../match/state/pile-names';
import { documented } from '../../../schema/shapes';
import { pileName, runsBetweenMatches } from '../../../text/cards';
import { action, type Clause } from '../../../text/clause';
import type { Describer } from '../../../text/describer';
import type { Phrase } from '../../../text/phrase';

export const newCardPlace = documented({
  ...PLACE_DOCS,
  Deck: "The run's deck, permanently. In a match it also joins the discard pile.",
});

type Destination = Place | 'Deck';
type Words = readonly [verb: string, preposition: string, pile: CardListName];

const MOVING: Record<Destination, Words> = {
  Hand: ['put', 'into', 'Hand'],
  DrawPile: ['shuffle', 'into', 'DrawPile'],
  TopOfDrawPile: ['put', 'on top of', 'DrawPile'],
  BottomOfDrawPile: ['put', 'at the bottom of', 'DrawPile'],
  DiscardPile: ['put', 'into', 'DiscardPile'],
  Deck: ['add', 'to', 'Deck'],
};

const ADDING: Record<Destination, Words> = {
  ...MOVING,
  Hand: ['add', 'to', 'Hand'],
  DiscardPile: ['add', 'to', 'DiscardPile'],
};

const placing =
  (words: Record<Destination, Words>, field: string) =>
  (place: Destination, text: Describer, cards: Phrase): Clause => {
    const [verb, preposition, pile] = words[runsBetweenMatches(text.context) ? 'Deck' : place];
    return action(text.context.owner, verb, cards, { to: text.field(field, [preposition, pileName(pile)]) });
  };

/** "add 2 Jabs to your hand", for new cards and the field `Pile`. */
export const addingTo = placing(ADDING, 'Pile');

/** "put 1 card into your hand", for cards that exist and the field `To`. */
export const movingTo = placing(MOVING, 'To');
