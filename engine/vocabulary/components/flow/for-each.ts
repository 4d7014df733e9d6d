import { runRound } from '../../../match/runtime/steps';
import { components, required } from '../../../schema/shapes';
import { IT } from '../../../text/parties';
import { plain, t } from '../../../text/phrase';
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
  say({ AppliesTo }, speaker) {
    const party = speaker.party(AppliesTo);
    const name = plain(party.name);
    if (party.isOwner || party.implied || name === 'you')
      return speaker.with({ target: party, spread: false }).lastList('Components');
    const state = speaker
      .with({ target: { ...IT, implied: party.singular && name !== 'everyone' }, spread: false })
      .list('Components');
    if (state.length === 0) return [];
    if (party.singular && name !== 'everyone') return t`against ${name}, ${state}`;
    const each = name
      .replace(/(enem|all)ies$/, '$1y')
      .replace(/opponents$/, 'opponent')
      .replace(/^(?:all|its|your) (?!on )/, '')
      .replace('everyone', 'combatant');
    return t`for each ${each === name ? `of ${name}` : each}, ${state}`;
  },
  result: (_, speaker) => speaker.resultOf('Components'),
});
