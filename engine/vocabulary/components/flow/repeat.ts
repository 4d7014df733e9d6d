import { capped, toAmount } from '../../../match/numbers';
import { canContinue, runRound } from '../../../match/runtime/steps';
import { components, required } from '../../../schema/shapes';
import { mainClause, plain, TIMES, t } from '../../../text/phrase';
import { sumText } from '../../../text/quantities';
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
  say({ Amount }, speaker) {
    const state = speaker.list('Components');
    const sum = speaker.sum(Amount);
    const count = sum.terms.length === 0 ? toAmount(sum.constant) : undefined;
    if (count === 0) return [];
    if (state.length === 0 || count === 1) return state;
    const spoken = speaker.amount(Amount, TIMES);
    const times = plain(spoken).startsWith('times') ? t`as many times as ${sumText(sum)}` : spoken;
    const isShort =
      speaker.count('Components') === 1 && !/[,:;(]| for each | equal to | (?:times|twice)$/.test(plain(state));
    return isShort ? t`${state} ${times}` : t`${times}: ${mainClause(state)}`;
  },
  result: (_, speaker) => speaker.resultOf('Components'),
});
