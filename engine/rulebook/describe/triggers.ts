/**
 * Reads a component's trigger fields into a `Timing`. What `When` says of the event's card, effect or damage is folded
 * into the event ("whenever you play an Attack"), and the rest is left as conditions.
 */
import { wordsIn } from '../../expressions/syntax';
import type { Trigger, TriggerName } from '../../match/triggers';
import type { Source } from '../../spans';
import { cardNoun, excludesClassification, inPile, splitCardTests } from '../../text/cards';
import { allOf, type Claim, type Clause, is, onlyWhile, type Timing } from '../../text/clause';
import { claimOf, normalised } from '../../text/conditions';
import type { Binary, Expression, TextContext } from '../../text/context';
import { nameOf } from '../../text/names';
import { bound, fromField, indefinite, nounFromField } from '../../text/phrase';
import { EVENTS, type EventParts, PROHIBITIONS } from '../../text/trigger-words';
import { HOLDER, inRole, type Who, YOU } from '../../text/who';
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

function targetIn({ side }: TextContext, { facts: { other } }: Trigger, { Of }: Triggering): Who {
  if (Of === 'Allies') return inRole('ThatAlly');
  if (side === 'enemy' && (Of === 'Opponents' || other !== 'source')) return YOU;
  return inRole(Of === 'Opponents' ? 'ThatOpponent' : OTHERS[other ?? 'source'], side);
}

/** The context inside a triggered component, where `Target` is the other one in the event. */
export function contextIn(context: TextContext, trigger: Trigger, data: Triggering): TextContext {
  const { card } = trigger.facts;
  const isOwnCard = context.holder === 'Card' && (card === undefined || (card === 'own' && data.Of !== 'OtherCards'));
  const target = targetIn(context, trigger, data);
  return { ...context, trigger, target, targetsAll: false, live: undefined, card: isOwnCard ? 'own' : 'named' };
}

const argumentOf = (part: Expression | undefined): string | undefined =>
  part?.type === 'word' && part.args[0]?.type === 'name' ? part.args[0].text : undefined;

/** The events whose words have a place for a bound on the amount. */
const SIZED: readonly TriggerName[] = ['DamageTaken', 'DamageDealt', 'HealthLost', 'BeforeHealthLost', 'BeforeHit'];

const boundsAmount = (part: Expression): boolean =>
  part.type === 'binary' &&
  part.left.type === 'word' &&
  part.left.word.needs === 'EventAmount' &&
  part.right.type === 'number' &&
  part.right.value > 1;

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
  const effectTest = other.find((part) => part.type === 'word' && part.word.needs === 'Effect');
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
    damageType: damageType && fromField(source, damageType.toLowerCase()),
    sized: (noun) => (size ? fromField(source, bound(size.operator, size.value, noun)) : noun.many),
  };
  const rest = [
    ...(isAboutAnyCard ? [] : cardTests),
    ...other.filter((part) => part !== effectTest && part !== hitTest && part !== sizeTest),
  ];
  const claims = [
    whereHeld(context, trigger, node),
    allOf(rest.map((part) => ({ ...claimOf(context, part), source }))),
  ];
  return {
    parts,
    conditions: claims.filter((claim) => claim !== undefined),
    isSized: size !== undefined,
    testsAmount: rest.some((part) => wordsIn(part).some(({ word }) => word.needs === 'EventAmount')),
    isAboutOwnCard: !isAboutAnyCard && trigger.facts.card === 'own',
  };
}

/** "this is in your hand", for a card that listens from one pile only. */
function whereHeld(context: TextContext, { facts }: Trigger, node: Node): Claim | undefined {
  const { In, Of } = node.data;
  const listensAnywhere =
    In === undefined ? facts.anyPile || (facts.card === 'own' && Of !== 'OtherCards') : In === 'AllPiles';
  if (context.holder !== 'Card' || listensAnywhere) return undefined;
  return { ...is(HOLDER, inPile(context, In ?? 'Hand')), source: sourceOf(context, [node], 'In') };
}

/** The standing rule that a `Cancel` comes to, if it always acts: "you can't heal". */
export function prohibitionOf(context: TextContext, trigger: Trigger, node: Node): Clause | undefined {
  const { Every, Limit, SpendsStack } = node.data;
  if (Every || Limit || SpendsStack) return undefined;
  const { parts, conditions, isSized } = fold(context, trigger, node);
  const rule = isSized ? undefined : PROHIBITIONS[trigger.name]?.(parts);
  return rule && onlyWhile(allOf(conditions), rule);
}

const ONCE_ONLY: readonly TriggerName[] = ['Equip', 'RunsOut', 'BeforeDeath'];

/** `group` is the neighbours that share the trigger. */
export function timingOf(context: TextContext, trigger: Trigger, group: readonly [Node, ...Node[]]): Timing {
  const { Every, Limit, Per = 'Match', SpendsStack = false } = group[0].data;
  const { parts, conditions, testsAmount, isAboutOwnCard } = fold(context, trigger, group[0]);
  const source = (field: string): Source | undefined => sourceOf(context, group, field);
  return {
    event: EVENTS[trigger.name](parts),
    conditions,
    countsEvents: testsAmount || Every !== undefined || Limit !== undefined || SpendsStack,
    happensOnce:
      isAboutOwnCard || ONCE_ONLY.includes(trigger.name) || (trigger.name === 'Death' && parts.who.isOwner === true),
    every: Every ?? 1,
    limit: Limit,
    per: Per,
    spendsStack: SpendsStack,
    stacks: context.stacks,
    sources: { Trigger: source('Trigger'), Every: source('Every'), Limit: source('Limit') },
  };
}
