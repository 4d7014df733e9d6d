import { toAmount } from '../../../match/numbers';
import { formula, optional } from '../../../schema/shapes';
import { isLoss } from '../../../text/amounts';
import { act } from '../../../text/parties';
import { listed, type Phrase, t } from '../../../text/phrase';
import { percent, scaled, sumText } from '../../../text/quantities';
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
  say({ Set: fixed, Add, Multiply, AtMost }, speaker) {
    const { owner, trigger } = speaker.voice;
    const clauses: Phrase[] = [];
    const change = (verb: string, rest?: Phrase): void => {
      clauses.push(t`${act(owner, verb)} ${clauses.length === 0 ? trigger?.facts.amount : 'that'}${rest}`);
    };
    if (fixed !== undefined) change('change', t` to ${sumText(speaker.sum(fixed))}`);
    if (Add !== undefined) {
      const sum = speaker.sum(Add);
      change(isLoss(sum) ? 'reduce' : 'increase', t` by ${sumText(isLoss(sum) ? scaled(sum, -1) : sum)}`);
    }
    if (Multiply === 2 || Multiply === 0.5) change(Multiply === 2 ? 'double' : 'halve');
    else if (typeof Multiply === 'number')
      change(Multiply < 1 ? 'reduce' : 'increase', t` by ${percent(Math.abs(Multiply - 1))}`);
    else if (Multiply !== undefined) change('multiply', t` by ${sumText(speaker.sum(Multiply))}`);
    if (AtMost !== undefined) change('limit', t` to ${sumText(speaker.sum(AtMost))}`);
    return listed(clauses);
  },
  check({ Set: fixed, Add, Multiply, AtMost }, scope, report) {
    checkIsEarly('ChangeAmount', scope, report);
    if (scope.trigger?.facts.early && !scope.trigger.facts.amount)
      report(['Type'], `The trigger ${scope.trigger.name} has no amount to change. Cancel stops it altogether.`);
    if ((fixed ?? Add ?? Multiply ?? AtMost) === undefined)
      report([], 'ChangeAmount needs Set, Add, Multiply or AtMost.');
  },
  result: () => ({ name: t`the difference` }),
});
