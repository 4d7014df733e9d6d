import { moveCard, PLACE_DOCS } from '../../../match/actions/piles';
import { documented, required } from '../../../schema/shapes';
import { plain, t } from '../../../text/phrase';
import { defineAction } from '../define';
import { placingText } from './places';
import { cardsDone, cardsText, checkSelection, selectionText, selectorFields, withCards } from './selector';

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
  say(data, speaker) {
    const cards = cardsText(data, speaker, 'from');
    const needsSource =
      data.From === 'Hand' &&
      data.LookAt === undefined &&
      ['Choose', 'Any', 'Random'].includes(data.Select) &&
      !plain(cards).includes('your');
    return selectionText(
      data,
      speaker,
      placingText(speaker.voice, data.To, false, (ending) => t`${cards}${needsSource && ' from your hand'}${ending}`),
    );
  },
  check: checkSelection,
  result: () => cardsDone('moved'),
  intent: () => 'Curse',
});
