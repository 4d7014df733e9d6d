/** What is particular to effects: how they wear off, and how one reads when a card spells it out. */
import type { EffectDefinition } from '../../kinds/effect';
import type { Source } from '../../spans';
import { type Clause, fact, label, linked, scoped } from '../../text/clause';
import type { TextContext } from '../../text/context';
import { t } from '../../text/phrase';
import { HOLDER, possessive, thing } from '../../text/who';
import { nodesOf } from '../nodes';
import { type Rule, rulesIn } from './rules';

export const effectRules = (context: TextContext, effect: EffectDefinition): Rule[] =>
  rulesIn(context, nodesOf(effect.Components, ['Components'], false));

/** Whether a rule runs every time that a trigger fires. */
function alwaysRunsOn(name: string, rule: Rule | undefined): boolean {
  const data = rule?.trigger?.name === name ? rule.first?.data : undefined;
  return data !== undefined && !data.When && !data.Of && !data.Every && !data.Limit;
}

/** How an effect wears off, and how far it stacks. `last` is its last rule. */
export function decayClauses({ owner }: TextContext, effect: EffectDefinition, last?: Rule): Clause[] {
  const { Decay, DecayBy, MaxStacks } = effect;
  const source = (field: string): Source => ({ path: [field], components: [] });
  const clauses: Clause[] = [];
  if (Decay !== 'None') {
    const [verb, how] =
      MaxStacks === 1 || DecayBy === 'All' ? ['wear', 'off'] : DecayBy === 'Half' ? ['halve'] : ['drop', ['by', 1]];
    const turn = t`${possessive(owner)} turn`;
    const moment = {
      TurnStart: t`at the start of ${turn}`,
      TurnEnd: t`at the end of ${turn}`,
      RoundEnd: 'at the end of the round',
    };
    const clause = alwaysRunsOn(Decay, last)
      ? label(['then', fact(HOLDER, verb, how)])
      : fact(thing(), verb, how, { rest: moment[Decay] });
    clauses.push({ ...clause, source: source('Decay') });
  }
  if (MaxStacks !== undefined && MaxStacks > 1)
    clauses.push({ ...fact(thing(), 'stack', t`up to ${MaxStacks}`), source: source('MaxStacks') });
  return clauses;
}

/** A rule of an effect that lasts `turns` turns. */
function timed(rule: Rule, { Decay }: EffectDefinition, turns: number, { owner }: TextContext): Clause {
  const { clause } = rule;
  const whose = possessive(owner);
  if (clause.kind === 'triggered') {
    const atLast =
      Decay === 'TurnStart' ? 'next turn' : t`at the end of this ${Decay === 'TurnEnd' ? 'turn' : 'round'}`;
    const eachTurn = t`at the ${Decay === 'TurnStart' ? 'start' : 'end'} of ${whose} next ${turns} turns`;
    if (alwaysRunsOn(Decay, rule)) return scoped(turns > 1 ? eachTurn : atLast, clause.body);
    if (alwaysRunsOn('RunsOut', rule)) return scoped(turns > 1 ? t`after ${turns} turns` : atLast, clause.body);
  }
  if (turns > 1) return scoped(t`for ${turns} turns`, clause);
  if (Decay !== 'TurnEnd') return scoped(t`until ${whose} next turn`, clause);
  return clause.kind === 'triggered'
    ? { ...clause, when: { ...clause.when, isThisTurnOnly: true } }
    : { kind: 'scoped', scope: 'this turn', body: clause, comesLast: true };
}

const dependsOnStacks = ({ Components }: EffectDefinition): boolean =>
  /\bstacks\b|SpendsStack/i.test(JSON.stringify(Components));

/** What gaining an effect comes to, such as "next turn, gain 2 Energy". */
export function spelledOut(outer: TextContext, id: string, stacks: number): Clause | undefined {
  const effect = outer.book.find('Effect', id);
  if (!effect?.SpellOut || outer.isQuoted || stacks <= 0 || effect.EffectDescription !== undefined) return undefined;
  const isTimed = effect.Decay !== 'None';
  const turns = effect.DecayBy === 'All' ? 1 : Math.min(stacks, effect.MaxStacks ?? stacks);
  // Over several turns the stacks fall, and so would any number that was made from them.
  if (isTimed && turns > 1 && (effect.DecayBy === 'Half' || dependsOnStacks(effect))) return undefined;
  const context: TextContext = {
    ...outer,
    holder: 'Effect',
    ownId: effect.ID,
    stacks,
    isQuoted: true,
    live: undefined,
    trigger: undefined,
    previous: undefined,
    card: 'named',
  };
  const rules = effectRules(context, effect);
  const lasts = !rules.some(({ first }) => first?.data.SpendsStack);
  const clauses = rules.map((rule, index) => {
    if (isTimed) return timed(rule, effect, turns, context);
    return lasts && index === 0 ? scoped('from now on', rule.clause) : rule.clause;
  });
  return clauses.length > 0 ? linked('separate', clauses, outer.isNested) : undefined;
}
