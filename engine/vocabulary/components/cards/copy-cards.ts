import { addCard } from '../../../match/actions/piles';
import { defaulted, whole } from '../../../schema/shapes';
import { action, linked } from '../../../text/clause';
import { t } from '../../../text/phrase';
import { hero } from '../../../text/who';
import { defineAction } from '../define';
import { addingTo, newCardPlace } from './places';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, isChosen, picksOne, selectedCards, selectionClause } from './selector-text';

export const copyCards = defineAction({
  type: 'CopyCards',
  group: 'Cards',
  summary:
    'Makes copies of cards, with their upgrades and bonuses. `Then` runs for the copies, and `Result` is how many.',
  fields: {
    ...selectorFields(),
    Copies: defaulted(whole(1, 100), 1, 'How many copies of each.'),
    Pile: defaulted(newCardPlace, 'Hand', 'Where the copies go.'),
  },
  example: { Amount: 1 },
  run: (data, compile) =>
    withCards(data, compile, { verb: 'Copy', purpose: 'gain' }, ({ match }, cards) =>
      cards
        .flatMap((card) => Array.from({ length: data.Copies }, () => addCard(match, match.cardCopy(card), data.Pile)))
        .filter((card) => card >= 0),
    ),
  describe(data, text) {
    const { context } = text;
    const copies = text.field('Copies', data.Copies === 1 ? 'a copy' : t`${data.Copies} copies`);
    const cards = selectedCards(data, text, 'in');
    if (data.Select === 'This' || data.Select === 'That')
      return selectionClause(data, text, addingTo(data.Pile, text, t`${copies} of ${cards}`));
    const picking = isChosen(data) ? action(hero(context), 'choose', cards) : action(context.owner, 'take', cards);
    const adding = addingTo(data.Pile, text, [copies, !picksOne(data) && 'of each']);
    return selectionClause(data, text, linked('together', [picking, adding]));
  },
  check: checkSelection,
  result: () => cardsDone('copied'),
  intent: () => 'Curse',
});
