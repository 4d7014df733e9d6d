import { toAmount } from '../../../match/numbers';
import { formula, optional } from '../../../schema/shapes';
import { action, type Clause, linked } from '../../../text/clause';
import { type Phrase, percent, sumPhrase, t } from '../../../text/phrase';
import { isLoss, negated } from '../../../text/sums';
import { eventAmountName } from '../../../text/trigger-words';
import { defineAction } from '../define';
import { checkIsEarly } from './cancel';

export const changeAmount = defineAction({
  type: 'ChangeAmount',
  group: 'Flow',
  summary:
    'In a `Before…` trigger, changes how much is about to happen: `Set`, then `Add`, `Multiply` and `AtMost`. `Result` is the difference.',
  fields: {
    Set: optional(formula(), 'The new amount.'),
    Add: optional(formula(), 'What is added to it. It may be negative.'),
    Multiply: optional(formula(), 'What it is multiplied by.'),
    AtMost: optional(formula(), 'The most that it can be.'),
  },
  example: { Trigger: 'BeforeHealthLost', Add: -1 },
  on: 'Item',
  run({ Set: fixed, Add = 0, Multiply = 1, AtMost }, compile) {
    const [add, multiply] = [compile.number(Add), compile.number(Multiply)];
    const [set, atMost] = [fixed, AtMost].map((each) => (each === undefined ? undefined : compile.number(each)));
    return (activation) => {
      const { event } = activation;
      if (!event) return 0;
      const before = event.amount;
      event.amount = toAmount(
        Math.min(
          ((set?.(activation) ?? before) + add(activation)) * multiply(activation),
          atMost?.(activation) ?? Number.POSITIVE_INFINITY,
        ),
      );
      return Math.abs(event.amount - before);
    };
  },
  describe({ Set: fixed, Add, Multiply, AtMost }, text) {
    const { owner, trigger } = text.context;
    const clauses: Clause[] = [];
    const change = (verb: string, rest?: Phrase): void => {
      clauses.push(action(owner, verb, clauses.length === 0 ? eventAmountName(trigger) : 'that', { rest }));
    };
    if (fixed !== undefined) change('change', t`to ${sumPhrase(text.sum('Set'))}`);
    if (Add !== undefined) {
      const sum = text.sum('Add');
      change(isLoss(sum) ? 'reduce' : 'increase', t`by ${sumPhrase(isLoss(sum) ? negated(sum) : sum)}`);
    }
    if (Multiply === 2 || Multiply === 0.5) change(Multiply === 2 ? 'double' : 'halve');
    else if (typeof Multiply === 'number')
      change(Multiply < 1 ? 'reduce' : 'increase', t`by ${text.field('Multiply', percent(Math.abs(Multiply - 1)))}`);
    else if (Multiply !== undefined) change('multiply', t`by ${sumPhrase(text.sum('Multiply'))}`);
    if (AtMost !== undefined) change('limit', t`to ${sumPhrase(text.sum('AtMost'))}`);
    return linked('together', clauses);
  },
  check({ Set: fixed, Add, Multiply, AtMost }, scope, report) {
    checkIsEarly('ChangeAmount', scope, report);
    if (scope.trigger?.facts.early && !scope.trigger.facts.amount)
      report(['Type'], `The trigger ${scope.trigger.name} has no amount to change. Cancel stops it altogether.`);
    if ((fixed ?? Add ?? Multiply ?? AtMost) === undefined)
      report([], 'ChangeAmount needs Set, Add, Multiply or AtMost.');
  },
  result: () => ({ name: 'the difference' }),
});
