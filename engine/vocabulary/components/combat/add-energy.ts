import { changeEnergy } from '../../../match/actions/resources';
import { action } from '../../../text/clause';
import { term } from '../../../text/names';
import { amountOf, mass, t } from '../../../text/phrase';
import { isLoss, levelOf, multipleOf, negated } from '../../../text/sums';
import { hero, YOUR } from '../../../text/who';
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
  describe(_, text) {
    const who = hero(text.context);
    const energy = mass(term(text.context, 'Energy'));
    const sum = text.sum('Amount');
    if (multipleOf(sum, 'energy') === -1) return action(who, 'lose', [text.field('Amount', 'all'), energy.many]);
    const level = levelOf(sum, 'energy');
    if (level !== undefined)
      return action(text.context.owner, 'set', t`${YOUR} ${energy.many} to ${text.field('Amount', level)}`);
    return isLoss(sum)
      ? action(who, 'lose', amountOf(negated(sum), energy))
      : action(who, 'gain', text.amount('Amount', energy));
  },
  result: (_, text) => ({
    name: t`the ${term(text.context, 'Energy')} ${isLoss(text.sum('Amount')) ? 'lost' : 'gained'}`,
  }),
  check(_, { holder, trigger }, report) {
    if (trigger || holder !== 'Move') return;
    const message =
      "Energy refills before the hero's next turn, so this changes nothing. Apply an effect that modifies EnergyPerTurn.";
    report(['Type'], message, 'warning');
  },
  intent: () => 'Debuff',
});
