/**
 * Reads a component's trigger fields into a `Timing`. What `When` says of the event's card, effect or damage is folded
 * into the event ("whenever you play an Attack"), and the rest is left as conditions.
 */

import { partsOf, wordsIn } from '../../expressions/syntax';
import { componentOfTrigger } from '../../match/own-triggers';
import type { Trigger, TriggerName } from '../../match/triggers';
import type { Source } from '../../spans';
import { hasAllies } from '../../text/allies';
import { cardNoun, excludesClassification, inPile, splitCardTests } from '../../text/cards';
import { allOf, type Claim, type Clause, is, onlyWhile, type Timing } from '../../text/clause';
import { claimOf, normalised } from '../../text/conditions';
import type { Binary, Expression, TextContext } from '../../text/context';
import { nameOf } from '../../text/names';
import { ownEvent } from '../../text/own-words';
import { bound, fromField, indefinite, nounFromField, type Phrase } from '../../text/phrase';
import { contains } from '../../text/search';
import { EVENTS, type EventParts, PROHIBITIONS } from '../../text/trigger-words';
import { HOLDER, inRole, thing, type Who, YOU } from '../../text/who';
import { expire } from '../../vocabulary/components/flow/expire';
import type { Triggering } from '../../vocabulary/components/trigger-fields';
import { treeOf } from '../../vocabulary/words';
import type { Node } from '../nodes';
import { sourceOf } from './components';

/** Who the event happens to. */
function watched({ owner, side }: TextContext, { Of }: Triggering): Who {
  if (Of === 'Allies') return inRole('AnAlly');
  if (Of !== 'Opponents') return owner;
  return side === 'enemy' ? YOU : inRole('AnOpponent', side);
}

const OTHERS = { attacker: 'Attacker', source: 'Source', victim: 'ThatOpponent', target: 'CardTarget' } as const;

function targetIn(context: TextContext, { facts }: Trigger, { Of, When }: Triggering): Who {
  const tests = When === undefined ? [] : partsOf(treeOf(When), 'and');
  const isAttack = tests.some(
    (test) => test.type === 'word' && test.word.needs === 'Hit' && argumentOf(test) === 'Attack',
  );
  const other = facts.other === 'source' && isAttack ? 'attacker' : facts.other;
  if (Of === 'Allies') return inRole('ThatAlly');
  const { side } = context;
  const mayBeAlly = (other === 'attacker' || other === 'victim') && hasAllies(context);
  if (side === 'enemy' && (Of === 'Opponents' || (other !== 'source' && !mayBeAlly))) return YOU;
  return inRole(Of === 'Opponents' ? 'ThatOpponent' : OTHERS[other ?? 'source'], side);
}

/** The context inside a triggered component, where `Target` is the other one in the event. */
export function contextIn(context: TextContext, trigger: Trigger, data: Triggering): TextContext {
  const { card } = trigger.facts;
  const isOwnCard = context.holder === 'Card' && (card === undefined || (card === 'own' && data.Of !== 'OtherCards'));
  const target = targetIn(context, trigger, data);
  return {
    ...context,
    trigger,
    target,
    isPlayed: false,
    targetsAll: false,
    ...(trigger.facts.other === undefined && (data.Of ?? 'Self') === 'Self' && context.keptTarget),
    live: undefined,
    card: isOwnCard ? 'own' : 'named',
  };
}

const argumentOf = (part: Expression | undefined): string | undefined =>
  part?.type === 'word' && part.args[0]?.type === 'name' ? part.args[0].text : undefined;

/** The events whose words have a place for a bound on the amount. */
const SIZED: readonly TriggerName[] = ['DamageTaken', 'DamageDealt', 'HealthLost', 'BeforeHealthLost', 'BeforeHit'];

/** Words with these needs name what the event is about. */
const NAMES_SUBJECT: readonly unknown[] = ['Effect', 'Resource', 'Orb'];

const boundsAmount = (part: Expression): boolean =>
  part.type === 'binary' &&
  part.left.type === 'word' &&
  part.left.word.needs === 'EventAmount' &&
  part.right.type === 'number' &&
  part.right.value > 1;

/** "an elite", if all that a claim says is what sort of combatant the event happens to. */
function sortIn(claim: Claim, { target }: TextContext): Phrase {
  if (claim.kind !== 'statement' || claim.verb !== 'be' || claim.negated || claim.subject.role !== target.role)
    return undefined;
  return contains(claim.object, (part) => part.kind === 'indefinite') ? claim.object : undefined;
}

interface Folded {
  parts: EventParts;
  conditions: Claim[];
  /** `When` bounds the event's amount inside the event, or tests it in the conditions. */
  isSized: boolean;
  testsAmount: boolean;
  isAboutOwnCard: boolean;
}

function fold(context: TextContext, trigger: Trigger, node: Node): Folded {
  const { data } = node;
  const source = data.When === undefined ? undefined : sourceOf(context, [node], 'When');
  const { card: cardTests, other } = splitCardTests(data.When === undefined ? undefined : treeOf(data.When));
  const isAboutAnyCard = trigger.facts.card !== undefined && context.card === 'named';
  const effectTest = other.find((part) => part.type === 'word' && NAMES_SUBJECT.includes(part.word.needs));
  const hitTest = other.find((part) => part.type === 'word' && part.word.needs === 'Hit');
  const sizeTest = SIZED.includes(trigger.name) ? other.find(boundsAmount) : undefined;
  const size = sizeTest && normalised(context, sizeTest as Binary, true);
  const cards = nounFromField(source, cardNoun(context, cardTests));
  const ownClassification = context.book.find('Card', context.ownId)?.Classification;
  const saysAnother = data.Of === 'OtherCards' && !excludesClassification(context, cardTests, ownClassification);
  const [effectId, damageType] = [argumentOf(effectTest), argumentOf(hitTest)];
  const parts: EventParts = {
    context,
    who: { ...watched(context, data), source: data.Of && sourceOf(context, [node], 'Of') },
    card: !isAboutAnyCard ? HOLDER : saysAnother ? ['another', cards.one] : indefinite(cards.one),
    cards: cardTests.length > 0 ? cards : undefined,
    effect: effectId && fromField(source, nameOf(context, effectId)),
    aboutId: effectId,
    damageType: damageType && fromField(source, damageType.toLowerCase()),
    sized: (noun) => (size ? fromField(source, bound(size.operator, size.value, noun)) : noun.many),
  };
  const rest = [
    ...(isAboutAnyCard ? [] : cardTests),
    ...other.filter((part) => part !== effectTest && part !== hitTest && part !== sizeTest),
  ];
  const tests = rest.map((part): Claim => ({ ...claimOf(context, part), source }));
  const isOfAnother = parts.who.role === 'AnOpponent' || (parts.who.role === 'AnAlly' && context.side === 'enemy');
  const sortTest = isOfAnother ? tests.find((claim) => sortIn(claim, context)) : undefined;
  if (sortTest) {
    const sort = sortIn(sortTest, context);
    parts.who = { ...thing(parts.who.role === 'AnAlly' ? ['an ally that is', sort] : sort), source };
  }
  const claims = [whereHeld(context, trigger, node), allOf(tests.filter((claim) => claim !== sortTest))];
  return {
    parts,
    conditions: claims.filter((claim) => claim !== undefined),
    isSized: size !== undefined,
    testsAmount: rest.some((part) => wordsIn(part).some(({ word }) => word.needs === 'EventAmount')),
    isAboutOwnCard: !isAboutAnyCard && trigger.facts.card === 'own',
  };
}

/** The end of a turn, as a card with Retain sees it from the hand. */
const isRetaining = (
  { holder, isRetained }: TextContext,
  { data: { Trigger, Of = 'Self', In = 'Hand' } }: Node,
): boolean => holder === 'Card' && isRetained === true && Trigger === 'TurnEnd' && Of === 'Self' && In === 'Hand';

/** "this is in your hand", for a card that listens from one pile only. */
function whereHeld(context: TextContext, { facts }: Trigger, node: Node): Claim | undefined {
  const { In, Of } = node.data;
  const isOfItself = facts.card === 'own' && (Of ?? 'Self') === 'Self';
  const listensAnywhere = In === undefined && (facts.anyPile || isOfItself);
  if (context.holder !== 'Card' || listensAnywhere || isRetaining(context, node)) return undefined;
  return { ...is(HOLDER, inPile(context, In ?? 'Hand')), source: sourceOf(context, [node], 'In') };
}

/** The standing rule that a `Cancel` comes to, if it always acts: "you can't heal". */
export function prohibitionOf(context: TextContext, trigger: Trigger, node: Node): Clause | undefined {
  const { Every, Limit, SpendsStack } = node.data;
  if (Every || Limit || SpendsStack || context.countsUses) return undefined;
  const { parts, conditions, isSized } = fold(context, trigger, node);
  const rule = isSized ? undefined : PROHIBITIONS[trigger.name]?.(parts);
  return rule && onlyWhile(allOf(conditions), rule);
}

const ONCE_ONLY: readonly TriggerName[] = ['Equip', 'RunsOut', 'BeforeDeath'];

/** `group` is the neighbours that share the trigger. */
export function timingOf(context: TextContext, trigger: Trigger, group: readonly [Node, ...Node[]]): Timing {
  const { Every, Limit, Per = 'Match', SpendsStack = false } = group[0].data;
  const { parts, conditions, testsAmount, isAboutOwnCard } = fold(context, trigger, group[0]);
  const own = componentOfTrigger(trigger.name);
  const source = (field: string): Source | undefined => sourceOf(context, group, field);
  const isRetained = isRetaining(context, group[0]);
  const event = isRetained ? is(HOLDER, 'retained') : (own ? ownEvent(own) : EVENTS[trigger.name])(parts);
  const isCounted = event.kind === 'statement' || (event.period === 'turn' && conditions.length === 0);
  const hasCharges = SpendsStack && context.hasOnlyCharges && isCounted && (Every ?? 1) === 1 && Limit === undefined;
  return {
    event,
    shortEvent: isRetained && 'retained',
    conditions,
    countsEvents: testsAmount || Every !== undefined || Limit !== undefined || SpendsStack,
    happensOnce:
      isAboutOwnCard ||
      isRetained ||
      group.some(({ spec }) => spec === expire) ||
      ONCE_ONLY.includes(trigger.name) ||
      (trigger.name === 'Death' && parts.who.isOwner === true),
    every: Every ?? 1,
    limit: Limit,
    per: Per,
    charges: hasCharges ? context.stacks : undefined,
    sources: {
      Trigger: source('Trigger'),
      Every: source('Every'),
      Limit: source('Limit'),
      SpendsStack: source('SpendsStack'),
    },
  };
}
