import { moveCard, PLACE_DOCS } from '../../../match/actions/piles';
import { documented, required } from '../../../schema/shapes';
import { pileName } from '../../../text/cards';
import { t } from '../../../text/phrase';
import { contains } from '../../../text/search';
import { defineAction } from '../define';
import { movingTo } from './places';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, isChosen, selectedCards, selectionClause } from './selector-text';

export const moveCards = defineAction({
  type: 'MoveCards',
  group: 'Cards',
  summary: 'Moves cards between piles. It is neither drawing nor discarding, and fires nothing. `Result` is how many.',
  fields: { To: required(documented(PLACE_DOCS), 'Where they go.'), ...selectorFields() },
  example: { From: 'DiscardPile', To: 'TopOfDrawPile' },
  matchOnly: true,
  run: (data, compile) =>
    withCards(
      data,
      compile,
      {
        verb: data.To === 'Hand' ? 'Take' : 'Move',
        purpose: data.From !== 'Hand' && /Hand|Top/.test(data.To) ? 'gain' : 'lose',
      },
      ({ match }, cards) => {
        for (const card of cards) moveCard(match, card, data.To);
        return cards;
      },
    ),
  describe(data, text) {
    const cards = selectedCards(data, text, 'from');
    // Discarding is from the hand unless it says otherwise, but a move could start anywhere.
    const needsSource =
      data.From === 'Hand' &&
      data.LookAt === undefined &&
      (isChosen(data) || data.Select === 'Random') &&
      !contains(cards, (part) => part.kind === 'pile');
    const source = needsSource && text.field('From', t`from ${pileName('Hand')}`);
    return selectionClause(data, text, movingTo(data.To, text, [cards, source]));
  },
  check: checkSelection,
  result: () => cardsDone('moved'),
  intent: () => 'Curse',
});
