import { playForFree } from '../../../match/actions/card-play';
import { canContinue } from '../../../match/runtime/steps';
import { heroActs } from '../../../text/parties';
import { t } from '../../../text/phrase';
import { defineAction } from '../define';
import { cardsDone, cardsText, checkSelection, selectionText, selectorFields, withCards } from './selector';

export const playCards = defineAction({
  type: 'PlayCards',
  group: 'Cards',
  summary:
    'Plays cards for free, on the `Target` if that is an enemy and otherwise on a random one. An `Inert` card stays where it is. ' +
    'In a `CardPlay` trigger, `"Select": "That"` runs the played card again.',
  fields: selectorFields(),
  example: { From: 'DrawPile', Select: 'Top', Then: [{ Type: 'ExhaustCards', Select: 'That' }] },
  matchOnly: true,
  run: (data, compile) =>
    withCards(data, compile, { verb: 'Play', purpose: 'gain' }, (activation, cards) => {
      for (const card of cards) if (canContinue(activation)) playForFree(activation, card);
      return cards;
    }),
  say(data, speaker) {
    const { voice } = speaker;
    const isAgain =
      data.Select === 'That' ? voice.trigger?.name === 'CardPlay' : data.Select === 'This' && !voice.trigger;
    const isFree = data.From === 'Hand' && data.Select !== 'This' && data.Select !== 'That';
    return selectionText(
      data,
      speaker,
      t`${heroActs(voice, 'play')} ${cardsText(data, speaker, data.From === 'Hand' || data.Select === 'All' ? 'in' : 'from')}${isAgain ? ' again' : isFree && ' for free'}`,
    );
  },
  check: checkSelection,
  result: () => cardsDone('played'),
});
