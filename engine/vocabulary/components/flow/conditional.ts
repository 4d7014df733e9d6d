import { traceBranch } from '../../../match/runtime/activation';
import { runSteps } from '../../../match/runtime/steps';
import { components, condition, optional, required } from '../../../schema/shapes';
import { mainClause, t } from '../../../text/phrase';
import { defineAction } from '../define';
import { ifThen, twoBranches } from './branches';

export const conditional = defineAction({
  type: 'Conditional',
  group: 'Flow',
  summary: 'Runs one list if a condition holds, and another if it does not.',
  fields: {
    Condition: required(condition(), 'What is tested.'),
    Conditional: required(components(), 'What runs if it holds.'),
    Else: optional(components(), 'What runs if it does not.'),
  },
  example: { Condition: 'HasEffect Target REDUCE_PHYSICAL_DEALT', Conditional: [{ Type: 'DrawCard', Amount: 1 }] },
  run({ Condition }, compile) {
    const test = compile.test(Condition);
    const [yes, no] = [compile.steps('Conditional'), compile.steps('Else')];
    return (activation) => {
      const holds = test(activation);
      traceBranch(activation, holds ? 'Conditional' : 'Else');
      return runSteps(activation, holds ? yes : no);
    };
  },
  say({ Condition }, speaker) {
    const yes = speaker.list('Conditional');
    const no = yes.length === 0 ? speaker.list('Else') : speaker.lastList('Else');
    if (yes.length === 0)
      return no.length === 0 ? [] : speaker.branch('Else', ifThen(speaker.claim(Condition, false), no));
    const first = speaker.branch('Conditional', ifThen(speaker.claim(Condition), yes, no.length === 0));
    return no.length === 0
      ? first
      : twoBranches(speaker, first, speaker.branch('Else', t`otherwise, ${mainClause(no)}`));
  },
  result: (_, speaker) => speaker.resultOf('Conditional'),
});
