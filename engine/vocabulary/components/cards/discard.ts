import { discardOrExhaust } from '../../../match/actions/piles';
import { action } from '../../../text/clause';
import { hero } from '../../../text/who';
import { defineAction } from '../define';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, selectedCards, selectionClause } from './selector-text';

export const discard = defineAction({
  type: 'Discard',
  group: 'Cards',
  summary: 'Discards cards, which fires `Discard`. `Result` is how many.',
  fields: selectorFields(),
  example: { Amount: 1 },
  matchOnly: true,
  run: (data, compile) =>
    withCards(data, compile, { verb: 'Discard', purpose: 'lose' }, ({ match }, cards) =>
      discardOrExhaust(match, cards, 'discard'),
    ),
  describe: (data, text) =>
    selectionClause(data, text, action(hero(text.context), 'discard', selectedCards(data, text, 'from'))),
  check: checkSelection,
  result: () => cardsDone('discarded'),
  intent: () => 'Curse',
});
