import { isRemovable, removeCard } from '../../../match/actions/piles';
import type { Activation } from '../../../match/runtime/activation';
import { isBetweenMatches } from '../../../match/state/pile-names';
import { pileName } from '../../../text/cards';
import { action } from '../../../text/clause';
import { t } from '../../../text/phrase';
import { contains } from '../../../text/search';
import { hero } from '../../../text/who';
import { defineAction } from '../define';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, selectedCards, selectionClause } from './selector-text';

/** Between matches the hero must keep a card. */
const allButOne = ({ match: { state } }: Activation): number =>
  isBetweenMatches(state) ? Math.max(0, state.deck.length - 1) : state.cards.length;

const suits = ({ match }: Activation, card: number): boolean => isRemovable(match.rules, match.cardCopy(card));

export const removeCards = defineAction({
  type: 'RemoveCards',
  group: 'Cards',
  summary:
    "Takes cards out of the match and the run's deck permanently, unless they are `Unremovable`. `Result` is how many.",
  fields: selectorFields('Choose', 'Deck'),
  example: { Amount: 1 },
  on: 'Option',
  run: (data, compile) =>
    withCards(data, compile, { verb: 'Remove', purpose: 'lose', most: allButOne, suits }, ({ match }, cards) => {
      for (const card of cards) removeCard(match, card);
      return cards;
    }),
  describe(data, text) {
    const isOfDeck = data.From === 'Deck';
    const cards =
      isOfDeck && data.Select === 'All' && data.LookAt === undefined
        ? [text.field('Select', 'all'), text.cards('Where').many]
        : selectedCards(data, text, isOfDeck ? 'from' : 'in');
    const namesDeck = contains(cards, (part) => part.kind === 'pile' && part.pile === 'Deck');
    const rest = !namesDeck && t`from ${pileName('Deck')}`;
    return selectionClause(data, text, action(hero(text.context), 'remove', cards, { rest }));
  },
  check: checkSelection,
  result: () => cardsDone('removed'),
  intent: () => 'Curse',
});
