import { wordsIn } from '../../expressions/syntax';
import { toAmount } from '../../match/numbers';
import type { TargetGroup } from '../../match/runtime/target-groups';
import type { ComponentData, Formula, JsonPath } from '../../schema/shapes';
import { amountText } from '../../text/amounts';
import { isSimple, joinClauses } from '../../text/clauses';
import { claimText } from '../../text/conditions';
import { IT, opponentNoun, partyOf } from '../../text/parties';
import { type Noun, type Phrase, plain, t, timesText } from '../../text/phrase';
import { type Sum, sumOf } from '../../text/quantities';
import type { Speaker } from '../../text/speaker';
import type { Live, Party, Quantity, Voice } from '../../text/voice';
import { treeOf } from '../../vocabulary/words';
import { childrenOf, expressionsMentionTarget, type Node, nodesOf, pathKey } from '../nodes';
import { speltOut } from './effects';

function liveNumber(number: number, printed: number, moreIsBetter: boolean): Phrase {
  const change = number === printed ? undefined : number > printed === moreIsBetter ? 'better' : 'worse';
  return [{ text: String(number), role: 'number', ...(change && { change }) }];
}

/** What one component puts itself into English with. Paths are relative to the component. */
class NodeSpeaker implements Speaker {
  constructor(
    readonly voice: Voice,
    private readonly node: Node,
  ) {}

  with(changes: Partial<Voice>): Speaker {
    return new NodeSpeaker({ ...this.voice, ...changes }, this.node);
  }

  private get live(): Live | undefined {
    return this.voice.live?.get(pathKey(this.node.path));
  }

  party(name: TargetGroup): Party {
    return partyOf(this.voice, name);
  }

  sum(formula: Formula): Sum {
    return sumOf(this.voice, treeOf(formula));
  }

  claim(condition: string, holds = true): Phrase {
    return claimText(this.voice, treeOf(condition), holds);
  }

  /** The component's `Amount` of something, with the number that it would come to now. */
  amount(formula: Formula, thing: Noun, tail?: Phrase, moreIsBetter = this.voice.side === 'hero'): Phrase {
    const sum = this.sum(formula);
    const { value, modified = value } = this.live ?? {};
    const printed = sum.terms.length === 0 ? toAmount(sum.constant) : value;
    if (modified === undefined || printed === undefined) return amountText(sum, thing, tail);
    const number = liveNumber(modified, printed, moreIsBetter);
    if (sum.terms.length === 0 && modified === printed) return amountText(sum, thing, tail);
    if (sum.terms.length === 0) return t`${number} ${modified === 1 ? thing.one : thing.many}${tail}`;
    const isForeseen = !wordsIn(treeOf(formula)).some(({ word }) => word.needs === 'Previous' || word.needs === 'X');
    return t`${amountText(sum, thing, tail)}${isForeseen && t` (${number})`}`;
  }

  /** " (9)": what the component would come to now, where it has no number of its own. */
  total(): Phrase {
    const { value, modified } = this.live ?? {};
    return modified === undefined ? [] : t` (${liveNumber(modified, value ?? modified, true)})`;
  }

  count(...path: JsonPath): number {
    return childrenOf(this.node, path).length;
  }

  /** A nested list as one clause, such as "gain 1 Energy and draw 1 card". It is empty for an empty list. */
  list(...path: JsonPath): Phrase {
    return joinClauses(clausesOf({ ...this.voice, nested: true }, childrenOf(this.node, path)));
  }

  /** A nested list that may go on into further sentences, where nothing follows it. */
  lastList(...path: JsonPath): Phrase {
    const nodes = childrenOf(this.node, path);
    return joinClauses(clausesOf({ ...this.voice, nested: this.voice.nested || nodes.length > 1 }, nodes));
  }

  /** Another definition's components as one clause. They quote nothing in turn, because they may name this one. */
  quoted(components: readonly ComponentData[]): Phrase {
    const voice = { ...this.voice, nested: true, spelling: true, previous: undefined };
    return this.voice.spelling ? [] : joinClauses(clausesOf(voice, nodesOf(components, [], false)));
  }

  /** Marks a phrase as the branch that would run now, or as one that would not. */
  branch(name: string, phrase: Phrase): Phrase {
    const taken = this.live?.branch;
    if (taken === undefined) return phrase;
    return phrase.map((span) => ({ ...span, branch: taken === name ? (span.branch ?? 'live') : 'idle' }));
  }

  /** What `Result` is called after a nested list. */
  resultOf(...path: JsonPath): Quantity | undefined {
    const last = childrenOf(this.node, path).at(-1);
    return last?.spec.result?.(last.data, new NodeSpeaker(this.voice, last));
  }

  /** What an effect does, in place of its name, if it asks for that. */
  spellOut(effectId: string, stacks: number): Phrase | undefined {
    return speltOut(this.voice, effectId, stacks);
  }
}

function clauseOf(voice: Voice, node: Node): Phrase {
  if (!voice.spread || !expressionsMentionTarget(node)) return node.spec.say(node.data, new NodeSpeaker(voice, node));
  const each = new NodeSpeaker({ ...voice, spread: false, target: IT, live: undefined }, node);
  const clause = node.spec.say(node.data, each);
  return clause.length > 0 ? t`for each ${opponentNoun(voice).one}, ${clause}` : [];
}

/** One clause a component, except that a component said several times over is said once. */
export function clausesOf(voice: Voice, nodes: readonly Node[]): Phrase[] {
  const runs: { clause: Phrase; count: number }[] = [];
  let { previous } = voice;
  for (const node of nodes) {
    const last = runs.at(-1);
    const current = { ...voice, previous, said: last ? plain(last.clause) : voice.said };
    const clause = clauseOf(current, node);
    if (last && node.spec.run && isSimple(clause) && plain(last.clause) === plain(clause)) last.count++;
    else if (clause.length > 0) runs.push({ clause, count: 1 });
    previous = node.spec.result?.(node.data, new NodeSpeaker(current, node));
  }
  const isEcho = (clause: Phrase): boolean => plain(clause) === voice.said && !/^\w+ \d/.test(voice.said);
  return runs.map(({ clause, count }, index) =>
    count > 1 ? t`${clause} ${timesText(count)}` : index === 0 && isEcho(clause) ? t`${clause} again` : clause,
  );
}
