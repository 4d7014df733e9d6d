import { traceBranch } from '../../../match/runtime/activation';
import { runSteps } from '../../../match/runtime/steps';
import { components, condition, optional, required } from '../../../schema/shapes';
import { defineAction } from '../define';

export const conditional = defineAction({
  type: 'Conditional',
  group: 'Flow',
  summary: 'Runs one list if a condition is true, and another if it is false.',
  fields: {
    Condition: required(condition(), 'What is tested.'),
    Conditional: required(components(), 'What runs if it is true.'),
    Else: optional(components(), 'What runs if it is false.'),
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
  describe(_, text) {
    const yes = text.list('Conditional');
    const no = yes ? text.lastList('Else') : text.list('Else');
    const condition = text.condition('Condition', yes !== undefined);
    const [ifYes, ifNo] = [text.branch('Conditional'), text.branch('Else')];
    if (!yes) return no && { kind: 'if', condition, body: no, branch: ifNo };
    if (!no) return { kind: 'if', condition, body: yes, branch: ifYes };
    const cases = [
      { condition, body: yes, branch: ifYes },
      { body: no, branch: ifNo },
    ];
    return { kind: 'cases', cases, isNested: text.context.isNested === true };
  },
  result: (_, text) => text.resultOf('Conditional'),
});
