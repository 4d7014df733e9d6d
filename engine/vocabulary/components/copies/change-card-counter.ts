import { changeCard, periodIn } from '../../../match/actions/copies';
import { withCounter } from '../../../match/state/counters';
import { idKey } from '../../../schema/ids';
import { defaulted, formula, optional, required, word } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { term } from '../../../text/names';
import { amountOf, mass, sumPhrase, t } from '../../../text/phrase';
import { isLoss, negated } from '../../../text/sums';
import { checkSelection, selectorFields, withCards } from '../cards/selector';
import { cardsDone, selectedCards, selectionClause } from '../cards/selector-text';
import { defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { forPeriod } from './change-text';

export const changeCardCounter = defineAction({
  type: 'ChangeCardCounter',
  group: 'Cards',
  summary:
    'Changes a counter on particular copies of cards, never below 0. `CardCounter` reads it. `Result` is how many cards.',
  fields: {
    Name: required(word(), "The counter. It is the one that the card's own `ChangeCounter` and `Counter` use."),
    Add: optional(formula(), 'What is added to it. It may be negative.'),
    Set: optional(formula(), 'Its new value.'),
    For: defaulted(periodShape, 'Match', 'How long the change lasts. Between matches it is for the run.'),
    ...selectorFields(),
  },
  example: { Name: 'Charge', Add: 2 },
  run(data, compile) {
    const { Name, Add, Set: fixed, For } = data;
    const size = compile.number(fixed ?? Add ?? 0);
    return withCards(data, compile, { verb: 'Choose', purpose: 'gain' }, (activation, cards) => {
      const { match } = activation;
      const value = size(activation);
      const change = (old: number): number => (fixed === undefined ? old + value : value);
      for (const card of cards) {
        const copy = match.cardCopy(card);
        const marks = withCounter(match, copy.marks, idKey(Name), periodIn(match, For), change);
        changeCard(match, card, { ...copy, marks });
      }
      return cards;
    });
  },
  describe(data, text) {
    const { context } = text;
    const counter = text.noun('Name', mass(term(context, data.Name)));
    const [cards, rest, sum] = [selectedCards(data, text, 'in'), forPeriod(text, data.For), text.sum('Add')];
    const change =
      data.Set !== undefined
        ? action(context.owner, 'set', t`the ${counter.many} on ${cards} to ${sumPhrase(text.sum('Set'))}`, { rest })
        : isLoss(sum)
          ? action(context.owner, 'remove', amountOf(negated(sum), counter), { to: t`from ${cards}`, rest })
          : action(context.owner, 'put', amountOf(sum, counter), { to: t`on ${cards}`, rest });
    return selectionClause(data, text, change);
  },
  check(data, scope, report) {
    if ((data.Add === undefined) === (data.Set === undefined))
      report([], 'ChangeCardCounter needs exactly one of Add and Set.');
    checkSelection(data, scope, report);
  },
  result: () => cardsDone('changed'),
  intent: () => 'Curse',
});
