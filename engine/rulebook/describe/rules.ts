/** Sorts a holder's own components into its rules, each of which becomes a sentence. */
import type { Trigger } from '../../match/triggers';
import { type Clause, fact } from '../../text/clause';
import type { TextContext } from '../../text/context';
import { amountOf, noun } from '../../text/phrase';
import { contains } from '../../text/search';
import { HOLDER } from '../../text/who';
import { cancel } from '../../vocabulary/components/flow/cancel';
import { ethereal, retain } from '../../vocabulary/components/passive/keywords';
import { triggerFields, triggerOf } from '../../vocabulary/components/trigger-fields';
import { fieldOf, type Node } from '../nodes';
import { clausesOf, sequenceOf, sourceOf } from './components';
import { contextIn, prohibitionOf, timingOf } from './triggers';

/** One thing that a holder says. */
export interface Rule {
  clause: Clause;
  /** For a triggered rule: its trigger, and the first of the components that share it. */
  trigger?: Trigger;
  first?: Node;
}

const haveSameTrigger = (a: Node, b: Node): boolean =>
  Object.keys(triggerFields).every((field) => fieldOf(a, field) === fieldOf(b, field));

/** Neighbours with the same trigger share a sentence. Those that spend a stack each spend their own. */
function groupsOf(
  { originOf }: TextContext,
  nodes: readonly Node[],
  alike: (node: Node) => Node[],
): [Node, ...Node[]][] {
  const heard = (node: Node): string => String(alike(node).map(({ data }) => data.Trigger));
  const groups: [Node, ...Node[]][] = [];
  for (const node of nodes) {
    const last = groups.at(-1);
    const isApart = last && (originOf?.(last[0].path) !== originOf?.(node.path) || heard(last[0]) !== heard(node));
    if (last && !isApart && !node.data.SpendsStack && haveSameTrigger(last[0], node)) last.push(node);
    else groups.push([node]);
  }
  return groups;
}

/** `alike` is the group's first component again, once for each of its other triggers. */
function triggeredRule(
  outer: TextContext,
  group: readonly [Node, ...Node[]],
  alike: readonly Node[],
): Rule | undefined {
  const [first] = group;
  const trigger = triggerOf(first.data, outer.holder) as Trigger;
  const context = contextIn(outer, trigger, first.data);
  const source = sourceOf(context, group);
  const prohibition =
    group.length === 1 && alike.length === 0 && first.spec === cancel && prohibitionOf(context, trigger, first);
  if (prohibition) return { clause: { ...prohibition, source }, first };
  const body = sequenceOf({ ...context, isNested: context.isNested || group.length > 1 }, group);
  const namesOwner = first.data.Of === 'Allies' && context.side === 'enemy';
  const others = alike.map((node) => {
    const other = triggerOf(node.data, outer.holder) as Trigger;
    return timingOf(contextIn(outer, other, node.data), other, [node]);
  });
  const timing = timingOf(context, trigger, group);
  const when = others.length > 0 ? { ...timing, others, charges: undefined } : timing;
  const spends = first.data.SpendsStack === true;
  const said =
    body ??
    (spends ? { ...fact(HOLDER, 'lose', amountOf(1, noun('stack'))), source: when.sources.SpendsStack } : undefined);
  if (!said) return undefined;
  const clause: Clause = {
    kind: 'triggered',
    when: body ? when : { ...when, charges: undefined },
    body: said,
    namesOwner,
    isNested: outer.isNested,
    spendsStack: spends && body !== undefined && when.charges === undefined,
    source,
  };
  return { clause, trigger, first };
}

const hasBranches = (clause: Clause): boolean =>
  contains(clause, ({ kind }) => kind === 'cases' || kind === 'if' || kind === 'choice');

const isForLater = (clause: Clause): boolean =>
  clause.kind === 'label' && contains(clause, (part) => part.kind === 'scoped' && !part.comesLast);

/** After "next turn, …" or "from now on, …", what happens at once says so. */
const withNow = (clauses: readonly Clause[]): Clause[] =>
  clauses.map((clause, index) => {
    const before = clauses[index - 1];
    return before && isForLater(before) && clause.kind === 'statement'
      ? { ...clause, rest: [clause.rest, 'now'] }
      : clause;
  });

/** What using the holder does comes first, then what is always in force, then what is triggered. */
export function rulesIn(outer: TextContext, nodes: readonly Node[]): Rule[] {
  const specs = nodes.map(({ spec }) => spec);
  const context = { ...outer, isRetained: specs.includes(retain) && !specs.includes(ethereal) };
  const isTriggered = (node: Node): boolean => triggerOf(node.data, context.holder) !== undefined;
  const untriggered = (list: readonly Node[]): Rule[] => clausesOf(context, list).map((clause) => ({ clause }));
  const passives = (place?: 'first' | 'last'): Rule[] =>
    nodes.filter(({ spec }) => spec.install && spec.place === place).flatMap((node) => untriggered([node]));
  const listening = nodes.filter(isTriggered);
  const alike = ({ path }: Node): Node[] => listening.filter((node) => node.path === path).slice(1);
  const firsts = listening.filter((node) => !alike(node).includes(node));
  const triggered = groupsOf(context, firsts, alike).flatMap(
    (group) => triggeredRule(context, group, alike(group[0])) ?? [],
  );
  const deeds = nodes.filter((node) => node.spec.run && !isTriggered(node));
  const used = withNow(clausesOf({ ...context, isPlayed: context.holder === 'Card' }, deeds)).map((clause) => ({
    clause,
  }));
  // After a branch, a modifier would seem to be a part of it.
  const last = used.at(-1)?.clause;
  const middle = last && hasBranches(last) ? [...passives(), ...used] : [...used, ...passives()];
  return [...passives('first'), ...middle, ...triggered, ...passives('last')];
}
