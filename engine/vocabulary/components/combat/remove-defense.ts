import { removeDefense as remove } from '../../../match/actions/defense';
import { DAMAGE_TYPE_BITS } from '../../../match/stats';
import { defaulted, formula, MAX_NUMBER, oneOf, optional } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { defenseNoun, term } from '../../../text/names';
import { t } from '../../../text/phrase';
import { appliesTo, defineAction, withRole } from '../define';

export const removeDefense = defineAction({
  type: 'RemoveDefense',
  group: 'Combat',
  summary: 'Takes Defense away. `Result` is the Defense removed.',
  fields: {
    Amount: withRole('amount', optional(formula(), 'The most that each type loses. By default, all of it.')),
    DamageType: defaulted(oneOf(['Physical', 'Magical', 'Both']), 'Both', 'The Defense to remove.'),
    AppliesTo: appliesTo('Target'),
  },
  example: {},
  matchOnly: true,
  run:
    ({ Amount, DamageType }) =>
    (activation, who, amount) =>
      remove(activation.match, who, Amount === undefined ? MAX_NUMBER : amount, DAMAGE_TYPE_BITS[DamageType]),
  describe({ Amount, DamageType }, text) {
    const defense = text.noun('DamageType', defenseNoun(text.context, DamageType));
    const all = ['all', text.field('DamageType', [DamageType !== 'Both' && DamageType, term(text.context, 'Defense')])];
    return action(text.who('AppliesTo'), 'lose', Amount === undefined ? all : text.amount('Amount', defense));
  },
  result: (_, { context }) => ({ name: t`the ${term(context, 'Defense')} lost` }),
  intent: () => 'Debuff',
});
