import { runSteps } from '../../../match/runtime/steps';
import { chance } from '../../../match/state/chance';
import { weightedIndex } from '../../../random';
import { components, decimal, defaulted, list, record, required } from '../../../schema/shapes';
import { joined, t } from '../../../text/phrase';
import { percent } from '../../../text/quantities';
import { defineAction } from '../define';

export const pickAtRandom = defineAction({
  type: 'PickAtRandom',
  group: 'Flow',
  summary: 'Runs one of several lists, picked by chance. An empty list is a chance of nothing.',
  fields: {
    Options: required(
      list(
        record({
          Weight: defaulted(decimal(0.001), 1, 'Its share of the picks.'),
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
    return (activation) => runSteps(activation, outcomes[weightedIndex(weights, chance(activation.match.state))] ?? []);
  },
  say({ Options }, speaker) {
    const total = Options.reduce((sum, { Weight }) => sum + Weight, 0);
    const outcomes = Options.map(({ Weight }, index) => ({
      share: Weight / total,
      text: speaker.list('Options', index, 'Components'),
    })).filter(({ text }) => text.length > 0);
    const [first] = outcomes;
    if (!first) return [];
    if (outcomes.length === 1) return t`${percent(first.share)} of the time, ${first.text}`;
    const isEven = outcomes.every(({ share }) => Math.abs(share - 1 / outcomes.length) < 1e-9);
    return t`at random: ${joined(
      outcomes.map(({ share, text }) => t`${text}${!isEven && t` (${percent(share)})`}`),
      '; ',
      '; or ',
    )}`;
  },
});
