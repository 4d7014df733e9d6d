import { hit } from '../../../match/actions/health';
import { MAGICAL, PHYSICAL } from '../../../match/stats';
import { defaulted, flag, oneOf, optional } from '../../../schema/shapes';
import { term } from '../../../text/names';
import { act, to } from '../../../text/parties';
import { mass, t } from '../../../text/phrase';
import type { Quantity } from '../../../text/voice';
import { amount, appliesTo, defineAction } from '../define';

export const unblockedDamage: Quantity = {
  name: t`the unblocked damage`,
  any: (holds) => t`${holds ? 'any' : 'no'} damage gets through`,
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
      'It passes Defense by. Unlike `LoseHealth`, it is still modified, and still a hit.',
    ),
  },
  example: { Amount: 6 },
  modified: true,
  run({ DamageType, IgnoresDefense = false }) {
    const type = DamageType === 'Physical' ? PHYSICAL : MAGICAL;
    return (activation, who, amount) => hit(activation, who, amount, type, IgnoresDefense);
  },
  say({ Amount, DamageType, AppliesTo, IgnoresDefense }, speaker) {
    const victim = speaker.party(AppliesTo);
    const damage = mass(t`${DamageType === 'Magical' && 'magical '}damage`);
    const piercing = IgnoresDefense && t`, ignoring ${term(speaker.voice, 'Defense')}`;
    if (victim.isOwner)
      return t`${act(victim, 'take')} ${speaker.amount(Amount, damage, [], speaker.voice.side !== 'hero')}${piercing}`;
    return t`${act(speaker.voice.owner, 'deal')} ${speaker.amount(Amount, damage, to(victim))}${piercing}`;
  },
  result: () => unblockedDamage,
  intent: ({ AppliesTo }) => (/Target|Opponent|Everyone/.test(AppliesTo) ? 'Attack' : 'Other'),
});
