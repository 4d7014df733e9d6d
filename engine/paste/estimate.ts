import type { Expression } from '../expressions/syntax';
import type { PasteRules } from '../kinds/pasting/paste-rules';
import type { Formula } from '../schema/shapes';
import { treeOf, type WordSpec } from '../vocabulary/words';

const USUAL_VALUE = 2;

/** What the place of a formula says about its words. */
export interface Known {
  /** The amount of the component before it. */
  previous?: number;
  stacks?: number;
}

function usualValue(tree: Expression<WordSpec>, estimates: PasteRules['Estimates'], known: Known): number {
  const of = (part: Expression<WordSpec>): number => usualValue(part, estimates, known);
  if (tree.type === 'number') return tree.value;
  if (tree.type === 'binary') {
    const [left, right] = [of(tree.left), of(tree.right)];
    const results: Partial<Record<string, number>> = {
      '+': left + right,
      '-': left - right,
      '*': left * right,
      '/': right === 0 ? 0 : left / right,
      '%': right / 2,
    };
    return results[tree.operator] ?? estimates.Chance;
  }
  if (tree.type !== 'word') return tree.type === 'negate' ? -of(tree.operand) : estimates.Chance;
  const { name, needs, args } = tree.word;
  const given = needs === 'Previous' ? known.previous : needs === 'Stacks' ? known.stacks : undefined;
  const numbers = tree.args.flatMap((arg, at) => (arg.type !== 'name' && args[at]?.type === 'number' ? of(arg) : []));
  const calculated = numbers.length === 0 ? undefined : name === 'Min' ? Math.min(...numbers) : Math.max(...numbers);
  return given ?? estimates.Words[name] ?? calculated ?? USUAL_VALUE;
}

/** What a formula usually comes to. */
export const estimate = (formula: Formula, { Estimates }: PasteRules, known: Known): number =>
  typeof formula === 'number' ? formula : usualValue(treeOf(formula), Estimates, known);
