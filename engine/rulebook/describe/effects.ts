/** What is particular to effects: how they wear off, and how one reads when a card spells it out. */

import type { EffectDefinition } from '../../kinds/effect';
import type { Source } from '../../spans';
import { cardNoun, splitCardTests } from '../../text/cards';
import { allOf, type Clause, fact, label, linked, scoped } from '../../text/clause';
import type { TextContext } from '../../text/context';
import { term } from '../../text/names';
import { t } from '../../text/phrase';
import { componentsWithin, meansTheSame } from '../../text/search';
import { HOLDER, possessive, thing } from '../../text/who';
import { expire } from '../../vocabulary/components/flow/expire';
import { sequence } from '../../vocabulary/components/flow/sequence';
import { modifier } from '../../vocabulary/components/passive/modifier';
import { treeOf } from '../../vocabulary/words';
import { nodeReadsStacks } from '../lasting/below-zero';
import { childrenOf, fieldOf, type Node, nodesOf } from '../nodes';
import { changesOwnStacks, type SecondCopy, secondCopyOf } from '../second-copy';
import { type Rule, rulesIn } from './rules';

const nodesIn = (effect: EffectDefinition): Node[] => nodesOf(effect.Components, ['Components'], false);

const allNodesIn = (effect: EffectDefinition): Node[] => nodesOf(componentsWithin(effect.Components), [], false);

const readsStacks = (effect: EffectDefinition): boolean => allNodesIn(effect).some(nodeReadsStacks);

/** How many cards it takes to end an effect, if a component does nothing but count them. */
function cardsToEnd(node: Node, effect: EffectDefinition, stacks: number | undefined): number | undefined {
  const { Trigger, Of = 'Self', Every, Limit, SpendsStack } = node.data;
  if (Trigger !== 'CardPlay' || Of !== 'Self' || Every || Limit) return undefined;
  if (node.spec === expire) return 1;
  const takesOne = SpendsStack
    ? node.spec === sequence && childrenOf(node, ['Components']).length === 0
    : changesOwnStacks(node, effect) && fieldOf(node, 'Amount') === -1;
  const count = effect.MaxStacks === 1 ? 1 : stacks;
  return takesOne && (count === 1 || !readsStacks(effect)) ? count : undefined;
}

const CARD_STATS: readonly unknown[] = ['CardCost', 'DamageDealt', 'DefenseGained'];

/** Modifiers for some cards, in an effect that playing those cards uses up: "your next Attack costs 0". */
function nextCardRules(context: TextContext, effect: EffectDefinition): Rule[] | undefined {
  const nodes = nodesIn(effect);
  const modifiers = nodes.filter(({ spec }) => spec === modifier);
  const [counter, ...others] = nodes.filter(({ spec }) => spec !== modifier);
  if (context.side !== 'hero' || modifiers.length === 0 || !counter || others.length > 0) return undefined;
  const cardsOf = (condition: unknown): Clause | undefined => {
    const { card, other } = splitCardTests(typeof condition === 'string' ? treeOf(condition) : undefined);
    return other.length === 0 ? label(cardNoun(context, card).one) : undefined;
  };
  const counted = cardsOf(counter.data.When);
  const fits = (node: Node): boolean =>
    CARD_STATS.includes(fieldOf(node, 'Stat')) &&
    (node.data.Of ?? 'Self') === 'Self' &&
    // Without a test of the card, damage and Defense from anything else would change too.
    (fieldOf(node, 'Stat') === 'CardCost' || fieldOf(node, 'Condition') !== undefined) &&
    meansTheSame(counted, cardsOf(fieldOf(node, 'Condition')));
  const nextCards = counted && modifiers.every(fits) ? cardsToEnd(counter, effect, context.stacks) : undefined;
  return nextCards ? rulesIn({ ...context, nextCards }, modifiers) : undefined;
}

const hasOnlyCharges = (effect: EffectDefinition): boolean =>
  effect.Components.length === 1 &&
  !readsStacks(effect) &&
  !allNodesIn(effect).some((node) => changesOwnStacks(node, effect));

export const effectRules = (context: TextContext, effect: EffectDefinition): Rule[] =>
  nextCardRules(context, effect) ?? rulesIn({ ...context, hasOnlyCharges: hasOnlyCharges(effect) }, nodesIn(effect));

/** Whether a rule runs every time that a trigger fires. */
function alwaysRunsOn(name: string, rule: Rule | undefined): boolean {
  const data = rule?.trigger?.name === name ? rule.first?.data : undefined;
  return data !== undefined && !data.When && (data.Of ?? 'Self') === 'Self' && !data.Every && !data.Limit;
}

/** How an effect wears off, and how far it stacks. `last` is its last rule. */
export function decayClauses({ owner, book }: TextContext, effect: EffectDefinition, last?: Rule): Clause[] {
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
    const clause =
      alwaysRunsOn(Decay, last) && !last?.first?.data.SpendsStack
        ? label(['then', fact(HOLDER, verb, how)])
        : fact(thing(), verb, how, { rest: moment[Decay] });
    clauses.push({ ...clause, source: source('Decay') });
  }
  if (MaxStacks !== undefined && MaxStacks > 1)
    clauses.push({ ...fact(thing(), 'stack', t`up to ${MaxStacks}`), source: source('MaxStacks') });
  if (effect.BelowZero)
    clauses.push({ ...fact(thing(), 'go', 'below 0', { mood: 'can' }), source: source('BelowZero') });
  if (effect.ExclusiveGroup !== undefined) {
    const rival = ['any other', term({ book }, effect.ExclusiveGroup)];
    clauses.push({ ...fact(thing(), 'replace', rival), source: source('ExclusiveGroup') });
  }
  return clauses;
}

/** A rule of an effect that lasts `turns` turns. */
function timed(
  rule: Rule,
  { Decay }: EffectDefinition,
  turns: number,
  { owner, saysTurn, trigger }: TextContext,
): Clause {
  const { clause } = rule;
  const whose = possessive(owner);
  if (clause.kind === 'triggered') {
    const atLast =
      Decay === 'TurnStart' ? 'next turn' : t`at the end of this ${Decay === 'TurnEnd' ? 'turn' : 'round'}`;
    const eachTurn = t`at the ${Decay === 'TurnStart' ? 'start' : 'end'} of ${whose} next ${turns} turns`;
    if (alwaysRunsOn(Decay, rule)) return scoped(turns > 1 ? eachTurn : atLast, clause.body);
    const { every, limit, event, conditions } = clause.when;
    const condition = allOf(conditions);
    if (
      condition &&
      rule.trigger?.name === Decay &&
      event.kind === 'moment' &&
      event.whose.isOwner &&
      every === 1 &&
      !limit
    )
      return scoped(turns > 1 ? eachTurn : atLast, { kind: 'if', condition, body: clause.body });
    if (alwaysRunsOn('RunsOut', rule)) return scoped(turns > 1 ? t`after ${turns} turns` : atLast, clause.body);
  }
  if (turns > 1) return scoped(t`for ${turns} ${Decay === 'RoundEnd' ? 'rounds' : 'turns'}`, clause);
  if (Decay === 'RoundEnd') return scoped('until the end of the round', clause);
  if (Decay === 'TurnStart') return scoped(t`until ${whose} next turn`, clause);
  if (saysTurn && trigger?.name === 'TurnStart') return clause;
  return clause.kind === 'triggered'
    ? { ...clause, when: { ...clause.when, isThisTurnOnly: true } }
    : { kind: 'scoped', scope: 'this turn', body: clause, comesLast: true };
}

/** An effect may spell out another, but text that went further would be hard to follow. */
const MOST_SPELLED_OUT = 2;

const repeating = thing('repeating this');

const SECOND_COPY_NOTES: Record<SecondCopy, Clause | undefined> = {
  doesItAgain: undefined,
  doesNothing: fact(thing('this'), 'stack', undefined, { negated: true }),
  lastsLonger: fact(repeating, 'add', 'turns'),
  waitsLonger: fact(repeating, 'add', 'to the wait'),
  addsUses: fact(repeating, 'add', 'uses'),
  merges: fact(repeating, 'add', 'to the same effect'),
};

/** What gaining an effect comes to, such as "next turn, gain 2 Energy". It gives nothing where that would not be true. */
export function spelledOut(outer: TextContext, id: string, given: number): Clause | undefined {
  const effect = outer.book.find('Effect', id);
  const { spelling = [] } = outer;
  if (!effect?.SpellOut || given <= 0 || (effect.EffectDescription ?? effect.ExclusiveGroup) !== undefined)
    return undefined;
  if (spelling.includes(effect.ID) || spelling.length >= MOST_SPELLED_OUT) return undefined;
  const stacks = Math.min(given, effect.MaxStacks ?? given);
  const isTimed = effect.Decay !== 'None';
  const turns = effect.DecayBy === 'All' ? 1 : stacks;
  const nodes = allNodesIn(effect);
  const spends = nodes.some((node) => node.data.SpendsStack || changesOwnStacks(node, effect));
  // Over several turns the stacks fall, and so would any number that was made from them.
  if (isTimed && turns > 1 && (effect.DecayBy === 'Half' || spends || readsStacks(effect))) return undefined;
  const context: TextContext = {
    ...outer,
    holder: 'Effect',
    ownId: effect.ID,
    stacks,
    isQuoted: true,
    spelling: [...spelling, effect.ID],
    saysTurn: effect.Decay === 'TurnStart' && turns === 1,
    isPlayed: false,
    live: undefined,
    trigger: undefined,
    previous: undefined,
    card: 'named',
  };
  const forNextCards = nextCardRules(context, effect);
  const rules = forNextCards ?? effectRules(context, effect);
  // Text without the effect's name can't speak of its stacks, only of "the next 3 times".
  if (spends && !forNextCards && !rules.every(({ clause }) => clause.kind === 'triggered' && clause.when.charges))
    return undefined;
  const lasts = !spends && !forNextCards;
  const clauses = rules.map((rule, index) => {
    if (isTimed) return timed(rule, effect, turns, outer);
    return lasts && index === 0 ? scoped('from now on', rule.clause) : rule.clause;
  });
  if (clauses.length === 0) return undefined;
  // The note of the effect that gives this one speaks for both.
  const giver = outer.book.find('Effect', spelling.at(-1) ?? '');
  const isNoted = giver !== undefined && secondCopyOf(giver, outer.stacks ?? 1) !== 'doesItAgain';
  const note = isNoted ? undefined : SECOND_COPY_NOTES[secondCopyOf(effect, stacks)];
  return linked('separate', note ? [...clauses, note] : clauses, outer.isNested);
}
