import { useWeapon } from '../../../match/actions/items';
import { action } from '../../../text/clause';
import { term } from '../../../text/names';
import { possessive, to } from '../../../text/who';
import { appliesTo, defineAction } from '../define';
import { unblockedDamage } from './damage';

export const weapon = defineAction({
  type: 'Weapon',
  group: 'Combat',
  summary: "Uses the owner's weapon, if there is one. `Result` is the health that the target lost.",
  fields: { AppliesTo: appliesTo('Target', 'Who it is used on.') },
  example: {},
  matchOnly: true,
  only: 'hero',
  modified: true,
  run: () => useWeapon,
  describe(_, text) {
    const { context } = text;
    const user = context.owner;
    return action(user, 'use', [possessive(user), term(context, 'Weapon')], {
      to: to(text.who('AppliesTo'), 'on'),
      rest: text.total(),
    });
  },
  result: () => unblockedDamage,
});
