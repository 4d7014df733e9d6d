/**
 * Asks each component of a list for its clause. A component is handed a `Describer`, which reads its fields and marks
 * every part with the field that it came from. Nested lists come back through here.
 */

import { wordsIn } from '../../expressions/syntax';
import { toAmount } from '../../match/numbers';
import type { TargetGroup } from '../../match/runtime/target-groups';
import type { ComponentData, Formula, JsonPath } from '../../schema/shapes';
import type { Source, Span } from '../../spans';
import { cardNoun } from '../../text/cards';
import { type Claim, type Clause, forEach } from '../../text/clause';
import { claimOf } from '../../text/conditions';
import type { Live, TextContext } from '../../text/context';
import type { Describer } from '../../text/describer';
import { nameOf } from '../../text/names';
import {
  type Amount,
  amountOf,
  fromField,
  inBrackets,
  type LiveNumber,
  type Noun,
  nounFromField,
  type Phrase,
} from '../../text/phrase';
import { sumOf, withRounding } from '../../text/quantities';
import { meansTheSame } from '../../text/search';
import { isConstant, type Quantity, type Sum } from '../../text/sums';
import { IT, opponentNoun, type Who, whoIs } from '../../text/who';
import { treeOf } from '../../vocabulary/words';
import { childrenOf, expressionsMentionTarget, fieldOf, type Node, nodesOf, pathIn, pathKey } from '../nodes';
import { spelledOut } from './effects';
import { contextOf } from './holders';
import { lastingClause } from './lasting';
import { rulesIn } from './rules';

/** Quoted components have none: their words count as those of the component that quotes them. */
export function sourceOf(context: TextContext, nodes: readonly Node[], ...inner: JsonPath): Source | undefined {
  const [first] = nodes;
  if (!first || context.isQuoted) return undefined;
  if (first.use) return { path: first.use, components: [first.use] };
  return { path: inner.length > 0 ? pathIn(first, inner) : first.path, components: nodes.map(({ path }) => path) };
}

const compared = (value: number, printed: number, moreIsBetter: boolean): LiveNumber => ({
  value,
  change: value === printed ? undefined : value > printed === moreIsBetter ? 'better' : 'worse',
});

/** A dry run can't tell what will be paid for X, nor what an earlier component will really do. */
const canBeForeseen = (formula: Formula): boolean =>
  !wordsIn(treeOf(formula)).some(({ word }) => word.needs === 'Previous' || word.needs === 'X');

class NodeDescriber implements Describer {
  constructor(
    readonly context: TextContext,
    private readonly node: Node,
  ) {}

  private get live(): Live | undefined {
    return this.context.live?.get(pathKey(this.node.path));
  }

  private value<Value>(field: string): Value | undefined {
    return fieldOf(this.node, field) as Value | undefined;
  }

  with(changes: Partial<TextContext>): Describer {
    return new NodeDescriber({ ...this.context, ...changes }, this.node);
  }

  source(...path: JsonPath): Source | undefined {
    return sourceOf(this.context, [this.node], ...path);
  }

  field(field: string, phrase: Phrase): Phrase {
    return fromField(this.source(field), phrase);
  }

  noun(field: string, noun: Noun): Noun {
    return nounFromField(this.source(field), noun);
  }

  who(field: string): Who {
    return { ...whoIs(this.context, this.value<TargetGroup>(field) ?? 'Self'), source: this.source(field) };
  }

  name(field: string): Phrase {
    return this.field(field, nameOf(this.context, this.value<string>(field) ?? ''));
  }

  sum(field: string, fallback = 0): Sum {
    const { constant, terms } = sumOf(this.context, treeOf(this.value<Formula>(field) ?? fallback));
    return { constant, terms, source: this.source(field) };
  }

  amount(field: string, noun: Noun, moreIsBetter = ['hero', 'ally'].includes(this.context.side)): Amount {
    const sum = withRounding(this.sum(field, 1));
    const amount = amountOf(sum, noun);
    const { value, modified = value } = (field === this.node.spec.roles.amount && this.live) || {};
    const printed = isConstant(sum) ? toAmount(sum.constant) : value;
    if (modified === undefined || printed === undefined) return amount;
    const isShown = isConstant(sum) ? modified !== printed : canBeForeseen(this.value<Formula>(field) ?? 1);
    return isShown ? { ...amount, now: compared(modified, printed, moreIsBetter) } : amount;
  }

  total(): Phrase {
    const { value, modified } = this.live ?? {};
    return modified !== undefined && inBrackets({ kind: 'number', ...compared(modified, value ?? modified, true) });
  }

  condition(field: string, holds = true): Claim {
    return { ...claimOf(this.context, treeOf(this.value<string>(field) ?? ''), holds), source: this.source(field) };
  }

  cards(field: string): Noun {
    const test = this.value<string>(field);
    return this.noun(field, cardNoun(this.context, test === undefined ? [] : treeOf(test)));
  }

  list(...path: JsonPath): Clause | undefined {
    return sequenceOf({ ...this.context, isNested: true }, childrenOf(this.node, path));
  }

  lastList(...path: JsonPath): Clause | undefined {
    const nodes = childrenOf(this.node, path);
    return sequenceOf({ ...this.context, isNested: this.context.isNested || nodes.length > 1 }, nodes);
  }

  branch(name: string): Span['branch'] {
    const taken = this.live?.branch;
    return taken === undefined ? undefined : taken === name ? 'live' : 'idle';
  }

  resultOf(...path: JsonPath): Quantity | undefined {
    const last = childrenOf(this.node, path).at(-1);
    return last?.spec.result?.(last.data, new NodeDescriber(this.context, last));
  }

  asCardText(field: string): Phrase {
    const { book, isQuoted, spelling } = this.context;
    const nodes = nodesOf(this.value<ComponentData[]>(field) ?? [], pathIn(this.node, [field]), false);
    const rules = rulesIn({ ...contextOf(book, 'Card', '', 'hero'), isQuoted, spelling }, nodes);
    return rules.length > 0 && { kind: 'quotation', clauses: rules.map(({ clause }) => clause) };
  }

  quote(components: readonly ComponentData[]): Clause | undefined {
    if (this.context.isQuoted) return undefined;
    const context = { ...this.context, isNested: true, isQuoted: true, previous: undefined };
    return sequenceOf(context, nodesOf(components, [], false));
  }

  lasting(): Clause | undefined {
    return lastingClause(this.node, this);
  }

  spellOut(effectId: string, stacks: number): Clause | undefined {
    return spelledOut(this.context, effectId, stacks);
  }
}

/** On a card for all enemies, a component that tests its target is worked out for each of them. */
function clauseOf(context: TextContext, node: Node): Clause | undefined {
  const isForEach = context.targetsAll && expressionsMentionTarget(node);
  const inner = isForEach ? { ...context, targetsAll: false, target: IT, live: undefined } : context;
  const clause = node.spec.describe(node.data, new NodeDescriber(inner, node));
  if (!clause) return undefined;
  return { ...(isForEach ? forEach(opponentNoun(context).one, clause) : clause), source: sourceOf(context, [node]) };
}

/** A clause for each component that says something. Neighbours that mean the same share one. */
export function clausesOf(context: TextContext, nodes: readonly Node[]): Clause[] {
  const runs: [Clause, ...Clause[]][] = [];
  let { previous } = context;
  for (const node of nodes) {
    const run = runs.at(-1);
    const current =
      node === nodes[0] ? context : { ...context, previous, clauseBefore: run?.[0] ?? context.clauseBefore };
    const clause = clauseOf(current, node);
    const isApart = context.originOf?.(node.path) !== context.originOf?.(run?.[0].source?.path ?? node.path);
    if (clause && run && !isApart && meansTheSame(run[0], clause)) run.push(clause);
    else if (clause) runs.push([clause]);
    // The last component's result has no reader.
    if (node !== nodes.at(-1)) previous = node.spec.result?.(node.data, new NodeDescriber(current, node));
  }
  return runs.map((clauses, index): Clause => {
    const [body] = clauses;
    if (clauses.length > 1) return { kind: 'copies', clauses };
    return index === 0 && meansTheSame(body, context.clauseBefore)
      ? { kind: 'again', body, source: body.source }
      : body;
  });
}

export function sequenceOf(context: TextContext, nodes: readonly Node[]): Clause | undefined {
  const clauses = clausesOf(context, nodes);
  return clauses.length > 0 ? { kind: 'sequence', clauses } : undefined;
}
