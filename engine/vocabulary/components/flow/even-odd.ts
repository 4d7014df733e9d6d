import { traceBranch } from '../../../match/runtime/activation';
import { runSteps } from '../../../match/runtime/steps';
import { components, optional } from '../../../schema/shapes';
import { term } from '../../../text/names';
import { type Phrase, t } from '../../../text/phrase';
import { defineAction } from '../define';
import { ifThen, twoBranches } from './branches';

export const evenOdd = defineAction({
  type: 'EvenOdd',
  group: 'Flow',
  summary:
    'Runs one list for an even number of cards in hand, and another for an odd one. A card that the player plays counts itself.',
  fields: {
    Even: optional(components(), 'What runs for an even hand.'),
    Odd: optional(components(), 'What runs for an odd hand.'),
  },
  example: { Even: [{ Type: 'Damage', Amount: 9 }], Odd: [{ Type: 'Defense', Amount: 7 }] },
  run(_, compile) {
    const [even, odd] = [compile.steps('Even'), compile.steps('Odd')];
    return (activation) => {
      const isEven =
        (activation.handSizeAtPlay < 0 ? activation.match.state.hand.length : activation.handSizeAtPlay) % 2 === 0;
      traceBranch(activation, isEven ? 'Even' : 'Odd');
      return runSteps(activation, isEven ? even : odd);
    };
  },
  say(_, speaker) {
    const { voice } = speaker;
    const isLabel = !voice.nested && !voice.trigger && voice.holder === 'Card';
    const [first = [], second] = ['Even', 'Odd'].flatMap((parity): Phrase[] => {
      const state = speaker.list(parity);
      const name = term(voice, parity);
      const claim = parity === 'Odd' && speaker.count('Even') > 0 ? name : t`your hand is ${name}`;
      return state.length === 0
        ? []
        : [speaker.branch(parity, isLabel ? t`${name} hand: ${state}` : ifThen(claim, state, false))];
    });
    return second ? twoBranches(speaker, first, second) : first;
  },
  check({ Even, Odd }, _, report) {
    if (!Even && !Odd) report([], 'EvenOdd does nothing without Even or Odd.', 'warning');
  },
  result: (_, speaker) => speaker.resultOf('Even') ?? speaker.resultOf('Odd'),
});
