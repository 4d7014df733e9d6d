/**
 * Turns a `Lasting` or `Later` component into one that stands alone. Its upgrade is applied, and each word that means
 * something only at the moment when it runs, such as `X`, is replaced by its value. What is left is plain JSON.
 */

import type * as syntax from '../../expressions/syntax';
import { capped, toAmount } from '../../match/numbers';
import { triggerNamed } from '../../match/own-triggers';
import type { Rules } from '../../match/rules';
import type { Activation } from '../../match/runtime/activation';
import { needsTarget } from '../../match/runtime/target-groups';
import { sameId } from '../../schema/ids';
import type { AnyShape, ComponentData, Fields, JsonPath } from '../../schema/shapes';
import { changeCounter } from '../../vocabulary/components/flow/change-counter';
import { treeOf, type WordSpec } from '../../vocabulary/words';
import { compileCondition, compileFormula } from '../compile-expression';
import { appliesToIn, childrenOf, expressionsMentionTarget, fieldOf, type Node, withNested } from '../nodes';

/** What has a meaning of its own at a place inside the effect, and so is not taken from outside. */
interface Place {
  hasPrevious: boolean;
  hasTrigger: boolean;
  /** It is in another lasting effect, whose "now" comes later. */
  isInAnother: boolean;
}

type Word = syntax.Word<WordSpec>;

/** Gives the text that takes a word's place. */
type Fill = (source: string, isCondition: boolean) => string;

class Rewriter {
  private readonly ownCounters: string[];

  constructor(
    private readonly root: Node,
    private readonly fill: Fill,
  ) {
    this.ownCounters = withNested([root])
      .filter((node) => node.spec === changeCounter && appliesToIn(node) === undefined)
      .map((node) => fieldOf(node, 'Name') as string);
  }

  component(node: Node, outer: Place): ComponentData {
    const isRoot = node === this.root;
    const place = { ...outer, hasTrigger: outer.hasTrigger || (!isRoot && node.data.Trigger !== undefined) };
    const fields = isRoot ? node.spec.fields : node.spec.topLevelFields;
    return { Type: node.spec.type, ...this.record(node, fields, node.data, [], place) };
  }

  private record(node: Node, fields: Fields, data: object, path: JsonPath, place: Place): object {
    return Object.fromEntries(
      Object.entries(data).flatMap(([name, value]) => {
        const shape = fields[name]?.shape;
        return shape ? [[name, this.value(node, shape, value, [...path, name], place)]] : [];
      }),
    );
  }

  private value(node: Node, shape: AnyShape, value: unknown, path: JsonPath, place: Place): unknown {
    if (shape.type === 'expression' && typeof value === 'string') return this.expression(value, treeOf(value), place);
    if (shape.type === 'record') return this.record(node, shape.fields, value as object, path, place);
    if (shape.type === 'list')
      return (value as unknown[]).map((item, index) => this.value(node, shape.of, item, [...path, index], place));
    // Lines that are given to a card belong to that card, with its own X and upgrade.
    if (shape.type !== 'components' || shape.holder === 'Card') return value;
    const isInAnother = place.isInAnother || (node !== this.root && node.spec.lasts === true);
    return childrenOf(node, path).map((child, index) =>
      this.component(child, { ...place, isInAnother, hasPrevious: place.hasPrevious || (index > 0 && !shape.holder) }),
    );
  }

  private expression(source: string, tree: syntax.Expression<WordSpec>, place: Place): string {
    return this.capturedIn(tree, place).reduceRight(
      (text, { start, end, word }) =>
        text.slice(0, start) + this.fill(source.slice(start, end), word.result === 'condition') + text.slice(end),
      source,
    );
  }

  private capturedIn(part: syntax.Expression<WordSpec> | syntax.Name, place: Place): Word[] {
    if (part.type === 'binary') return [part.left, part.right].flatMap((side) => this.capturedIn(side, place));
    if (part.type === 'negate' || part.type === 'not') return this.capturedIn(part.operand, place);
    if (part.type !== 'word') return [];
    return this.isCaptured(part, place) ? [part] : part.args.flatMap((arg) => this.capturedIn(arg, place));
  }

  private isCaptured({ word, args: [first] }: Word, place: Place): boolean {
    if (word.name === 'Now') return !place.isInAnother;
    if (word.name === 'Counter' && first?.type === 'name')
      return !this.ownCounters.some((own) => sameId(own, first.text));
    if (word.needs === 'Previous') return !place.hasPrevious;
    if (word.needs === 'EventAmount') return !place.hasTrigger;
    return word.needs === 'X' || word.needs === 'Stacks';
  }
}

const OUTSIDE: Place = { hasPrevious: false, hasTrigger: false, isInAnother: false };

function literal(value: number | boolean): string {
  if (typeof value === 'boolean') return value ? '(1 > 0)' : '(0 > 1)';
  const number = Number(capped(Math.abs(value) || 0).toFixed(6));
  return value < 0 ? `(-${number})` : `(${number})`;
}

/** How many different sets of numbers one component remembers its result for. */
const MOST_REMEMBERED = 500;

/** Gives the component as it stands alone. The same numbers give the same object, so it is compiled only once. */
export function captureOf(node: Node, rules: Rules): (activation: Activation) => ComponentData {
  const readers: ((activation: Activation) => number | boolean)[] = [];
  // The count of turns is the effect's stacks, so only that there is one is kept.
  const { Turns, Times, ...data } = node.data as Record<string, unknown>;
  const root = { ...node, data } as Node;
  new Rewriter(root, (source, isCondition) => {
    readers.push(isCondition ? compileCondition(source, rules) : compileFormula(source, rules));
    return source;
  }).component(root, OUTSIDE);
  const times = Times === undefined ? undefined : compileFormula(Times as string | number, rules);
  const made = new Map<string, ComponentData>();
  return (activation) => {
    const values = readers.map((read) => literal(read(activation)));
    const uses = times && toAmount(times(activation));
    const key = `${uses} ${values.join()}`;
    const known = made.get(key);
    if (known) return known;
    const component = {
      ...new Rewriter(root, () => values.shift() as string).component(root, OUTSIDE),
      AppliesTo: 'Self',
      ...(Turns !== undefined && { Turns: 1 }),
      ...(uses !== undefined && { Times: uses }),
    };
    if (made.size >= MOST_REMEMBERED) made.clear();
    made.set(key, component);
    return component;
  };
}

/** Whether the effect needs the `Target` of what made it. */
export const usesKeptTarget = (node: Node): boolean =>
  appliesToIn(node) === 'Self' &&
  childrenOf(node, ['Components'])
    .filter(
      ({ spec, data: { Trigger, Of = 'Self' } }) =>
        spec.run && Of === 'Self' && !(Trigger && triggerNamed(Trigger).facts.other),
    )
    .some((rule) =>
      withNested([rule]).some((each) => needsTarget(appliesToIn(each)) || expressionsMentionTarget(each)),
    );
