import { hit } from '../../../match/actions/health';
import { MAGICAL, PHYSICAL } from '../../../match/stats';
import { defaulted, flag, oneOf, optional } from '../../../schema/shapes';
import { action, fact } from '../../../text/clause';
import { term } from '../../../text/names';
import { aside, mass, t } from '../../../text/phrase';
import type { Quantity } from '../../../text/sums';
import { thing, to } from '../../../text/who';
import { amount, appliesTo, defineAction } from '../define';

export const unblockedDamage: Quantity = {
  name: 'the unblocked damage',
  any: (holds) => fact(thing(holds ? 'any damage' : 'no damage'), 'get', 'through'),
};

export const damage = defineAction({
  type: 'Damage',
  group: 'Combat',
  summary:
    'Deals damage, which Defense of the same type absorbs. From a card it is an attack, even on `Self`. `Result` is the health lost.',
  fields: {
    Amount: amount('The damage, before modifiers.'),
    DamageType: defaulted(oneOf(['Physical', 'Magical']), 'Physical', 'The Defense that absorbs it.'),
    AppliesTo: appliesTo('Target'),
    IgnoresDefense: optional(
      flag(),
      'Defense does not absorb it. Unlike `LoseHealth`, it is still modified, and still a hit.',
    ),
  },
  example: { Amount: 6 },
  amountIs: 'damage',
  modified: true,
  run({ DamageType, IgnoresDefense = false }) {
    const type = DamageType === 'Physical' ? PHYSICAL : MAGICAL;
    return (activation, who, amount) => hit(activation, who, amount, type, IgnoresDefense);
  },
  describe({ DamageType, IgnoresDefense }, text) {
    const { context } = text;
    const victim = text.who('AppliesTo');
    const damage = text.noun('DamageType', mass([DamageType === 'Magical' && 'magical', 'damage']));
    const rest = IgnoresDefense && text.field('IgnoresDefense', aside(t`ignoring ${term(context, 'Defense')}`));
    if (victim.isOwner) return action(victim, 'take', text.amount('Amount', damage, context.side !== 'hero'), { rest });
    return action(context.owner, 'deal', text.amount('Amount', damage), { to: to(victim), rest });
  },
  result: () => unblockedDamage,
  intent: ({ AppliesTo }) => (/Target|Opponent|Everyone/.test(AppliesTo) ? 'Attack' : 'Other'),
});
