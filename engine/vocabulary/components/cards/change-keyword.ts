import { CARD_KEYWORDS } from '../../../match/keywords';
import { markCard } from '../../../match/state/marks';
import { defaulted, oneOf, optional, reference } from '../../../schema/shapes';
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
      Keyword: optional(oneOf(CARD_KEYWORDS), 'A built-in keyword.'),
      KeywordID: optional(reference('Keyword'), 'A keyword that a mod defines, in place of `Keyword`.'),
      For: defaulted(periodShape, 'Match', 'How long the change lasts.'),
      ...selectorFields(),
    },
    example: gives ? { Keyword: 'Retain', For: 'Turn' } : { Keyword: 'Exhaust' },
    run(data, compile) {
      const { Keyword, KeywordID = '' } = data;
      const isWelcome = (Keyword === undefined || Keyword === 'Retain' || Keyword === 'Innate') === gives;
      const kind = Keyword === undefined ? 'namedKeyword' : 'keyword';
      return withCards(data, compile, { verb: 'Choose', purpose: isWelcome ? 'gain' : 'lose' }, ({ match }, cards) => {
        for (const card of cards) markCard(match, card, kind, Keyword ?? KeywordID, data.For, () => Number(gives));
        return cards;
      });
    },
    describe(data, text) {
      const { context } = text;
      const cards = selectedCards(data, text, 'in');
      const keyword = data.Keyword ? text.field('Keyword', term(context, data.Keyword)) : text.name('KeywordID');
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
    check(data, scope, report) {
      if ((data.Keyword === undefined) === (data.KeywordID === undefined))
        report([], `${type} needs either a "Keyword" or a "KeywordID".`);
      checkSelection(data, scope, report);
    },
    result: () => cardsDone('changed'),
    intent: () => 'Curse',
  });

export const addKeyword = keywordChange('AddKeyword', true, 'Gives particular copies of cards a keyword.');
export const removeKeyword = keywordChange('RemoveKeyword', false, 'Takes a keyword from particular copies of cards.');
