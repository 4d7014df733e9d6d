import { heal as restoreHealth } from '../../../match/actions/health';
import { action } from '../../../text/clause';
import { mass, sumPhrase, t } from '../../../text/phrase';
import { isConstant, multipleOf } from '../../../text/sums';
import { amount, appliesTo, defineAction } from '../define';

export const heal = defineAction({
  type: 'Heal',
  group: 'Combat',
  summary: 'Restores health, up to the maximum. `Result` is the health gained.',
  fields: { Amount: amount('The health to restore.'), AppliesTo: appliesTo('Self') },
  example: { Amount: 5 },
  amountIs: 'healing',
  run: () => restoreHealth,
  describe(_, text) {
    const [who, sum] = [text.who('AppliesTo'), text.sum('Amount')];
    const isFull = multipleOf(sum, 'missingHealth', who) === 1 || multipleOf(sum, 'maxHealth', who) === 1;
    const level = isFull ? text.field('Amount', 'full health') : [sumPhrase(sum), isConstant(sum) && 'health'];
    const { trigger, target } = text.context;
    // Only the one who is dying is known to be at 0.
    const isDying =
      target.role === 'ThatAlly' || target.role === 'ThatOpponent' ? who.role === target.role : who.isOwner;
    if (trigger?.name === 'BeforeDeath' && isDying) return action(who, 'heal', t`to ${level} instead`);
    return action(who, 'heal', isFull ? t`to ${level}` : text.amount('Amount', { ...mass('health'), equalTo: 'by' }));
  },
  result: () => ({ name: 'the health gained' }),
  intent: () => 'Heal',
});
