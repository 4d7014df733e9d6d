import { playForFree } from '../../../match/actions/card-play';
import { canContinue } from '../../../match/runtime/steps';
import { action } from '../../../text/clause';
import { hero } from '../../../text/who';
import { defineAction } from '../define';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, selectedCards, selectionClause } from './selector-text';

export const playCards = defineAction({
  type: 'PlayCards',
  group: 'Cards',
  summary:
    'Plays cards for free, on the `Target` if that is an enemy and otherwise on a random one. A card that is `Inert` or forbidden stays where it is, and `Result` does not count it. ' +
    'In a `CardPlay` trigger, `"Select": "That"` runs the played card again.',
  fields: selectorFields(),
  example: { From: 'DrawPile', Select: 'Top', Then: [{ Type: 'ExhaustCards', Select: 'That' }] },
  matchOnly: true,
  run: (data, compile) =>
    withCards(data, compile, { verb: 'Play', purpose: 'gain', thenRunsForAll: true }, (activation, cards) =>
      cards.filter((card) => canContinue(activation) && playForFree(activation, card)),
    ),
  describe(data, text) {
    const { Select, From } = data;
    const { context } = text;
    const isAgain = Select === 'That' ? context.trigger?.name === 'CardPlay' : Select === 'This' && !context.trigger;
    const cards = selectedCards(data, text, From === 'Hand' || Select === 'All' ? 'in' : 'from');
    return selectionClause(data, text, action(hero(context), 'play', cards, { rest: isAgain ? 'again' : 'for free' }));
  },
  check: checkSelection,
  result: () => cardsDone('played'),
});
