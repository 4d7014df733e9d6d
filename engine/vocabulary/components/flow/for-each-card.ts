import { cardsIn, PILE_DOCS } from '../../../match/state/pile-names';
import { components, condition, defaulted, documented, optional, required } from '../../../schema/shapes';
import { inPile } from '../../../text/cards';
import { action, forEach } from '../../../text/clause';
import { cardsPassing } from '../../words/piles';
import { compileThen } from '../cards/selector';
import { cardsDone } from '../cards/selector-text';
import { defineAction } from '../define';

export const forEachCard = defineAction({
  type: 'ForEachCard',
  group: 'Flow',
  summary: 'Runs components once for each card in a pile. `Result` is how many cards there were.',
  fields: {
    From: defaulted(documented(PILE_DOCS), 'Hand', 'The pile.'),
    Where: optional(condition({ binds: 'Card' }), 'Only cards for which this is true.'),
    Components: required(
      components({ binds: 'Card' }),
      'What runs. `"Select": "That"` and card words mean the current card.',
    ),
  },
  example: { Where: 'CardIs Attack', Components: [{ Type: 'Damage', Amount: 3 }] },
  run({ From, Where }, compile) {
    const where = Where === undefined ? () => true : compile.test(Where);
    const each = compileThen(compile, 'Components');
    return (activation) => {
      const cards = cardsPassing(activation, cardsIn(activation.match.state, From), where);
      each(activation, From === 'Hand' ? cards : cards.sort((a, b) => a - b));
      return cards.length;
    };
  },
  describe({ From }, text) {
    const body = text.with({ card: 'named' }).list('Components');
    const [cards, where] = [text.cards('Where'), text.field('From', inPile(text.context, From))];
    // With nothing to run, it still gives a `Result`.
    return body ? forEach([cards.one, where], body) : action(text.context.owner, 'count', ['the', cards.many, where]);
  },
  result: () => cardsDone('counted'),
});
