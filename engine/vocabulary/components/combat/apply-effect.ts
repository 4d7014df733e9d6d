import { applyEffect as apply } from '../../../match/actions/effects';
import { toAmount } from '../../../match/numbers';
import { sameId } from '../../../schema/ids';
import { reference, required } from '../../../schema/shapes';
import { amountText, isLoss } from '../../../text/amounts';
import { nameOf } from '../../../text/names';
import { act, to } from '../../../text/parties';
import { mass, noun, plain, t } from '../../../text/phrase';
import { scaled } from '../../../text/quantities';
import { amount, appliesTo, defineAction } from '../define';

export const applyEffect = defineAction({
  type: 'ApplyEffect',
  group: 'Combat',
  summary: 'Adds stacks of a buff or debuff. `Result` is the stacks added or removed.',
  fields: {
    EffectID: required(reference('Effect'), 'The effect.'),
    Amount: amount('The stacks to add. A negative amount removes stacks and fires nothing.'),
    AppliesTo: appliesTo('Target'),
  },
  example: { EffectID: 'INCREASE_PHYSICAL_TAKEN', Amount: 2 },
  signed: true,
  matchOnly: true,
  run({ EffectID }, { rules }) {
    const effect = rules.effect(EffectID);
    return (activation, who, amount) => apply(activation.match, activation.owner, who, effect, amount);
  },
  say({ EffectID, Amount, AppliesTo }, speaker) {
    const { voice } = speaker;
    const bearer = speaker.party(AppliesTo);
    const name = nameOf(voice, EffectID);
    const sum = speaker.sum(Amount);
    const [term] = sum.terms;
    const isOwnStacks =
      sum.constant === 0 &&
      sum.terms.length === 1 &&
      plain(term?.quantity.name ?? []) === plain(t`${bearer.possessive} ${name}`);
    const multiple = isOwnStacks && ['lose all', undefined, 'double', 'triple'][(term?.factor ?? 0) + 1];
    if (multiple)
      return multiple === 'lose all'
        ? t`${act(bearer, 'lose')} all ${name}`
        : t`${act(voice.owner, multiple)} ${bearer.possessive} ${name}`;
    const stacks = bearer.isOwner && sameId(EffectID, voice.ownId) && !voice.spelling ? noun('stack') : mass(name);
    const isAllStacks = !stacks.mass && sum.constant === 0 && sum.terms.length === 1 && term?.factor === -1;
    if (isAllStacks && plain(term.quantity.each?.one ?? []) === 'stack') return t`${act(bearer, 'lose')} all stacks`;
    if (isLoss(sum)) return t`${act(bearer, 'lose')} ${amountText(scaled(sum, -1), stacks)}`;
    const spelt = bearer.isOwner && !term ? speaker.spellOut(EffectID, toAmount(sum.constant)) : undefined;
    if (spelt) return spelt;
    const { Classification, MaxStacks } = voice.book.find('Effect', EffectID) ?? {};
    const tail = bearer.isOwner || Classification === 'Buff' ? undefined : to(bearer);
    const given = MaxStacks === 1 && !term ? t`${name}${tail}` : speaker.amount(Amount, stacks, tail);
    return t`${tail ? act(voice.owner, 'apply') : act(bearer, 'gain')} ${given}`;
  },
  result: ({ EffectID, Amount }, speaker) => ({
    name: t`the ${nameOf(speaker.voice, EffectID)} ${isLoss(speaker.sum(Amount)) ? 'lost' : 'applied'}`,
  }),
  intent: ({ EffectID }, rules) => (rules.effect(EffectID).isDebuff ? 'Debuff' : 'Buff'),
});
