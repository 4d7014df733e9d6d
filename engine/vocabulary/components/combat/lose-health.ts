import { loseHealth as lose } from '../../../match/actions/health';
import { act, IT } from '../../../text/parties';
import { mass, plain, t } from '../../../text/phrase';
import { sumText } from '../../../text/quantities';
import { amount, appliesTo, defineAction } from '../define';

export const loseHealth = defineAction({
  type: 'LoseHealth',
  group: 'Combat',
  summary: 'Takes health, ignoring Defense and modifiers. `Result` is the health lost.',
  fields: { Amount: amount('The health to take.'), AppliesTo: appliesTo('Target') },
  example: { Amount: 3, AppliesTo: 'Self' },
  run: () => (activation, who, amount) => lose(activation.match, activation.owner, who, amount),
  say({ Amount, AppliesTo }, speaker) {
    const loser = speaker.party(AppliesTo);
    const share = /^(.+) (?:your|its) health$/.exec(plain(sumText(speaker.sum(Amount))));
    if (loser.isOwner && share && !/\d|plus|minus/.test(share[1] ?? ''))
      return t`${act(loser, 'lose')} ${sumText(speaker.sum(Amount))}`;
    const named = AppliesTo === 'Target' && loser.singular && !loser.isOwner ? speaker.with({ target: IT }) : speaker;
    const size = sumText(named.sum(Amount));
    if (plain(size) === `${plain(named.party(AppliesTo).possessive)} health`)
      return t`${act(loser, 'lose')} all ${size}`;
    return t`${act(loser, 'lose')} ${named.amount(Amount, mass(t`health`))}`;
  },
  result: () => ({ name: t`the health lost` }),
  intent: ({ AppliesTo }) => (AppliesTo === 'Self' ? 'Other' : 'Debuff'),
});
