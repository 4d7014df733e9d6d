import { applyEffect as apply } from '../../../match/actions/effects';
import { toAmount } from '../../../match/numbers';
import { idKey, sameId } from '../../../schema/ids';
import { flag, optional, reference, required } from '../../../schema/shapes';
import { action, label } from '../../../text/clause';
import { nameOf } from '../../../text/names';
import { amountOf, inBrackets, mass, noun, t } from '../../../text/phrase';
import { isConstant, isLoss, multipleOf, negated } from '../../../text/sums';
import { possessive, to } from '../../../text/who';
import { amount, appliesTo, defineAction } from '../define';

export const applyEffect = defineAction({
  type: 'ApplyEffect',
  group: 'Combat',
  summary: 'Adds stacks of a buff or debuff. `Result` is the stacks added or removed.',
  fields: {
    EffectID: required(reference('Effect'), 'The effect.'),
    Amount: amount('The stacks to add. A negative amount removes stacks and fires nothing.'),
    AppliesTo: appliesTo('Target'),
    BelowZero: optional(
      flag(),
      'A negative amount does not stop at 0, and lowering a buff counts as a debuff. By default, as the effect says.',
    ),
  },
  example: { EffectID: 'INCREASE_PHYSICAL_TAKEN', Amount: 2 },
  signed: true,
  matchOnly: true,
  run({ EffectID, BelowZero }, { rules }) {
    const effect = rules.effect(EffectID);
    const passesZero = BelowZero ?? effect.definition.BelowZero === true;
    return (activation, who, amount) => apply(activation.match, activation.owner, who, effect, amount, passesZero);
  },
  describe({ EffectID, BelowZero }, text) {
    const { book, owner, ownId, isQuoted } = text.context;
    const [bearer, name, sum] = [text.who('AppliesTo'), text.name('EffectID'), text.sum('Amount')];
    const all = text.field('Amount', 'all');
    const multiple = multipleOf(sum, `effect ${idKey(EffectID)}`, bearer);
    if (multiple === -1) return action(bearer, 'lose', [all, name]);
    if (multiple === 1 || multiple === 2)
      return action(owner, multiple === 1 ? 'double' : 'triple', [possessive(bearer), name]);
    const isItself = bearer.isOwner && sameId(EffectID, ownId) && !isQuoted;
    const stacks = isItself ? noun('stack') : mass(name);
    if (isItself && multipleOf(sum, 'stacks') === -1) return action(bearer, 'lose', [all, stacks.many]);
    const {
      Classification,
      MaxStacks,
      ExclusiveGroup,
      BelowZero: usually = false,
    } = book.find('Effect', EffectID) ?? {};
    const isUnusual = (BelowZero ?? usually) !== usually && (isLoss(sum) || !isConstant(sum));
    const rest = isUnusual && text.field('BelowZero', inBrackets(BelowZero ? 'even below 0' : 'not below 0'));
    if (isLoss(sum)) return action(bearer, 'lose', amountOf(negated(sum), stacks), { rest });
    const spelled = bearer.isOwner && isConstant(sum) && text.spellOut(EffectID, toAmount(sum.constant));
    if (spelled) return label(text.field('EffectID', spelled));
    const given = MaxStacks === 1 && isConstant(sum) ? name : text.amount('Amount', stacks);
    if (ExclusiveGroup !== undefined && given === name) return action(bearer, 'enter', name);
    return bearer.isOwner || Classification === 'Buff'
      ? action(bearer, 'gain', given, { rest })
      : action(owner, 'apply', given, { to: to(bearer), rest });
  },
  result: ({ EffectID }, text) => ({
    name: t`the ${nameOf(text.context, EffectID)} ${isLoss(text.sum('Amount')) ? 'lost' : 'applied'}`,
  }),
  intent({ EffectID, Amount, BelowZero }, rules) {
    const { isDebuff, definition } = rules.effect(EffectID);
    const lowers = (BelowZero ?? definition.BelowZero) === true && Number(Amount) < 0;
    return isDebuff === lowers ? 'Buff' : 'Debuff';
  },
});
