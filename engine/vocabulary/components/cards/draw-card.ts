import { drawCard as draw } from '../../../match/actions/piles';
import { takeStep } from '../../../match/runtime/steps';
import { inPile } from '../../../text/cards';
import { action, has } from '../../../text/clause';
import { amountOf, noun } from '../../../text/phrase';
import { levelOf } from '../../../text/sums';
import { hero, PLAYER } from '../../../text/who';
import { amount, defineAction } from '../define';
import { compileThen, thenField } from './selector';
import { cardsDone, withThen } from './selector-text';

export const drawCard = defineAction({
  type: 'DrawCard',
  group: 'Cards',
  summary: 'The hero draws cards. `Result` is how many were drawn.',
  fields: { Amount: amount('How many cards.'), Then: thenField },
  example: { Amount: 2 },
  matchOnly: true,
  run(_, compile) {
    const then = compileThen(compile);
    return (activation, _, amount) => {
      const drawn: number[] = [];
      while (drawn.length < amount && takeStep(activation.match)) {
        const card = draw(activation.match);
        if (card < 0) break;
        drawn.push(card);
      }
      then(activation, drawn);
      return drawn.length;
    };
  },
  describe({ Amount }, text) {
    const level = levelOf(text.sum('Amount'), 'handSize');
    const cards =
      level === undefined
        ? text.amount('Amount', noun('card'))
        : text.field('Amount', ['until', has(PLAYER, [amountOf(level, noun('card')), inPile(text.context, 'Hand')])]);
    return withThen(action(hero(text.context), 'draw', cards), text, Amount === 1);
  },
  result: () => cardsDone('drawn'),
});
