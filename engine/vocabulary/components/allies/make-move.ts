import { moveNow } from '../../../match/actions/moves';
import { action } from '../../../text/clause';
import { isGroup, possessivePronoun } from '../../../text/who';
import { appliesTo, defineAction } from '../define';

export const makeMove = defineAction({
  type: 'MakeMove',
  group: 'Combat',
  summary:
    'An enemy or an ally makes its intended move now, and picks its next. One that is in the middle of a move does not. `Result` is how many acted.',
  fields: { AppliesTo: appliesTo('Self') },
  example: { AppliesTo: 'AllAllies' },
  matchOnly: true,
  only: 'enemy',
  run: () => (activation, who) => Number(moveNow(activation.match, who)),
  describe(_, text) {
    const who = text.who('AppliesTo');
    return action(who, 'make', [possessivePronoun(who), isGroup(who) ? 'moves' : 'move'], { rest: 'at once' });
  },
  result: () => ({ name: 'the number that acted', each: { one: 'one that acted', many: 'that acted' } }),
});
