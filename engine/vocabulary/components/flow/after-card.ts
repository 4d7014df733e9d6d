import { runSteps } from '../../../match/runtime/steps';
import { components, flag, optional, required } from '../../../schema/shapes';
import { scoped } from '../../../text/clause';
import { t } from '../../../text/phrase';
import { defineAction } from '../define';

export const afterCard = defineAction({
  type: 'AfterCard',
  group: 'Flow',
  summary:
    'Waits until the card that is being played has finished, with all its hits and repeats. If no card is being played, it runs at once. `Result` is 0.',
  fields: {
    Components: required(components(), 'What runs then.'),
    EachTime: optional(flag(), 'It runs once for each time that it was reached. By default it runs once for the card.'),
  },
  example: { Trigger: 'Attacked', Components: [{ Type: 'Defense', Amount: 3 }] },
  on: 'Enemy',
  run({ EachTime }, compile) {
    const steps = compile.steps('Components');
    return (activation) => {
      const { match, holder, card } = activation;
      const play = match.playing;
      if (play === null) {
        runSteps(activation, steps);
        return 0;
      }
      play.waiting ??= [];
      const isWaiting =
        !EachTime &&
        play.waiting.some(
          (other) => other.steps === steps && other.activation.holder === holder && other.activation.card === card,
        );
      if (!isWaiting) play.waiting.push({ activation: { ...activation, outer: null, depth: 0 }, steps });
      return 0;
    };
  },
  describe({ EachTime }, text) {
    const body = text.lastList('Components');
    const card = text.context.isPlayed ? 'this card' : 'the card';
    const scope = EachTime ? t`each time but only after ${card} has finished` : t`once ${card} has finished`;
    return body && scoped(text.field('EachTime', scope), body);
  },
});
