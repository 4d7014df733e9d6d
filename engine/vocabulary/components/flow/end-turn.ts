import { fact } from '../../../text/clause';
import { thing, YOUR } from '../../../text/who';
import { defineAction } from '../define';

export const endTurn = defineAction({
  type: 'EndTurn',
  group: 'Flow',
  summary:
    "Ends the hero's turn once the card or consumable in progress has finished. At any other time it does nothing.",
  fields: {},
  example: {},
  matchOnly: true,
  run:
    () =>
    ({ match }) => {
      match.endsTurn = true;
      return 0;
    },
  describe: () => fact(thing([YOUR, 'turn']), 'end'),
  check(_, { holder, trigger }, report) {
    if (trigger ? /^(?:Turn|Match)/.test(trigger.name) : holder === 'Move') {
      report(
        ['Type'],
        'This EndTurn can never act: it works only while a card is played or a consumable used.',
        'warning',
      );
    }
  },
});
