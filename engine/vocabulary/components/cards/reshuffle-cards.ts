import { reshuffle } from '../../../match/actions/piles';
import type { Activation } from '../../../match/runtime/activation';
import { pileName } from '../../../text/cards';
import { action } from '../../../text/clause';
import { hero } from '../../../text/who';
import { defineAction } from '../define';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, selectedCards, selectionClause } from './selector-text';

export const reshuffleCards = defineAction({
  type: 'ReshuffleCards',
  group: 'Cards',
  summary:
    'Puts cards into the draw pile, shuffles all of it, and fires `Shuffle`. A card that is being played stays out, unless `Select` is `This` or `That`. `Result` is how many were picked.',
  fields: selectorFields('All', 'AllPiles'),
  example: {},
  matchOnly: true,
  run(data, compile) {
    const isNamed = data.Select === 'This' || data.Select === 'That';
    const suits = ({ match }: Activation, card: number): boolean => isNamed || !match.state.inPlay.includes(card);
    return withCards(data, compile, { verb: 'Reshuffle', purpose: 'lose', suits }, ({ match }, cards) => {
      reshuffle(match, cards);
      return cards;
    });
  },
  describe(data, text) {
    const cards = selectedCards(data, text, 'from');
    const to = ['into', pileName('DrawPile')];
    return selectionClause(data, text, action(hero(text.context), 'reshuffle', [cards, to]));
  },
  check: checkSelection,
  result: () => cardsDone('reshuffled'),
  intent: () => 'Curse',
});
