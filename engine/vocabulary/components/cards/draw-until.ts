import { drawCard } from '../../../match/actions/piles';
import { takeStep } from '../../../match/runtime/steps';
import { action, fact } from '../../../text/clause';
import { noun } from '../../../text/phrase';
import { hero, PLAYER } from '../../../text/who';
import { amount, defineAction } from '../define';
import { compileThen, thenField } from './selector';
import { cardsDone, withThen } from './selector-text';

export const drawUntil = defineAction({
  type: 'DrawUntil',
  group: 'Cards',
  summary:
    'The hero draws until the hand has so many cards. It counts again after each card, so it allows for what drawing sets off. `Result` is how many were drawn.',
  fields: { Amount: amount('The size of the hand, without the card that is being played.'), Then: thenField },
  example: { Amount: 6 },
  matchOnly: true,
  run(_, compile) {
    const then = compileThen(compile);
    return (activation, _, size) => {
      const { match } = activation;
      const drawn: number[] = [];
      while (match.state.hand.length < size && takeStep(match)) {
        const card = drawCard(match);
        if (card < 0) break;
        drawn.push(card);
      }
      then(activation, drawn);
      return drawn.length;
    };
  },
  describe(_, text) {
    const goal = fact(PLAYER, 'hold', text.amount('Amount', noun('card')));
    return withThen(action(hero(text.context), 'draw', ['until', goal]), text, false);
  },
  result: () => cardsDone('drawn'),
});
