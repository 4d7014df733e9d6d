import { lack } from '../../../expressions/scope';
import { applyEffect } from '../../../match/actions/effects';
import { capped } from '../../../match/numbers';
import { defaulted, oneOf, optional } from '../../../schema/shapes';
import { act, to } from '../../../text/parties';
import { t } from '../../../text/phrase';
import { appliesTo, defineAction } from '../define';

export const copyEffects = defineAction({
  type: 'CopyEffects',
  group: 'Combat',
  summary:
    'Applies every stack that one combatant has to another, or to the same one again. With `RemoveEffects` after it, it moves them. `Result` is the stacks applied.',
  fields: {
    From: defaulted(oneOf(['Self', 'Target']), 'Target', 'Whose effects are copied.'),
    Classification: optional(oneOf(['Buff', 'Debuff']), 'Only effects of this sort.'),
    AppliesTo: appliesTo('Self', 'Who receives them.'),
  },
  example: { Classification: 'Buff' },
  matchOnly: true,
  run:
    ({ From, Classification }) =>
    ({ match, owner, target }, who) => {
      const copies = (From === 'Self' ? owner : target).holders.flatMap(({ effect, copy }) =>
        effect && (Classification ?? effect.definition.Classification) === effect.definition.Classification
          ? [{ effect, stacks: copy.stacks }]
          : [],
      );
      match.stepsLeft -= copies.length;
      return capped(
        copies.reduce((sum, { effect, stacks }) => sum + applyEffect(match, owner, who, effect, stacks), 0),
      );
    },
  say({ From, Classification = 'Effect', AppliesTo }, speaker) {
    const { owner } = speaker.voice;
    const [source, receiver] = [speaker.party(From), speaker.party(AppliesTo)];
    const effects = t`${source.possessive} ${Classification.toLowerCase()}s`;
    if (From === AppliesTo) return t`${act(owner, 'double')} ${effects}`;
    return t`${act(owner, 'copy')} ${effects}${to({ ...receiver, implied: false })}`;
  },
  check({ From }, scope, report) {
    const noTarget = From === 'Target' && lack(scope, 'Target', 'Target');
    if (noTarget) report(['From'], `${noTarget} Copy From Self, or put it in a ForEach with an AppliesTo.`);
  },
  result: () => ({ name: t`the stacks copied`, each: { one: t`stack copied`, many: t`stacks copied` } }),
  intent: ({ Classification }) => (Classification === 'Debuff' ? 'Debuff' : 'Buff'),
});
