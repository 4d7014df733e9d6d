import { changeEnergy } from '../../../match/actions/resources';
import { amountText, isLoss } from '../../../text/amounts';
import { term } from '../../../text/names';
import { heroActs } from '../../../text/parties';
import { mass, plain, t } from '../../../text/phrase';
import { scaled, sumText } from '../../../text/quantities';
import { amount, defineAction } from '../define';

export const addEnergy = defineAction({
  type: 'AddEnergy',
  group: 'Combat',
  summary: 'Gives the hero energy for this turn. `Result` is the energy gained or lost.',
  fields: { Amount: amount('The energy to add. A negative amount removes it, down to 0.') },
  example: { Amount: 1 },
  signed: true,
  matchOnly: true,
  run: () => (activation, _, amount) => changeEnergy(activation.match, amount),
  say({ Amount }, speaker) {
    const { voice } = speaker;
    const energy = mass(term(voice, 'Energy'));
    const sum = speaker.sum(Amount);
    if (plain(sumText(scaled(sum, -1))) === `your ${plain(energy.many)}`)
      return t`${heroActs(voice, 'lose')} all ${energy.many}`;
    return isLoss(sum)
      ? t`${heroActs(voice, 'lose')} ${amountText(scaled(sum, -1), energy)}`
      : t`${heroActs(voice, 'gain')} ${speaker.amount(Amount, energy)}`;
  },
  result: ({ Amount }, speaker) => ({
    name: t`the ${term(speaker.voice, 'Energy')} ${isLoss(speaker.sum(Amount)) ? 'lost' : 'gained'}`,
  }),
  check(_, { holder, trigger }, report) {
    if (trigger || holder !== 'Move') return;
    const message =
      "Energy refills before the hero's next turn, so this changes nothing. Apply an effect that modifies EnergyPerTurn.";
    report(['Type'], message, 'warning');
  },
  intent: () => 'Debuff',
});
