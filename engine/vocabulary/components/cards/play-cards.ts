import { isAimed } from '../../../kinds/card';
import { playForFree } from '../../../match/actions/card-play';
import { toAmount } from '../../../match/numbers';
import type { Activation } from '../../../match/runtime/activation';
import { canContinue } from '../../../match/runtime/steps';
import { flag, formula, optional } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { sumPhrase, t } from '../../../text/phrase';
import { hero } from '../../../text/who';
import { defineAction } from '../define';
import { checkSelection, selectorFields, withCards } from './selector';
import { cardsDone, selectedCards, selectionClause } from './selector-text';

export const playCards = defineAction({
  type: 'PlayCards',
  group: 'Cards',
  summary:
    'Plays cards for free, on the `Target` if that is an enemy and otherwise on a random one. A card that is `Inert` or forbidden stays where it is, and `Result` does not count it. ' +
    'In a `CardPlay` trigger, `"Select": "That"` runs the played card again.',
  fields: {
    ...selectorFields(),
    X: optional(
      formula(),
      'What `X` is on a card that costs X. Nothing is spent. By default 0, or for a repeat, what it was.',
    ),
    SameTarget: optional(
      flag(),
      'If the `Target` has died or fled, a card for one enemy is not played. By default it takes another.',
    ),
  },
  example: { From: 'DrawPile', Select: 'Top', Then: [{ Type: 'ExhaustCards', Select: 'That' }] },
  matchOnly: true,
  run(data, compile) {
    const x = data.X === undefined ? undefined : compile.number(data.X);
    const hasLostTarget = ({ match, target }: Activation, card: number): boolean =>
      data.SameTarget === true && !target.alive && isAimed(match.cardRules(card).targets);
    return withCards(data, compile, { verb: 'Play', purpose: 'gain', thenRunsForAll: true }, (activation, cards) =>
      cards.filter(
        (card) =>
          canContinue(activation) &&
          !hasLostTarget(activation, card) &&
          playForFree(activation, card, x && toAmount(x(activation))),
      ),
    );
  },
  describe(data, text) {
    const { Select, From } = data;
    const { context } = text;
    const isAgain = Select === 'That' ? context.trigger?.name === 'CardPlay' : Select === 'This' && !context.trigger;
    const cards = selectedCards(data, text, From === 'Hand' || Select === 'All' ? 'in' : 'from');
    const rest = [
      isAgain ? 'again' : 'for free',
      data.X !== undefined && text.field('X', t`with X equal to ${sumPhrase(text.sum('X'))}`),
      data.SameTarget === true && text.field('SameTarget', 'unless its target is gone'),
    ];
    return selectionClause(data, text, action(hero(context), 'play', cards, { rest }));
  },
  check: checkSelection,
  result: () => cardsDone('played'),
});
