import { changeGold } from '../../../match/actions/resources';
import { heroActs } from '../../../text/parties';
import { mass, plain, t } from '../../../text/phrase';
import { sumText } from '../../../text/quantities';
import { amount, type ComponentSpec, defineAction } from '../define';

const goldChange = (type: string, sign: 1 | -1, summary: string): ComponentSpec =>
  defineAction({
    type,
    group: 'Run',
    summary,
    fields: { Amount: amount('How much gold.') },
    example: { Amount: 25 },
    on: 'Option',
    run: () => (activation, _, amount) => changeGold(activation.match, sign * amount),
    say({ Amount }, speaker) {
      const isAll = sign < 0 && plain(sumText(speaker.sum(Amount))) === 'your gold';
      return t`${heroActs(speaker.voice, sign > 0 ? 'gain' : 'lose')} ${isAll ? 'all your gold' : speaker.amount(Amount, mass(t`gold`))}`;
    },
    result: () => ({ name: t`the gold ${sign > 0 ? 'gained' : 'lost'}` }),
    intent: () => (sign > 0 ? 'Other' : 'Debuff'),
  });

export const gainGold = goldChange('GainGold', 1, 'Gives the hero gold.');
export const loseGold = goldChange('LoseGold', -1, "Takes the hero's gold, down to 0. `Result` is the gold lost.");
