import { lack } from '../../../expressions/scope';
import { applyEffect } from '../../../match/actions/effects';
import { capped } from '../../../match/numbers';
import { isEffectOfSort } from '../../../match/runtime/combatant';
import { defaulted, oneOf, optional } from '../../../schema/shapes';
import { action } from '../../../text/clause';
import { noun, qualified } from '../../../text/phrase';
import { possessive, toward } from '../../../text/who';
import { appliesTo, defineAction, withRole } from '../define';

export const copyEffects = defineAction({
  type: 'CopyEffects',
  group: 'Combat',
  summary:
    'Applies every stack that one combatant has to another, or to the same one again. With `RemoveEffects` after it, it moves them. `Result` is the stacks applied.',
  fields: {
    From: withRole('readsFrom', defaulted(oneOf(['Self', 'Target']), 'Target', 'Whose effects are copied.')),
    Classification: optional(oneOf(['Buff', 'Debuff']), 'Only effects of this sort.'),
    AppliesTo: appliesTo('Self', 'Who receives them.'),
  },
  example: { Classification: 'Buff' },
  matchOnly: true,
  run:
    ({ From, Classification }) =>
    ({ match, owner, target }, who) => {
      const copies = (From === 'Self' ? owner : target).holders.flatMap((holder) =>
        holder.effect && isEffectOfSort(holder, Classification)
          ? [{ effect: holder.effect, stacks: holder.copy.stacks }]
          : [],
      );
      match.stepsLeft -= copies.length;
      return capped(
        copies.reduce((sum, { effect, stacks }) => sum + applyEffect(match, owner, who, effect, stacks, true), 0),
      );
    },
  describe({ From, Classification = 'Effect', AppliesTo }, text) {
    const { owner } = text.context;
    const effects = [
      possessive(text.who('From')),
      text.field('Classification', noun(Classification.toLowerCase()).many),
    ];
    if (From === AppliesTo) return action(owner, 'double', effects);
    return action(owner, 'copy', effects, { to: toward('to', text.who('AppliesTo')) });
  },
  check({ From }, scope, report) {
    const noTarget = From === 'Target' && lack(scope, 'Target', 'Target');
    if (noTarget) report(['From'], `${noTarget} Copy From Self, or put it in a ForEach with an AppliesTo.`);
  },
  result: () => ({ name: 'the stacks copied', each: qualified(undefined, noun('stack'), 'copied') }),
  intent: ({ Classification }) => (Classification === 'Debuff' ? 'Debuff' : 'Buff'),
});
