import { discardOrExhaust } from '../../../match/actions/piles';
import { heroActs } from '../../../text/parties';
import { t } from '../../../text/phrase';
import { defineAction } from '../define';
import { cardsDone, cardsText, checkSelection, selectionText, selectorFields, withCards } from './selector';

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
  say: (data, speaker) =>
    selectionText(data, speaker, t`${heroActs(speaker.voice, 'discard')} ${cardsText(data, speaker, 'from')}`),
  check: checkSelection,
  result: () => cardsDone('discarded'),
  intent: () => 'Curse',
});
