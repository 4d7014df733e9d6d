import { discardOrExhaust } from '../../../match/actions/piles';
import { action } from '../../../text/clause';
import { hero } from '../../../text/who';
import { defineAction } from '../define';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, selectedCards, selectionClause } from './selector-text';

export const exhaustCards = defineAction({
  type: 'ExhaustCards',
  group: 'Cards',
  summary: 'Takes cards out of the match, which fires `Exhaust`. `Result` is how many.',
  fields: selectorFields(),
  example: { Select: 'All', Where: 'CardIs Curse' },
  matchOnly: true,
  run: (data, compile) =>
    withCards(data, compile, { verb: 'Exhaust', purpose: 'lose' }, ({ match }, cards) =>
      discardOrExhaust(match, cards, 'exhaust'),
    ),
  describe: (data, text) =>
    selectionClause(data, text, action(hero(text.context), 'exhaust', selectedCards(data, text, 'from'))),
  check: checkSelection,
  result: () => cardsDone('exhausted'),
  intent: () => 'Curse',
});
