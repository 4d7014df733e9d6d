import type { Activation } from '../../../match/runtime/activation';
import { markCard } from '../../../match/state/marks';
import { isBetweenMatches } from '../../../match/state/pile-names';
import { defaulted } from '../../../schema/shapes';
import { runsBetweenMatches } from '../../../text/cards';
import { action } from '../../../text/clause';
import { PERIOD_WORDS } from '../../../text/phrase';
import { hero } from '../../../text/who';
import { defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, selectedCards, selectionClause } from './selector-text';

export const upgradeCards = defineAction({
  type: 'UpgradeCards',
  group: 'Cards',
  summary: 'Upgrades cards that have an upgrade. `Result` is how many.',
  fields: {
    ...selectorFields(),
    For: defaulted(periodShape, 'Match', 'How long the upgrade lasts. Between matches it is for the run.'),
  },
  example: { Amount: 1 },
  run(data, compile) {
    const lasts = ({ match }: Activation): boolean => data.For === 'Run' || isBetweenMatches(match.state);
    const suits = (activation: Activation, card: number): boolean => {
      const { id, upgraded } = activation.match.cardCopy(card);
      return (
        activation.match.rules.hasUpgrade(id) &&
        !(lasts(activation) ? upgraded : activation.match.cardRules(card).upgraded)
      );
    };
    return withCards(data, compile, { verb: 'Upgrade', purpose: 'upgrade', suits }, (activation, cards) => {
      const { match } = activation;
      for (const card of cards) {
        if (!lasts(activation)) markCard(match, card, 'upgraded', '', data.For, () => 1);
        else {
          match.setCard(card, { ...match.cardCopy(card), upgraded: true });
          if (match.events) match.emit({ type: 'CardChanged', card, id: match.cardCopy(card).id });
        }
      }
      return cards;
    });
  },
  describe(data, text) {
    const { context } = text;
    const rest =
      !runsBetweenMatches(context) && text.field('For', [data.For !== 'Run' && 'for', PERIOD_WORDS[data.For]]);
    return selectionClause(data, text, action(hero(context), 'upgrade', selectedCards(data, text, 'in'), { rest }));
  },
  check: checkSelection,
  result: () => cardsDone('upgraded'),
});
