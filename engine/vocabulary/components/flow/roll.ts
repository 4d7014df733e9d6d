import { toAmount } from '../../../match/numbers';
import { rollIndex } from '../../../match/state/chance';
import { defaulted, formula, required } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { sumPhrase, t } from '../../../text/phrase';
import { defineAction } from '../define';

export const roll = defineAction({
  type: 'Roll',
  group: 'Flow',
  summary: 'Rolls a whole number, which the next component reads as `Result`.',
  fields: { Min: defaulted(formula(), 1, 'The least it can be.'), Max: required(formula(), 'The most it can be.') },
  example: { Max: 6 },
  run({ Min, Max }, compile) {
    const [min, max] = [compile.number(Min), compile.number(Max)];
    return (activation) => {
      const least = toAmount(min(activation));
      return least + rollIndex(activation.match.state, Math.max(0, toAmount(max(activation)) - least) + 1);
    };
  },
  describe: (_, text) =>
    action(text.context.owner, 'roll', t`${sumPhrase(text.sum('Min'))} to ${sumPhrase(text.sum('Max'))}`),
  result: () => ({ name: 'the roll' }),
});
