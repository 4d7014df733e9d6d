import { spendStacks } from '../../../match/actions/stacks';
import { oneOf, optional, reference } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { noun, qualified } from '../../../text/phrase';
import { possessive, toward } from '../../../text/who';
import { appliesTo, defineAction } from '../define';

export const removeEffects = defineAction({
  type: 'RemoveEffects',
  group: 'Combat',
  summary:
    'Removes every stack of one effect, of all buffs or debuffs, or of all effects. `Result` is the stacks removed.',
  fields: {
    EffectID: optional(reference('Effect'), 'Only this effect.'),
    Classification: optional(oneOf(['Buff', 'Debuff']), 'Only effects of this sort.'),
    AppliesTo: appliesTo('Self'),
  },
  example: { Classification: 'Debuff' },
  matchOnly: true,
  run({ EffectID, Classification }, { rules }) {
    const only = EffectID === undefined ? undefined : rules.effect(EffectID);
    return ({ match }, who) =>
      who.holders
        .filter(
          ({ effect }) =>
            effect &&
            effect === (only ?? effect) &&
            effect.definition.Classification === (Classification ?? effect.definition.Classification),
        )
        .reduce((removed, holder) => removed + spendStacks(match, who, holder, holder.copy.stacks), 0);
  },
  describe({ EffectID, Classification = 'Effect' }, text) {
    const { owner } = text.context;
    const bearer = text.who('AppliesTo');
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
  result: () => ({ name: 'the stacks removed', each: qualified(undefined, noun('stack'), 'removed') }),
  intent: ({ AppliesTo }) => (AppliesTo === 'Target' ? 'Debuff' : 'Buff'),
});
