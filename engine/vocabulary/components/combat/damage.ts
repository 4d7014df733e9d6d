import { hit } from '../../../match/actions/health';
import type { Action } from '../../../match/runtime/compiled';
import { frontOf } from '../../../match/runtime/target-groups';
import { MAGICAL, PHYSICAL } from '../../../match/stats';
import { defaulted, flag, oneOf, optional } from '../../../schema/shapes';
import { action, fact } from '../../../text/clause';
import { term } from '../../../text/names';
import { aside, inBrackets, mass, t } from '../../../text/phrase';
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
    IsAttack: optional(
      flag(),
      'Whether it counts as an attack. By default it does in a card or a move, and not in a trigger.',
    ),
  },
  example: { Amount: 6 },
  amountIs: 'damage',
  modified: true,
  run({ DamageType, AppliesTo, IgnoresDefense = false, IsAttack }) {
    const type = DamageType === 'Physical' ? PHYSICAL : MAGICAL;
    const canBeGuarded = AppliesTo === 'Target' || AppliesTo === 'Hero';
    const strike: Action = (activation, who, amount) => {
      const isGuarded = who.isHero && canBeGuarded && activation.isAttack && activation.owner.isEnemy;
      return hit(activation, isGuarded ? frontOf(activation.match) : who, amount, type, IgnoresDefense);
    };
    if (IsAttack === undefined) return strike;
    return (activation, who, amount) => {
      const { isAttack } = activation;
      activation.isAttack = IsAttack;
      const lost = strike(activation, who, amount);
      activation.isAttack = isAttack;
      return lost;
    };
  },
  describe({ DamageType, IgnoresDefense, IsAttack }, text) {
    const { context } = text;
    const victim = text.who('AppliesTo');
    const damage = text.noun('DamageType', mass([DamageType === 'Magical' && 'magical', 'damage']));
    const piercing = IgnoresDefense && text.field('IgnoresDefense', aside(t`ignoring ${term(context, 'Defense')}`));
    const manner =
      IsAttack !== undefined && text.field('IsAttack', inBrackets(IsAttack ? 'an attack' : 'not an attack'));
    const rest = manner ? [manner, piercing] : piercing;
    if (victim.isOwner) return action(victim, 'take', text.amount('Amount', damage, context.side !== 'hero'), { rest });
    return action(context.owner, 'deal', text.amount('Amount', damage), { to: to(victim), rest });
  },
  result: () => unblockedDamage,
  intent: ({ AppliesTo, IsAttack }) =>
    IsAttack !== false && /Target|Opponent|Everyone|Hero/.test(AppliesTo) ? 'Attack' : 'Other',
});
