import { runSteps } from '../../../match/runtime/steps';
import { components, required } from '../../../schema/shapes';
import { defineAction } from '../define';

export const sequence = defineAction({
  type: 'Sequence',
  group: 'Flow',
  summary: 'Runs components in order, so that they can share one trigger, limit or upgrade.',
  fields: { Components: required(components(), 'What runs.') },
  example: {
    Trigger: 'MatchStart',
    Components: [
      { Type: 'AddEnergy', Amount: 1 },
      { Type: 'Defense', Amount: 4 },
    ],
  },
  on: 'Item',
  run(_, compile) {
    const steps = compile.steps('Components');
    return (activation) => runSteps(activation, steps);
  },
  describe: (_, text) => text.lastList('Components'),
  result: (_, text) => text.resultOf('Components'),
});
