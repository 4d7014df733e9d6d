import { flee as leave } from '../../../match/actions/enemies';
import { action } from '../../../text/clause';
import { appliesTo, defineAction } from '../define';

export const flee = defineAction({
  type: 'Flee',
  group: 'Combat',
  summary: 'Takes an enemy or an ally out of the match alive. The hero never flees.',
  fields: { AppliesTo: appliesTo('Self') },
  example: {},
  on: 'Move',
  matchOnly: true,
  only: 'enemy',
  run: () => (activation, who) => Number(leave(activation.match, who)),
  describe: (_, text) => action(text.who('AppliesTo'), 'flee'),
  intent: () => 'Flee',
});
