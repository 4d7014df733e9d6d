import { heroActs } from '../../../text/parties';
import { t } from '../../../text/phrase';
import { defineAction } from '../define';
import { cardsDone, cardsText, checkSelection, selectionText, selectorFields, withCards } from './selector';

export const pickCards = defineAction({
  type: 'PickCards',
  group: 'Cards',
  summary: 'Picks cards and leaves them where they are, for `Then` to work on. `Result` is how many.',
  fields: selectorFields(),
  example: { Then: [{ Type: 'Damage', Amount: '5 * PrintedCost' }] },
  run: (data, compile) => withCards(data, compile, { verb: 'Choose', purpose: 'gain' }, (_, cards) => cards),
  say: (data, speaker) =>
    selectionText(
      data,
      speaker,
      t`${heroActs(speaker.voice, data.Select === 'Choose' || data.Select === 'Any' ? 'choose' : 'reveal')} ${cardsText(data, speaker, 'in')}`,
    ),
  check: checkSelection,
  result: () => cardsDone('picked'),
});
