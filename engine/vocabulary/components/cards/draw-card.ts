import { drawCard as draw } from '../../../match/actions/piles';
import { takeStep } from '../../../match/runtime/steps';
import { heroActs } from '../../../text/parties';
import { noun, t } from '../../../text/phrase';
import { amount, defineAction } from '../define';
import { cardsDone, compileThen, thenField, withThen } from './selector';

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
  say: ({ Amount }, speaker) =>
    withThen(t`${heroActs(speaker.voice, 'draw')} ${speaker.amount(Amount, noun('card'))}`, speaker, Amount === 1),
  result: () => cardsDone('drawn'),
});
