/**
 * What a second copy of a card comes to, when the card spells out an effect. Both copies add stacks to the one effect.
 * That does the card's text again only if all that the effect does grows in step with its stacks, and it does not lose
 * them one by one. In any other case the text has to say what happens.
 */
import { type Expression, wordsIn } from '../expressions/syntax';
import type { EffectDefinition } from '../kinds/effect';
import { sameId } from '../schema/ids';
import { applyEffect } from '../vocabulary/components/combat/apply-effect';
import { cancel } from '../vocabulary/components/flow/cancel';
import { expire } from '../vocabulary/components/flow/expire';
import { treeOf } from '../vocabulary/words';
import { amountIn, childrenOf, fieldOf, type Node, nodesOf } from './nodes';

export type SecondCopy = 'doesItAgain' | 'doesNothing' | 'lastsLonger' | 'waitsLonger' | 'addsUses' | 'merges';

export const changesOwnStacks = (node: Node, { ID }: EffectDefinition): boolean =>
  node.spec === applyEffect && fieldOf(node, 'AppliesTo') === 'Self' && sameId(fieldOf(node, 'EffectID') as string, ID);

const readsStacks = (expression: Expression): boolean =>
  wordsIn(expression).some(({ word }) => word.needs === 'Stacks');

/** Whether twice the stacks give twice the number. */
function isProportional(expression: Expression): boolean {
  if (expression.type === 'word') return expression.word.needs === 'Stacks';
  if (expression.type === 'negate') return isProportional(expression.operand);
  if (expression.type !== 'binary') return false;
  const { operator, left, right } = expression;
  if (operator === '+' || operator === '-') return isProportional(left) && isProportional(right);
  if (operator !== '*') return false;
  return readsStacks(left) ? isProportional(left) && !readsStacks(right) : isProportional(right);
}

const listsIn = (node: Node): Node[] =>
  Object.entries(node.spec.fields).flatMap(([name, { shape }]) => {
    if (shape.type === 'components') return childrenOf(node, [name]);
    const options = shape.type === 'list' ? (fieldOf(node, name) as readonly unknown[]) : [];
    return options.flatMap((_, index) => childrenOf(node, [name, index, 'Components']));
  });

/** How many of a component's own expressions read the stacks. */
const ownUses = (node: Node): number =>
  Object.entries(node.spec.topLevelFields).filter(([name, { shape }]) => {
    const value = fieldOf(node, name);
    return shape.type === 'expression' && typeof value === 'string' && readsStacks(treeOf(value));
  }).length;

const usesStacks = (node: Node): boolean => ownUses(node) > 0 || listsIn(node).some(usesStacks);

/** Whether one run with twice the stacks does as much as two runs. */
function doubles(node: Node): boolean {
  const size = amountIn(node) ?? fieldOf(node, 'Add');
  const inner = listsIn(node);
  if (size === undefined) return ownUses(node) === 0 && inner.length > 0 && inner.every(doubles);
  if (ownUses(node) === 0) return inner.length > 0 && inner.every(doubles);
  const isAlone = ownUses(node) === 1 && !inner.some(usesStacks) && fieldOf(node, 'Multiply') === undefined;
  return isAlone && typeof size === 'string' && isProportional(treeOf(size));
}

/** A ban or a ceiling is as true of two copies as of one. */
function holdsOnce(node: Node): boolean {
  const { spec, data } = node;
  if (spec.install) return !usesStacks(node) && (fieldOf(node, 'Add') ?? fieldOf(node, 'Multiply')) === undefined;
  return spec === cancel && !usesStacks(node) && !data.Limit && !data.Every;
}

function keepsItsWord(node: Node): boolean {
  const { SpendsStack, Limit, Per } = node.data;
  // What is prevented once can't be prevented again, so two copies would take turns as well.
  if (SpendsStack) return node.data.Trigger === 'BeforeDeath' || holdsOnce(node);
  return holdsOnce(node) || (doubles(node) && (Limit === undefined || Per === 'Turn'));
}

/** `stacks` is what each copy gives. */
export function secondCopyOf(effect: EffectDefinition, stacks: number): SecondCopy {
  const { Decay, DecayBy, MaxStacks = Number.POSITIVE_INFINITY } = effect;
  // Expire ends both copies at the moment when each would have ended alone.
  const nodes = nodesOf(effect.Components, ['Components'], false).filter(({ spec }) => spec !== expire);
  const isFull = stacks >= MaxStacks;
  const spendsStacks = nodes.some(
    (node) => node.data.SpendsStack || (changesOwnStacks(node, effect) && !usesStacks(node)),
  );
  const countsTurns = Decay !== 'None' && DecayBy !== 'All';
  const runsOut = nodes.some(({ data }) => data.Trigger === 'RunsOut');
  if (countsTurns && !isFull) return runsOut ? 'waitsLonger' : 'lastsLonger';
  if (!spendsStacks && nodes.every(holdsOnce)) return 'doesItAgain';
  if (isFull) return 'doesNothing';
  // An effect has no stacks left when it runs out.
  if (MaxStacks === Number.POSITIVE_INFINITY && !runsOut && nodes.every(keepsItsWord)) return 'doesItAgain';
  if (spendsStacks) return 'addsUses';
  return nodes.some(usesStacks) ? 'merges' : 'doesNothing';
}
