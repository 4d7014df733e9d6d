import { runRound } from '../../../match/runtime/steps';
import { components, required } from '../../../schema/shapes';
import { scoped } from '../../../text/clause';
import { t } from '../../../text/phrase';
import { IT, isGroup } from '../../../text/who';
import { appliesTo, defineAction } from '../define';

export const forEach = defineAction({
  type: 'ForEach',
  group: 'Flow',
  summary: 'Runs components once for each of some combatants, with that one as the `Target`.',
  fields: {
    AppliesTo: appliesTo('AllOpponents', 'The combatants. With `RandomOpponent`, all the components share one pick.'),
    Components: required(components({ binds: 'Target' }), 'What runs.'),
  },
  example: {
    AppliesTo: 'RandomOpponent',
    Components: [
      { Type: 'Damage', Amount: 5 },
      { Type: 'ApplyEffect', EffectID: 'REDUCE_PHYSICAL_DEALT', Amount: 1 },
    ],
  },
  run(_, compile) {
    const steps = compile.steps('Components');
    return (activation, who) => {
      const { target, targetsAll } = activation;
      activation.target = who;
      activation.targetsAll = false;
      const result = runRound(activation, steps);
      activation.target = target;
      activation.targetsAll = targetsAll;
      return result;
    };
  },
  describe(_, text) {
    const who = text.who('AppliesTo');
    if (who.isOwner || who.implied || who.role === 'You')
      return text.with({ target: who, targetsAll: false }).lastList('Components');
    const body = text.with({ target: { ...IT, implied: !isGroup(who) }, targetsAll: false }).list('Components');
    return body && (isGroup(who) ? { kind: 'forEach', each: who, body } : scoped(t`against ${who}`, body));
  },
  result: (_, text) => text.resultOf('Components'),
});
