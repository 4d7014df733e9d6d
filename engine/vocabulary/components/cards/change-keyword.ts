import { CARD_KEYWORDS } from '../../../match/keywords';
import { markCard } from '../../../match/state/marks';
import { defaulted, oneOf, required } from '../../../schema/shapes';
import { action, label } from '../../../text/clause';
import { term } from '../../../text/names';
import { PERIOD_WORDS, t } from '../../../text/phrase';
import { type ComponentSpec, defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, selectedCards, selectionClause } from './selector-text';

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
    describe(data, text) {
      const { context } = text;
      const [cards, keyword] = [selectedCards(data, text, 'in'), text.field('Keyword', term(context, data.Keyword))];
      const rest = data.For !== 'Match' && text.field('For', PERIOD_WORDS[data.For]);
      if (gives && data.Keyword === 'Retain' && data.For === 'Turn' && context.side !== 'enemy') {
        const when = context.trigger?.name !== 'TurnEnd' && rest;
        return selectionClause(data, text, label([keyword, selectedCards(data, text, 'from'), when]));
      }
      const change = gives
        ? action(context.owner, 'give', t`${keyword} to ${cards}`, { rest })
        : action(context.owner, 'remove', t`${keyword} from ${cards}`, { rest });
      return selectionClause(data, text, change);
    },
    check: checkSelection,
    result: () => cardsDone('changed'),
    intent: () => 'Curse',
  });

export const addKeyword = keywordChange('AddKeyword', true, 'Gives particular copies of cards a keyword.');
export const removeKeyword = keywordChange('RemoveKeyword', false, 'Takes a keyword from particular copies of cards.');
