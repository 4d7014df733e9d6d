import { changeMaxHealth } from '../../../match/actions/health';
import { action } from '../../../text/clause';
import { mass, t } from '../../../text/phrase';
import { amount, appliesTo, type ComponentSpec, defineAction } from '../define';

const maxHealthChange = (type: string, sign: 1 | -1, summary: string): ComponentSpec =>
  defineAction({
    type,
    group: 'Run',
    summary,
    fields: { Amount: amount('How much maximum health.'), AppliesTo: appliesTo('Self') },
    example: { Amount: 3 },
    on: 'Option',
    run: () => (activation, who, amount) => changeMaxHealth(activation.match, who, sign * amount),
    describe: (_, text) =>
      action(text.who('AppliesTo'), sign > 0 ? 'gain' : 'lose', text.amount('Amount', mass('maximum health'))),
    result: () => ({ name: t`the maximum health ${sign > 0 ? 'gained' : 'lost'}` }),
    intent: () => (sign > 0 ? 'Buff' : 'Debuff'),
  });

export const gainMaxHealth = maxHealthChange(
  'GainMaxHealth',
  1,
  "Raises maximum health, and health with it. The hero's lasts for the run.",
);
export const loseMaxHealth = maxHealthChange(
  'LoseMaxHealth',
  -1,
  "Lowers maximum health, down to 1. The hero's lasts for the run.",
);
