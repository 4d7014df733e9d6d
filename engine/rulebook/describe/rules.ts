import type { Trigger } from '../../match/triggers';
import { joinClauses, sharingGroups } from '../../text/clauses';
import { mainClause, type Phrase, t } from '../../text/phrase';
import type { Voice } from '../../text/voice';
import { cancel } from '../../vocabulary/components/flow/cancel';
import { triggerFields, triggerOf } from '../../vocabulary/components/trigger-fields';
import type { Node } from '../nodes';
import { clausesOf } from './speaker';
import { prohibitionText, triggerText, voiceIn } from './triggers';

/** One thing that a holder says: a clause, and for a triggered one, when it applies. */
export interface Rule {
  trigger?: Trigger;
  when?: Phrase;
  what: Phrase;
  first: Node;
}

const triggering = ({ data }: Node): string =>
  JSON.stringify(Object.keys(triggerFields).map((field) => (data as Record<string, unknown>)[field]));

/** Neighbours with the same trigger share a sentence. Those that spend a stack each spend their own. */
function groupsOf(nodes: readonly Node[]): Node[][] {
  const groups: Node[][] = [];
  for (const node of nodes) {
    const last = groups.at(-1);
    if (last?.[0] && !node.data.SpendsStack && triggering(last[0]) === triggering(node)) last.push(node);
    else groups.push([node]);
  }
  return groups;
}

function triggeredRule(outer: Voice, trigger: Trigger, group: readonly Node[], first: Node): Rule {
  const voice = voiceIn(outer, trigger, first.data);
  const prohibition =
    group.length === 1 && first.spec === cancel ? prohibitionText(voice, trigger, first.data) : undefined;
  if (prohibition) return { what: prohibition, first };
  const what = joinClauses(clausesOf({ ...voice, nested: voice.nested || group.length > 1 }, group));
  return { trigger, when: triggerText(voice, trigger, first.data), what, first };
}

/** What using the holder does comes first, then what is always in force, then what is triggered. */
export function rulesIn(voice: Voice, nodes: readonly Node[]): Rule[] {
  const isTriggered = (node: Node): boolean => triggerOf(node.data, voice.holder) !== undefined;
  const plain = (group: readonly Node[]): Rule[] =>
    sharingGroups(clausesOf(voice, group)).map((what) => ({ what, first: group[0] as Node }));
  const passives = (place?: 'first' | 'last'): Rule[] =>
    nodes.filter(({ spec }) => spec.install && spec.place === place).flatMap((node) => plain([node]));
  const triggered = groupsOf(nodes.filter(isTriggered)).flatMap((group) => {
    const [first] = group;
    const trigger = first && triggerOf(first.data, voice.holder);
    return first && trigger ? [triggeredRule(voice, trigger, group, first)] : [];
  });
  const used = plain(nodes.filter((node) => node.spec.run && !isTriggered(node)));
  return [...passives('first'), ...used, ...passives(), ...triggered, ...passives('last')].filter(
    ({ what }) => what.length > 0,
  );
}

export function ruleText({ when, what, first }: Rule): Phrase {
  if (!when) return what;
  // After "whenever an ally dies", "it" would be the ally.
  const isUnclear = first.data.Of === 'Allies' && what[0]?.subject === 'it';
  return t`${when}, ${isUnclear ? t`this enemy ${what}` : mainClause(what)}`;
}
