import { action } from '../../../text/clause';
import { hero } from '../../../text/who';
import { defineAction } from '../define';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, isChosen, selectedCards, selectionClause } from './selector-text';

export const pickCards = defineAction({
  type: 'PickCards',
  group: 'Cards',
  summary: 'Picks cards and leaves them where they are, for `Then` to work on. `Result` is how many.',
  fields: selectorFields(),
  example: { Then: [{ Type: 'Damage', Amount: '5 * Cost' }] },
  run: (data, compile) => withCards(data, compile, { verb: 'Choose', purpose: 'gain' }, (_, cards) => cards),
  describe: (data, text) =>
    selectionClause(
      data,
      text,
      action(hero(text.context), isChosen(data) ? 'choose' : 'reveal', selectedCards(data, text, 'in')),
    ),
  check: checkSelection,
  result: () => cardsDone('picked'),
});
