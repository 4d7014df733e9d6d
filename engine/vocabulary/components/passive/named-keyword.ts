import { holderName } from '../../../expressions/scope';
import { reference, required } from '../../../schema/shapes';
import { label } from '../../../text/clause';
import { definePassive } from '../define';

export const namedKeyword = definePassive({
  type: 'Keyword',
  group: 'Passive',
  summary:
    "Gives the card a keyword that a mod defines. The keyword's components stand here, and the text shows its name.",
  fields: { KeywordID: required(reference('Keyword'), 'The keyword.') },
  example: { KeywordID: 'MY_KEYWORD' },
  place: 'last',
  install({ KeywordID }, compile) {
    const { holder, rules } = compile;
    const { ID, Components = [] } = rules.book.get('Keyword', KeywordID);
    // Having it twice is having it once. That also ends any ring of keywords that name one another.
    if (holder.namedKeywords?.includes(ID)) return;
    holder.namedKeywords = [...(holder.namedKeywords ?? []), ID];
    compile.include('KeywordID', Components);
  },
  describe: (_, text) => label(text.name('KeywordID')),
  check(_, scope, report) {
    if (scope.holder !== 'Card')
      report(['Type'], `A keyword is for cards, and can never apply to ${holderName(scope)}.`);
  },
});
