import { heal as restoreHealth } from '../../../match/actions/health';
import { act } from '../../../text/parties';
import { mass, plain, t } from '../../../text/phrase';
import { sumText } from '../../../text/quantities';
import { amount, appliesTo, defineAction } from '../define';

export const heal = defineAction({
  type: 'Heal',
  group: 'Combat',
  summary: 'Restores health, up to the maximum. `Result` is the health gained.',
  fields: { Amount: amount('The health to restore.'), AppliesTo: appliesTo('Self') },
  example: { Amount: 5 },
  run: () => restoreHealth,
  say({ Amount, AppliesTo }, speaker) {
    const healed = speaker.party(AppliesTo);
    const heals = act(healed, 'heal');
    const sum = speaker.sum(Amount);
    const isFull = ['missing', 'maximum'].some(
      (health) => plain(sumText(sum)) === `${plain(healed.possessive)} ${health} health`,
    );
    const size = isFull ? t`full health` : sum.terms.length === 0 ? t`${sumText(sum)} health` : sumText(sum);
    if (speaker.voice.trigger?.name === 'BeforeDeath') return t`${heals} to ${size} instead`;
    if (isFull) return t`${heals} to ${size}`;
    const health = speaker.amount(Amount, mass(t`health`));
    return plain(health).startsWith('health equal to') ? t`${heals} by ${size}` : t`${heals} ${health}`;
  },
  result: () => ({ name: t`the health gained` }),
  intent: () => 'Heal',
});
