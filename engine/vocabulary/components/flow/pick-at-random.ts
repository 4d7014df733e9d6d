import { runSteps } from '../../../match/runtime/steps';
import { rollWeighted } from '../../../match/state/chance';
import { components, decimal, defaulted, list, record, required } from '../../../schema/shapes';
import { scoped } from '../../../text/clause';
import { fromField, percent, t } from '../../../text/phrase';
import { defineAction } from '../define';

export const pickAtRandom = defineAction({
  type: 'PickAtRandom',
  group: 'Flow',
  summary: 'Runs one of several lists, picked by chance. If an empty list is picked, nothing happens.',
  fields: {
    Options: required(
      list(
        record({
          Weight: defaulted(decimal(0.001), 1, 'How likely it is, compared with the other options.'),
          Components: required(components(), 'What runs if it is picked.'),
        }),
        2,
        20,
      ),
      'What can happen.',
    ),
  },
  example: { Options: [{ Components: [{ Type: 'Damage', Amount: 20 }] }, { Weight: 3, Components: [] }] },
  run({ Options }, compile) {
    const outcomes = Options.map((_, index) => compile.steps('Options', index, 'Components'));
    const weights = Options.map(({ Weight }) => Weight);
    return (activation) => runSteps(activation, outcomes[rollWeighted(activation.match.state, weights)] ?? []);
  },
  describe({ Options }, text) {
    const total = Options.reduce((sum, { Weight }) => sum + Weight, 0);
    const outcomes = Options.flatMap(({ Weight }, index) => {
      const body = text.list('Options', index, 'Components');
      const share = Weight / total;
      return body ? [{ body, share, odds: fromField(text.source('Options', index, 'Weight'), percent(share)) }] : [];
    });
    const [first] = outcomes;
    if (outcomes.length < 2) return first && scoped(t`${first.odds} of the time`, first.body);
    const isEven = outcomes.every(({ share }) => Math.abs(share - 1 / outcomes.length) < 1e-9);
    return { kind: 'choice', options: outcomes.map(({ body, odds }) => (isEven ? { body } : { body, odds })) };
  },
});
