import { removeCard } from '../../../match/actions/piles';
import { cardNoun } from '../../../text/cards';
import { heroActs } from '../../../text/parties';
import { plain, t } from '../../../text/phrase';
import { treeOf } from '../../words';
import { defineAction } from '../define';
import { cardsDone, cardsText, checkSelection, selectionText, selectorFields, withCards } from './selector';

export const removeCards = defineAction({
  type: 'RemoveCards',
  group: 'Cards',
  summary: "Takes cards out of the match and the run's deck for good. `Result` is how many.",
  fields: selectorFields('Choose', 'Deck'),
  example: { Amount: 1 },
  on: 'Option',
  run: (data, compile) =>
    withCards(data, compile, { verb: 'Remove', purpose: 'lose' }, ({ match }, cards) => {
      for (const card of cards) removeCard(match, card);
      return cards;
    }),
  say(data, speaker) {
    const isOfDeck = data.From === 'Deck';
    const cards =
      isOfDeck && data.Select === 'All' && data.LookAt === undefined
        ? t`all ${cardNoun(speaker.voice, data.Where === undefined ? [] : treeOf(data.Where)).many}`
        : cardsText(data, speaker, isOfDeck ? 'from' : 'in');
    return selectionText(
      data,
      speaker,
      t`${heroActs(speaker.voice, 'remove')} ${cards}${!plain(cards).includes('your deck') && ' from your deck'}`,
    );
  },
  check: checkSelection,
  result: () => cardsDone('removed'),
  intent: () => 'Curse',
});
