import { changeGold } from '../../../match/actions/resources';
import { action } from '../../../text/clause';
import { mass, sumPhrase, t } from '../../../text/phrase';
import { multipleOf } from '../../../text/sums';
import { hero } from '../../../text/who';
import { amount, type ComponentSpec, defineAction } from '../define';

const goldChange = (type: string, sign: 1 | -1, summary: string): ComponentSpec =>
  defineAction({
    type,
    group: 'Run',
    summary,
    fields: { Amount: amount('How much gold.') },
    example: { Amount: 25 },
    on: 'Option',
    run: () => (activation, _, amount) => changeGold(activation.match, sign * amount),
    describe(_, text) {
      const sum = text.sum('Amount');
      const isAll = sign < 0 && multipleOf(sum, 'gold') === 1;
      return action(
        hero(text.context),
        sign > 0 ? 'gain' : 'lose',
        isAll ? t`all ${sumPhrase(sum)}` : text.amount('Amount', mass('gold')),
      );
    },
    result: () => ({ name: t`the gold ${sign > 0 ? 'gained' : 'lost'}` }),
    intent: () => (sign > 0 ? 'Other' : 'Debuff'),
  });

export const gainGold = goldChange('GainGold', 1, 'Gives the hero gold.');
export const loseGold = goldChange('LoseGold', -1, "Takes the hero's gold, down to 0. `Result` is the gold lost.");
