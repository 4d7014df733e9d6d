import { discardOrExhaust } from '../../../match/actions/piles';
import { heroActs } from '../../../text/parties';
import { t } from '../../../text/phrase';
import { defineAction } from '../define';
import { cardsDone, cardsText, checkSelection, selectionText, selectorFields, withCards } from './selector';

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
  say: (data, speaker) =>
    selectionText(data, speaker, t`${heroActs(speaker.voice, 'exhaust')} ${cardsText(data, speaker, 'from')}`),
  check: checkSelection,
  result: () => cardsDone('exhausted'),
  intent: () => 'Curse',
});
