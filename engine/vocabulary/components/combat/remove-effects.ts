import { spendStacks } from '../../../match/actions/stacks';
import { isEffectOfSort } from '../../../match/runtime/combatant';
import { idKey } from '../../../schema/ids';
import { oneOf, optional, reference, word } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { term } from '../../../text/names';
import { noun, qualified } from '../../../text/phrase';
import { possessive, possessivePronoun, toward } from '../../../text/who';
import { appliesTo, defineAction } from '../define';

export const removeEffects = defineAction({
  type: 'RemoveEffects',
  group: 'Combat',
  summary:
    'Removes every stack of one effect, of all buffs or debuffs, or of all effects. `Result` is the stacks removed.',
  fields: {
    EffectID: optional(reference('Effect'), 'Only this effect.'),
    Classification: optional(oneOf(['Buff', 'Debuff']), 'Only effects of this sort.'),
    ExclusiveGroup: optional(word(), 'Only the effect of this group, as in "Leave your Stance".'),
    AppliesTo: appliesTo('Self'),
  },
  example: { Classification: 'Debuff' },
  matchOnly: true,
  run({ EffectID, Classification, ExclusiveGroup }, { rules }) {
    const group = ExclusiveGroup === undefined ? undefined : idKey(ExclusiveGroup);
    const only = EffectID === undefined ? undefined : rules.effect(EffectID);
    return ({ match }, who) =>
      who.holders
        .filter(
          (holder) =>
            isEffectOfSort(holder, Classification) &&
            (only === undefined || holder.effect === only) &&
            (group === undefined || holder.effect?.group === group),
        )
        .reduce((removed, holder) => removed + spendStacks(match, who, holder, holder.copy.stacks), 0);
  },
  describe({ EffectID, Classification = 'Effect', ExclusiveGroup }, text) {
    const { owner } = text.context;
    const bearer = text.who('AppliesTo');
    if (ExclusiveGroup !== undefined) {
      const group = text.field('ExclusiveGroup', term(text.context, ExclusiveGroup));
      return action(bearer, 'leave', [bearer.isOwner ? possessive(bearer) : possessivePronoun(bearer), group]);
    }
    const actual = EffectID && text.context.book.find('Effect', EffectID)?.Classification;
    const isOfOtherSort = actual && Classification !== 'Effect' && Classification !== actual;
    const rest = isOfOtherSort && text.field('Classification', ['if it is a', Classification.toLowerCase()]);
    const effects =
      EffectID === undefined
        ? text.field('Classification', noun(Classification.toLowerCase()).many)
        : text.name('EffectID');
    return bearer.isOwner
      ? action(owner, 'remove', ['all', possessive(bearer), effects], { rest })
      : action(owner, 'remove', ['all', effects], { to: toward('from', bearer), rest });
  },
  check({ EffectID, Classification, ExclusiveGroup }, _, report) {
    if (ExclusiveGroup !== undefined && (EffectID ?? Classification) !== undefined)
      report(['ExclusiveGroup'], 'ExclusiveGroup picks the effect already. Leave out EffectID and Classification.');
  },
  result: () => ({ name: 'the stacks removed', each: qualified(undefined, noun('stack'), 'removed') }),
  intent: ({ AppliesTo }) => (AppliesTo === 'Target' ? 'Debuff' : 'Buff'),
});
