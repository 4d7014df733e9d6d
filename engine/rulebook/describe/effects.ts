import type { EffectDefinition } from '../../kinds/effect';
import { capitalised, joined, type Phrase, plain, t } from '../../text/phrase';
import type { Voice } from '../../text/voice';
import { nodesOf } from '../nodes';
import { type Rule, rulesIn, ruleText } from './rules';

export const effectRules = (voice: Voice, effect: EffectDefinition): Rule[] =>
  rulesIn(voice, nodesOf(effect.Components, ['Components'], false));

const isUnconditional = ({ first: { data } }: Rule): boolean => !data.When && !data.Of && !data.Every && !data.Limit;

/** How an effect wears off. */
export function decayText({ owner }: Voice, { Decay, DecayBy, MaxStacks }: EffectDefinition, last?: Rule): Phrase[] {
  const moment = {
    None: '',
    TurnStart: `at the start of ${plain(owner.possessive)} turn`,
    TurnEnd: `at the end of ${plain(owner.possessive)} turn`,
    RoundEnd: 'at the end of the round',
  }[Decay];
  const follows = last?.trigger?.name === Decay && isUnconditional(last);
  const loss = MaxStacks === 1 || DecayBy === 'All' ? t`wears off` : DecayBy === 'Half' ? t`halves` : t`drops by ${1}`;
  return [
    ...(Decay === 'None' ? [] : [follows ? t`then this ${loss}` : t`${loss} ${moment}`]),
    ...(MaxStacks !== undefined && MaxStacks > 1 ? [t`stacks up to ${MaxStacks}`] : []),
  ];
}

/** A rule of an effect that lasts `turns` turns. */
function timed(rule: Rule, { Decay }: EffectDefinition, turns: number, { owner }: Voice): Phrase {
  const { trigger, what } = rule;
  if (trigger?.name === Decay && isUnconditional(rule)) {
    if (turns > 1)
      return t`at the ${Decay === 'TurnStart' ? 'start' : 'end'} of ${owner.possessive} next ${turns} turns, ${what}`;
    return Decay === 'TurnStart' ? t`next turn, ${what}` : t`at the end of this turn, ${what}`;
  }
  if (trigger?.name === 'RunsOut' && isUnconditional(rule))
    return t`${turns > 1 ? t`after ${turns} turns` : Decay === 'TurnStart' ? 'next turn' : `at the end of this ${Decay === 'TurnEnd' ? 'turn' : 'round'}`}, ${what}`;
  if (turns > 1) return t`for ${turns} turns, ${ruleText(rule)}`;
  if (Decay !== 'TurnEnd') return t`until ${owner.possessive} next turn, ${ruleText(rule)}`;
  return rule.when ? t`${rule.when} this turn, ${what}` : t`${what} this turn`;
}

/** What gaining an effect comes to, such as "next turn, gain 2 Energy". */
export function speltOut(outer: Voice, id: string, stacks: number): Phrase | undefined {
  const effect = outer.book.find('Effect', id);
  if (!effect?.SpellOut || outer.spelling || stacks <= 0 || effect.EffectDescription !== undefined) return undefined;
  const isTimed = effect.Decay !== 'None';
  const turns = effect.DecayBy === 'All' ? 1 : Math.min(stacks, effect.MaxStacks ?? stacks);
  // Over several turns the stacks fall, and so would any number that was made from them.
  if (
    isTimed &&
    turns > 1 &&
    (effect.DecayBy === 'Half' || /\bstacks\b|SpendsStack/i.test(JSON.stringify(effect.Components)))
  )
    return undefined;
  const voice: Voice = {
    ...outer,
    holder: 'Effect',
    ownId: effect.ID,
    stacks,
    spelling: true,
    live: undefined,
    trigger: undefined,
    previous: undefined,
    that: t`it`,
  };
  const rules = effectRules(voice, effect);
  const lasts = !isTimed && !rules.some(({ first }) => first.data.SpendsStack);
  const clauses = rules.map((rule, index) =>
    isTimed ? timed(rule, effect, turns, voice) : t`${lasts && index === 0 && 'from now on, '}${ruleText(rule)}`,
  );
  if (clauses.length === 0) return undefined;
  return outer.nested
    ? joined(clauses, '; ')
    : joined(
        clauses.map((clause, index) => (index > 0 ? capitalised(clause) : clause)),
        '. ',
      );
}
