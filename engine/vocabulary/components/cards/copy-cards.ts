import { addCard } from '../../../match/actions/piles';
import { defaulted, whole } from '../../../schema/shapes';
import { act, heroActs } from '../../../text/parties';
import { mainClause, t } from '../../../text/phrase';
import { defineAction } from '../define';
import { newCardPlace, placingText } from './places';
import { cardsDone, cardsText, checkSelection, picksOne, selectionText, selectorFields, withCards } from './selector';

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
  say(data, speaker) {
    const copies = data.Copies === 1 ? t`a copy` : t`${data.Copies} copies`;
    const cards = cardsText(data, speaker, 'in');
    const isNamed = data.Select === 'This' || data.Select === 'That';
    const placing = placingText(
      speaker.voice,
      data.Pile,
      true,
      (ending) => t`${copies}${isNamed ? t` of ${cards}` : !picksOne(data) && ' of each'}${ending}`,
    );
    if (isNamed) return selectionText(data, speaker, placing);
    const { voice } = speaker;
    const isChosen = data.Select === 'Choose' || data.Select === 'Any';
    const picking = isChosen ? heroActs(voice, 'choose') : act(voice.owner, 'take');
    return selectionText(data, speaker, t`${picking} ${cards} and ${isChosen ? mainClause(placing) : placing}`);
  },
  check: checkSelection,
  result: () => cardsDone('copied'),
  intent: () => 'Curse',
});
