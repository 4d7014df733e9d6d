import { CARD_KEYWORDS } from '../../../match/keywords';
import { markCard } from '../../../match/state/marks';
import { defaulted, oneOf, required } from '../../../schema/shapes';
import { term } from '../../../text/names';
import { act } from '../../../text/parties';
import { PERIOD_WORDS, t } from '../../../text/phrase';
import { type ComponentSpec, defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { cardsDone, cardsText, checkSelection, selectionText, selectorFields, withCards } from './selector';

const keywordChange = (type: string, gives: boolean, summary: string): ComponentSpec =>
  defineAction({
    type,
    group: 'Cards',
    summary: `${summary} \`Result\` is how many.`,
    fields: {
      Keyword: required(oneOf(CARD_KEYWORDS), 'The keyword.'),
      For: defaulted(periodShape, 'Match', 'How long the change lasts.'),
      ...selectorFields(),
    },
    example: gives ? { Keyword: 'Retain', For: 'Turn' } : { Keyword: 'Exhaust' },
    run(data, compile) {
      const isWelcome = (data.Keyword === 'Retain' || data.Keyword === 'Innate') === gives;
      return withCards(data, compile, { verb: 'Choose', purpose: isWelcome ? 'gain' : 'lose' }, ({ match }, cards) => {
        for (const card of cards) markCard(match, card, 'keyword', data.Keyword, data.For, () => Number(gives));
        return cards;
      });
    },
    say(data, speaker) {
      const { voice } = speaker;
      const [cards, keyword] = [cardsText(data, speaker, 'in'), term(voice, data.Keyword)];
      const change = gives
        ? t`${act(voice.owner, 'give')} ${cards} ${keyword}`
        : t`${act(voice.owner, 'remove')} ${keyword} from ${cards}`;
      return selectionText(data, speaker, t`${change}${data.For !== 'Match' && PERIOD_WORDS[data.For]}`);
    },
    check: checkSelection,
    result: () => cardsDone('changed'),
    intent: () => 'Curse',
  });

export const addKeyword = keywordChange('AddKeyword', true, 'Gives particular copies of cards a keyword.');
export const removeKeyword = keywordChange('RemoveKeyword', false, 'Takes a keyword from particular copies of cards.');
