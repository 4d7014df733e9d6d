import { capped, toAmount } from '../../../match/numbers';
import { canContinue, runRound } from '../../../match/runtime/steps';
import { components, required } from '../../../schema/shapes';
import { TIMES } from '../../../text/phrase';
import { isConstant } from '../../../text/sums';
import { amount, defineAction } from '../define';

export const repeat = defineAction({
  type: 'Repeat',
  group: 'Flow',
  summary: 'Runs components several times. `Result` is the sum over the rounds.',
  fields: { Amount: amount('How many times.'), Components: required(components(), 'What runs each time.') },
  example: { Amount: 3, Components: [{ Type: 'Damage', Amount: 4 }] },
  run(_, compile) {
    const steps = compile.steps('Components');
    return (activation, _, times) => {
      let total = 0;
      for (let round = 0; round < times && canContinue(activation); round++) total += runRound(activation, steps);
      return capped(total);
    };
  },
  describe(_, text) {
    const body = text.list('Components');
    const times = text.amount('Amount', TIMES);
    const count = isConstant(times.sum) ? toAmount(times.sum.constant) : undefined;
    if (!body || count === 0) return undefined;
    return count === 1 ? body : { kind: 'repeat', times, body };
  },
  result: (_, text) => text.resultOf('Components'),
});
