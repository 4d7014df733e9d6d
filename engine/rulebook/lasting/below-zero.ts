import { wordsIn } from '../../expressions/syntax';
import type { EffectDefinition } from '../../kinds/effect';
import { treeOf } from '../../vocabulary/words';
import { fieldOf, type Node, nodesOf, withNested } from '../nodes';

/** Whether one of the component's own expressions reads `Stacks`. */
export const nodeReadsStacks = (node: Node): boolean =>
  Object.entries(node.spec.topLevelFields).some(([name, { shape }]) => {
    const value = fieldOf(node, name);
    if (shape.type !== 'expression' || typeof value !== 'string') return false;
    return wordsIn(treeOf(value)).some(({ word }) => word.needs === 'Stacks');
  });

/** An effect as it is below 0. Only the rules that read its stacks are in force: the others ask that it is there. */
export const belowZero = (effect: EffectDefinition): EffectDefinition => ({
  ...effect,
  EffectDescription: undefined,
  Components: effect.Components.filter((each) => withNested(nodesOf([each], [], false)).some(nodeReadsStacks)),
});
