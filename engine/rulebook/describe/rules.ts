/** Sorts a holder's own components into its rules, each of which becomes a sentence. */
import type { Trigger } from '../../match/triggers';
import type { Clause } from '../../text/clause';
import type { TextContext } from '../../text/context';
import { cancel } from '../../vocabulary/components/flow/cancel';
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
function groupsOf(nodes: readonly Node[]): [Node, ...Node[]][] {
  const groups: [Node, ...Node[]][] = [];
  for (const node of nodes) {
    const last = groups.at(-1);
    if (last && !node.data.SpendsStack && haveSameTrigger(last[0], node)) last.push(node);
    else groups.push([node]);
  }
  return groups;
}

function triggeredRule(outer: TextContext, group: readonly [Node, ...Node[]]): Rule | undefined {
  const [first] = group;
  const trigger = triggerOf(first.data, outer.holder) as Trigger;
  const context = contextIn(outer, trigger, first.data);
  const source = sourceOf(context, group);
  const prohibition = group.length === 1 && first.spec === cancel && prohibitionOf(context, trigger, first);
  if (prohibition) return { clause: { ...prohibition, source }, first };
  const body = sequenceOf({ ...context, isNested: context.isNested || group.length > 1 }, group);
  const namesOwner = first.data.Of === 'Allies' && context.side === 'enemy';
  const when = timingOf(context, trigger, group);
  return body && { clause: { kind: 'triggered', when, body, namesOwner, source }, trigger, first };
}

/** What using the holder does comes first, then what is always in force, then what is triggered. */
export function rulesIn(context: TextContext, nodes: readonly Node[]): Rule[] {
  const isTriggered = (node: Node): boolean => triggerOf(node.data, context.holder) !== undefined;
  const untriggered = (list: readonly Node[]): Rule[] => clausesOf(context, list).map((clause) => ({ clause }));
  const passives = (place?: 'first' | 'last'): Rule[] =>
    nodes.filter(({ spec }) => spec.install && spec.place === place).flatMap((node) => untriggered([node]));
  const triggered = groupsOf(nodes.filter(isTriggered)).flatMap((group) => triggeredRule(context, group) ?? []);
  const used = untriggered(nodes.filter((node) => node.spec.run && !isTriggered(node)));
  return [...passives('first'), ...used, ...passives(), ...triggered, ...passives('last')];
}
