import { loseHealth as lose } from '../../../match/actions/health';
import { action } from '../../../text/clause';
import { mass, sumPhrase, t } from '../../../text/phrase';
import { multipleOf } from '../../../text/sums';
import { IT, isGroup } from '../../../text/who';
import { amount, appliesTo, defineAction } from '../define';

export const loseHealth = defineAction({
  type: 'LoseHealth',
  group: 'Combat',
  summary: 'Takes health, ignoring Defense and modifiers. `Result` is the health lost.',
  fields: { Amount: amount('The health to take.'), AppliesTo: appliesTo('Target') },
  example: { Amount: 3, AppliesTo: 'Self' },
  run: () => (activation, who, amount) => lose(activation.match, activation.owner, who, amount),
  describe({ AppliesTo }, outer) {
    const loser = outer.who('AppliesTo');
    // Once it has been named as the subject, the target is "it".
    const text =
      AppliesTo === 'Target' && !isGroup(loser) && loser.role !== 'You' && !loser.isOwner
        ? outer.with({ target: IT })
        : outer;
    const sum = text.sum('Amount');
    const share = multipleOf(sum, 'health', text.who('AppliesTo'));
    if (share === 1) return action(loser, 'lose', t`all ${sumPhrase(sum)}`);
    return action(loser, 'lose', { ...text.amount('Amount', mass('health')), isShare: loser.isOwner && share > 0 });
  },
  result: () => ({ name: 'the health lost' }),
  intent: ({ AppliesTo }) => (AppliesTo === 'Self' ? 'Other' : 'Debuff'),
});
