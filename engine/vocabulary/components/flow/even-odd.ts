import { traceBranch } from '../../../match/runtime/activation';
import { runSteps } from '../../../match/runtime/steps';
import { components, optional } from '../../../schema/shapes';
import { pileName } from '../../../text/cards';
import { type Case, type Claim, is } from '../../../text/clause';
import { term } from '../../../text/names';
import { t } from '../../../text/phrase';
import { thing } from '../../../text/who';
import { defineAction } from '../define';

export const evenOdd = defineAction({
  type: 'EvenOdd',
  group: 'Flow',
  summary:
    'Runs one list for an even number of cards in hand, and another for an odd one. A card that is played from the hand counts itself.',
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
  describe(_, text) {
    const { context } = text;
    const { isNested = false } = context;
    const hasLabels = !isNested && !context.trigger && context.holder === 'Card';
    const cases: Case[] = [];
    for (const parity of ['Even', 'Odd'] as const) {
      const [body, branch] = [text.list(parity), text.branch(parity)];
      if (!body) continue;
      const name = text.field(parity, term(context, parity));
      const condition: Claim =
        cases.length > 0 ? { kind: 'fragment', phrase: name } : is(thing(pileName('Hand')), name);
      cases.push(hasLabels ? { label: t`${name} hand`, body, branch } : { condition, body, branch });
    }
    return cases.length > 0 ? { kind: 'cases', cases, isNested } : undefined;
  },
  check({ Even, Odd }, _, report) {
    if (!Even && !Odd) report([], 'EvenOdd does nothing without Even or Odd.', 'warning');
  },
  result: (_, text) => text.resultOf('Even') ?? text.resultOf('Odd'),
});
