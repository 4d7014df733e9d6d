/**
 * The lines of a copy as its text shows them. One sentence may come from several components, as with "twice", and a
 * sentence that reads the `Result` of the one before cannot stand without it. Each such group is struck out whole.
 */
import { wordsIn } from '../../expressions/syntax';
import type { Book } from '../../match/rules';
import type { CardRules } from '../../match/runtime/compiled';
import { componentsOfLine } from '../../spans';
import { treeOf } from '../../vocabulary/words';
import { cardText } from '../describe/holders';
import { fieldOf, listsOf, type Node, nodesOf } from '../nodes';
import { printedLines } from './lines';

function readsPrevious(node: Node | undefined): boolean {
  if (!node) return false;
  const inOwnFields = Object.entries(node.spec.fields).some(([name, { shape }]) => {
    const value = fieldOf(node, name);
    if (shape.type !== 'expression' || typeof value !== 'string') return false;
    return wordsIn(treeOf(value)).some(({ word }) => word.needs === 'Previous');
  });
  return inOwnFields || listsOf(node).some(([first]) => readsPrevious(first));
}

/** The keys of the components of each line, from the top of the card. */
export function shownLines(book: Book, rules: CardRules): string[][] {
  const { definition, upgraded, own } = rules;
  const keys = (own?.lines ?? printedLines(definition.Components)).map(({ key }) => key);
  const nodes = nodesOf(definition.Components, ['Components'], upgraded);
  const generated = cardText(book, { ...rules, definition: { ...definition, EffectDescription: undefined } });
  const groups: number[][] = [];
  for (const line of generated) {
    const places = componentsOfLine(line).flatMap(([field, place]) => (field === 'Components' ? Number(place) : []));
    if (places.length === 0) continue;
    const first = Math.min(...places);
    const isDependent = readsPrevious(nodes.find(({ path }) => path[1] === first));
    const earlier = groups.find((group) => group.some((place) => places.includes(place)));
    const joined = earlier ?? (isDependent ? groups.at(-1) : undefined);
    if (joined) joined.push(...places);
    else groups.push(places);
  }
  return groups.map((group) => [...new Set(group)].flatMap((place) => keys[place] ?? []));
}
