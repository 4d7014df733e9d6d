import { gaining, holderName } from '../../../expressions/scope';
import { condition, required } from '../../../schema/shapes';
import { label } from '../../../text/clause';
import { t } from '../../../text/phrase';
import { definePassive } from '../define';

export const playableIf = definePassive({
  type: 'PlayableIf',
  group: 'Passive',
  summary: 'The card can be played only while a condition holds, even for free or again.',
  fields: {
    Condition: required(condition(), 'What must be true. The card has not left its pile, and is not yet paid for.'),
  },
  example: { Condition: 'EveryCard Hand (CardIs Attack)' },
  place: 'first',
  install({ Condition }, compile) {
    const test = compile.test(Condition);
    compile.holder.bans.push({ own: true, test: (activation) => !test(activation) });
  },
  scope: (_, scope) => gaining(scope, 'Target'),
  describe: (_, text) => label(t`playable only if ${text.condition('Condition')}`),
  check(_, scope, report) {
    if (scope.holder !== 'Card')
      report(['Type'], `PlayableIf is for cards, and this is ${holderName(scope)}. ForbidPlay limits other cards.`);
  },
});
