import { runHolder } from '../../../match/runtime/steps';
import { components, required } from '../../../schema/shapes';
import { thing } from '../../../text/who';
import { appliesTo, defineAction } from '../define';

export const order = defineAction({
  type: 'Order',
  group: 'Combat',
  summary:
    "Has the hero's allies run components as their own: `Self` is the ally, and its modifiers apply. `Target` stays as it is. The hero and enemies take no orders.",
  fields: {
    AppliesTo: appliesTo('AllAllies', 'The allies, one after another.'),
    Components: required(components(), 'What each does.'),
  },
  example: { Components: [{ Type: 'Damage', Amount: 4 }] },
  matchOnly: true,
  run(_, compile) {
    const steps = compile.steps('Components');
    return (activation, who) => (who.alive && who.state.isAlly ? runHolder({ ...activation, owner: who }, steps) : 0);
  },
  describe({ AppliesTo }, text) {
    const who = text.who('AppliesTo');
    const isEach = ['AllAllies', 'WholeSide', 'Everyone'].includes(AppliesTo);
    const owner = isEach ? thing('each ally') : { ...who, implied: false };
    // Each ally has modifiers of its own, so no one number would be true of them all.
    return text.with({ owner, side: 'ally', live: undefined }).list('Components');
  },
  result: (_, text) => text.resultOf('Components'),
});
