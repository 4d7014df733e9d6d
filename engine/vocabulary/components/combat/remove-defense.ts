import { removeDefense as remove } from '../../../match/actions/defense';
import { DAMAGE_TYPE_BITS } from '../../../match/stats';
import { defaulted, formula, MAX_NUMBER, oneOf, optional } from '../../../schema/shapes';
import { defenseNoun, term } from '../../../text/names';
import { act } from '../../../text/parties';
import { t } from '../../../text/phrase';
import { appliesTo, defineAction } from '../define';

export const removeDefense = defineAction({
  type: 'RemoveDefense',
  group: 'Combat',
  summary: 'Takes Defense away. `Result` is the Defense removed.',
  fields: {
    Amount: optional(formula(), 'The most that each type loses. By default, all of it.'),
    DamageType: defaulted(oneOf(['Physical', 'Magical', 'Both']), 'Both', 'The Defense to remove.'),
    AppliesTo: appliesTo('Target'),
  },
  example: {},
  matchOnly: true,
  run:
    ({ Amount, DamageType }) =>
    (activation, who, amount) =>
      remove(activation.match, who, Amount === undefined ? MAX_NUMBER : amount, DAMAGE_TYPE_BITS[DamageType]),
  say({ Amount, DamageType, AppliesTo }, speaker) {
    const defense = defenseNoun(speaker.voice, DamageType);
    const all = t`all ${DamageType === 'Physical' && 'Physical '}${DamageType === 'Both' ? term(speaker.voice, 'Defense') : defense.many}`;
    return t`${act(speaker.party(AppliesTo), 'lose')} ${Amount === undefined ? all : speaker.amount(Amount, defense)}`;
  },
  result: (_, { voice }) => ({ name: t`the ${term(voice, 'Defense')} lost` }),
  intent: () => 'Debuff',
});
