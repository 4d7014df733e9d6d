import { changeCard, periodIn, upgradesOf } from '../../../match/actions/copies';
import type { Activation } from '../../../match/runtime/activation';
import type { CardCopy } from '../../../match/state/state';
import { defaulted } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { hero } from '../../../text/who';
import { forPeriod } from '../copies/change-text';
import { defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, isChosen, selectedCards, selectionClause } from './selector-text';

export const upgradeCards = defineAction({
  type: 'UpgradeCards',
  group: 'Cards',
  summary:
    'Upgrades cards that have an upgrade. The player chooses among `OtherUpgrades`, unless the cards are picked by chance or by place, or all at once. `Result` is how many.',
  fields: {
    ...selectorFields(),
    For: defaulted(periodShape, 'Match', 'How long the upgrade lasts. Between matches it is for the run.'),
  },
  example: { Amount: 1 },
  run(data, compile) {
    const optionsFor = ({ match }: Activation, card: number): CardCopy[] =>
      upgradesOf(match.rules.book, match.cardCopy(card), periodIn(match, data.For));
    const suits = (activation: Activation, card: number): boolean => optionsFor(activation, card).length > 0;
    const asks = isChosen(data) || data.Select === 'This' || data.Select === 'That';
    return withCards(data, compile, { verb: 'Upgrade', purpose: 'upgrade', suits }, (activation, cards) => {
      const { match } = activation;
      for (const card of cards) {
        const options = optionsFor(activation, card).map((copy) => ({ card: -1, copy }));
        const prompt = `Choose an upgrade for ${match.cardRules(card).name}`;
        const [pick = 0] =
          asks && options.length > 1 ? match.choose({ prompt, purpose: 'gain', options, min: 1, max: 1 }) : [];
        changeCard(match, card, options[pick]?.copy ?? match.cardCopy(card));
      }
      return cards;
    });
  },
  describe(data, text) {
    const rest = forPeriod(text, data.For);
    return selectionClause(
      data,
      text,
      action(hero(text.context), 'upgrade', selectedCards(data, text, 'in'), { rest }),
    );
  },
  check: checkSelection,
  result: () => cardsDone('upgraded'),
});
