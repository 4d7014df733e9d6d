import { gainDefense } from '../../../match/actions/defense';
import { DAMAGE_TYPE_BITS } from '../../../match/stats';
import { defaulted, oneOf } from '../../../schema/shapes';
import { defenseNoun, term } from '../../../text/names';
import { act } from '../../../text/parties';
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
  modified: true,
  run({ DamageType }) {
    const types = DAMAGE_TYPE_BITS[DamageType];
    return (activation, who, amount) => gainDefense(activation, who, amount, types);
  },
  say: ({ Amount, DamageType, AppliesTo }, speaker) =>
    t`${act(speaker.party(AppliesTo), 'gain')} ${speaker.amount(Amount, defenseNoun(speaker.voice, DamageType))}`,
  result: (_, { voice }) => ({ name: t`the ${term(voice, 'Defense')} gained` }),
  intent: () => 'Defend',
});
