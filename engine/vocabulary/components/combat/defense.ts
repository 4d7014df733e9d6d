import { gainDefense } from '../../../match/actions/defense';
import { DAMAGE_TYPE_BITS } from '../../../match/stats';
import { defaulted, oneOf } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { defenseNoun, term } from '../../../text/names';
import { t } from '../../../text/phrase';
import { amount, appliesTo, defineAction } from '../define';

export const defense = defineAction({
  type: 'Defense',
  group: 'Combat',
  summary: "Gives Defense, which lasts until its owner's next turn. `Result` is the Defense gained.",
  fields: {
    Amount: amount('The Defense, before modifiers.'),
    DamageType: defaulted(
      oneOf(['Physical', 'Magical', 'Both']),
      'Physical',
      'The damage it absorbs. `Both` gives the full amount of each.',
    ),
    AppliesTo: appliesTo('Self'),
  },
  example: { Amount: 5 },
  matchOnly: true,
  amountIs: 'defense',
  modified: true,
  run({ DamageType }) {
    const types = DAMAGE_TYPE_BITS[DamageType];
    return (activation, who, amount) => gainDefense(activation, who, amount, types);
  },
  describe: ({ DamageType }, text) =>
    action(
      text.who('AppliesTo'),
      'gain',
      text.amount('Amount', text.noun('DamageType', defenseNoun(text.context, DamageType))),
    ),
  result: (_, { context }) => ({ name: t`the ${term(context, 'Defense')} gained` }),
  intent: () => 'Defend',
});
