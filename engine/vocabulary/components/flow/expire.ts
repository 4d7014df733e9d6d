import { holderName } from '../../../expressions/scope';
import { spendStacks } from '../../../match/actions/stacks';
import { dropHolder } from '../../../match/runtime/holders';
import { fact, is } from '../../../text/clause';
import { HOLDER, thing } from '../../../text/who';
import { defineAction } from '../define';

export const expire = defineAction({
  type: 'Expire',
  group: 'Flow',
  summary: 'Removes the effect or item that holds it. An item is gone for the run.',
  fields: {},
  example: { Trigger: 'Attacked' },
  on: 'Effect',
  run:
    () =>
    ({ match, owner, holder }) => {
      if (holder?.effect) return spendStacks(match, owner, holder, holder.copy.stacks);
      if (holder?.item) dropHolder(match, owner, holder);
      return 0;
    },
  describe: (_, { context }) => ({
    ...(context.holder === 'Item' ? is(HOLDER, 'used up') : fact(thing('this effect'), 'end')),
    isLaterStep: true,
  }),
  check(_, scope, report) {
    if (scope.holder !== 'Effect' && scope.holder !== 'Item')
      report(['Type'], `Only an effect or an item can expire, and this is ${holderName(scope)}.`);
  },
});
