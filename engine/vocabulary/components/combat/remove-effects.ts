import { spendStacks } from '../../../match/actions/stacks';
import { oneOf, optional, reference } from '../../../schema/shapes';
import { nameOf } from '../../../text/names';
import { act, to } from '../../../text/parties';
import { t } from '../../../text/phrase';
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
  say({ EffectID, Classification = 'Effect', AppliesTo }, speaker) {
    const bearer = speaker.party(AppliesTo);
    const effects = EffectID === undefined ? t`${Classification.toLowerCase()}s` : nameOf(speaker.voice, EffectID);
    const remove = act(speaker.voice.owner, 'remove');
    return bearer.isOwner
      ? t`${remove} all ${bearer.possessive} ${effects}`
      : t`${remove} all ${effects}${to({ ...bearer, implied: false }, 'from')}`;
  },
  result: () => ({ name: t`the stacks removed`, each: { one: t`stack removed`, many: t`stacks removed` } }),
  intent: ({ AppliesTo }) => (AppliesTo === 'Target' ? 'Debuff' : 'Buff'),
});
