/** The text of an effect that is written in place: its rules, under words that say how long they last. */
import type { TargetGroup } from '../../match/runtime/target-groups';
import { splitCardTests } from '../../text/cards';
import { action, allOf, type Clause, fact, is, label, linked, onlyWhile, scoped } from '../../text/clause';
import type { Side, TextContext } from '../../text/context';
import type { Describer } from '../../text/describer';
import { term } from '../../text/names';
import { amountOf, indefinite, noun, type Phrase, t } from '../../text/phrase';
import { isConstant, type Sum } from '../../text/sums';
import { IT, isSameWho, PLAYER, possessive, thing, type Who } from '../../text/who';
import { treeOf } from '../../vocabulary/words';
import { countsTurnStarts, modifierUse } from '../lasting/counting';
import { childrenOf, fieldOf, type Node } from '../nodes';
import { type Rule, rulesIn } from './rules';

const TURN = noun('turn');
/** An effect with no rules is still gained, and still counts as a buff or debuff, so the text names it. */
const NOTHING = fact(thing('nothing'), 'happen');
const OPPOSITE = { hero: 'enemy', ally: 'enemy', enemy: 'hero', either: 'either' } as const;
const countOf = (sum: Sum): number | undefined => (isConstant(sum) ? Math.floor(sum.constant) : undefined);

/** "3 turns", or "turn" alone after "next". */
const several = (sum: Sum, word: string): Phrase => (countOf(sum) === 1 ? word : amountOf(sum, noun(word)));

/** One who can be named in each rule. Any other bearer is named once, and is then "it". */
const isNamedInRules = ({ role }: Who): boolean => ['Target', 'You', 'Attacker', 'ThatOpponent'].includes(role);

function sideOf({ side }: TextContext, bearer: Who, group: TargetGroup): Side {
  if (bearer.role === 'You') return 'hero';
  const isOpponent = group === 'Target' ? !['ThatAlly', 'Source'].includes(bearer.role) : group.includes('Opponent');
  return isOpponent ? OPPOSITE[side] : side === 'enemy' && group !== 'Everyone' ? side : 'either';
}

function contextFor(outer: TextContext, bearer: Who, group: TargetGroup): Partial<TextContext> {
  const inside = {
    holder: 'Effect',
    ownId: '',
    card: 'named',
    live: undefined,
    clauseBefore: undefined,
    isPlayed: false,
    isRetained: false,
    nextCards: undefined,
    hasOnlyCharges: false,
  } as const;
  if (bearer.isOwner) return inside;
  const owner = isNamedInRules(bearer) ? { ...bearer, implied: false } : { ...IT, isOwner: true };
  return { ...inside, owner, target: owner, targetsAll: false, side: sideOf(outer, bearer, group) };
}

function laterClause(node: Node, text: Describer, outer: TextContext): Clause {
  const [turns, whose] = [outer.timeLeft?.turns ?? text.sum('Turns', 1), possessive(text.context.owner)];
  const isNext = (countOf(turns) ?? 2) <= 1;
  const body = text.with({ saysTurn: isNext && fieldOf(node, 'At') === 'TurnStart' }).lastList('Components');
  const isOwn = isSameWho(text.context.owner, outer.owner);
  const atEnd = isNext ? t`at the end of ${whose} turn` : t`at the end of ${amountOf(turns, TURN)}`;
  const next = isOwn ? 'next turn' : t`at the start of ${whose} next turn`;
  const atStart = isNext ? next : t`after ${amountOf(turns, TURN)}`;
  const isThisTurn = isNext && isOwn && outer.isPlayed;
  const when = fieldOf(node, 'At') !== 'TurnEnd' ? atStart : isThisTurn ? 'at the end of this turn' : atEnd;
  return scoped(text.field('At', when), body ?? NOTHING);
}

/** The rule as "the next 2 times …", if its event is all that `Times` counts. */
function withCharges(rules: readonly Rule[], charges: number | undefined): Clause | undefined {
  const clause = rules.length === 1 ? rules[0]?.clause : undefined;
  if (clause?.kind !== 'triggered' || charges === undefined || rules[0]?.trigger?.name === 'RunsOut') return undefined;
  const { event, every, limit, conditions } = clause.when;
  const isPlain = event.kind === 'statement' || (event.period === 'turn' && conditions.length === 0);
  return isPlain && every === 1 && limit === undefined
    ? { ...clause, when: { ...clause.when, charges, countsEvents: true } }
    : undefined;
}

/** Whether all the modifiers are for the same cards, and for nothing but cards. */
function fitSameCards(nodes: readonly Node[]): boolean {
  const [condition, ...others] = new Set(nodes.map((node) => fieldOf(node, 'Condition') as string | undefined));
  return (
    others.length === 0 && splitCardTests(condition === undefined ? undefined : treeOf(condition)).other.length === 0
  );
}

const asOne = (clauses: readonly Clause[]): Clause =>
  clauses.length === 1 ? (clauses[0] as Clause) : linked('separate', clauses, true);

const clausesIn = (rules: readonly Rule[]): Clause => asOne(rules.map(({ clause }) => clause));

/** The rules, with `Times` worked into them. */
function countedRules(context: TextContext, nodes: readonly Node[], rules: readonly Rule[], times: Sum): Clause {
  const [count, use] = [countOf(times), modifierUse(nodes)];
  if (use?.trigger === 'CardPlay' && fitSameCards(nodes))
    return clausesIn(rulesIn({ ...context, nextCards: count ?? times }, nodes));
  const { owner } = context;
  const events = {
    CardPlay: fact(PLAYER, 'play', use?.when ? 'such a card' : 'a card'),
    Attacked: is(owner, 'attacked'),
    DefenseGained: fact(owner, 'gain', term(context, 'Defense')),
    Heal: fact(owner, 'heal'),
  };
  const event = use && events[use.trigger as keyof typeof events];
  const [only] = rules;
  const plain = only?.clause.kind === 'triggered' && withCharges(rules, 1) ? only.clause : undefined;
  if (plain?.when.event.kind === 'statement' && count === undefined && plain.when.conditions.length === 0)
    return scoped(t`the next ${several(times, 'time')} ${plain.when.event}`, plain.body);
  if (event) return scoped(t`the next ${several(times, 'time')} ${event}`, clausesIn(rules));
  return withCharges(rules, count) ?? scoped(t`for ${amountOf(times, noun('use'))}`, clausesIn(rules));
}

/** On the enemies' turn, the one turn that an effect lasts is the next. */
const isHerosTurn = ({ side, trigger, timeLeft }: TextContext): boolean =>
  timeLeft !== undefined ||
  (side === 'hero' && (!trigger || ['TurnStart', 'TurnEnd', 'MatchStart', 'CardPlay'].includes(trigger.name)));

function forTurns(body: Clause, turns: Sum, outer: TextContext): Clause {
  if (countOf(turns) === 1 && outer.saysTurn) return body;
  if (countOf(turns) !== 1 || !isHerosTurn(outer)) return scoped(t`for ${amountOf(turns, TURN)}`, body);
  if (body.kind === 'triggered' && body.when.event.kind === 'statement' && body.when.conditions.length === 0)
    return { ...body, when: { ...body.when, isThisTurnOnly: true } };
  return { kind: 'scoped', scope: 'this turn', body, comesLast: body.kind === 'statement' };
}

function forTurnStarts(rules: readonly Rule[], body: Clause, turns: Sum, { owner }: TextContext): Clause {
  const next = t`${possessive(owner)} next ${several(turns, 'turn')}`;
  if (body.kind !== 'triggered' || rules[0]?.clause !== body || body.when.every > 1 || body.when.limit !== undefined)
    return scoped(t`for ${next}`, body);
  const condition = allOf(body.when.conditions);
  return scoped(t`at the start of ${next}`, condition ? { kind: 'if', condition, body: body.body } : body.body);
}

function ongoingClause(node: Node, text: Describer, outer: TextContext): Clause {
  const has = (field: string): boolean => fieldOf(node, field) !== undefined;
  const nodes = childrenOf(node, ['Components']);
  const { target, targetsAll } = text.context;
  const keptTarget = { target, targetsAll };
  const context = {
    ...text.context,
    keptTarget,
    trigger: undefined,
    saysTurn: false,
    countsUses: has('Times'),
    isNested: outer.isNested || nodes.length > 1,
  };
  const rules = rulesIn(context, nodes);
  const group = fieldOf(node, 'ExclusiveGroup') as string | undefined;
  let body = rules.length === 0 ? NOTHING : clausesIn(rules);
  if (has('Times') && rules.length > 0)
    body = countedRules(context, nodes, rules, outer.timeLeft?.times ?? text.sum('Times'));
  if (has('While')) body = onlyWhile(text.condition('While'), body);
  if (has('Turns')) {
    const turns = outer.timeLeft?.turns ?? text.sum('Turns');
    body = countsTurnStarts(nodes) ? forTurnStarts(rules, body, turns, context) : forTurns(body, turns, outer);
  }
  if (has('Until')) body = scoped(t`until ${text.condition('Until')}`, body);
  const groupName = group !== undefined && text.field('ExclusiveGroup', term(context, group));
  if (groupName && outer.timeLeft) return label(groupName, body);
  if (groupName) return label(action(context.owner, 'enter', indefinite(groupName)), body);
  return outer.timeLeft || ['Times', 'Turns', 'Until'].some(has) ? body : scoped('from now on', body);
}

export function lastingClause(node: Node, text: Describer): Clause {
  const [outer, bearer] = [text.context, text.who('AppliesTo')];
  const group = fieldOf(node, 'AppliesTo') as TargetGroup;
  const inner = text.with({ ...contextFor(outer, bearer, group), timeLeft: undefined });
  const clause = (node.spec.type === 'Later' ? laterClause : ongoingClause)(node, inner, outer);
  // As a label it keeps its own sentence: what follows is not taken for a part of it.
  if (bearer.isOwner || isNamedInRules(bearer)) return label(clause);
  return label(action(outer.owner, 'give', [bearer, 'an effect']), clause);
}
